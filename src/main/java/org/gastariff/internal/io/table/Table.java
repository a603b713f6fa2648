package org.gastariff.internal.io.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gastariff.fault.Hint;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Cancellation;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Workers;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.sheet.MemorySheet;
import org.gastariff.internal.io.sheet.Rows;
import org.gastariff.internal.io.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** A sheet with its header found and checked. Columns are addressed by their names in the schema. */
public final class Table {
    private static final int ROWS_PER_CHECK = 4096;

    private final Sheet sheet;
    private final Header header;
    private final ColumnIndex index;
    private final boolean[] needed;
    private final Notices notices;
    private final long lastHeaderRow;
    private final boolean hasRows;
    private final NumberCells numbers;
    private final DateCells dates;
    private final Stamps stamps;
    private final Units units;
    private final OtherRows otherRows;
    private final AtomicLong firstShortRow = new AtomicLong(Long.MAX_VALUE);
    private final OtherColumns otherColumns;

    /** The indexes of the headings that are no column, and are not ignored on purpose. */
    final List<Integer> unused;

    /** A finding, and the cell or option that shows it. */
    record Survey<T>(T finding, String evidence) {}

    Table(Header header, Notices notices) {
        this.sheet = header.sheet();
        this.header = header;
        this.notices = notices;
        FirstRows first = sheet.isFile() ? FirstRows.of(header) : null;
        this.lastHeaderRow = first == null ? header.rowId() : first.lastHeaderRow();
        this.hasRows = first == null || first.exist();
        new HeaderCheck(header).run();
        index = header.index();
        needed = new boolean[header.headings().size()];
        schema().required().stream()
                .filter(this::has)
                .filter(column -> header.hourColumns().isEmpty() || !column.equals(schema().measured()))
                .forEach(column -> needed[indexOf(column)] = true);
        unused = header.extras().stream()
                .filter(extra -> !header.isIgnoredOnPurpose(extra))
                .toList();
        otherRows = new OtherRows(this);
        numbers = new NumberCells(this);
        dates = new DateCells(this);
        stamps = new Stamps(this);
        units = new Units(this);
        otherColumns = new OtherColumns(this, first);
    }

    /** A program's rows are in the standard form, so there is nothing to find out about them. */
    private Table(Table blank, Sheet sheet) {
        this.sheet = sheet;
        this.header = blank.header;
        this.index = blank.index;
        this.needed = blank.needed;
        this.notices = blank.notices;
        this.lastHeaderRow = blank.lastHeaderRow;
        this.hasRows = blank.hasRows;
        this.otherColumns = blank.otherColumns;
        this.otherRows = blank.otherRows;
        this.unused = blank.unused;
        this.numbers = blank.numbers;
        this.dates = blank.dates;
        this.stamps = blank.stamps;
        this.units = blank.units;
    }

    /** Rows from a program, whose cells are in the order of {@link Schema#columns()}. */
    public static Table inMemory(Schema schema, String name, Iterable<? extends List<String>> rows) {
        return headless(schema, new MemorySheet(name, schema.columns(), rows));
    }

    /** A sheet whose rows, numbered from 1, are in the order of {@link Schema#columns()}. */
    public static Table headless(Schema schema, Sheet sheet) {
        return new Table(schema.blank(), sheet);
    }

    /** The same with columns under these headings. Throws InputException if they do not fit the schema. */
    public static Table headed(Schema schema, Sheet sheet, List<String> headings) {

        return new Table(
                new Header(
                        sheet, schema, 0, headings.stream().map(Heading::plain).toList(), "", Notation.DETECTED),
                new Notices());
    }

    /** The same rows, where each heading that is no column yet is one that holds numbers. */
    public Table withAllColumns() {
        List<String> further = unusedHeadings();
        Schema wider = Schema.of(schema().name(), schema().required(), further, further, schema().dates());
        return new Table(
                new Header(sheet(), wider, header.rowId(), header.headings(), header.title(), header.notation()),
                notices);
    }

    public String name() {
        return sheet.name();
    }

    /** All that stands above the header. */
    public String title() {
        return header.title();
    }

    public Optional<Days> periodInTitle() {
        return new PeriodCells(dates).inTitle(title());
    }

    public static Days periodBetween(Moment start, Moment end) {
        return PeriodCells.between(start, end);
    }

    public Sheet sheet() {
        return sheet;
    }

    public Schema schema() {
        return header.schema();
    }

    public boolean has(String column) {
        return indexOf(column) >= 0;
    }

    /** Whether an option gives the column its value. */
    public boolean isSupplied(String column) {
        return header.supplied(column) != null;
    }

    public int indexOf(String column) {
        return index.of(column);
    }

    /** Whether each row must fill the column at this index, which may be -1. */
    boolean needs(int column) {
        return column >= 0 && needed[column];
    }

    public boolean hasRows() {
        return hasRows;
    }

    /** Empty unless there is a column for each hour. */
    public List<HourColumn> hourColumns() {
        return header.hourColumns();
    }

    /** As the file has it; empty if it lacks the column. */
    public String headingOf(String column) {
        return header.headingOf(column).text();
    }

