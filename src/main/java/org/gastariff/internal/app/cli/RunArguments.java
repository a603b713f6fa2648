package org.gastariff.internal.app.cli;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gastariff.SettleOptions;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Dates;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that prices something. */
final class RunArguments {
    @Mixin
    RulesOptions rules = new RulesOptions();

    @Option(names = "--from", paramLabel = "MONTH", description = "The first gas month to bill, such as 2018-03.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "MONTH", description = "The last gas month to bill.")
    @Nullable
    String to;

    @Option(names = "--month", paramLabel = "MONTH", description = "Bill this gas month only.")
    @Nullable
    String month;

    @Option(
            names = "--assume",
            paramLabel = "LIST",
            description = "Price every day of this list's operator with it, whatever its validity.")
    List<String> assumed = new ArrayList<>();

    @Option(
            names = "--forecast",
            description = "Price days after an operator's last list with that list, and mark those lines as estimates.")
    boolean forecast;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A parameter for the whole run.")
    List<String> settings = new ArrayList<>();

    SettleOptions options() {
        SettleOptions options = SettleOptions.defaults().threads(rules.threads());
        if (month != null && (from != null || to != null)) {
            throw new BadValue("--month cannot be combined with --from or --to");
        }
        options = month == null ? options : options.month(monthOf("--month", month));
        options = from == null ? options : options.from(monthOf("--from", from));
        options = to == null ? options : options.to(monthOf("--to", to));
        options = forecast ? options.forecasting() : options;
        for (String list : assumed) {
            options = options.assuming(list);
        }
        Set<String> names = new HashSet<>();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2 || !names.add(Text.folded(parts[0].strip()))) {
                throw new InputException(
                        Place.of("--set " + Text.printable(setting)),
                        "each parameter must be given once, as NAME=VALUE",
                        "");
            }
            options = options.set(parts[0].strip(), parts[1].strip());
        }
        return options;
    }

    private static YearMonth monthOf(String option, String text) {
        try {
            return Dates.standardMonth(text);
        } catch (BadValue problem) {
            throw new InputException(Place.of(option), problem.reason(), problem.fix());
        }
    }
}
