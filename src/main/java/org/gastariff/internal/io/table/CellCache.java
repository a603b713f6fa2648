package org.gastariff.internal.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.gastariff.internal.base.BadValue;
import org.jspecify.annotations.Nullable;

/**
 * Interprets each distinct content of some columns once. The meaning must depend on them alone; a faulty content is
 * interpreted anew, so that each row with it is named.
 */
public final class CellCache<T> {
    private static final @Nullable Object[] NONE = {};

    private final TableRow row;
    private final List<String> columns;
    private final Function<TableRow, @Nullable T> meaning;
    private @Nullable Object[] known = NONE;
    private @Nullable IntSupplier key;
    private boolean used;

    CellCache(TableRow row, List<String> columns, Function<TableRow, @Nullable T> meaning) {
        this.row = row;
        this.columns = columns;
        this.meaning = meaning;
    }

    IntSupplier key() {
        if (key == null) {
            key = row.keyOf(columns);
        }
        return key;
    }

    /** For the current row. Remembering starts with the second, as a table may have only one. */
    public @Nullable T get() {
        if (!used) {
            used = true;
            return row.unlessFaulty(meaning);
        }
        int id;
        try {
            id = key().getAsInt();
        } catch (BadValue unreadable) {
            return meaning.apply(row);
        }
        T value = of(id);
        if (value == null) {
            value = row.unlessFaulty(meaning);
            known = id < known.length ? known : Arrays.copyOf(known, 2 * id + 1);
            known[id] = value;
        }
        return value;
    }

    /** Null unless the content with this number has been understood. */
    @SuppressWarnings("unchecked") // Only get() stores them.
    public @Nullable T of(int id) {
        return id < known.length ? (T) known[id] : null;
    }
}
