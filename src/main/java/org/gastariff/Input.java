package org.gastariff;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.internal.input.FileSource;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.table.Schema;

/** What is to be settled: files, typed objects, or both. Immutable; each method gives a larger input. */
public final class Input {
    private static final Input EMPTY = new Input(List.of());

    final List<Source> sources;

    private Input(List<Source> sources) {
        this.sources = sources;
    }

    public static Input empty() {
        return EMPTY;
    }

    /** Folders of tables, single tables, workbooks or published exports. They are read when settled. */
    public static Input files(Path... paths) {
        return EMPTY.with(new FileSource(List.of(paths)));
    }

    public Input bookings(Collection<Booking> bookings) {
        return rows(Schemas.BOOKINGS, bookings, Booking::cells);
    }

    public Input flows(Collection<Flow> flows) {
        return rows(Schemas.FLOWS, flows, Flow::cells);
    }

    public Input events(Collection<Event> events) {
        return rows(Schemas.EVENTS, events, Event::cells);
    }

    public Input parameters(Collection<Parameter> parameters) {
        return rows(Schemas.PARAMETERS, parameters, Parameter::cells);
    }

    public Input trades(Collection<Trade> trades) {
        return rows(Schemas.TRADES, trades, Trade::cells);
    }

    /** Objects go through the readers of files, so both meet the same checks. A fault names their position from 1. */
    private <T> Input rows(Schema schema, Collection<T> objects, Function<T, List<String>> cells) {
        List<T> copy = List.copyOf(objects);
        return with(Source.rows(
                schema, schema.name(), () -> copy.stream().map(cells).iterator()));
    }

    private Input with(Source source) {
        return new Input(Stream.concat(sources.stream(), Stream.of(source)).toList());
    }
}
