package org.gastariff.internal.io.table;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.notation.Dates;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Numbers;
import org.gastariff.internal.io.notation.Times;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.sheet.Rows;
import org.jspecify.annotations.Nullable;

/** The current row of a table. A cell that cannot be used is recorded as a fault at its place, and read as null. */
public final class TableRow {
    private static final Pattern LINE_BREAK = Pattern.compile("[\\t\\r\\n]\\s*");

    private final Table table;
    private final Rows rows;
    private final Faults faults;
    private final long headerId;
    private final int headerWidth;
    private final boolean isWatched;
    private final boolean ofCancelledRows;

    private final List<Fault> pending = new ArrayList<>();
    private boolean faulty;
    private Standing standing = Standing.UNMARKED;

    /** It visits either the cancelled rows or the others. */
    TableRow(Table table, Rows rows, boolean ofCancelledRows, Faults faults) {
        this.ofCancelledRows = ofCancelledRows;
        this.table = table;
        this.rows = rows;
        this.faults = faults;
        this.headerId = table.lastHeaderRow();
        this.headerWidth = table.header().headings().size();
        this.isWatched = table.otherColumns().matter();
    }

    boolean next() {
        while (leave() && rows.next()) {
            if (rows.rowId() > headerId
                    && (rows.width() == headerWidth || hasUsableWidth())
                    && (!isWatched || isWanted())) {
                return true;
            }
        }
        return false;
    }

    /** A row's faults count only if it is data at all. False once there are enough. */
    private boolean leave() {
        if (!faulty) {
            return true;
        }
        if (!ofCancelledRows && !table.otherRows().take(rows)) {
            List<String> filled = table.sheet().isFile()
                    ? texts().stream().filter(text -> !text.isEmpty()).toList()
                    : List.of();
            if (isFootnote(filled)) {
                faults.add(Fault.at(
                        place(""),
                        "the note " + Text.quoted(filled.get(0)) + " may change what the rows mean",
                        "Move it above the header, where it is read as the title, or remove it."));
            } else {
                pending.forEach(faults::add);
            }
        }
        pending.clear();
        faulty = false;
        return !faults.isFull();
    }

    private boolean isFootnote(List<String> filled) {
        return table.schema().isGuarded() && filled.size() == 1 && OtherRows.isProse(filled.get(0));
    }

    public static boolean isLabelOfATotal(String text) {
        return OtherRows.restOfLabel(text) != null;
    }

    private boolean hasUsableWidth() {
        boolean delimited = table.header().sheet().delimiter() != 0;
        for (int column = headerWidth; delimited && column < rows.width(); column++) {
            if (!rows.looseText(column).isEmpty()) {
                refuse(
                        "",
                        new BadValue(
                                "the row has " + rows.width() + " cells, but the header has " + headerWidth,
                                "A cell that holds the delimiter, such as a decimal comma, needs quotation marks."));
                return false;
            }
        }
        if (delimited && rows.width() < headerWidth) {
            table.noteShortRow(rows.rowId());
        }
        return true;
    }

    private boolean isWanted() {
        standing = table.otherColumns().standingOf(this, rows);
        if (standing.isCancelled() && !ofCancelledRows) {
            table.otherRows().add(rows.rowId(), OtherRows.Kind.CANCELLED);
            pending.clear();
            faulty = false;
        }
        return standing.isCancelled() == ofCancelledRows;
    }

    public Standing standing() {
        return standing;
    }

    private String cell(String column) {
        return cell(column, table.indexOf(column));
    }

    private String cell(String column, int index) {
        return index >= 0 ? rows.text(index) : requireNonNullElse(table.header().supplied(column), "");
    }

    public Table table() {
        return table;
    }

    public long rowId() {
        return rows.rowId();
    }

    public Place place(String column) {
        return table.place(rows.rowId(), column);
    }

    /** Whether this row has a fault so far. */
    public boolean isFaulty() {
        return faulty;
    }

    public void refuse(String column, BadValue problem) {
        faulty = true;
        pending.add(problem.at(place(column)));
    }

    /** Runs a step that concerns this column, and records its complaint there. */
    public <T> @Nullable T attempt(String column, Supplier<@Nullable T> step) {
        try {
            return step.get();
        } catch (BadValue problem) {
            refuse(column, problem);
            return null;
        }
    }

    /** Empty when the cell is empty, absent or unreadable. */
    public String text(String column) {
        try {
            return cell(column);
        } catch (BadValue problem) {
            refuse(column, problem);
            return "";
        }
    }

    /** The cell's meaning; null if it is empty, which is a fault in a required column, or cannot be understood. */
    public <T> @Nullable T read(String column, Function<String, @Nullable T> meaning) {
        try {
            int index = table.indexOf(column);
            String text = cell(column, index);
            if (text.isEmpty() && table.needs(index)) {
                throw new BadValue("the cell is empty", "It needs a value.");
            }
            return text.isEmpty() ? null : meaning.apply(text);
        } catch (BadValue problem) {
            refuse(column, problem);
            return null;
        }
    }

    /** An id or a name, which reports repeat. */
    public @Nullable String name(String column) {
        return read(column, this::checkedName);
    }

    /** A description, whose lines are joined. */
    public @Nullable String wording(String column) {
        return read(column, text -> checkedName(LINE_BREAK.matcher(text).replaceAll(" ")));
    }

