package org.gastariff.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What could change the money is used or refused. In the tables, a slash ends a line, and # and @ open one. */
class NothingPassedOverTest extends Scratch {
    private static final String[] WHOSE = {"--shipper", "S", "--operator", "gascade"};

    private Path table(String name, String lines) throws IOException {
        return file(
                name,
                lines.replaceFirst("^\\.", "")
                                .replace(" / ", "\n")
                                .replace("@@", "@;2018-03-01;2018-03-31")
                                .replace("##", "#;start;end;id;capacity")
                                .replace("@", "Bunde;entry")
                                .replace("#", "point;direction")
                        + "\n");
    }

    private Cli inspect(String lines, String... more) throws IOException {
        return Cli.run(Stream.of(new Object[] {"inspect", table("a.csv", lines), "--format", "csv"}, WHOSE, more)
                .flatMap(Stream::of)
                .toArray());
    }

    private Cli settle(String... tables) throws IOException {
        Object[] files = new Object[tables.length];
        for (int i = 0; i < tables.length; i++) {
            files[i] = table(i + ".csv", tables[i]);
        }
        return Cli.settle(Stream.of(files, WHOSE).flatMap(Stream::of).toArray());
    }

    private static String each(int from, int to, String between, IntFunction<Object> text) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(i -> text.apply(i).toString())
                .collect(Collectors.joining(between));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .##;Status / @@;a;1;bestätigt / @@;b;0;storniert / @@;c;3;                   | a 1, c 3
            .##;Booking status / @@;a;1;Confirmed / @@;b;2;Cancelled by shipper          | a 1
            .##;State / @@;a;1;godkendt / @@;b;2;afvist / @@;c;3;geannuleerd             | a 1
            .##;State / @@;a;1;Bavaria                                                   | a 1
            .##;Storno / @@;a;1; / @@;b;2;x                                              | a 1
            .##;isCancelled / @@;a;1;false / @@;b;2;true                                 | a 1
            .##;Remark / @@;a;1;replaces the cancelled b / @@;b;2;cancelled              | a 1
            .##;status / @@;a;1;cancelled / @@;a;2;confirmed                             | a 2
            .##;version / @@;a;2;2 / @@;a;1;1                                            | a 2
            .##;status;version / @@;a;1;ok;1 / @@;a;1;cancelled;2 / @@;b;2;ok;1          | b 2
            .##;status / @@;a;1;ok / @@;b;2;cancelled / Total;;;;;3;                     | a 1
            .##;status / @@;a;1;ok / @@;b;2;cancelled / Total;;;;;1;                     | a 1
            .##;status / @@;a;1;30 / @@;b;2;30                                           | a 1, b 2
            .##;Factor;Multiplier;Created at;Hours / @@;a;1;1,0;1,25;2018-02-01 10:15;743 | a 1
            .##;Payment status;Kündigungsfrist / @@;a;1;open;3 Monate                    | a 1
            .##;deleted_at;Status by;Product factor / @@;a;1;NULL;Meier;1,25             | a 1
            Ersetzt die Datei vom 3. März / ## / @@;a;1                                  | a 1
            Bookings, without cancelled ones / ## / @@;a;1                               | a 1
            """)
    void bookingsThatCount(String lines, String clean) throws IOException {
        assertThat(inspect(lines).rows("id", "capacity")).containsExactly(clean.split(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .#;start;quantity;status / @;2018-03-01;7;endgültig / @;2018-03-01;8;vorläufig / @;2018-03-02;9;foreløbig | 2018-03-01 7, 2018-03-02 9
            .#;start;quantity;Art / @;2018-03-01;8;voorlopig / @;2018-03-01;7;definitief      | 2018-03-01 7
            .#;start;quantity;final / @;2018-03-01;8;no / @;2018-03-01;6;no / @;2018-03-01;7;yes | 2018-03-01 7
            .#;start;quantity;Version / @;2018-03-01;7;v10 / @;2018-03-01;8;v9                | 2018-03-01 7
            .#;start;quantity;status / @;2018-03-01;8;rejected / @;2018-03-01;7;accepted      | 2018-03-01 7
            .#;start;quantity;status / @;2018-03-01 10:00;8;preliminary / @;2018-03-01;7;final | 2018-03-01 7
            .#;Hour ending;quantity / @;2018-03-01 00:00;7                                    | 2018-02-28T23:00+01:00 7
            .#;Zeitstempel (Ende);Menge / @;01.03.2018 07:00;7                                | 2018-03-01T06:00+01:00 7
            .#;end;quantity / @;2018-03-01 07:00;7                                            | 2018-03-01T06:00+01:00 7
            .#;Datum;bis;Menge / @;01.03.2018;11:00;7                                         | 2018-03-01T10:00+01:00 7
            .#;date;Hour ending;quantity / @;2018-03-01;24;7                                  | 2018-03-01T23:00+01:00 7
            .#;gas day;Hour ending;quantity / @;2018-03-01;1;7                                | 2018-03-01T06:00+01:00 7
            .#;Gastag;Stundenende;Menge / @;01.03.2018;06:00;7                                | 2018-03-02T05:00+01:00 7
            .#;start;Hour ending;quantity / @;2018-03-01 10:00;2018-03-01 11:00;7             | 2018-03-01T10:00+01:00 7
            .#;Datum;Uhrzeit;Menge / @;01.03.2018;23:00;6 / @;01.03.2018;24:00;7              | 2018-03-01T22:00+01:00 6, 2018-03-01T23:00+01:00 7
            Tidsstempler angiver slutningen af timen / #;start;quantity / @;2018-03-01 11:00;7 | 2018-03-01T10:00+01:00 7
            Die Uhrzeit gibt das Ende an / #;time;quantity / @;2018-03-01 11:00;7             | 2018-03-01T10:00+01:00 7
            Uhrzeiten bis Ende März / #;time;quantity / @;2018-03-01 11:00;7                  | 2018-03-01T11:00+01:00 7
            .#;End time;quantity / @;2018-03-01 07:00;7                                       | 2018-03-01T06:00+01:00 7
            .#;start;Menge (kWh);Druckfaktor;Business unit / @;2018-03-01;7;0,95;Trading      | 2018-03-01 7
            Period end: 31.03.2018 / #;start;quantity / @;2018-03-01 11:00;7                  | 2018-03-01T11:00+01:00 7
            .#;Hour ending;quantity / @;2018-03-25 03:00;6 / @;2018-03-25 04:00;7             | 2018-03-25T01:00+01:00 6, 2018-03-25T03:00+02:00 7
            .#;Hour ending;quantity / @;2018-10-28 02:00;5 / @;2018-10-28 02:00;6 / @;2018-10-28 03:00;7 | 2018-10-28T01:00+02:00 5, 2018-10-28T02:00+02:00 6, 2018-10-28T02:00+01:00 7
            .#;Hour ending;quantity / @;2018-10-28 02:00;5 / @;2018-10-28 03:00;6 / @;2018-10-28 03:00;7 | 2018-10-28T01:00+02:00 5, 2018-10-28T02:00+02:00 6, 2018-10-28T02:00+01:00 7
            .#;start;quantity / @;28.10.2018 2B:00;7 / @;28.10.2018 02:00 A;6                 | 2018-10-28T02:00+02:00 6, 2018-10-28T02:00+01:00 7
            .#;Gastag;von;bis;Menge / @;27.10.2018;2A:00;2B:00;6 / @;27.10.2018;2B:00;03:00;7 | 2018-10-28T02:00+02:00 6, 2018-10-28T02:00+01:00 7
            .#;Datum;Stunde;Menge / @;28.10.2018;2B;7                                         | 2018-10-28T02:00+01:00 7
            .#;Datum;von;Zeitzone;bis;Zeitzone;Menge / @;28.10.2018;02:00;MESZ;02:00;MEZ;7    | 2018-10-28T02:00+02:00 7
            .#;start;Zeitbasis;quantity / @;2018-03-01 05:00;UTC;7                            | 2018-03-01T06:00+01:00 7
            Times in Europe/London / #;start;quantity / @;2018-03-01 05:00;7                  | 2018-03-01T06:00+01:00 7
            .#;start;Volumen (m³);Hs (kWh/Nm³) / @;2018-03-01;100;11,25                       | 2018-03-01 1125
            .#;start;quantity [m3];GCV [MJ/m³] / @;2018-03-01;90;40                           | 2018-03-01 1000
            .#;start;Menge (m³);Brennwert;Z-Zahl / @;2018-03-01;1100;11,4;0,95                | 2018-03-01 11913
            .#;start;Menge (Nm³);Brennwert;Zustandszahl / @;2018-03-01;100;11,4;0,95          | 2018-03-01 1140
            .#;start;Menge (kWh);Brennwert;Zustandszahl;Heizwert / @;2018-03-01;7;11,4;0,95;10,3 | 2018-03-01 7
            .#;start;Menge (m³);Umrechnungsfaktor / @;2018-03-01;100;10,83                    | 2018-03-01 1083
            Menge in m³, Brennwert in kWh/m³ / #;start;Menge;Brennwert / @;2018-03-01;100;11  | 2018-03-01 1100
            Heizwert: 10,3 kWh/m³ / #;start;Menge (kWh Hs) / @;2018-03-01;7                   | 2018-03-01 7
            .#;start;quantity;sign;resolution / @;2018-03-01;7;+;day                          | 2018-03-01 7
            """)
    void flowsThatCount(String lines, String clean) throws IOException {
        assertThat(inspect(lines).rows("start", "quantity")).containsExactly(clean.split(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .##;status / @@;a;1;zurückgestellt                                      | no status that is known
            .##;status / @@;a;1;partially cancelled                                 | no status that is known
            .##;status / @@;a;1;Storno abgelehnt                                    | no status that is known
            .##;Stand / @@;a;1;gebucht / @@;b;2;angefragt                           | leaves open
            .##;Bemerkung / @@;a;1;03.03.2018 storniert                             | may mean that the row is cancelled
            .##;Buy/Sell / @@;a;1;Sell                                              | may be a sign
            .#;start;quantity;Energy unit / @;2018-03-01;7;Dth                      | may be the unit
            .#;start;quantity;UTC offset (h) / @;2018-03-01 05:00;7;0               | may be the zone
            .#;start;quantity;Stamp type / @;2018-03-01 07:00;7;end                 | end their hours
            .#;start;quantity;Duration / @;2018-03-01 06:00;7;24                    | not what the start shows
            .#;start;quantity;Calorific basis / @;2018-03-01;7;net                  | net calorific
            All values x 10 / #;start;quantity / @;2018-03-01;7                     | names a factor
            .##;status / @@;a;1;requested                                           | leaves open
            .##;Active / @@;a;1;no                                                  | leaves open
            .##;status / @@;a;1;confirmed / @@;a;1;cancelled                        | the same is in force in
            .##;status / @@;a;1;confirmed / @@;b;-1;Storno                          | may reverse another
            .##;Storniert am / @@;a;1;15.03.2018                                    | wholly or in part
            .##;Remark / @@;a;1;cancelled on 3 March                                | Remark=ignore
            .##;Share / @@;a;1;50%                                                  | may be a factor
            .##;Ab Uhr / @@;a;1;14:00                                               | inside the gas day
            .##;Dim / @@;a;1;MWh/d                                                  | belongs in a column 'unit'
            Buchungen inkl. stornierte / ## / @@;a;1                                | no column shows which
            .#;start;quantity;Vorzeichen / @;2018-03-01;7;-                         | may be a sign
            .#;start;quantity;Wandlerfaktor / @;2018-03-01;7;10                     | may be a factor
            Faktor: 1000 / #;start;quantity / @;2018-03-01;7                        | names a factor
            .#;start;quantity;Menge korrigiert / @;2018-03-01;7;8                   | may replace
            .#;start;quantity;granularity / @;2018-03-01 06:00;7;day                | not what the start shows
            .#;start;quantity;Delivery until / @;2018-03-01;7;2018-03-31            | may be the end
            .#;start;quantity;status / @;2018-03-01;7;final / @;2018-03-01;8;final  | another quantity in
            .#;start;quantity;status / @;2018-03-01;7;final / @;2018-03-01;7;Storno | the same is in force in
            .#;start;quantity (kWh Hi) / @;2018-03-01;7                             | net calorific
            Energy in kWh, LHV / #;start;quantity / @;2018-03-01;7                  | net calorific
            .#;start;quantity;basis / @;2018-03-01;7;NCV                            | net calorific
            .#;start;quantity / @;2018-03-01;7 / Alle Mengen bezogen auf Heizwert   | Move it above the header
            .#;start;Menge;Brennwert;Zustandszahl / @;2018-03-01;7;11,4;0,95        | name no unit
            .#;start;Betriebsvolumen (m³);Brennwert / @;2018-03-01;7;11,4           | need a factor
            .#;start;quantity (Sm3);GCV (kWh/Nm3) / @;2018-03-01;7;11,4             | differ by about 5%
            .#;start;quantity / @;27.10.2018 2B:00;7                                | do not go back
            Zeiten in MEZ, ohne Sommerzeit / #;start;quantity / @;2018-07-01 10:00;7 | --zone +01:00
            .#;end;quantity / @;2018-03-02 06:00;7 / @;2018-03-03 06:00;7           | hours or whole days
            .#;gas day;H1;H2;H3;quantity / @;2018-03-01;1;2;3;70                    | not the sum
            .#;Datum;H1;H2;H3 / @;2018-03-01;1;2;3                                  | Datum=gas_day
            gas_day;price;quantity;currency / 2023-01-02;70;5;DKK                   | not a unit of a trade's price
            """)
    void whatMayChangeTheMoneyIsRefused(String lines, String cause) throws IOException {
        assertThat(inspect(lines).refusal()).contains(cause);
    }

    /** Each cell holds the number of its column. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Gastag | 01.03.2018 | %d        | 1 | 24 | 2018-03-01T06:00+01:00 | 2018-03-02T05:00+01:00
            Gastag | 24.03.2018 | Std %d    | 1 | 23 | 2018-03-24T06:00+01:00 | 2018-03-25T05:00+02:00
            Gastag | 27.10.2018 | H%02d     | 1 | 25 | 2018-10-27T06:00+02:00 | 2018-10-28T05:00+01:00
            Datum  | 01.03.2018 | %02d:00   | 0 | 24 | 2018-03-01T00:00+01:00 | 2018-03-01T23:00+01:00
            Datum  | 01.03.2018 | %02d:00   | 1 | 24 | 2018-03-01T00:00+01:00 | 2018-03-01T23:00+01:00
            Datum  | 01.03.2018 | %02d:00   | 6 | 24 | 2018-03-01T06:00+01:00 | 2018-03-02T05:00+01:00
            Gastag | 01.03.2018 | %02d:00   | 7 | 24 | 2018-03-01T06:00+01:00 | 2018-03-02T05:00+01:00
            """)
    void aColumnForEachHour(String dates, String date, String heading, int from, int count, String first, String last)
            throws IOException {
        String headings = each(from, from + count - 1, ";", hour -> heading.formatted(from > 1 ? hour % 24 : hour));

        assertThat(inspect("in MWh / #;" + dates + ";" + headings + " / @;" + date + ";" + each(1, count, ";", i -> i))
                        .rows("start", "quantity"))
                .hasSize(count)
                .startsWith(first + " 1000")
                .endsWith(last + " " + count + "000");
    }

    @Test
    void theColumnOfTheRepeatedHourIsEmptyOnOtherDays() throws IOException {
        String header = "#;Datum;00:00;01:00;2A:00;2B:00;03:00 / @;";

        assertThat(inspect(header + "27.10.2018;1;2;3;0;5 / @;28.10.2018;1;2;3;4;5")
                        .rows("start", "quantity"))
                .hasSize(9)
                .contains("2018-10-27T03:00+02:00 5", "2018-10-28T02:00+02:00 3", "2018-10-28T02:00+01:00 4");
        assertThat(inspect(header + "27.10.2018;1;2;3;4;5").refusal()).contains("column 2B:00", "no such hour");
    }

    @Test
    void aDaysHoursInTheirOrderShowThatTheyAreEnds() throws IOException {
        assertThat(inspect("#;Gastag;Stunde;Menge / "
                                + each(7, 30, " / ", i -> "@;01.03.2018;" + ((i - 1) % 24 + 1) + ";" + i))
                        .rows("start", "quantity"))
                .startsWith("2018-03-01T06:00+01:00 7")
                .endsWith("2018-03-02T05:00+01:00 30");
        assertThat(inspect("#;Datum;Uhrzeit;Menge / " + each(1, 24, " / ", i -> "@;01.03.2018;" + i % 24 + ":00;" + i))
                        .rows("start", "quantity"))
                .startsWith("2018-03-01T00:00+01:00 1")
                .endsWith("2018-03-01T23:00+01:00 24");
        assertThat(inspect("#;Gastag;Uhrzeit;Menge / "
                                + each(6, 29, " / ", i -> "@;01.03.2018;" + ((i - 1) % 24 + 1) + ":00;" + i))
                        .rows("start", "quantity"))
                .startsWith("2018-03-01T06:00+01:00 6")
                .endsWith("2018-03-02T05:00+01:00 29");
    }

    /** 10000 × 2.64 × 31 / 365 × 1.25, and 2000 × 2.64 / 365 × 1.4 × 4. */
    @Test
    void whatTwoDownloadsShareCountsOnce() throws IOException {
        String booking = "## / @@;a;10000";
        String flows = "#;start;quantity / @;2018-03-05 10:00;";
        Cli run = settle(booking, booking + ",0", flows + "12000", flows + "12 MWh");

        assertThat(run.rows("amount")).containsExactly("2802.74", "81.01");
        assertThat(run.err()).contains("left out 2 rows that another table has too");
        assertThat(settle(flows + "1", flows + "2").refusal()).contains("1.csv, row 2", "0.csv, row 2");
        assertThat(settle(booking, booking + "0").refusal()).contains("1.csv, row 2", "0.csv, row 2");
        assertThat(settle(booking, "Final / " + flows + "12000", "Vorläufige Werte / " + flows + "13000")
                        .rows("amount"))
                .containsExactly("2802.74", "81.01");
    }

    /** 36500 × 2.64 / 365 × 1.4 × 4. */
    @Test
    void downloadsMayShareTheRepeatedHour() throws IOException {
        String night = "#;start;quantity / @;2018-10-28 02:00;0 / @;2018-10-28 02:00;36500";

        assertThat(settle(night, night).rows("amount")).containsExactly("1478.40");
    }

    @Test
    void aFinalParameterReplacesAPreliminaryOne() throws IOException {
        Cli run = Cli.settle(
                table(
                        "events.csv",
                        "id;shipper;operator;kind;start;quantity / e;S;energinet;imbalance;2008-02-01;-100000"),
                table(
                        "parameters.csv",
                        "operator;name;value;status / energinet;balance-margin;500000; / energinet;neutral-price;0,25;final / energinet;neutral-price;0,18;preliminary"));

        // 100000 × 0.25 × 150%
        assertThat(run.rows("amount")).containsExactly("37500.00");
    }

    @Test
    void hoursMissingAtTheEndOfAMonthAreSaid() throws IOException {
        String days = "#;start;quantity / @;2018-03-01;1 / @;2018-03-02;1";

        assertThat(settle("#;start;quantity / @;2018-03-31 23:00;0").err())
                .contains("stop at 2018-04-01T00:00+02:00, and so lack 6 hours at the end of 2018-03");
        assertThat(settle("## / @@;a;1", days).err()).contains("lack 695 hours at the end of 2018-03");
        assertThat(settle("## / @;2018-03-01;2018-03-02;a;1", days).err()).doesNotContain("lack");
    }

    @Test
    void inspectShowsTheDecisions() throws IOException {
        Path file = table(
                "a.csv",
                "#;Hour ending;quantity;Status;Faktor / @;2018-03-01 10:00;1;preliminary;1 / @;2018-03-01 10:00;2;final;1 / @;2018-03-01 11:00;3;rejected;1");

        assertThat(Cli.run("inspect", file, "--shipper", "S", "--operator", "gascade")
                        .done())
                .contains(
                        "the end of their hour, shown by the heading 'Hour ending'",
                        "1 row of what is cancelled or rejected: 4",
                        "1 row of what a final row or a later version replaces: 2",
                        "a factor, which must be 1");
    }
}
