package org.gastariff.internal.input;

import java.util.List;
import org.gastariff.fault.Place;
import org.gastariff.internal.io.table.Standing;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.io.table.TableRow;

/** The row that something came from. */
public record Origin(Table table, long rowId, Standing standing) {
    /** For what is made up, or concerns a whole run. */
    public static final Origin NOWHERE =
            new Origin(Table.inMemory(Schemas.BOOKINGS, "", List.of()), 0, Standing.UNMARKED);

    static Origin of(TableRow row) {
        return new Origin(row.table(), row.rowId(), row.standing());
    }

    public Place place(String column) {
        return table.place(rowId, column);
    }
}
