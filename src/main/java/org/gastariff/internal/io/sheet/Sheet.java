package org.gastariff.internal.io.sheet;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** A grid of cells, before its header is known. */
public interface Sheet {
    /** Day 0 of a spreadsheet's dates. */
    LocalDate FIRST_SERIAL = LocalDate.of(1899, 12, 30);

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

    /** Whether people or other programs wrote it. A caller's own rows are taken as they are, with no totals or stamps. */
    default boolean isFile() {
        return false;
    }

    default LocalDate firstSerial() {
        return FIRST_SERIAL;
    }

    /** For people: how the file is made. */
    default Map<String, String> traits() {
        return Map.of();
    }

    /** The character between cells, or 0 where there is none. */
    default char delimiter() {
        return 0;
    }
}
