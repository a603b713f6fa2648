package org.gastariff.internal.io.xlsx;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.sheet.Rows;
import org.gastariff.internal.io.sheet.Sheet;

/** A sheet of a workbook. Number and date cells are read by their values, and formulas by their saved results. */
public final class WorkbookSheet implements Sheet {
    private final Workbook book;
    private final String name;
    private final String title;
    private final String part;
    private final boolean hidden;
    private final Lazy<SheetLayout> layout = new Lazy<>(this::readLayout);

    WorkbookSheet(Workbook book, String name, String title, String part, boolean hidden) {
        this.book = book;
        this.name = name;
        this.title = title;
        this.part = part;
        this.hidden = hidden;
    }

    private SheetLayout readLayout() {
        var found = new SheetLayout();
        if (book.archive().mayHaveLayout(part)) {
            try (var xml = new Xml(book.archive().open(part))) {
                found.read(xml);
            } catch (IOException | XMLStreamException | RuntimeException failure) {
                throw Workbook.damaged(name);
            }
        }
        return found;
    }

    @Override
    public String name() {
        return name;
    }

    /** As on its tab. */
    public String title() {
        return title;
    }

    @Override
    public boolean isFile() {
        return true;
    }

    @Override
    public LocalDate firstSerial() {
        return book.firstSerial;
    }

    @Override
    public Map<String, String> traits() {
        return Map.of("file", "a workbook");
    }

    /** What someone who looks at the sheet would not see. */
    public List<String> remarks() {
        SheetLayout found = layout.get();
        List<String> remarks = new ArrayList<>();
        if (hidden) {
            remarks.add("the sheet is hidden, and is read like the others");
        }
        if (found.hiddenRows > 0) {
            remarks.add(Text.count(found.hiddenRows, "hidden row") + ", first row " + found.firstHiddenRow
                    + ", read like the others");
        }
        if (found.hasHiddenColumns) {
            remarks.add("hidden columns are read like the others");
        }
        if (!found.merged.isEmpty()) {
            remarks.add("a merged cell counts for each row that it covers");
        }
        if (found.hasFormulas && (book.awaitsCalculation || book.calculatesByHand)) {
            remarks.add(
                    "formulas are read by their saved results, which this workbook may not have brought up to date");
        }
        return remarks;
    }

    @Override
    public Rows rows() {
        try {
            return new WorkbookRows(book, name, new Xml(book.archive().open(part)), layout.get());
        } catch (IOException | XMLStreamException failure) {
            throw Workbook.damaged(name);
        }
    }
}
