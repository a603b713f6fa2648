package org.gastariff.internal.table;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.time.Moment;
import org.jspecify.annotations.Nullable;

/** The current row of a table. A cell that cannot be used is recorded as a fault at its place, and read as null. */
public final class TableRow {
    private final Table table;
    private final Rows rows;
    private final Faults faults;
    private final long headerId;
    private final int headerWidth;
    private final boolean hasSuspects;
    private boolean faulty;

    TableRow(Table table, Rows rows, Faults faults) {
        this.table = table;
        this.rows = rows;
        this.faults = faults;
        this.headerId = table.header().rowId();
        this.headerWidth = table.header().headings().size();
        this.hasSuspects = !table.suspects().isEmpty();
    }

    boolean next() {
        while (!(faulty && faults.isFull()) && rows.next()) {
            faulty = false;
            if (rows.rowId() > headerId && (rows.width() == headerWidth || hasUsableWidth())) {
                if (hasSuspects) {
                    checkExtraColumns();
                }
                return true;
            }
        }
        return false;
    }

    private boolean hasUsableWidth() {
        boolean delimited = table.header().sheet().delimiter() != 0;
        for (int column = headerWidth; delimited && column < rows.width(); column++) {
            if (!looseText(column).isEmpty()) {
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

    private void checkExtraColumns() {
        for (Table.Suspect suspect : table.suspects()) {
            String text = looseText(suspect.index());
            if (suspect.telltales().contains(Text.folded(text))) {
                refuse(
                        table.header().headings().get(suspect.index()),
                        new BadValue(
                                Text.quoted(text) + " belongs in a column '" + suspect.absentColumn()
                                        + "', which the table lacks",
                                "Rename this column, or add an empty column of that name to have this one ignored."));
            }
        }
    }

    private String looseText(int column) {
        try {
            return rows.text(column);
        } catch (BadValue unreadable) {
            return "?";
        }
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
        faults.add(problem.at(place(column)));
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
            return rows.text(table.indexOf(column));
        } catch (BadValue problem) {
            refuse(column, problem);
            return "";
        }
    }

    /** The cell's meaning; null if it is empty, which is a fault in a required column, or cannot be understood. */
    public <T> @Nullable T read(String column, Function<String, T> meaning) {
        try {
            String text = rows.text(table.indexOf(column));
            if (text.isEmpty() && table.schema().required().contains(column)) {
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
        return read(column, text -> {
            for (int i = 0; i < text.length(); i++) {
                if (Character.isISOControl(text.charAt(i))) {
                    throw new BadValue(Text.quoted(text) + " holds a line break or other control character");
                }
            }
            return text;
        });
    }

    public @Nullable BigDecimal number(String column) {
        long whole = rows.wholeNumber(table.indexOf(column));
        return whole >= 0 ? BigDecimal.valueOf(whole) : read(column, text -> numberIn(column, text));
    }

    /** For a column that holds numbers in some rows only. */
    public BigDecimal numberIn(String column, String text) {
        return isTyped(column) ? Numbers.standard(text) : table.numbers().parse(text);
    }

    public @Nullable Moment moment(String column) {
        return read(column, table.dates()::parse);
    }

    public @Nullable YearMonth month(String column) {
        return read(column, table.dates()::parseMonth);
    }

    public boolean isTyped(String column) {
        return rows.isTyped(table.indexOf(column));
    }

    /** See {@link Rows#wholeNumber}. */
    public long wholeNumberAt(int index) {
        return rows.wholeNumber(index);
    }

    /**
     * Interprets each distinct content of these columns once. The meaning must depend on them alone; a faulty content
     * is interpreted anew, so that each row with it is named.
     */
    public <T> Supplier<@Nullable T> remembered(Function<TableRow, @Nullable T> meaning, String... columns) {
        IntSupplier key =
                rows.keyOf(Arrays.stream(columns).mapToInt(table::indexOf).toArray());
        List<@Nullable T> known = new ArrayList<>();
        return () -> {
            int id;
            try {
                id = key.getAsInt();
            } catch (BadValue unreadable) {
                return meaning.apply(this);
            }
            T value = id < known.size() ? known.get(id) : null;
            return value != null ? value : interpret(meaning, known, id);
        };
    }

    private <T> @Nullable T interpret(Function<TableRow, @Nullable T> meaning, List<@Nullable T> known, int id) {
        boolean faultyBefore = faulty;
        faulty = false;
        T value = meaning.apply(this);
        if (id == known.size()) {
            known.add(null);
        }
        known.set(id, faulty ? null : value);
        faulty |= faultyBefore;
        return known.get(id);
    }
}
