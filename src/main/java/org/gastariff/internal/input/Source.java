package org.gastariff.internal.input;

import java.util.List;
import org.gastariff.internal.table.Schema;
import org.gastariff.internal.table.Table;

/** Something that holds input tables. */
public interface Source {
    /** Finds the tables and checks their headers. What cannot be opened goes to the reading's faults. */
    List<Table> open(Intake intake);

    /** Rows from a program, with cells in the order of the schema's columns. */
    static Source rows(Schema schema, String name, Iterable<? extends List<String>> rows) {
        return intake -> List.of(Table.inMemory(schema, name, rows));
    }
}
