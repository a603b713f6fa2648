package org.gastariff.internal.io.table;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a table has each column. Every cell of every row is looked up here, for which a HashMap is too slow. */
final class ColumnIndex {
    private final @Nullable String[] names;
    private final int[] indexes;

    ColumnIndex(Map<String, Integer> columns) {
        names = new String[Integer.highestOneBit(16 * columns.size() + 16)];
        indexes = new int[names.length];
        Arrays.fill(indexes, -1);
        columns.forEach((name, index) -> {
            int slot = slotOf(name);
            names[slot] = name;
            indexes[slot] = index;
        });
    }

    private int slotOf(String name) {
        int slot = name.hashCode() & (names.length - 1);
        while (names[slot] != null && !name.equals(names[slot])) {
            slot = (slot + 1) & (names.length - 1);
        }
        return slot;
    }

    /** -1 if the table lacks it. */
    int of(String column) {
        return indexes[slotOf(column)];
    }
}
