package org.gastariff.internal.input;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.internal.io.sheet.MemorySheet;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.Table;

/** A program's rows, which are not kept. */
public record StreamSource(Schema schema, Supplier<Stream<List<String>>> opener) implements Source {
    @Override
    public List<Table> open(ReadingContext context) {
        return List.of(Table.headless(schema, new MemorySheet(schema.name(), schema.columns(), opener)));
    }
}
