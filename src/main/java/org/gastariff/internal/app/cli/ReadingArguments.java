package org.gastariff.internal.app.cli;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.gastariff.SettleOptions;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Zones;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how files are to be read. */
final class ReadingArguments {
    @Option(
            names = "--shipper",
            paramLabel = "NAME",
            description =
                    "The shipper of exports, and of tables without that column. In explain, also whose lines to show.")
    String shipper = "";

    @Option(names = "--operator", paramLabel = "NAME", description = "The operator of tables without that column.")
    String operator = "";

    @Option(
            names = "--column",
            paramLabel = "HEADING=NAME",
            description =
                    "Read a heading as this column, such as 'Menge=quantity (MWh)', or as 'ignore'. May be repeated.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times that name none, such as UTC. Default: the operator's.")
    @Nullable
    String zone;

    @Option(
            names = "--skip-unknown",
            description = "Pass over exported rows of operators and points that have no list.")
    boolean skipUnknown;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where a file does not show it.")
    @Nullable
    String decimal;

    @Option(
            names = "--dates",
            paramLabel = "day-first|month-first",
            description = "The order in 01/02/2018, where a file does not show it.")
    @Nullable
    String dates;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of text that is neither Unicode nor Windows-1252.")
    @Nullable
    String encoding;

    SettleOptions appliedTo(SettleOptions before) {
        SettleOptions options = before.exportShipper(shipper).operator(operator);
        for (String mapping : columns) {
            int sign = mapping.lastIndexOf('=');
            if (sign < 1) {
                throw new InputException(
                        Place.of("--column " + Text.printable(mapping)),
                        "it needs a heading and a column",
                        "Write it as --column 'Menge=quantity'.");
            }
            options = options.column(mapping.substring(0, sign), mapping.substring(sign + 1));
        }
        ZoneId named = zone == null ? null : Zones.named(zone);
        options = named == null ? options : options.zone(named);
        options = skipUnknown ? options.skippingUnknown() : options;
        options = decimal == null ? options : options.decimalComma(isFirst("--decimal", decimal, "comma", "point"));
        options = dates == null ? options : options.dayFirst(isFirst("--dates", dates, "day-first", "month-first"));
        try {
            return encoding == null ? options : options.encoding(Charset.forName(encoding));
        } catch (IllegalArgumentException unknown) {
            throw new InputException(
                    Place.of("--encoding"),
                    Text.quoted(String.valueOf(encoding)) + " is not a known encoding",
                    "Write it like ISO-8859-2 or IBM850.");
        }
    }

    private static boolean isFirst(String option, String word, String first, String second) {
        if (!word.equals(first) && !word.equals(second)) {
            throw BadValue.unknown(word, "a choice for " + option, List.of(first, second));
        }
        return word.equals(first);
    }
}
