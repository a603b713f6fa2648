package org.gastariff;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.api.JsonTree;
import org.gastariff.internal.api.StoredLine;
import org.gastariff.internal.api.ValueTrees;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.BytesSource;
import org.gastariff.internal.input.FileSource;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.io.table.Cells;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.result.ChargeLine;

/**
 * The JSON form of the API's values: inputs and their rows, options, settlements and all that they hold, faults, and the
 * tools' results. What is written reads back as an equal value. Decimals are strings.
 */
public final class JsonForm {
    private JsonForm() {}

    /** Throws IllegalArgumentException for any other object, and for an input that holds a stream. */
    public static String write(Object value) {
        return JsonTree.write(TREES.treeOf(value));
    }

    /** Throws {@link InputException}, naming the field, if the text is not such a value. */
    public static <T> T read(String json, Class<T> type) {
        try {
            return type.cast(TREES.valueOf(JsonTree.read(json), type, type.getSimpleName()));
        } catch (BadValue problem) {
            throw new InputException(List.of(problem.at(Place.of("JSON"))), false);
        }
    }

    private static final ValueTrees TREES = new ValueTrees()
            .with(
                    Booking.class,
                    Map.class,
                    booking -> booking.row.byColumn(),
                    cells -> new Booking(Cells.named(Schemas.BOOKINGS, cells)))
            .with(
                    Flow.class,
                    Map.class,
                    flow -> flow.row.byColumn(),
                    cells -> new Flow(Cells.named(Schemas.FLOWS, cells)))
            .with(
                    Event.class,
                    Map.class,
                    event -> event.row.byColumn(),
                    cells -> new Event(Cells.named(Schemas.EVENTS, cells)))
            .with(
                    Parameter.class,
                    Map.class,
                    parameter -> parameter.row.byColumn(),
                    cells -> new Parameter(Cells.named(Schemas.PARAMETERS, cells)))
            .with(
                    Trade.class,
                    Map.class,
                    trade -> trade.row.byColumn(),
                    cells -> new Trade(Cells.named(Schemas.TRADES, cells)))
            .with(
                    GasPeriod.class,
                    PeriodForm.class,
                    period -> new PeriodForm(period.start.toString(), period.end.toString()),
                    form -> GasPeriod.of(form.start, form.end))
            .with(Input.class, InputForm.class, InputForm::of, InputForm::toInput)
            .with(
                    SettleOptions.class,
                    OptionsForm.class,
                    options -> OptionsForm.of(options.run),
                    form -> new SettleOptions(form.toOptions()))
            .with(ChargeLine.class, StoredLine.Form.class, StoredLine::formOf, StoredLine::new);

    record PeriodForm(String start, String end) {}

    /** Each part has files, or a name and its content in Base64, or a table and its rows. */
    record InputForm(List<Part> parts) {
        record Part(
                Optional<List<String>> files,
                Optional<String> name,
                Optional<String> content,
                Optional<String> table,
                Optional<List<Map<String, String>>> rows) {}

        static InputForm of(Input input) {
            return new InputForm(input.parts.stream().map(InputForm::partOf).toList());
        }

        private static Part partOf(Source source) {
            if (source instanceof FileSource files) {
                return new Part(
                        Optional.of(files.paths().stream().map(Path::toString).toList()),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty());
            }
            if (source instanceof BytesSource file) {
                return new Part(
                        Optional.empty(),
                        Optional.of(file.name()),
                        Optional.of(Base64.getEncoder().encodeToString(file.bytes())),
                        Optional.empty(),
                        Optional.empty());
            }
            if (!(source instanceof Input.Rows rows)) {
                throw new IllegalArgumentException("an input that holds a stream has no JSON form");
            }
            return new Part(
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.of(rows.schema().name()),
                    Optional.of(rows.cells().stream()
                            .map(cells -> new Cells(rows.schema(), cells).byColumn())
                            .toList()));
        }

        Input toInput() {
            return parts.stream().map(InputForm::inputOf).reduce(Input.empty(), Input::and);
        }

        private static Input inputOf(Part part) {
            if (part.files.isPresent()) {
                return Input.files(part.files.get().stream().map(Path::of).toArray(Path[]::new));
            }
            if (part.name.isPresent() && part.content.isPresent()) {
                return Input.empty().file(part.name.get(), Base64.getDecoder().decode(part.content.get()));
            }
            Schema schema = Schemas.named(part.table.orElse(""));
            return Input.empty()
                    .with(new Input.Rows(
                            schema,
                            part.rows.orElseThrow(() -> new BadValue("the table has no 'rows'")).stream()
                                    .map(row -> Cells.named(schema, row).values())
                                    .toList()));
        }
    }

    record OptionsForm(
            LocalDate firstDay,
            LocalDate lastDay,
            List<String> assume,
            Map<String, String> set,
            int threads,
            boolean skipUnknown,
            Optional<String> decimalMark,
            Optional<Notation.DateOrder> dateOrder,
            Optional<String> encoding,
            Optional<String> zone,
            Map<String, String> columns,
            Map<String, String> supplied) {
        static OptionsForm of(RunOptions run) {
            Notation notation = run.notation();
            return new OptionsForm(
                    run.billed().first(),
                    run.billed().last(),
                    run.assumed(),
                    run.settings(),
                    run.threads(),
                    run.skipUnknown(),
                    Optional.ofNullable(notation.decimalMark()).map(Object::toString),
                    Optional.ofNullable(notation.dateOrder()),
                    Optional.ofNullable(notation.encoding()).map(Charset::name),
                    Optional.ofNullable(notation.zone()).map(ZoneId::getId),
                    notation.columns(),
                    notation.supplied());
        }

        RunOptions toOptions() {
            if (threads < 1 || !decimalMark.orElse(".").matches("[.,]")) {
                throw new BadValue("a run needs at least one thread, and a point or a comma as its decimal mark");
            }
            var notation = new Notation(
                    decimalMark.map(mark -> mark.charAt(0)).orElse(null),
                    dateOrder.orElse(null),
                    encoding.map(Charset::forName).orElse(null),
                    zone.map(ZoneId::of).orElse(null),
                    columns,
                    supplied);
            return new RunOptions(
                    new Days(firstDay, lastDay),
                    assume,
                    set,
                    threads,
                    notation,
                    skipUnknown,
                    RunOptions.DEFAULT.progress());
        }
    }
}
