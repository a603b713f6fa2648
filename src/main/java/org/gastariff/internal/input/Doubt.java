package org.gastariff.internal.input;

import java.util.List;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.Table;

/** A file or sheet that is not read, but seems to hold a table. The fault stands unless the input has that table. */
public record Doubt(Schema table, Fault fault) {
    static Doubt ofHeadings(String name, Schema table) {
        return new Doubt(
                table,
                Fault.at(
                                Place.of(name),
                                "this seems to hold " + table.name()
                                        + ", which the input lacks, but has no header of that table",
                                "The table needs " + String.join(", ", table.required())
                                        + ". Name its headings; or if it is no input, move it or add 'old' to its name.")
                        .withHints(Setting.COLUMN.hint("Heading=name")));
    }

    void settle(List<Table> tables, Faults faults) {
        if (tables.stream().noneMatch(read -> read.schema().equals(table) && read.hasRows())) {
            faults.add(fault);
        }
    }
}
