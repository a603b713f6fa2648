package org.gastariff.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.api.Internals;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.report.Digest;
import org.gastariff.internal.report.LineWriter;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.FinishedRun;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.result.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "quote", description = "Price one booking, without files.", sortOptions = false)
final class QuoteCommand implements Job {
    @Option(names = "--operator", required = true, description = "The operator's id; 'gastariff lists' shows them.")
    String operator = "";

    @Option(names = "--point", required = true, description = "A point's id, name or alias.")
    String point = "";

    @Option(names = "--direction", required = true, paramLabel = "entry|exit")
    String direction = "";

    @Option(
            names = "--capacity",
            required = true,
            paramLabel = "N",
            description = "In kWh/h, unless --unit says otherwise.")
    String capacity = "";

    @Option(names = "--start", required = true, description = "The first gas day, or a time such as 2018-03-25T14:00.")
    String start = "";

    @Option(names = "--end", required = true, description = "The last gas day, or the time at which the booking stops.")
    String end = "";

    @Option(names = "--capacity-type", paramLabel = "TYPE", description = "Default: firm.")
    String type = "";

    @Option(names = "--product", description = "Default: the longest that fits.")
    String product = "";

    @Option(
            names = "--options",
            paramLabel = "WORDS",
            description = "Options that the list declares, with spaces between.")
    String options = "";

    @Option(names = "--unit", description = "kWh/h, MWh/h, kWh/d or MWh/d.")
    String unit = "";

    @Option(
            names = "--premium",
            paramLabel = "N",
            description = "An auction's surcharge for each unit and the whole run.")
    String premium = "";

    @Option(
            names = "--booked-on",
            paramLabel = "DAY",
            description = "When the booking was made. Default: its first day.")
    String bookedOn = "";

    @Option(names = "--explain", description = "Show each step.")
    boolean explain;

    @Mixin
    RunArguments run = new RunArguments();

    @Mixin
    OutputOptions output = new OutputOptions(Format.TEXT, Format.CSV, Format.JSON, Format.XLSX);

    @Override
    public int run(Terminal terminal) throws IOException {
        output.check(List.of());
        RunOptions choices = Internals.of(run.options()).onThreads(1);
        FinishedRun quote = price(choices);
        output.write(terminal, outputs -> {
            for (Map.Entry<Format, OutputStream> each : outputs.entrySet()) {
                LineWriter writer = LineWriter.of(each.getKey(), each.getValue());
                for (Line line : quote.lines()) {
                    writer.write(line);
                    if (explain && each.getKey() == Format.TEXT) {
                        each.getValue().write((line.explain().text() + "\n").getBytes(UTF_8));
                    }
                }
                writer.finish(quote.summary());
            }
            return Digest.totals(quote.summary()).toText();
        });
        terminal.notices(quote.summary().notices().stream()
                .map(notice -> Notices.at(optionAt(notice.place()), 1, notice))
                .toList());
        if (capacity.matches("[1-9]\\d{0,2}\\.\\d{3}")) {
            terminal.say(
                    "notice: --capacity: the point in " + capacity + " is a decimal point, not a thousands separator");
        }
        return Main.DONE;
    }

    /** The arguments are text, so they go through the reader of the bookings table. */
    private FinishedRun price(RunOptions choices) {
        List<String> row = List.of(
                "quote", "Quote", operator, point, direction, start, end, capacity, type, product, options, unit,
                premium, bookedOn);
        try {
            Engine engine = choices.assumed().isEmpty() && choices.settings().isEmpty()
                    ? Engine.forOperator(operator, run.rules.files(), RulesOptions.backend())
                    : run.rules.engine();
            Operator known = engine.catalog().findOperator(operator);
            if (known != null && known.lists().size() == 1) {
                engine.prepare(known.lists().get(0));
            }
            return engine.start(List.of(Source.rows(Schemas.BOOKINGS, "", List.of(row))), choices)
                    .withoutInvoices()
                    .collect();
        } catch (InputException refusal) {
            throw new InputException(
                    refusal.faults().stream()
                            .map(fault -> fault.withPlace(optionAt(fault.place())))
                            .toList(),
                    false);
        }
    }

    private static Place optionAt(Place place) {
        return !place.file().isEmpty()
                ? place
                : Place.of(place.column().isEmpty() ? "" : "--" + place.column().replace('_', '-'));
    }
}
