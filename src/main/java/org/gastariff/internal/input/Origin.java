package org.gastariff.internal.input;

import java.util.List;
import org.gastariff.fault.Place;
import org.gastariff.internal.io.table.Table;

/** The row that something came from. */
public record Origin(Table table, long rowId) {
    /** For what is made up, or concerns a whole run. */
    public static final Origin NOWHERE = new Origin(Table.inMemory(Schemas.BOOKINGS, "", List.of()), 0);

    public Place place(String column) {
        return table.place(rowId, column);
    }
}
