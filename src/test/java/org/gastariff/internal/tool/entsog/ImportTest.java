package org.gastariff.internal.tool.entsog;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.internal.report.Json;
import org.gastariff.support.Scratch;
import org.gastariff.support.Workbooks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The export is made up, in the publisher's format. */
class ImportTest extends Scratch {
    private static final List<String> HEADINGS = List.of(
            "operatorKey",
            "operator",
            "operatorCurrency",
            "pointKey",
            "pointLabel",
            "tsoItemIdentifier",
            "directionKey",
            "tariffCapacityType",
            "productType",
            "periodFrom",
            "periodTo",
            "productPeriodFrom",
            "productPeriodTo",
            "applicableTariffPerLocalCurrencyKWhHValue",
            "applicableTariffPerLocalCurrencyKWhHUnit",
            "applicableTariffPerLocalCurrencyKWhDValue",
            "applicableTariffPerLocalCurrencyKWhDUnit",
            "applicableCommodityTariffLocalCurrency");

    private final List<List<String>> rows = new ArrayList<>();

    private void offer(
            String operator,
            String point,
            String type,
            String product,
            String from,
            String to,
            String price,
            String per) {
        boolean daily = price.endsWith("d");
        rows.add(List.of(
                "PL-TSO-000" + operator.length(),
                operator,
                "PLN",
                "ITP-" + point,
                point + " (PL) / Gate",
                "21Z" + point,
                point.equals("East") ? "entry" : "exit",
                type,
                product,
                "2031-01-01T06:00:00+01:00",
                "2032-01-01T06:00:00+01:00",
                from + "T06:00:00+01:00",
                to + "T06:00:00+01:00",
                daily ? "N/A" : price,
                "PLN/(kWh/h)/" + per,
                daily ? price.replace("d", "") : "N/A",
                "PLN/(kWh/d)/" + per,
                point.equals("West") ? "0.0002" : "N/A"));
    }

    @BeforeEach
    void publish() {
        offer("Amber Gas", "East", "Firm", "Yearly", "2031-01-01", "2032-01-01", "3.65", "y");
        offer("Amber Gas", "East", "Firm", "Monthly", "2031-01-01", "2031-02-01", "0.4", "m");
        offer("Amber Gas", "East", "Firm", "Monthly", "2031-02-01", "2031-03-01", "0.5", "m");
        offer("Amber Gas", "East", "Firm", "Daily", "2031-01-01", "2032-01-01", "0.02", "d");
        offer("Amber Gas", "East", "Firm", "WithinDay", "2031-01-01", "2032-01-01", "0.48", "h");
        offer("Amber Gas", "East", "Interruptible", "Daily", "2031-01-01", "2032-01-01", "N/A", "d");
        offer("Amber Gas", "West", "Interruptible", "Daily", "2031-01-01", "2032-01-01", "0.001d", "d");
        offer("Amber Gas", "Farm", "Firm", "Daily", "2031-01-01", "2032-01-01", "0", "d");
        offer("Other", "East", "Firm", "Daily", "2031-01-01", "2032-01-01", "0.003d", "d");
    }

