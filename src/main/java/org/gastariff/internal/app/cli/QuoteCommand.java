package org.gastariff.internal.app.cli;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.Booking;
import org.gastariff.SettleOptions;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.io.table.Column;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Format;
import org.gastariff.result.Settlement;
import org.gastariff.tools.Report;
import org.gastariff.tools.Tools;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "quote", description = "Price one booking, without files.", sortOptions = false)
final class QuoteCommand implements Job {
    private static final List<Column> COLUMNS = Schemas.BOOKINGS.declared().stream()
            .filter(column -> !List.of("id", "shipper").contains(column.name()))
            .toList();

    private CommandSpec command = CommandSpec.create();

    @Option(names = "--explain", description = "Show each step.")
    boolean explain;

    @Mixin
    RunArguments run = new RunArguments();

    @Mixin
    OutputOptions output = new OutputOptions(Format.TEXT, Format.CSV, Format.JSON, Format.XLSX);

    @Override
    public int run(Terminal terminal) throws IOException {
        output.check(List.of());
        SettleOptions options = run.options().threads(1);
        Map<String, String> cells = new HashMap<>(Map.of("shipper", "Quote"));
        COLUMNS.forEach(column -> cells.put(column.name(), cellOf(column.name())));
        Report<Settlement> quote = price(run.rules.tools(terminal), Booking.of(cells), options);
        var text = new StringBuilder();
        for (ChargeLine line : explain ? quote.content().lines() : List.<ChargeLine>of()) {
            text.append(line.explain().text()).append('\n');
        }
        output.write(terminal, quote, text + quote.text(), quote.overview());
        terminal.notices(quote.notices().stream()
                .map(notice -> Notices.at(optionAt(notice.place()), 1, notice))
                .toList());
        String capacity = cellOf("capacity");
        if (capacity.matches("[1-9]\\d{0,2}\\.\\d{3}")) {
            terminal.say(
                    "notice: --capacity: the point in " + capacity + " is a decimal point, not a thousands separator");
        }
        return Main.DONE;
    }

    /** Gives the command an option for each column, before its others. */
    @Spec
    void addColumns(CommandSpec spec) {
        command = spec;
        for (Column column : COLUMNS) {
            if (spec.findOption(optionOf(column.name())) == null) {
                spec.addOption(OptionSpec.builder(optionOf(column.name()))
                        .type(String.class)
                        .required(column.isRequired())
                        .paramLabel(column.kind().name())
                        .description(column.help())
                        .order(COLUMNS.indexOf(column) - COLUMNS.size() - 1)
                        .build());
            }
        }
    }

    private String cellOf(String column) {
        return command.commandLine().getParseResult().matchedOptionValue(optionOf(column), "");
    }

    private static String optionOf(String column) {
        return "--" + column.replace('_', '-');
    }

    private static Report<Settlement> price(Tools tools, Booking booking, SettleOptions options) {
        try {
            return tools.quote(booking, options);
        } catch (InputException refusal) {
            throw new InputException(
                    refusal.faults().stream()
                            .map(fault -> fault.withPlace(optionAt(fault.place())))
                            .toList(),
                    false);
        }
    }

    private static Place optionAt(Place place) {
        return place.file().equals(Schemas.BOOKINGS.name())
                ? Place.of(place.column().isEmpty() ? "" : optionOf(place.column()))
                : place;
    }
}
