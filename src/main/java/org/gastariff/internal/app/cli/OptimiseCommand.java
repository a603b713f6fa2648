package org.gastariff.internal.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.tool.optimise.Plan;
import org.gastariff.tools.BookingPlan;
import org.gastariff.tools.PlanWishes;
import org.gastariff.tools.Report;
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
        Report<BookingPlan> plan = input.run
                .rules
                .tools()
                .optimise(
                        input.input(),
                        new PlanWishes(
                                Plan.Wishes.percentOf(margin),
                                products.stream()
                                        .flatMap(words -> Stream.of(words.split("[, ]+", -1)))
                                        .filter(word -> !word.isEmpty())
                                        .toList(),
                                !newOnly),
                        input.options(terminal));
        output.write(terminal, plan);
        terminal.notices(plan.notices());
        return Main.DONE;
    }
}
