package org.gastariff.internal.io.table;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.sheet.TypedCells;
import org.jspecify.annotations.Nullable;

/** One row that a program supplies, as text in the order of its schema's columns. Immutable. */
public record Cells(Schema schema, List<String> values) {
    /** Other cells are empty. Throws BadValue for an unknown column. */
    public static Cells of(Schema schema, Map<String, ?> byColumn) {
        var values = new Object[schema.columns().size()];
        Arrays.fill(values, "");
        byColumn.forEach((column, cell) -> values[schema.positionOf(column)] = immutable(cell));
        return new Cells(schema, new TypedCells(values));
    }

    private static Object immutable(@Nullable Object cell) {
        return cell instanceof Moment || cell instanceof BigDecimal ? cell : Objects.toString(cell, "");
    }

    /** Throws BadValue for a column that is unknown, or required and missing. */
    public static Cells named(Schema schema, Map<?, ?> byColumn) {
        Map<String, Object> given = new HashMap<>();
        byColumn.forEach((column, cell) -> given.put(column.toString(), cell));
        Cells cells = of(schema, given);
        for (String column : schema.required()) {
            if (!given.containsKey(column)) {
                throw new BadValue("the row lacks '" + column + "'");
            }
        }
        return cells;
    }

    /** Without optional cells that are empty. */
    public Map<String, String> byColumn() {
        Map<String, String> cells = new LinkedHashMap<>();
        schema.columns().stream()
                .filter(column -> schema.isRequired(column) || !text(column).isEmpty())
                .forEach(column -> cells.put(column, text(column)));
        return cells;
    }

    public String text(String column) {
        return values.get(schema.positionOf(column));
    }

    public Optional<String> find(String column) {
        return Optional.of(text(column)).filter(cell -> !cell.isEmpty());
    }

    public Cells with(String column, Object value) {
        return new Cells(schema, TypedCells.of(values, schema.positionOf(column), immutable(requireNonNull(value))));
    }
}
