package org.gastariff.internal.app.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Numbers;
import org.gastariff.tools.PlanWishes;
import org.jspecify.annotations.Nullable;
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

    @Option(
            names = "--max-bookings",
            paramLabel = "N",
            description = "Make at most so many new bookings at each point. Default: any number.")
    @Nullable
    Integer maxBookings;

    @Option(names = "--alternatives", description = "Also show what plans with few bookings would cost.")
    boolean alternatives;

    @Mixin
    OutputOptions output = OutputOptions.forReports();

    @Override
    public int run(Terminal terminal) throws IOException {
        output.check(input.files());
        List<String> words = products.stream()
                .flatMap(names -> Stream.of(names.split("[, ]+", -1)))
                .filter(word -> !word.isEmpty())
                .toList();
        if (maxBookings != null && maxBookings < 1) {
            throw new BadValue("--max-bookings must be at least 1");
        }
        var wishes =
                new PlanWishes(marginPercent(), words, !newOnly, maxBookings == null ? 0 : maxBookings, alternatives);
        output.write(terminal, input.tools(terminal).optimise(input.input(), wishes, input.options()));
        return Main.DONE;
    }

    /** With or without its sign. A bare 0.1 could as well mean a tenth. */
    private BigDecimal marginPercent() {
        BigDecimal number = Numbers.standard(margin.replaceFirst(" ?%$", ""));
        if (number.signum() < 0
                || (number.signum() > 0 && number.compareTo(BigDecimal.ONE) < 0 && !margin.endsWith("%"))) {
            throw new BadValue(
                    "the margin " + Text.quoted(margin) + " must be a percentage that is not negative",
                    "Write it as 10% or 0.5%.");
        }
        return number;
    }
}
