package org.gastariff.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gastariff.internal.optimise.Plan;
import org.gastariff.internal.report.CsvWriter;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.report.Spreadsheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "optimise", description = "Find the cheapest firm bookings that cover every hour of the flows.")
final class OptimiseCommand implements Job {
    @Mixin
    InputArguments input = new InputArguments();

    @Option(names = "--new-only", description = "Leave the existing bookings out of the table that is written.")
    boolean newOnly;

    @Option(
            names = "--margin",
            paramLabel = "PERCENT",
            description = "Cover flows that are so much higher, such as 10%%.")
    String margin = "0";

    @Option(
            names = "--products",
            paramLabel = "NAMES",
            description =
                    "Buy only these, such as year,month. Default: all, and any length where the list prices by length.")
    List<String> products = new ArrayList<>();

    @Mixin
    OutputOptions output = OutputOptions.forReports();

    @Override
    public int run(Terminal terminal) throws IOException {
        output.check(input.files(List.of()));
        Plan plan = Plan.of(
                input.run.rules.engine(),
                input.sources(),
                input.runOptions(terminal),
                Plan.Wishes.of(margin, String.join(",", products)));
        Grid bookings = plan.bookings(!newOnly);
        output.write(
                terminal,
                (format, out) -> {
                    switch (format) {
                        case CSV -> CsvWriter.write(bookings, out);
                        case JSON -> Json.write(plan.json(!newOnly), out);
                        case XLSX -> Spreadsheet.write(List.of(bookings, plan.costs()), out);
                        case HTML -> plan.page().write(out);
                        default -> out.write(plan.text().getBytes(UTF_8));
                    }
                },
                plan::text);
        terminal.notices(plan.notices());
        return Main.DONE;
    }
}
