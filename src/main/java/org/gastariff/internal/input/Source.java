package org.gastariff.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

    /** Rows from a program, with cells in the order of the schema's columns. */
    static Source rows(Schema schema, String name, Iterable<? extends List<String>> rows) {
        return context -> List.of(Table.inMemory(schema, name, rows));
    }

    /** Rows as a scenario gives them, by column: the operator, a shipper and ids are supplied where they are needed. */
    static Source named(Schema schema, List<Map<String, String>> rows, String operator) {
        List<List<String>> filled = new ArrayList<>();
        for (Map<String, String> row : rows) {
            String id = schema.name().substring(0, 1).toUpperCase(Locale.ROOT) + (filled.size() + 1);
            Map<String, String> defaults = Map.of("operator", operator, "shipper", "Shipper", "id", id);
            filled.add(schema.columns().stream()
                    .map(column -> row.getOrDefault(
                            column, schema.required().contains(column) ? defaults.getOrDefault(column, "") : ""))
                    .toList());
        }
        return rows(schema, schema.name(), filled);
    }
}
