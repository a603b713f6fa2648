package org.gastariff.internal.table;

import java.util.List;

/** A grid of cells, before its header is known. */
public interface Sheet {
    /** The name in messages. */
    String name();

    Rows rows();

    /** Cursors that between them visit every row once, and may run at the same time. */
    default List<Rows> rowsInParallel(int threads) {
        return List.of(rows());
    }

    /** The row number that a user sees. For parallel cursors it is known once all have ended. */
    default long rowNumber(long rowId) {
        return rowId;
    }

    /** The character between cells, or 0 where there is none. */
    default char delimiter() {
        return 0;
    }
}
