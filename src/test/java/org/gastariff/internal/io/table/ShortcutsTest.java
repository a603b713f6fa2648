package org.gastariff.internal.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.io.notation.DateForms;
import org.gastariff.internal.io.notation.Dates;
import org.gastariff.internal.report.Grid;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick ways of reading and writing give what the ordinary ones do. */
class ShortcutsTest extends Scratch {
    private static final List<UnaryOperator<String>> SLIPS = List.of(
            row -> row.replace("Ann", "\"Ann\""),
            row -> row.replace("Ann", "Anna"),
            row -> row.replace("Ann", "An"),
            row -> row.replace("ok", "\"o,k\""),
            row -> row.replace("ok", "o,k"),
            row -> row.replaceFirst(",\\d+,", ",12.5,"),
            row -> row.replaceFirst(",\\d+,", ",,"),
            row -> row.replaceFirst(",\\d+,", ",-4,"),
            row -> row.replaceFirst(",\\d+,", ",1234567890123456789012,"),
            row -> row.replaceFirst("T[^,]*", ""),
            row -> row + "\n" + row,
            row -> row + "\n",
            row -> "");

    /** A column of units, although it says nothing new, rules the shortcut out. */
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    @Tag("slow")
    void foreseenRowsAreReadAsAnyOther(String lineEnd) throws IOException {
        var random = new Random(16);
        Set<Integer> outcomes = new HashSet<>();
        for (int round = 0; round < 3 * SLIPS.size(); round++) {
            List<String> rows = new ArrayList<>();
            for (int i = 0; i < 180; i++) {
                int series = round % 2 == 0 ? i % 3 : i / 60;
                OffsetDateTime hour =
                        OffsetDateTime.parse("2018-10-27T00:00+02:00").plusHours(round % 2 == 0 ? i / 3 : i % 60);
                rows.add(List.of("Ann", "Bob", "Cy").get(series) + ",gascade,6800,entry," + hour + ","
                        + random.nextInt(9000) + ",ok");
            }
            int spoilt = round % 2 == 0 ? 3 * (5 + random.nextInt(50)) : 10 + random.nextInt(160);
            rows.set(spoilt, SLIPS.get(round % SLIPS.size()).apply(rows.get(spoilt)));
            String text = (FLOWS.strip() + ",remark\n" + String.join("\n", rows)).replace("\n", lineEnd);

            Cli quick = Cli.settle("--rules", "rules/gascade-2018", file("flows.csv", text));
            Cli ordinary = Cli.settle(
                    "--rules",
                    "rules/gascade-2018",
                    file("flows.csv", text.replaceAll("(?m)^(?=.)", "kWh,").replaceFirst("kWh", "unit")));
            assertThat(quick.out()).isEqualTo(ordinary.out());
            assertThat(quick.err().replaceAll("\\d cells.*", ""))
                    .isEqualTo(ordinary.err().replaceAll("\\d cells.*", ""));
            outcomes.add(quick.status());
        }
        assertThat(outcomes).containsOnly(0, 2);
    }

    @Test
    void datesAndAmountsAreThoseOfTheJdk() throws IOException {
        LocalDate.of(1899, 1, 1)
                .datesUntil(LocalDate.of(2201, 1, 1))
                .forEach(day -> assertThat(Days.numberOf(day)).isEqualTo(day.toEpochDay()));
        for (String text :
                List.of("2018-01-31", "2018-01-31T14:00", "2018-10-28T02:00+01:00", "2018-01-31T14:30+05:45")) {
            assertThat(DateForms.inIsoForm(text)).isEqualTo(Dates.standard(text));
        }
        assertThat(Stream.of("2018-02-30", "0018-01-01", "2018-01-31T24:00", "2018-01-31 14:00"))
                .allMatch(text -> DateForms.inIsoForm(text) == null);
        for (String amount : List.of("0", "12", "-123", "1234.5", "-123456.78", "1234567890123.00", "0.001")) {
            var number = new BigDecimal(amount);
            assertThat(Grid.shown(number)).isEqualTo(String.format(Locale.ROOT, "%,." + number.scale() + "f", number));
        }

        // At 0.01 a day, each unit of capacity costs ten cents.
        for (String capacity :
                List.of("0.01", "0.5", "9.9", "10", "214748364.8", "99999999999999.9", "999999999999999")) {
            Path bookings =
                    file("bookings.csv", BOOKINGS + "1,Ann,toy,A,entry,2030-01-01,2030-01-10," + capacity + "\n");
            assertThat(Cli.settle(bookings, "--rules", TOY.resolve("rules")).rows("amount"))
                    .containsExactly(new BigDecimal(capacity)
                            .movePointLeft(1)
                            .setScale(2, RoundingMode.HALF_UP)
                            .toPlainString());
        }
    }
}
