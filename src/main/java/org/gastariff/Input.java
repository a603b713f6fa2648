package org.gastariff;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.internal.api.Wrapper;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.input.BytesSource;
import org.gastariff.internal.input.FileSource;
import org.gastariff.internal.input.ReadingContext;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.input.StreamSource;
import org.gastariff.internal.io.table.Cells;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * What is to be settled: files, typed objects, or both. Immutable; each method gives a larger input. Two are equal if
 * the same was added to them in the same order. Nothing is read or checked until it is settled; a fault in an object then names its position in
 * its collection, from 1.
 *
 * <pre>{@code
 * Input input = Input.files(Path.of("flows.csv")).bookings(List.of(booking));
 * Settlement settlement = tariffs.settle(input);
 * }</pre>
 */
public final class Input extends Wrapper<List<Source>> {
    private static final Input EMPTY = new Input(List.of());

    final List<Source> parts;

    /** Objects go through the readers of files, so both meet the same checks. A fault names their position from 1. */
    record Rows(Schema schema, List<List<String>> cells) implements Source {
        @Override
        public List<Table> open(ReadingContext context) {
            if (schema.equals(Schemas.BOOKINGS)) {
                cells.forEach(row -> noteIfUnnamed(row, context));
            }
            return List.of(Table.inMemory(schema, schema.name(), cells));
        }
    }

    private static void noteIfUnnamed(List<String> booking, ReadingContext context) {
        if (new Cells(Schemas.BOOKINGS, booking).text("shipper").equals(Booking.UNNAMED)) {
            context.notices()
                    .add(
                            NoticeKind.UNNAMED_SHIPPER,
                            "a booking that is not named belongs to the shipper '" + Booking.UNNAMED
                                    + "', and covers no other shipper's flow; Booking.named gives it one");
        }
    }

    private Input(List<Source> parts) {
        super(parts);
        this.parts = parts;
    }

    /** An input to add to. */
    public static Input empty() {
        return EMPTY;
    }

    /** Folders of tables, single tables, workbooks or published exports. They are read when settled. */
    public static Input files(Path... paths) {
        return EMPTY.with(new FileSource(List.of(paths)));
    }

    /**
     * Adds a file's content.
     *
     * @param name as faults call it; it counts as it would on disk
     */
    public Input file(String name, byte[] content) {
        return with(new BytesSource(name, content));
    }

    /** Adds a copy of the collection, as the next four methods do. */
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

    /** Adds bookings of any number, as {@link #flowStream} adds flows. */
    public Input bookingStream(Supplier<Stream<Booking>> bookings) {
        return with(context -> new StreamSource(
                        Schemas.BOOKINGS,
                        () -> bookings.get().map(Booking::cells).peek(row -> noteIfUnnamed(row, context)))
                .open(context));
    }

    /**
     * Adds flows of any number, such as from a database, which are packed as they come. The stream is opened when a run needs
     * it, and closed; a run that finds a fault, and some tools, open it again.
     *
     * @param flows gives the same flows in a new stream each time
     */
    public Input flowStream(Supplier<Stream<Flow>> flows) {
        return with(new StreamSource(Schemas.FLOWS, () -> flows.get().map(Flow::cells)));
    }

    /** This and the other. */
    public Input and(Input other) {
        return new Input(Stream.concat(parts.stream(), other.parts.stream()).toList());
    }

    /** The paths that were given to {@link #files}. */
    public List<Path> paths() {
        return parts.stream()
                .flatMap(part -> part instanceof FileSource files ? files.paths().stream() : Stream.empty())
                .toList();
    }

    /** The bookings that were given in collections, without those in files and streams. So it is with the next four. */
    public List<Booking> bookings() {
        return objects(Schemas.BOOKINGS, Booking::new);
    }

    public List<Flow> flows() {
        return objects(Schemas.FLOWS, Flow::new);
    }

    public List<Event> events() {
        return objects(Schemas.EVENTS, Event::new);
    }

    public List<Parameter> parameters() {
        return objects(Schemas.PARAMETERS, Parameter::new);
    }

    public List<Trade> trades() {
        return objects(Schemas.TRADES, Trade::new);
    }

    private <T> List<T> objects(Schema schema, Function<Cells, T> object) {
        List<T> all = new ArrayList<>();
        for (Source part : parts) {
            if (part instanceof Rows rows && rows.schema.equals(schema)) {
                rows.cells.forEach(cells -> all.add(object.apply(new Cells(schema, cells))));
            }
        }
        return List.copyOf(all);
    }

    private <T> Input rows(Schema schema, Collection<T> objects, Function<T, List<String>> cells) {
        return with(new Rows(schema, objects.stream().map(cells).toList()));
    }

    Input with(Source source) {
        return and(new Input(List.of(source)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Input that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }
}
