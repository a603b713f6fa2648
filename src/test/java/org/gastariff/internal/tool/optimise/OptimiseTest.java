package org.gastariff.internal.tool.optimise;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Test;

class OptimiseTest extends Scratch {
    private void flows(String where, LocalDate first, long... peaks) throws IOException {
        file(
                "in/flows.csv",
                FLOWS
                        + IntStream.range(0, peaks.length)
                                .mapToObj(day ->
                                        "Ann," + where + "," + first.plusDays(day) + "T12:00," + peaks[day] + "\n")
                                .collect(joining()));
    }

    private Cli optimise(Object... more) {
        return Cli.run(Stream.concat(Stream.of("optimise", folder.resolve("in")), Stream.of(more))
                .toArray());
    }

    private static BigDecimal total(Cli settled) {
        return settled.rows("amount").stream().map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal stated(String report, String what) {
        return new BigDecimal(
                report.replaceFirst("(?s).*" + what + " +([\\d,.]+).*", "$1").replace(",", ""));
    }

    @Test
    void aSteadyFlowTakesTheMonthAndItsPeakADay() throws IOException {
        long[] peaks = new long[31];
        Arrays.fill(peaks, 365_000);
        peaks[9] = 730_000;
        flows("gascade,Mallnow,entry", LocalDate.of(2018, 3, 1), peaks);
        assertThat(optimise("--format", "csv").rows("product", "start", "capacity"))
                .containsExactly("month 2018-03-01 365000", "day 2018-03-10 365000");

        String report = optimise("--out", folder.resolve("plan.html")).done();
        // 2640 × (31 × 1.25 + 1.4), against 2640 × 2 × 365 and 2640 × 32 × 1.4.
        assertThat(stated(report, "cost of the plan")).isEqualTo("105996.00");
        assertThat(stated(report, "annual booking at the peak")).isEqualTo("1821204.00");
        assertThat(stated(report, "daily bookings only")).isEqualTo("12276.00");
        assertThat(text("plan.html")).contains("<svg", "available at the list price");
    }

    private void threePeaksInMarch() throws IOException {
        long[] peaks = new long[31];
        Arrays.fill(peaks, 365_000);
        peaks[9] = peaks[11] = peaks[29] = 730_000;
        flows("gascade,Mallnow,entry", LocalDate.of(2018, 3, 1), peaks);
    }

    @Test
    void fewBookingsAreShownBesideTheOptimumAndNotCalledTheCheapest() throws IOException {
        threePeaksInMarch();
        // The month costs 2640 × 31 × 1.25 = 102,300, and each day above it 2640 × 1.4 = 3,696: 21, 4 and 3 of them.
        assertThat(optimise("--alternatives").done().replaceAll(" +", " ")).contains("""
                 1 1 204,600.00 91,212.00 80.4 EUR the best found
                 2 2 179,916.00 66,528.00 58.7 EUR the best found
                 3 3 117,084.00 3,696.00 3.3 EUR the best found
                 none 4 113,388.00 0.00 0.0 EUR the cheapest, this plan
                """);
        assertThat(optimise("--max-bookings", 3, "--out", folder.resolve("in/bookings.csv"))
                        .done())
                .contains("another may cost less", "the best found, this plan")
                .doesNotContain("This is the cheapest");
        assertThat(text("in/bookings.csv"))
                .contains("2018-03-10,2018-03-12,365000")
                .hasLineCount(4);
        Cli settled = Cli.run("settle", folder.resolve("in"), "--format", "csv");
        assertThat(settled.rows("charge")).containsOnly("capacity");
        assertThat(total(settled)).isEqualTo("117084.00");
    }

    @Test
    void aLimitThatCostsNothingLeavesThePlanTheCheapest() throws IOException {
        threePeaksInMarch();
        assertThat(optimise("--max-bookings", 4).done()).contains("This is the cheapest");
        // One booking of two months costs what two of one month do.
        flows(
                "energinet,Ellund,entry",
                LocalDate.of(2008, 1, 1),
                LongStream.generate(() -> 1000).limit(60).toArray());
        assertThat(optimise("--products", "month", "--format", "csv").rows("start"))
                .hasSize(2);
        assertThat(optimise("--products", "month", "--max-bookings", 1).done())
                .contains("This is the cheapest")
                .containsPattern("2008-01-01 +2008-02-29");
    }

    @Test
    void aLimitThatTheProductsCannotKeepIsRefused() throws IOException {
        threePeaksInMarch();
        assertThat(optimise("--products", "day", "--max-bookings", 30).refusal())
                .contains("6800 entry", "no plan with at most 30 bookings was found");
        assertThat(optimise("--max-bookings", 0).refusal()).contains("at least 1");
    }

    @Test
    void leviesCountInTheChoice() throws IOException {
        long[] peaks = new long[28];
        Arrays.fill(peaks, 1000);
        // Without levies the month wins, as 31 × 1.25 < 28 × 1.4. Its three idle days cost more in levies than that
        // saves.
        flows("gascade,Mallnow,entry", LocalDate.of(2018, 3, 1), peaks);
        assertThat(optimise("--format", "csv", "--products", "month,day").rows("product"))
                .containsExactly("month");
        flows("gascade,Ludwigshafen,exit", LocalDate.of(2018, 3, 1), peaks);
        assertThat(optimise("--format", "csv", "--products", "month,day").rows("product"))
                .hasSize(28)
                .containsOnly("day");
    }

    @Test
    void whereLengthCountsAnyRunOfDaysIsBoughtWithItsMarginAndCost() throws IOException {
        long[] peaks = new long[26];
        Arrays.fill(peaks, 292_000);
        flows("gascade,Mallnow,entry", LocalDate.of(2018, 3, 20), peaks);

        // 28 days at 1.25 are cheaper than 26 at 1.4: 1000 × 2.64 × 28 × 1.25.
        assertThat(optimise("--margin", "25%").done()).containsPattern("plan-0001 .* 28 +365,000 +kWh/h +92,400.00");
        assertThat(optimise("--margin", "0.25").refusal()).contains("Write it as 10%");
        assertThat(optimise("--products", "week").refusal()).contains("Allow more products");
    }

    @Test
    void aWeekIsBoughtWhereItIsSold() throws IOException {
        flows("energinet,Ellund,entry", LocalDate.of(2008, 1, 9), 500, 500, 500, 500, 500, 500, 500);
        assertThat(optimise("--format", "csv").rows("product", "start", "end"))
                .containsExactly("week 2008-01-09 2008-01-15");
    }

    @Test
    void existingBookingsStayAndTheRestIsRoundedUp() throws IOException {
        file("in/flows.csv", FLOWS + "Ann,gascade,Mallnow,entry,2018-03-01T12:00,1000.2\n");
        file("in/bookings.csv", BOOKINGS + "plan-0001,Ann,gascade,Mallnow,entry,2018-03-01,2018-03-31,600\n");
        assertThat(optimise("--format", "csv").rows("id", "capacity"))
                .containsExactly("plan-0001 600", "plan-0002 401");
        assertThat(optimise("--format", "csv", "--new-only").rows("id")).containsExactly("plan-0002");
    }

    @Test
    void settlingAYearsPlanGivesItsCostAndNoExcess() throws IOException {
        var random = new Random(2022);
        flows(
                "energinet,Joint Exit Zone,exit",
                LocalDate.of(2022, 10, 1),
                IntStream.range(0, 365)
                        .mapToLong(day -> 1000L * Math.abs(day - 240) + random.nextInt(50_000))
                        .toArray());
        String report = optimise("--out", folder.resolve("plan.csv")).done();
        Cli settled = Cli.settle(folder.resolve("plan.csv"), folder.resolve("in/flows.csv"));
        assertThat(settled.rows("charge")).containsOnly("capacity", "non-transmission");
        assertThat(total(settled)).isEqualTo(stated(report, "cost of the plan"));
        assertThat(text("plan.csv")).contains(",year,", ",month,", ",day,");
    }

    @Test
    void aListAddedLaterIsPlannedInItsOwnUnit() throws IOException {
        file("in/flows.csv", FLOWS + "Ann,aurora,North,entry,2030-02-05,120000\n");
        // 120 MWh/d for a day at 2.00.
        assertThat(stated(
                        optimise("--rules", "src/test/resources/made-up-operator/rules")
                                .done(),
                        "cost of the plan"))
                .isEqualTo("240.00");
    }

    @Test
    void whatCannotBePlannedIsRefusedWithTheReason() throws IOException {
        flows("energinet,Ellund,entry", LocalDate.of(2017, 3, 1), 500);
        assertThat(optimise().refusal()).contains("annual-capacity-price");
        flows("gascade,Lampertheim IV,entry", LocalDate.of(2018, 3, 1), 500);
        assertThat(optimise().refusal())
                .contains("1VLA entry: no firm product can be bought for 2018-03-01: this entry is reverse flow only");
        file("in/flows.csv", FLOWS);
        assertThat(optimise().refusal()).contains("no flows");
    }

    @Test
    void missingHoursGiveANotice() throws IOException {
        flows("gascade,Mallnow,entry", LocalDate.of(2018, 3, 1), 500, 500);
        assertThat(optimise().err()).contains("lack 23 hours", "if these are daily quantities");
    }

    @Test
    void theShippedListsRaiseNoDoubt() throws IOException {
        file("in/flows.csv", FLOWS + """
                        Ann,gascade,Jemgum I,entry,2018-03-01,24000
                        Ann,grtgaz-de,Waidhaus,exit,2016-03-01,24000
                        Ann,austria,Oberkappel,entry,2025-12-01,24000
                        Ann,energinet,Ellund,entry,2008-03-01,24000
                        Bob,energinet,Ellund,entry,2017-03-01,24000
                        Cy,energinet,Ellund,entry,2023-03-01,24000
                        """);
        assertThat(optimise("--set", "annual-capacity-price=10").done()).contains("This is the cheapest");
    }
}
