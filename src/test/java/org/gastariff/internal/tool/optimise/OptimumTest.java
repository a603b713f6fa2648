package org.gastariff.internal.tool.optimise;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.Input;
import org.gastariff.JsonForm;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.result.Format;
import org.gastariff.result.Notice;
import org.gastariff.tools.BookingPlan;
import org.gastariff.tools.PlanWishes;
import org.gastariff.tools.Report;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A unit costs 0.01 a day before multipliers, and the flow is 1,000 kWh/h: 10.00 a day. */
class OptimumTest {
    private static final String PRODUCTS = "products: [year, quarter, month, day]\n";
    private static final String DESCRIPTOR = """
            format: 1
            title: Demo
            operator: demo
            valid-from: %1$d-01-01
            valid-to: %1$d-12-31
            currency: EUR
            time-zone: UTC
            gas-day-start: "06:00"
            capacity-unit: kWh/h
            capacity-types: [firm, interruptible]
            clauses: {"1": Capacity, "9": Further}
            parameters:
              index: {about: An index., type: number}
              agreed: {when-booked: index}
              switch: {about: A switch., type: boolean, default: "false"}
            charges:
              capacity:
                terms: {capacity: kWh/h, price: EUR/(kWh/h)/d, days: ""}
                optional-terms: {multiplier: "", least: EUR}
              fee:
                terms: {amount: EUR}
            """;
    private static final String RULES = """
            rule "1 Capacity" @clause("1") when $c : Capacity()
            then price.of($c).factor("capacity", capacity($c)).factor("price", "0.01").factor("days", billedDays($c)); end
            rule "1 Gas" @clause("1") when $f : Flow() then price.of($f, "fee").factor("amount", "%s"); end
            rule "1 Excess" @clause("1") when $x : Excess() then price.refuse($x, "Book more."); end
            """;

    private final Map<String, String> files = new HashMap<>();
    private Input input = Input.empty();
    private SettleOptions options = SettleOptions.defaults();
    private String gasFee = "0";

    private void list(int year, String keys, String... rules) {
        var drl = new StringBuilder(RULES.formatted(gasFee));
        for (String rule : rules) {
            drl.append("rule \"9 Number %d\" @clause(\"9\") when %s end\n".formatted(drl.length(), rule));
        }
        files.put("demo-" + year + "/list.yaml", DESCRIPTOR.formatted(year) + keys);
        files.put("demo-" + year + "/points.csv", "id,direction\nNorth,entry\nSouth,exit\n");
        files.put("demo-" + year + "/rules.drl", drl.toString());
    }

    private static String multiplier(String condition, String figure) {
        return "$c : Capacity(" + condition + ") then price.of($c).factor(\"multiplier\", \"" + figure + "\");";
    }

    private void table(String name, String text) {
        input = input.file(name + ".csv", text.getBytes(UTF_8));
    }

    private Report<BookingPlan> planFor(String first, String last, int days) {
        table(
                "flows",
                "shipper,operator,point,direction,start,end,quantity\nS,demo,North,entry,%s,%s,%d\n"
                        .formatted(first, last, 24_000L * days));
        return Tools.of(Tariffs.ofTexts(files)).optimise(input, PlanWishes.defaults(), options);
    }

    private Report<BookingPlan> tenDays() {
        return planFor("2026-07-01", "2026-07-10", 10);
    }

    private static void assertCheapest(Report<BookingPlan> report, String... costs) {
        assertThat(report.content().doubts()).isEmpty();
        assertThat(report.content().bookings())
                .extracting(each -> each.cost().toPlainString())
                .containsExactly(costs);
        assertThat(report.text()).contains("This is the cheapest");
    }

    @Test
    void aRunOfDaysIsBoughtWhereItIsCheaper() {
        list(2026, PRODUCTS, multiplier("product == \"day\", bookedDays < 12", "2"));
        assertCheapest(tenDays(), "120.00");
    }

