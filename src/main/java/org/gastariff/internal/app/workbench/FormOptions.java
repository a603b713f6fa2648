package org.gastariff.internal.app.workbench;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.gastariff.SettleOptions;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Dates;
import org.gastariff.internal.io.notation.Zones;

/** The options of a run, from the form beside the user's files. */
final class FormOptions {
    private FormOptions() {}

    static SettleOptions of(Question form) {
        SettleOptions options = SettleOptions.defaults()
                .threads(Runtime.getRuntime().availableProcessors())
                .exportShipper(form.field("shipper"))
                .operator(form.field("operator"));
        if (!form.field("from").isBlank()) {
            options = options.from(Dates.standardMonth(form.field("from").strip()));
        }
        if (!form.field("to").isBlank()) {
            options = options.to(Dates.standardMonth(form.field("to").strip()));
        }
        if (!form.field("assume").isBlank()) {
            options = options.assuming(form.field("assume").strip());
        }
        if (!form.field("forecast").isBlank()) {
            options = options.forecasting();
        }
        if (!form.field("skip_unknown").isBlank()) {
            options = options.skippingUnknown();
        }
        if (!form.field("decimal").isBlank()) {
            options = options.decimalComma(form.field("decimal").strip().equals(","));
        }
        if (!form.field("dates").isBlank()) {
            options = options.dayFirst(form.field("dates").strip().equals("day-first"));
        }
        for (Map.Entry<String, String> pair : pairsIn(form.field("columns"))) {
            options = options.column(pair.getKey(), pair.getValue());
        }
        for (Map.Entry<String, String> pair : pairsIn(form.field("set"))) {
            options = options.set(pair.getKey(), FormNumber.readIfNumber(pair.getKey(), pair.getValue()));
        }
        return withZoneAndEncoding(
                options, form.field("zone").strip(), form.field("encoding").strip());
    }

    private static SettleOptions withZoneAndEncoding(SettleOptions before, String zone, String encoding) {
        ZoneId named = zone.isEmpty() ? null : Zones.named(zone);
        SettleOptions options = named == null ? before : before.zone(named);
        try {
            return encoding.isEmpty() ? options : options.encoding(Charset.forName(encoding));
        } catch (IllegalArgumentException unknown) {
            throw new BadValue(
                    Text.quoted(encoding) + " is not a known encoding", "Write it like ISO-8859-2 or IBM850.");
        }
    }

    private static List<Map.Entry<String, String>> pairsIn(String lines) {
        return lines.lines()
                .filter(line -> !line.isBlank())
                .map(FormOptions::pairOf)
                .toList();
    }

    private static Map.Entry<String, String> pairOf(String line) {
        int sign = line.lastIndexOf('=');
        if (sign < 1) {
            throw new BadValue(Text.quoted(line) + " lacks an equals sign", "Write one NAME=VALUE on each line.");
        }
        return Map.entry(
                line.substring(0, sign).strip(), line.substring(sign + 1).strip());
    }
}
