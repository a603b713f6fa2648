package org.gastariff.internal.io.table;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.gastariff.internal.base.BadValue;
import org.jspecify.annotations.Nullable;

/**
 * Interprets each distinct content of some columns once. The meaning must depend on them alone; a faulty content is
 * interpreted anew, so that each row with it is named.
 */
public final class CellCache<T> {
    final IntSupplier key;
    private final TableRow row;
    private final Function<TableRow, @Nullable T> meaning;
    private @Nullable Object[] known = new Object[16];

    CellCache(TableRow row, IntSupplier key, Function<TableRow, @Nullable T> meaning) {
        this.row = row;
        this.key = key;
        this.meaning = meaning;
    }

    /** For the current row. */
    public @Nullable T get() {
        int id;
        try {
            id = key.getAsInt();
        } catch (BadValue unreadable) {
            return meaning.apply(row);
        }
        T value = of(id);
        if (value == null) {
            value = row.unlessFaulty(meaning);
            known = id < known.length ? known : Arrays.copyOf(known, 2 * id);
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