    /** The setting that reads a column's heading as something else. */
    public Hint mapping(String column, String meant) {
        return Header.mapping(headingOf(column), meant);
    }

    public Place place(long rowId, String column) {
        return new Place(name(), sheet.rowNumber(rowId), column);
    }

    public List<String> unusedHeadings() {
        return unused.stream()
                .filter(index -> !otherColumns.reads(index))
                .map(index -> header.headings().get(index).text())
                .filter(heading -> !heading.isEmpty())
                .toList();
    }

    public void noteIgnoredColumns() {
        List<String> unused = unusedHeadings();
        if (!unused.isEmpty()) {
            say(
                    NoticeKind.UNUSED_COLUMNS,
                    "columns that are not used: "
                            + unused.stream().map(Text::quoted).collect(joining(", ")));
        }
    }

    /** A notice about the whole table. A program's rows are meant as they are, and get none. */
    public void say(String message, Hint... hints) {
        say(NoticeKind.FILE_READING, message, hints);
    }

    public void say(NoticeKind kind, String message, Hint... hints) {
        if (sheet.isFile()) {
            notices.add(kind, Place.of(name()), message, hints);
        }
    }

    /** Visits each row; what the visitor finds wrong goes to the faults, and reading goes on. */
    public void forEachRow(Faults faults, Consumer<TableRow> visitor) {
        forEachRow(1, faults, unused -> visitor);
    }

    /** The same on several threads, each with a visitor of its own. */
    public void forEachRow(int threads, Faults faults, Function<TableRow, Consumer<TableRow>> visitors) {
        if (!sheet.isFile()) {
            visit(sheet.rows(), false, faults, visitors);
            return;
        }
        otherRows.clear();
        var found = new Faults();
        List<Supplier<Rows>> tasks = new ArrayList<>();
        for (Rows rows : sheet.rowsInParallel(threads)) {
            tasks.add(() -> {
                visit(rows, false, found, visitors);
                return rows;
            });
        }
        Workers.runAll(tasks, tasks.size());
        // Row numbers are known only once every chunk is read.
        if (firstShortRow.get() != Long.MAX_VALUE) {
            say("rows of " + name() + " have fewer cells than the header, first row "
                    + place(firstShortRow.get(), "").row() + "; their last cells are taken as empty");
        }
        if (found.isEmpty()) {
            otherRows.finish(found, notices);
        }
        faults.addAll(found);
    }

    /** Once the others are read. Their faults do not count. */
    public void forEachCancelledRow(Function<TableRow, Consumer<TableRow>> visitors) {
        if (sheet.isFile() && otherRows.has(OtherRows.Kind.CANCELLED)) {
            visit(sheet.rows(), true, new Faults(), visitors);
        }
    }

    /** For the table's description. */
    public void noteReplaced(long rowId) {
        if (sheet.isFile()) {
            otherRows.add(rowId, OtherRows.Kind.REPLACED);
        }
    }

    private void visit(Rows rows, boolean cancelled, Faults faults, Function<TableRow, Consumer<TableRow>> visitors) {
        try (rows) {
            var row = new TableRow(this, rows, cancelled, faults);
            Consumer<TableRow> visitor = visitors.apply(row);
            for (int count = 0; row.next(); count++) {
                if (count % ROWS_PER_CHECK == 0) {
                    Cancellation.check();
                }
                visitor.accept(row);
            }
        } catch (InputException unreadable) {
            faults.addAll(unreadable);
        }
    }

    void noteShortRow(long rowId) {
        if (rowId < firstShortRow.get()) {
            firstShortRow.accumulateAndGet(rowId, Math::min);
        }
    }

    /** The first finding in the text cells of these columns, from the top of the table. */
    <T> Optional<Survey<T>> survey(List<String> surveyed, Function<String, @Nullable T> finding) {
        return scan(rows -> {
            for (String column : surveyed) {
                String text = rows.isTyped(indexOf(column)) ? "" : rows.looseText(indexOf(column));
                T found = finding.apply(text);
                if (found != null) {
                    return new Survey<>(found, Text.quoted(text) + " in row " + rows.rowId());
                }
            }
            return null;
        });
    }

    /** The first finding in the rows below the header. Their ids are their numbers. */
    <T> Optional<T> scan(Function<Rows, @Nullable T> finding) {
        try (Rows rows = sheet.rows()) {
            while (rows.next()) {
                T found = rows.rowId() > lastHeaderRow ? finding.apply(rows) : null;
                if (found != null) {
                    return Optional.of(found);
                }
            }
        }
        return Optional.empty();
    }

    long lastHeaderRow() {
        return lastHeaderRow;
    }

    Header header() {
        return header;
    }

    NumberCells numbers() {
        return numbers;
    }

    DateCells dates() {
        return dates;
    }

    public Stamps stamps() {
        return stamps;
    }

    public Units units() {
        return units;
    }

    OtherRows otherRows() {
        return otherRows;
    }

    OtherColumns otherColumns() {
        return otherColumns;
    }
}