    private String checkedName(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                throw new BadValue(Text.quoted(text) + " holds a line break or other control character");
            }
        }
        if (Numbers.isShortened(text)) {
            table.say(
                    "names such as 1.23457E+15 are taken as written. A spreadsheet that saved them so has dropped digits");
        }
        return text;
    }

    /** With the unit that its cell, row, heading or title gives it. */
    public @Nullable Measure measure(String column) {
        if (rows.given(table.indexOf(column)) instanceof BigDecimal number
                && Numbers.isStandard(number)
                && text("unit").isEmpty()) {
            return new Measure(number, null);
        }
        long whole = rows.wholeNumber(table.indexOf(column));
        if (whole >= 0
                && !table.has("unit")
                && !table.has("currency")
                && table.units().leavesPlain(column)) {
            return new Measure(BigDecimal.valueOf(whole), null);
        }
        return read(column, text -> measureIn(column, text));
    }

    /** Without regard to any unit. */
    public @Nullable BigDecimal number(String column) {
        return read(
                column, text -> table.numbers().measure(text, isTyped(column)).number());
    }

    /** For a column that holds numbers in some rows only. */
    public Measure measureIn(String column, String text) {
        if (rows.isMergedFromAbove(table.indexOf(column))
                && ColumnTotals.summed(table).contains(column)
                && !column.equals("value")) {
            throw new BadValue(
                    "the number is merged with the cell above, so it may be each row's or their sum",
                    "Unmerge the cells, and give each row its number.");
        }
        Measure own = table.numbers().measure(text, isTyped(column));
        boolean measured =
                table.header().subjectOf(column).equals(table.schema().measured());
        Unit unit = table.units().of(column, own.unit(), measured ? unit() : null);
        return new Measure(own.number(), unit == null && takesCurrency(column) ? Unit.named(cell("currency")) : unit);
    }

    /** A column 'currency' qualifies the numbers that are money and name no unit. */
    private boolean takesCurrency(String column) {
        return table.schema().isGuarded()
                && !column.equals(table.schema().measured())
                && !cell("currency").isEmpty();
    }

    /** What the row's column 'unit' says. */
    public @Nullable Unit unit() {
        String text = cell("unit");
        return text.isEmpty() ? null : Unit.named(text);
    }

    /** Its start and end, with any columns that qualify them; null if one is at fault. */
    public @Nullable Times times() {
        return table.stamps().read(this);
    }

    public @Nullable Moment moment(String column) {
        if (rows.given(table.indexOf(column)) instanceof Moment moment && Dates.isStandard(moment)) {
            return moment;
        }
        return read(column, text -> table.stamps().zoned(this, table.dates().parse(text), column));
    }

    public @Nullable Days period(String column) {
        return read(column, new PeriodCells(table.dates())::parse);
    }

    /** Without an end, the start's day. */
    public @Nullable Days period(String from, String to) {
        Moment start = isFaulty() ? null : moment(from);
        Moment end = start == null ? null : moment(to);
        return start == null
                ? null
                : attempt(to, () -> end == null ? Days.of(start.date()) : PeriodCells.between(start, end));
    }

    public List<String> texts() {
        return rows.looseTexts();
    }

    /** Its cells under headings that are no column, and are not ignored on purpose. */
    public List<String> unusedTexts() {
        return table.unused.isEmpty()
                ? List.of()
                : table.unused.stream().map(rows::looseText).toList();
    }

    /** Null where the cell holds no number, which is no fault here. */
    public @Nullable BigDecimal numberIn(String column) {
        return table.numbers().numberAt(rows, table.indexOf(column));
    }

    public @Nullable BigDecimal lastNumber() {
        return table.numbers()
                .numberAt(
                        rows,
                        IntStream.range(0, rows.width())
                                .filter(index -> !rows.looseText(index).isEmpty())
                                .max()
                                .orElse(0));
    }

    /** For a figure that only explains another: null where it cannot be read. */
    public @Nullable Measure measureIfAny(String column) {
        try {
            Measure measure = cell(column).isEmpty() ? null : measureIn(column, cell(column));
            Unit unit = measure == null ? null : measure.unit();
            boolean unknown = unit != null
                    && (unit.kind() == Unit.Kind.OTHER
                            || (unit.kind() == Unit.Kind.MONEY && column.equals("quantity")));
            return measure != null && unknown ? new Measure(measure.number(), null) : measure;
        } catch (BadValue none) {
            return null;
        }
    }

    public boolean isTyped(String column) {
        return rows.isTyped(table.indexOf(column));
    }

    /** See {@link Rows#wholeNumber}. */
    public long wholeNumberAt(int index) {
        return rows.wholeNumber(index);
    }

    public <T> CellCache<T> remembered(Function<TableRow, @Nullable T> meaning, List<String> columns) {
        return new CellCache<>(this, columns, meaning);
    }

    IntSupplier keyOf(List<String> columns) {
        return rows.keyOf(columns.stream().mapToInt(table::indexOf).toArray());
    }

    /** Null if working it out has found a fault. */
    <T> @Nullable T unlessFaulty(Function<TableRow, @Nullable T> meaning) {
        boolean faultyBefore = faulty;
        faulty = false;
        T value = meaning.apply(this);
        T sound = faulty ? null : value;
        faulty |= faultyBefore;
        return sound;
    }

    /** See {@link Rows#shortcut}. Call it only when done with a row that has no fault. */
    public IntSupplier shortcut(CellCache<?> first, CellCache<?> second, String number, Rows.Taker taker) {
        return isWatched
                ? () -> 0
                : rows.shortcut(first.key(), second.key(), table.indexOf(number), headerWidth, taker);
    }
}
