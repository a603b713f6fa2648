package org.gastariff.internal.io.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.sheet.Rows;
import org.jspecify.annotations.Nullable;

/** A cursor over a workbook's sheet. */
final class WorkbookRows implements Rows {
    private static final Cell EMPTY = new Cell("", false, null);
    private static final Pattern ERROR = Pattern.compile("#[A-Z/0]+[!?]?");
    private static final String RECALCULATE = "Open the workbook in a spreadsheet program and save it.";

    private record Cell(
            String text, boolean typed, @Nullable BadValue problem) {
        static Cell faulty(String cause, String fix) {
            return new Cell("", false, new BadValue(cause, fix));
        }

        boolean isBlank() {
            return text.isEmpty() && problem == null;
        }
    }

    private record Carried(Cell cell, long lastRow) {}

    private final Workbook book;
    private final String name;
    private final Xml xml;
    private final SheetLayout layout;
    private final List<Cell> cells = new ArrayList<>();
    private final Map<Integer, Carried> carried = new HashMap<>();
    private final BitSet repeated = new BitSet();
    private long row;
    private boolean ended;

    WorkbookRows(Workbook book, String name, Xml xml, SheetLayout layout) {
        this.book = book;
        this.name = name;
        this.xml = xml;
        this.layout = layout;
    }

    @Override
    public boolean next() {
        try {
            while (!ended) {
                String element = xml.nextWithin("sheetData");
                ended = element == null;
                if ("row".equals(element) && readRow()) {
                    fillMerged();
                    return true;
                }
            }
            return false;
        } catch (InputException refusal) {
            throw refusal;
        } catch (XMLStreamException | RuntimeException failure) {
            throw Workbook.damaged(name);
        }
    }

    /** Whether it has a cell of its own. */
    private boolean readRow() throws XMLStreamException {
        String number = xml.attribute("r");
        long next = number.isEmpty() ? row + 1 : Integer.parseInt(number);
        if (next <= row) {
            throw Workbook.damaged(name);
        }
        row = next;
        cells.clear();
        int column = -1;
        for (String element = xml.nextWithin("row"); element != null; element = xml.nextWithin("row")) {
            if (element.equals("c")) {
                String reference = xml.attribute("r");
                column = reference.isEmpty() ? column + 1 : SheetLayout.columnOf(reference);
                put(column, readCell());
            }
        }
        return !cells.isEmpty();
    }

    private void put(int column, Cell cell) {
        if (cell.isBlank()) {
            return;
        }
        if (column >= Limits.COLUMNS) {
            throw new InputException(
                    Place.of(name, row), "the row has more than the limit of " + Limits.COLUMNS + " columns", "");
        }
        while (cells.size() <= column) {
            cells.add(EMPTY);
        }
        cells.set(column, cell);
    }

    private void fillMerged() {
        if (layout.merged.isEmpty()) {
            return;
        }
        repeated.clear();
        carried.values().removeIf(above -> above.lastRow < row);
        carried.forEach((column, above) -> {
            put(column, above.cell);
            repeated.set(column);
        });
        layout.merged
                .getOrDefault(row, Map.of())
                .forEach((column, lastRow) -> carried.put(column, new Carried(cell(column), lastRow)));
    }

    private Cell readCell() throws XMLStreamException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        boolean formula = false;
        String value = null;
        for (String element = xml.nextWithin("c"); element != null; element = xml.nextWithin("c")) {
            formula |= element.equals("f");
            value = element.equals("v") ? xml.text() : element.equals("is") ? xml.richText("is") : value;
        }
        return savedCell(type, style, formula, value);
    }

    private Cell savedCell(String type, String style, boolean formula, @Nullable String value) {
        if (value == null || (value.isEmpty() && !type.equals("str") && !type.equals("inlineStr"))) {
            return formula ? Cell.faulty("the cell holds a formula without a saved result", RECALCULATE) : EMPTY;
        }
        if (type.equals("e") || (formula && ERROR.matcher(value).matches())) {
            return Cell.faulty("the cell holds the error " + Text.quoted(value), "Correct it in the workbook.");
        }
        if (formula && book.awaitsCalculation && value.matches("0(\\.0*)?")) {
            return Cell.faulty(
                    "the cell holds a formula that was never calculated, and its saved 0 is only a placeholder",
                    RECALCULATE);
        }
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return cellOf(type, value, index < book.formats.size() ? book.formats.get(index) : CellFormat.GENERAL);
    }

    private Cell cellOf(String type, String value, CellFormat format) {
        return switch (type) {
            case "s" -> new Cell(book.strings.get(Integer.parseInt(value.strip())), false, null);
            case "str", "inlineStr" -> new Cell(Text.cleaned(value), false, null);
            case "b" -> new Cell(Boolean.toString(value.equals("1") || value.equals("true")), false, null);
            case "d" -> new Cell(isoText(value.strip(), format), true, null);
            default -> new Cell(format.textOf(new BigDecimal(value.strip()), book.firstSerial), true, null);
        };
    }

    /** A workbook has no time zones, so a Z says nothing. Excel writes 06:59:59.99999 for 07:00. */
    private static String isoText(String value, CellFormat format) {
        String local = value.replaceFirst("^T|Z$", "");
        if (!local.contains(":")) {
            return local;
        }
        boolean timeAlone = !local.contains("T");
        try {
            LocalDateTime time = LocalDateTime.parse(
                            (timeAlone ? "2000-01-01T" : "") + local.replaceFirst("(\\.\\d{9})\\d+", "$1"))
                    .plusNanos(500_000_000)
                    .withNano(0);
            return timeAlone || time.getYear() < 1905 ? time.toLocalTime().toString() : format.textOf(time);
        } catch (DateTimeException withAnOffset) {
            return local;
        }
    }

    private Cell cell(int column) {
        return column < 0 || column >= cells.size() ? EMPTY : cells.get(column);
    }

    @Override
    public long rowId() {
        return row;
    }

    @Override
    public int width() {
        return cells.size();
    }

    @Override
    public String text(int column) {
        Cell cell = cell(column);
        if (cell.problem != null) {
            throw cell.problem;
        }
        // A workbook that was saved from our CSV keeps its apostrophes.
        return Text.unguarded(cell.text);
    }

    @Override
    public boolean isTyped(int column) {
        return cell(column).typed;
    }

    @Override
    public boolean isMergedFromAbove(int column) {
        return column >= 0 && repeated.get(column);
    }

    @Override
    public void close() {
        try {
            xml.close();
        } catch (IOException failure) {
            throw Workbook.damaged(name);
        }
    }
}