    private Path saved(String form) throws IOException {
        List<String> headings = form.contains("snake")
                ? HEADINGS.stream()
                        .map(heading -> heading.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT))
                        .toList()
                : HEADINGS;
        List<List<String>> all =
                Stream.concat(Stream.of(headings), rows.stream()).toList();
        if (form.endsWith("json")) {
            return file(
                    form,
                    Json.text(Json.object(
                            "meta",
                            Json.object("fields", headings),
                            "tariffsFulls",
                            rows.stream()
                                    .map(row -> Json.row(headings, List.copyOf(row)))
                                    .toList())));
        }
        return form.endsWith("csv")
                ? file(
                        form,
                        all.stream().map(row -> String.join(";", row) + "\n").collect(joining()))
                : file(form, Workbooks.of(book -> {
                    var sheet = book.newWorksheet("data");
                    IntStream.range(0, all.size())
                            .forEach(row ->
                                    Workbooks.row(sheet, row, all.get(row).toArray()));
                }));
    }

    private Cli imported(String id, String form) throws IOException {
        Cli run = Cli.run("new-list", id, "--from", saved(form), "--rules", rules());
        run.done();
        assertThat(Cli.run("check", "--rules", rules(), "--require-proof").done())
                .doesNotContain("unchecked");
        Cli.run("test", "--rules", rules(), "--min-coverage", 100).done();
        return run;
    }

    private Cli settle(String... bookings) throws IOException {
        return Cli.settle(
                file("bookings.csv", BOOKINGS.strip() + ",capacity_type\n" + String.join("\n", bookings)),
                "--rules",
                rules());
    }

    @ParameterizedTest
    @ValueSource(strings = {"camel.csv", "snake.csv", "camel.xlsx", "snake.json"})
    void theListBillsAtOnce(String form) throws IOException {
        assertThat(imported("amber-2031", form).err())
                .contains("cannot tell overrun charges, levies", "within-day price is in doubt");
        Cli run = settle(
                "a,S,amber,ITP-East,entry,2031-01-01,2031-02-28,1000,firm",
                "b,S,PL-TSO-0009,21ZWest,exit,2031-05-01,2031-05-01,1000,interruptible");

        assertThat(run.rows("amount", "currency")).containsExactly("400.00 PLN", "500.00 PLN", "24.00 PLN");
        assertThat(run.err()).contains("amber-2031 is marked as unchecked").doesNotContain("doubt");
    }

    @Test
    void aDoubtedPriceGivesANoticeAndAMissingOneARefusal() throws IOException {
        imported("amber-2031", "a.csv");

        assertThat(settle("a,S,amber,ITP-East,entry,2031-01-01T10:00,2031-01-01T12:00,1000,firm")
                        .err())
                .contains("within-day price is in doubt");
        assertThat(settle("a,S,amber,ITP-East,entry,2031-03-01,2031-03-31,1000,firm")
                        .refusal())
                .contains("has no price", "March");
    }

    @Test
    void aPriceThatChangesInsideAMonthStartsAnotherList() throws IOException {
        rows.clear();
        offer("Other", "East", "Firm", "Daily", "2031-01-01", "2031-06-16", "0.003d", "d");
        offer("Other", "East", "Firm", "Daily", "2031-06-16", "2032-01-01", "0.004d", "d");

        assertThat(imported("any-2031", "a.csv").out()).contains("any-2031-june-16");
        assertThat(settle("a,S,any,ITP-East,entry,2031-06-15,2031-06-16,1000,firm")
                        .rows("amount"))
                .containsExactly("168.00"); // 24000 × 0.007
    }

    @Test
    void anOperatorOrYearThatIsNotThereIsRefusedWithThoseThatAre() throws IOException {
        assertThat(Cli.run("new-list", "beryl-2031", "--from", saved("a.csv"), "--rules", rules())
                        .refusal())
                .contains("--operator", "PL-TSO-0005 (Other)");
        assertThat(Cli.run("new-list", "amber-2033", "--from", saved("a.csv"), "--rules", rules())
                        .refusal())
                .contains("2031-01-01 to 2031-12-31");
        assertThat(rules()).doesNotExist();
    }

    @Test
    void exportsWithoutBookingsAreToldApart() throws IOException {
        assertThat(Cli.settle(saved("a.csv")).refusal()).contains("new-list ID --from");
        assertThat(Cli.settle(file(
                                "b.csv",
                                "Auction ID;Start of Auction;Marketed Capacity;Direction\n1;01.07.2026 06:00;0;Exit\n"))
                        .refusal())
                .contains("holds no bookings");
    }

    @Test
    void aListStartsInMidYearBesideTheShippedOnesAndEndsItsPredecessor() throws IOException {
        Cli.run("new-list", "gascade-2018-july", "--valid-from", "2018-07-01", "--rules", "shipped", "--rules", rules())
                .done();
        edit("rules/gascade-2018-july/I.1-annual-tariffs.drl", "2.64", "3.65");
        Path bookings = file(
                "b.csv",
                BOOKINGS
                        + "a,S,gascade,Mallnow,entry,2018-06-30,2018-07-01,36500\nb,S,austria,Murfeld,entry,2026-07-01,2026-07-01,36500\n");

        assertThat(Cli.settle(bookings, "--rules", "shipped", "--rules", rules())
                        .rows("price_list", "amount"))
                .containsExactly("austria-2026 554.00", "gascade-2018 369.60", "gascade-2018-july 511.00");
    }

    @Test
    void theScenariosOfAnEndedListStillPass() throws IOException {
        copy(Path.of("rules/gascade-2018"), "rules/gascade-2018");
        copy(Path.of("fixtures/gascade-2018"), "fixtures/gascade-2018");
        Cli.run("new-list", "gascade-2018-july", "--valid-from", "2018-07-01", "--rules", rules())
                .done();
        edit("rules/gascade-2018-july/I.1-annual-tariffs.drl", "2.64", "3.65");

        assertThat(Cli.run("test", "gascade-2018", "--rules", rules()).done()).contains(", 0 failed");
    }
}
