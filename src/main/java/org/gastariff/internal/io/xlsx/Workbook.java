package org.gastariff.internal.io.xlsx;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.Sheet;

/**
 * Opens an .xlsx file, transitional or strict. It is read here and not by a library, because the small ones pass over
 * merged cells, hidden rows and uncalculated formulas, all of which bear on what a table means.
 */
public final class Workbook {

    final List<String> strings = new ArrayList<>();
    final List<CellFormat> formats = new ArrayList<>();
    LocalDate firstSerial = Sheet.FIRST_SERIAL;

    /** It asks to be calculated when it is opened, so a formula's saved 0 is only a placeholder. */
    boolean awaitsCalculation;

    boolean calculatesByHand;
    private final Archive archive;

    private record Link(String type, String part) {}

    private Workbook(Archive archive) {
        this.archive = archive;
    }

    public static List<WorkbookSheet> open(String name, Content content) {
        try {
            return new Workbook(new Archive(name, content)).sheets(name);
        } catch (InputException refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException failure) {
            throw damaged(name);
        }
    }

    static InputException damaged(String name) {
        return new InputException(
                Place.of(name),
                "this is not a readable .xlsx workbook",
                "Open it in a spreadsheet program and save it again as .xlsx.");
    }

    Archive archive() {
        return archive;
    }

    private List<WorkbookSheet> sheets(String name) throws IOException, XMLStreamException {
        String main = partOf(linksOf(""), "officeDocument").orElse("xl/workbook.xml");
        Map<String, Link> links = linksOf(main);
        readStrings(partOf(links, "sharedStrings").orElse("xl/sharedStrings.xml"));
        readFormats(partOf(links, "styles").orElse("xl/styles.xml"));
        List<WorkbookSheet> sheets = new ArrayList<>();
        try (var xml = new Xml(archive.open(main))) {
            for (String element = xml.nextWithin(""); element != null; element = xml.nextWithin("")) {
                if (element.equals("workbookPr") && xml.isSet("date1904")) {
                    firstSerial = LocalDate.of(1904, 1, 1);
                } else if (element.equals("calcPr")) {
                    awaitsCalculation = xml.isSet("fullCalcOnLoad")
                            || List.of("0", "false").contains(xml.attribute("calcCompleted"));
                    calculatesByHand = xml.attribute("calcMode").equals("manual");
                } else if (element.equals("sheet")) {
                    Link link = requireNonNull(links.get(xml.attribute("id")));
                    if (link.type.equals("worksheet")) {
                        String title = xml.attribute("name");
                        sheets.add(new WorkbookSheet(
                                this,
                                name + ", sheet " + Text.quoted(title),
                                title,
                                link.part,
                                Text.folded(xml.attribute("state")).contains("hidden")));
                    }
                }
            }
        }
        return sheets;
    }

    private static Optional<String> partOf(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type.equals(type))
                .map(Link::part)
                .findFirst();
    }

    private Map<String, Link> linksOf(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (archive.has(list)) {
            try (var xml = new Xml(archive.open(list))) {
                while (xml.nextWithin("") != null) {
                    String target = xml.attribute("Target");
                    String type = xml.attribute("Type");
                    links.put(
                            xml.attribute("Id"),
                            new Link(
                                    type.substring(type.lastIndexOf('/') + 1),
                                    target.startsWith("/") ? target.substring(1) : folder + target));
                }
            }
        }
        return links;
    }

    private void readStrings(String part) throws IOException, XMLStreamException {
        if (archive.has(part)) {
            try (var xml = new Xml(archive.open(part))) {
                for (String element = xml.nextWithin(""); element != null; element = xml.nextWithin("")) {
                    if (element.equals("si")) {
                        strings.add(Text.cleaned(xml.richText("si")));
                    }
                }
            }
        }
    }

    private void readFormats(String part) throws IOException, XMLStreamException {
        if (!archive.has(part)) {
            return;
        }
        Map<String, String> codes = new HashMap<>();
        try (var xml = new Xml(archive.open(part))) {
            for (String element = xml.nextWithin(""); element != null; element = xml.nextWithin("")) {
                if (element.equals("numFmt")) {
                    codes.putIfAbsent(xml.attribute("numFmtId"), xml.attribute("formatCode"));
                }
                String inner = element.equals("cellXfs") ? xml.nextWithin(element) : null;
                for (; inner != null; inner = xml.nextWithin(element)) {
                    if (inner.equals("xf")) {
                        String id = xml.attribute("numFmtId");
                        formats.add(CellFormat.of(id.isEmpty() ? 0 : Integer.parseInt(id), codes.get(id)));
                    }
                }
            }
        }
    }
}
