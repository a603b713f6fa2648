package org.gastariff.internal.app.workbench;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.gastariff.SettleOptions;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Dates;

/** The options of a run, from the form beside the user's files. */
final class FormOptions {
    private FormOptions() {}

    static SettleOptions of(Question form) {
        SettleOptions options = SettleOptions.defaults()
                .threads(Runtime.getRuntime().availableProcessors())
                .exportShipper(form.field("shipper"))
                .operator(form.field("operator"));
        Map<String, BiFunction<SettleOptions, String, SettleOptions>> readers = Map.of(
                "from", (before, text) -> before.from(Dates.standardMonth(text)),
                "to", (before, text) -> before.to(Dates.standardMonth(text)),
                "assume", SettleOptions::assuming,
                "skip_unknown", (before, text) -> before.skippingUnknown(),
                "decimal", (before, text) -> before.decimalComma(text.equals(",")),
                "dates", (before, text) -> before.dayFirst(text.equals("day-first")),
                "columns", (before, text) -> withPairs(before, text, SettleOptions::column),
                "set",
                        (before, text) -> withPairs(
                                before,
                                text,
                                (each, name, value) -> each.set(name, FormNumber.readIfNumber(name, value))));
        for (String name : new TreeSet<>(readers.keySet())) {
            String text = form.field(name).strip();
            options =
                    text.isEmpty() ? options : requireNonNull(readers.get(name)).apply(options, text);
        }
        return options;
    }

    /** Takes one line of the form NAME=VALUE. */
    private interface Pair {
        SettleOptions addTo(SettleOptions options, String name, String value);
    }

    private static SettleOptions withPairs(SettleOptions given, String lines, Pair pair) {
        SettleOptions options = given;
        for (String line : lines.lines().filter(each -> !each.isBlank()).toList()) {
            int sign = line.lastIndexOf('=');
            if (sign < 1) {
                throw new BadValue(Text.quoted(line) + " lacks an equals sign", "Write one NAME=VALUE on each line.");
            }
            options = pair.addTo(
                    options,
                    line.substring(0, sign).strip(),
                    line.substring(sign + 1).strip());
        }
        return options;
    }
}
