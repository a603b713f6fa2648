package org.gastariff.internal.input;

import org.gastariff.fault.Place;
import org.gastariff.internal.table.Table;

/** The row that something came from. */
public record Origin(Table table, long rowId) {
    public Place place(String column) {
        return table.place(rowId, column);
    }
}
