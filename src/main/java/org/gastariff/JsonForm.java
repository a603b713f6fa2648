package org.gastariff;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.api.AddedLater;
import org.gastariff.internal.api.JsonBinding;
import org.gastariff.internal.api.JsonBinding.Conversion;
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

/**
 * The JSON form of the API's values: inputs and their rows, options, settlements and all that they hold, faults, and the
 * tools' results. What is written reads back as an equal value, also in later releases. Names are in snake case, and
 * decimals are strings, so that no reader makes them floating-point numbers.
 *
 * <pre>{@code
 * String stored = JsonForm.write(tariffs.settle(input, options));
 * Settlement lastMonth = JsonForm.read(stored, Settlement.class);
 * }</pre>
 */
public final class JsonForm {
    private static final JsonBinding BINDING = new JsonBinding(
            row(Booking.class, Schemas.BOOKINGS, booking -> booking.row, Booking::new),
            row(Flow.class, Schemas.FLOWS, flow -> flow.row, Flow::new),
            row(Event.class, Schemas.EVENTS, event -> event.row, Event::new),
            row(Parameter.class, Schemas.PARAMETERS, parameter -> parameter.row, Parameter::new),
            row(Trade.class, Schemas.TRADES, trade -> trade.row, Trade::new),
            Conversion.of(
                    GasPeriod.class,
                    PeriodForm.class,
                    period -> new PeriodForm(period.start.toString(), period.end.toString()),
                    form -> GasPeriod.of(form.start, form.end)),
            Conversion.of(Input.class, InputForm.class, InputForm::of, InputForm::toInput),
            Conversion.of(
                    SettleOptions.class,
                    OptionsForm.class,
                    options -> OptionsForm.of(options.run),
                    OptionsForm::toOptions),
            Conversion.of(Charset.class, String.class, Charset::name, Charset::forName),
            Conversion.of(ZoneId.class, String.class, ZoneId::getId, ZoneId::of),
            Conversion.texts(Row.class, Row::cells, Row::new));

    private JsonForm() {}

    /**
     * Writes a value, or a list of values, on one line. An input's files are written as their paths.
     *
     * @throws IllegalArgumentException for any other object, and for an input that holds a stream
     */
    public static String write(Object value) {
        return BINDING.write(value);
    }

    /**
     * Reads what {@link #write} wrote. A charge line comes back with its explanation, and needs no rules.
     *
     * @param type the value's class, such as {@code Settlement.class} or {@code ChargeLine.class}
     * @throws InputException if the text is not such a value; it names the field that is unknown, missing or malformed
     * @throws IllegalArgumentException if the type has no JSON form
     */
    public static <T> T read(String json, Class<T> type) {
        BINDING.requireForm(type);
        try {
            return BINDING.read(json, type);
        } catch (BadValue problem) {
            throw new InputException(problem.at(Place.of("JSON")));
        }
    }

    private static <T> Conversion<T, ?> row(
            Class<T> type, Schema schema, Function<T, Cells> toCells, Function<Cells, T> fromCells) {
        return Conversion.texts(
                type, row -> toCells.apply(row).byColumn(), cells -> fromCells.apply(Cells.named(schema, cells)));
    }

    record PeriodForm(String start, String end) {}

    record Row(Map<String, String> cells) {}

    /** Each part has files, or a name and its content in Base64, or a table and its rows. */
    record InputForm(List<Part> parts) {
        record Part(
                Optional<List<String>> files,
                Optional<String> name,
                Optional<String> content,
                Optional<String> table,
                Optional<List<Row>> rows) {}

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
                            .map(cells -> new Row(new Cells(rows.schema(), cells).byColumn()))
                            .toList()));
        }

        Input toInput() {
            return parts.stream().map(InputForm::inputOf).reduce(Input.empty(), Input::and);
        }

        private static Input inputOf(Part part) {
            if (Stream.of(part.files, part.name.or(part::content), part.table.or(() -> part.rows.map(rows -> "")))
                                    .filter(Optional::isPresent)
                                    .count()
                            != 1
                    || part.name.isPresent() != part.content.isPresent()) {
                throw new BadValue("each part needs either 'files', or 'name' and 'content', or 'table' and 'rows'");
            }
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
                                    .map(row -> Cells.named(schema, row.cells).values())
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
            Optional<Charset> encoding,
            Optional<ZoneId> zone,
            Map<String, String> columns,
            Map<String, String> supplied,
            @AddedLater boolean forecast) {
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
                    Optional.ofNullable(notation.encoding()),
                    Optional.ofNullable(notation.zone()),
                    notation.columns(),
                    notation.supplied(),
                    run.forecast());
        }

        /** By the methods that a caller would use, so that they check and clean each value. */
        SettleOptions toOptions() {
            if (threads < 1 || !decimalMark.orElse(".").matches("[.,]")) {
                throw new BadValue("a run needs at least one thread, and a point or a comma as its decimal mark");
            }
            if (firstDay.getDayOfMonth() != 1 || !lastDay.equals(Days.endOfMonth(lastDay))) {
                throw new BadValue("'first_day' must start a month, and 'last_day' end one");
            }
            SettleOptions options = SettleOptions.defaults()
                    .from(YearMonth.from(firstDay))
                    .to(YearMonth.from(lastDay))
                    .threads(threads);
            options = forecast ? options.forecasting() : options;
            options = skipUnknown ? options.skippingUnknown() : options;
            options = decimalMark.map(","::equals).map(options::decimalComma).orElse(options);
            options = dateOrder
                    .map(Notation.DateOrder.DAY_FIRST::equals)
                    .map(options::dayFirst)
                    .orElse(options);
            options = encoding.map(options::encoding).orElse(options);
            options = zone.map(options::zone).orElse(options);
            for (String list : assume) {
                options = options.assuming(list);
            }
            for (Map.Entry<String, String> parameter : set.entrySet()) {
                options = options.set(parameter.getKey(), parameter.getValue());
            }
            for (Map.Entry<String, String> heading : columns.entrySet()) {
                options = options.column(heading.getKey(), heading.getValue());
            }
            List<String> suppliable = List.of("shipper", "operator");
            for (String column : supplied.keySet()) {
                if (!suppliable.contains(column)) {
                    throw BadValue.unknown(column, "a column that can be supplied", suppliable);
                }
            }
            return options.exportShipper(supplied.getOrDefault("shipper", ""))
                    .operator(supplied.getOrDefault("operator", ""));
        }
    }
}
