package org.gastariff.internal.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Workers;
import org.jspecify.annotations.Nullable;

/** A sheet with its header found and checked. Columns are addressed by their names in the schema. */
public final class Table {
    private final Header header;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Numbers numbers;
    private final Dates dates;
    private final Notices notices;
    private final AtomicLong firstShortRow = new AtomicLong(Long.MAX_VALUE);
    private final List<Suspect> suspects = new ArrayList<>();

    /** An extra column that must not hold the values of an absent optional one. */
    record Suspect(int index, String absentColumn, List<String> telltales) {}

    public Table(Header header, Notation notation, Notices notices) {
        header.check();
        this.header = header;
        this.notices = notices;
        for (String column : schema().columns()) {
            columns.put(column, header.indexOf(column));
        }
        for (int extra : header.extras()) {
            schema().telltales().forEach((column, values) -> {
                if (!has(column)) {
                    suspects.add(new Suspect(extra, column, values));
                }
            });
        }
        numbers = new Numbers(this, notation.decimalMark(), notices);
        dates = new Dates(this, notation.dateOrder());
    }

    /** Rows from a program, whose cells are in the order of {@link Schema#columns()}. */
    public static Table inMemory(Schema schema, String name, Iterable<? extends List<String>> rows) {
        return headless(schema, new MemorySheet(name, schema.columns(), rows));
    }

    /** A sheet whose rows, numbered from 1, are in the order of {@link Schema#columns()}. */
    public static Table headless(Schema schema, Sheet sheet) {
        return headed(schema, sheet, schema.columns());
    }

    /** The same with columns under these headings. Throws InputException if they do not fit the schema. */
    public static Table headed(Schema schema, Sheet sheet, List<String> headings) {
        return new Table(new Header(sheet, schema, 0, headings), Notation.DETECTED, new Notices());
    }

    public String name() {
        return header.sheet().name();
    }

    public Sheet sheet() {
        return header.sheet();
    }

    public Schema schema() {
        return header.schema();
    }

    public boolean has(String column) {
        return indexOf(column) >= 0;
    }

    public int indexOf(String column) {
        return columns.getOrDefault(column, -1);
    }

    public Place place(long rowId, String column) {
        return new Place(name(), header.sheet().rowNumber(rowId), column);
    }

    public void noteIgnoredColumns() {
        String ignored = header.extras().stream()
                .map(header.headings()::get)
                .filter(heading -> !heading.isEmpty())
                .map(Text::quoted)
                .collect(joining(", "));
        if (!ignored.isEmpty()) {
            notices.add(Place.of(name()), "columns that are not used: " + ignored);
        }
    }

    /** Visits each row; what the visitor finds wrong goes to the faults, and reading goes on. */
    public void forEachRow(Faults faults, Consumer<TableRow> visitor) {
        forEachRow(1, faults, unused -> visitor);
    }

    /** The same on several threads, each with a visitor of its own. */
    public void forEachRow(int threads, Faults faults, Function<TableRow, Consumer<TableRow>> visitors) {
        List<Supplier<Boolean>> tasks = new ArrayList<>();
        for (Rows rows : header.sheet().rowsInParallel(threads)) {
            tasks.add(() -> {
                var found = new Faults();
                try (rows) {
                    var row = new TableRow(this, rows, found);
                    Consumer<TableRow> visitor = visitors.apply(row);
                    while (row.next()) {
                        visitor.accept(row);
                    }
                } catch (InputException unreadable) {
                    found.addAll(unreadable);
                }
                faults.addAll(found);
                return true;
            });
        }
        Workers.runAll(tasks, tasks.size());
        // Row numbers are known only once every chunk is read.
        if (firstShortRow.get() != Long.MAX_VALUE) {
            notices.add(
                    Place.of(name()),
                    "rows of " + name() + " have fewer cells than the header, first row "
                            + place(firstShortRow.get(), "").row() + "; their last cells are taken as empty");
        }
    }

    void noteShortRow(long rowId) {
        if (rowId < firstShortRow.get()) {
            firstShortRow.accumulateAndGet(rowId, Math::min);
        }
    }

    /** The first finding in the text cells of these columns, from the top of the table. */
    <T> Optional<Survey<T>> survey(List<String> surveyed, Function<String, @Nullable T> finding) {
        try (Rows rows = header.sheet().rows()) {
            while (rows.next()) {
                for (String column : rows.rowId() > header.rowId() ? surveyed : List.<String>of()) {
                    String text = readableText(rows, indexOf(column));
                    T found = finding.apply(text);
                    if (found != null) {
                        return Optional.of(new Survey<>(found, Text.quoted(text) + " in row " + rows.rowId()));
                    }
                }
            }
        }
        return Optional.empty();
    }

    record Survey<T>(T finding, String evidence) {}

    private static String readableText(Rows rows, int column) {
        try {
            return rows.isTyped(column) ? "" : rows.text(column);
        } catch (BadValue reportedWhenTheRowIsRead) {
            return "";
        }
    }

    Header header() {
        return header;
    }

    Numbers numbers() {
        return numbers;
    }

    Dates dates() {
        return dates;
    }

    List<Suspect> suspects() {
        return suspects;
    }
}
