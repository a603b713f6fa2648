package org.gastariff.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gastariff.internal.io.table.Cells;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.Table;

/** Something that holds input tables. */
public interface Source {
    /** Finds the tables and checks their headers. What cannot be opened goes to the reading's faults. */
    List<Table> open(ReadingContext context);

    /** For one job that may open it several times. What can be read only once, such as a pipe, is then kept. */
    default Source repeatable() {
        return this;
    }

    /** The SHA-256 of each of its files, by name. */
    default Map<String, String> fingerprints() {
        return Map.of();
    }

    /** Rows from a program, by column. */
    static Source rows(Schema schema, String name, List<? extends Map<String, ?>> rows) {
        return cells(
                schema,
                name,
                rows.stream().map(row -> Cells.of(schema, row).values()).toList());
    }

    /** The same as the {@link Cells#values} of each. */
    static Source cells(Schema schema, String name, Iterable<? extends List<String>> rows) {
        return context -> List.of(Table.inMemory(schema, name, rows));
    }

    /** Rows as a scenario gives them, by column: the operator, a shipper and ids are supplied where they are needed. */
    static Source named(Schema schema, List<Map<String, String>> rows, String operator) {
        List<Map<String, String>> filled = new ArrayList<>();
        for (Map<String, String> row : rows) {
            String id = schema.name().substring(0, 1).toUpperCase(Locale.ROOT) + (filled.size() + 1);
            Map<String, String> cells = new HashMap<>(Map.of("operator", operator, "shipper", "Shipper", "id", id));
            cells.keySet().retainAll(schema.required());
            cells.putAll(row);
            filled.add(cells);
        }
        return rows(schema, schema.name(), filled);
    }
}
