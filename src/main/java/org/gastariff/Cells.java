package org.gastariff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.io.table.Schema;

/** One row of an input table, filled column by column. Immutable. */
record Cells(Schema schema, List<String> values) {
    static Cells of(Schema schema, String... required) {
        List<String> values = new ArrayList<>(List.of(required));
        values.addAll(Collections.nCopies(schema.optional().size(), ""));
        return new Cells(schema, List.copyOf(values));
    }

    /** Throws BadValue for a column that is unknown, or required and missing. */
    static Cells named(Schema schema, Map<?, ?> byColumn) {
        for (Object column : byColumn.keySet()) {
            if (!schema.columns().contains(column.toString())) {
                throw BadValue.unknown(column.toString(), "a column of " + schema.name(), schema.columns());
            }
        }
        for (String column : schema.required()) {
            if (!byColumn.containsKey(column)) {
                throw new BadValue("the row lacks '" + column + "'");
            }
        }
        return new Cells(
                schema,
                schema.columns().stream()
                        .map(column -> Objects.toString(byColumn.get(column), ""))
                        .toList());
    }

    /** Without optional cells that are empty. */
    Map<String, String> byColumn() {
        Map<String, String> cells = new LinkedHashMap<>();
        schema.columns().stream()
                .filter(column ->
                        schema.required().contains(column) || !text(column).isEmpty())
                .forEach(column -> cells.put(column, text(column)));
        return cells;
    }

    String text(String column) {
        return values.get(schema.columns().indexOf(column));
    }

    Optional<String> find(String column) {
        return Optional.of(text(column)).filter(cell -> !cell.isEmpty());
    }

    Cells with(String column, Object value) {
        List<String> changed = new ArrayList<>(values);
        changed.set(schema.columns().indexOf(column), value.toString());
        return new Cells(schema, List.copyOf(changed));
    }
}