    @Test
    void aTableOfLengthsMayLeaveItsLastBoundOpen() {
        for (int year = 2025; year <= 2028; year++) {
            list(year, "", """
                    $c : Capacity() $r : Row(table == "lengths", number("from") <= $c.bookedDays, column("to") == "" || number("to") >= $c.bookedDays)
                    then price.of($c).factor("multiplier", figure($r, "factor"));""");
            files.put("demo-" + year + "/lengths.csv", "key,from,to,factor\nshort,1,11,2\nlong,12,,1\n");
        }
        assertCheapest(tenDays(), "120.00");
    }

    @Test
    void aRunOfMonthsIsBoughtWhereItIsCheaper() {
        list(2026, PRODUCTS, multiplier("product != \"month\" || bookedDays < 62", "9"));
        assertCheapest(tenDays(), "620.00");
    }

    @Test
    void aClassThatIsCheaperThanALongerOneIsKeptTo() {
        list(2026, "", multiplier("bookedDays < 5", "3"), multiplier("bookedDays > 5", "2"));
        assertCheapest(tenDays(), "50.00", "50.00");
    }

    @Test
    void aChargeOnTheFirstPartIsPaidOnceByOneRun() {
        list(2026, PRODUCTS, "$c : Capacity(first) then price.of($c, \"fee\").factor(\"amount\", capacity($c));");
        assertCheapest(planFor("2026-01-01", "2026-01-10", 10), "1100.00");
    }

    @Test
    void classesInATableCount() {
        list(
                2026,
                "",
                "$c : Capacity() $r : Row(table == \"classes\", number(\"from\") <= $c.bookedDays, number(\"to\") >= $c.bookedDays)"
                        + " then price.of($c).factor(\"multiplier\", figure($r, \"rate\"));");
        files.put("demo-2026/classes.csv", "from,to,rate\n1,13,2\n14,99999,1\n");
        assertCheapest(tenDays(), "140.00");
    }

    @Test
    void aClassOfMoreThanAYearIsReached() {
        List.of(2026, 2027, 2028).forEach(year -> list(year, "", multiplier("bookedDays >= 1000", "0.001")));
        assertCheapest(tenDays(), "10.00");
    }

