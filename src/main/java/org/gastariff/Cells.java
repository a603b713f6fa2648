package org.gastariff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gastariff.internal.table.Schema;

/** One row of an input table, filled column by column. Immutable. */
record Cells(Schema schema, List<String> values) {
    static Cells of(Schema schema, String... required) {
        List<String> values = new ArrayList<>(List.of(required));
        values.addAll(Collections.nCopies(schema.optional().size(), ""));
        return new Cells(schema, List.copyOf(values));
    }

    Cells with(String column, Object value) {
        List<String> changed = new ArrayList<>(values);
        changed.set(schema.columns().indexOf(column), value.toString());
        return new Cells(schema, List.copyOf(changed));
    }
}