    @Test
    void aNeighbouringListThatLacksOrRefusesThePointOnlyEndsTheBookings() {
        List.of(2025, 2026).forEach(year -> list(year, "", multiplier("bookedDays < 12", "2")));
        files.put("demo-2025/points.csv", "id,direction\nSouth,exit\n");
        list(2027, "", "$c : Capacity() then price.refuse($c, \"Closed.\");");
        assertCheapest(planFor("2026-12-22", "2026-12-31", 10), "120.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $c : Capacity(capacity > 5000) then price.of($c).factor("multiplier", "0.1");                  | capacity
            $c : Capacity() then price.of($c).atLeast("least", "25");                                      | capacity
            $c : Capacity() then price.of($c, "fee").factor("amount", capacity($c).roundedTo(0).min("9")); | capacity
            $c : Capacity(bookedOn < "2025-01-01") then price.of($c).factor("multiplier", "0.5");          | day of booking
            $c : Capacity() then price.of($c).factor("multiplier", parameter("agreed"));                   | day of booking
            $c : Capacity(point == "South") then price.of($c, "fee").factor("amount", linkedCapacity($c, "North")); | other bookings
            $i : Invoice(amount < 500) then price.of($i, "fee").factor("amount", "7");                     | all the bookings
            $i : Invoice() then price.of($i, "fee").factor("amount", "7");                                 | every month
            """)
    void aClauseThatTheSearchCannotFollowIsNamedAndNothingIsCalledCheapest(String rule, String reason)
            throws IOException {
        list(2026, "products: [month]\n", rule);
        table(
                "parameters",
                "operator,name,value,start,end\ndemo,index,1,2025-01-01,2025-12-31\ndemo,index,2,2026-01-01,2026-12-31\n");
        Report<BookingPlan> report = tenDays();
        BookingPlan plan = report.content();
        assertThat(plan.isCheapest()).isFalse();
        assertThat(report.notices()).containsAll(plan.doubts());
        assertThat(plan.doubts()).extracting(Notice::code).containsOnly("maybe-not-cheapest");
        assertThat(plan.doubts().get(0).message()).contains("clause 9 of demo-2026", reason);
        assertThat(JsonForm.read(JsonForm.write(plan), BookingPlan.class)).isEqualTo(plan);
        for (Format format : List.of(Format.TEXT, Format.JSON, Format.HTML)) {
            var out = new ByteArrayOutputStream();
            report.write(format, out);
            assertThat(out.toString(UTF_8)).doesNotContainIgnoringCase("cheapest");
        }
    }

    @Test
    void clausesThatNoPlanCanMeetRaiseNoDoubt() {
        list(
                2026,
                "",
                multiplier("type == \"interruptible\", capacity > 5000", "0.1"),
                multiplier("point == \"South\", bookedOn < \"2025-01-01\"", "0.1"),
                "$c : Capacity() Parameter(name == \"switch\", value == \"true\") then price.of($c).atLeast(\"least\", \"25\");",
                "$c : Capacity(capacity > 5000) then price.notice($c, \"Ask first.\");",
                "$i : Invoice(entryQuantity > 0) then price.of($i, \"fee\").factor(\"amount\", \"7\");");
        Report<BookingPlan> report = planFor("2026-07-01", "2026-07-01", 1);
        assertCheapest(report, "10.00");
        assertThat(report.text()).containsPattern("cost of the plan +17.00");
    }

    @Test
    void aParameterForOneBookingReachesNoPlannedOne() {
        list(
                2026,
                "",
                "$c : Capacity() Parameter(name == \"switch\", value == \"true\") then price.of($c).factor(\"multiplier\", \"5\");");
        table(
                "parameters",
                "operator,name,value,reference\ndemo,switch,true,0\ndemo,switch,true,1\ndemo,switch,true,plan-0001\n");
        Report<BookingPlan> report = planFor("2026-07-01", "2026-07-01", 1);
        assertCheapest(report, "10.00");
        assertThat(report.text()).contains("plan-0002").doesNotContain("plan-0001");
    }

    @Test
    void theCostIsThatOfTheBilledMonthsWithTheirFlows() {
        gasFee = "3";
        list(2026, "products: [quarter]\n");
        options = options.from(YearMonth.of(2026, 7)).to(YearMonth.of(2026, 7));
        Report<BookingPlan> report = tenDays();
        assertCheapest(report, "920.00");
        assertThat(report.text())
                .containsPattern("cost of the plan +313.00")
                .containsPattern("outside the billed months +610.00");
        assertThat(report.notices()).extracting(Notice::code).contains("cost-incomplete");
    }

    @Test
    void flowsThatCannotBePricedAreLeftOutOfTheCostWithANotice() {
        list(2026, "products: [month]\n", "$f : Flow() then price.require($f, \"index\");");
        Report<BookingPlan> report = tenDays();
        assertCheapest(report, "310.00");
        assertThat(report.notices())
                .anyMatch(notice -> notice.code().equals("cost-incomplete")
                        && notice.message().contains("index"));
    }

    @Test
    void capacityThatAnEventTakesIsBoughtToo() {
        list(
                2026,
                "events:\n  cut: {about: Cut., unit: kWh/h, period: days, capacity: takes}\n",
                "$e : Event() then price.noCharge($e);");
        table(
                "events",
                "id,shipper,operator,kind,point,direction,start,end,quantity\nE,S,demo,cut,North,entry,2026-07-01,2026-07-01,500\n");
        assertCheapest(planFor("2026-07-01", "2026-07-01", 1), "15.00");
    }

    @Test
    void aNegativePriceBesideTheFlowsIsADoubt() {
        list(2026, PRODUCTS, multiplier("product == \"day\", weekday == \"Saturday\"", "-0.5"));
        assertThat(planFor("2026-07-03", "2026-07-03", 1).content().doubts())
                .singleElement()
                .satisfies(doubt -> assertThat(doubt.message()).contains("9 of demo-2026", "negative price"));
    }
}
