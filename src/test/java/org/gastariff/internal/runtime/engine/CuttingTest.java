package org.gastariff.internal.runtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How one charge needs its input cut changes no other, and neither does the way in which rows are written. */
class CuttingTest extends Scratch {
    private static final String LIST = "rules/toy-2030/list.yaml";
    private static final String EVENTS = "id,shipper,operator,kind,start,end,quantity,point,direction\n";

    @BeforeEach
    void copyTheToy() throws IOException {
        copy(TOY.resolve("rules"), "rules");
        edit(LIST, "charges:", """
            events:
              wheeling: {about: Wheeled., unit: kWh/h, period: days}
              refund: {about: Interrupted., unit: kWh/h, period: days, capacity: takes}
              meters: {about: Counted., unit: meters, period: months}
            charges:
              fee: {optional-terms: {a: "", b: ""}}
              levy: {optional-terms: {a: "", b: ""}}
              wheeling: {terms: {a: "", b: ""}}
              refund: {terms: {a: "", b: ""}}
              meters: {terms: {a: "", b: ""}}""");
    }

    private void rule(String name, String when, String then) throws IOException {
        String overrides = when.contains("Flow") ? "@overrides(\"1 Gas is free\")" : "";
        file(
                "rules/toy-2030/" + name + ".drl",
                "rule \"%s\" @clause(\"1\") %s when %s then %s end"
                        .formatted(name, overrides, when, then.replace('\'', '"')));
    }

    private List<String> lines(String... options) {
        Cli run = Cli.settle(Stream.concat(Stream.of(folder, "--rules", rules()), Stream.of(options))
                .toArray());
        assertThat(run.err()).doesNotContain("for each part");
        return run.rows("charge", "start", "end", "amount");
    }

    @Test
    void aDailyChargeOnEventsLeavesAMonthlyOneAlone() throws IOException {
        rule(
                "wheeling",
                "$e : Event(kind == \"wheeling\")",
                "price.of($e).factor('a', quantity($e)).factor('b', '0.05');");
        rule(
                "refund",
                "$e : Event(kind == \"refund\")",
                "price.of($e).factor('a', billedDays($e)).factor('b', dailyContract($e, 'firm', 'capacity'));");
        file("events.csv", EVENTS + "E,Ann,toy,wheeling,2030-03-01,2030-03-31,100000,,\n");
        assertThat(lines()).containsExactly("wheeling 2030-03-01 2030-03-31 5000.00");
    }

    @Test
    void aChargeByWeekdayLeavesAFeeOnTheSameBookingAlone() throws IOException {
        rule("fee", "$c : Booking()", "price.of($c, 'fee').factor('a', '600');");
        rule("levy", "$c : Booking(weekday == \"Sunday\")", "price.of($c, 'levy').factor('a', billedDays($c));");
        file("bookings.csv", BOOKINGS + "B,Ann,toy,A,entry,2030-01-01,2030-01-20,1000\n");
        assertThat(lines())
                .containsExactly(
                        "fee 2030-01-01 2030-01-20 600.00",
                        "capacity 2030-01-01 2030-01-20 200.00",
                        "levy 2030-01-06 2030-01-20 3.00");
    }

    @Test
    void aParameterCutsOnlyTheChargeWhoseFigureReadsIt() throws IOException {
        edit(LIST, "parameters:", "parameters:\n  rate: {about: A rate., type: number}");
        rule(
                "both",
                "$f : Flow()",
                "price.of($f, 'fee').factor('a', quantity($f)).atMost('b', '700'); price.of($f, 'levy').factor('a', quantity($f)).factor('b', parameter('rate'));");
        file(
                "parameters.csv",
                "operator,name,value,start,end\ntoy,rate,1,2030-01-01,2030-01-10\ntoy,rate,2,2030-01-11,2030-01-31\n");
        file("flows.csv", FLOWS + "Ann,toy,A,entry,2030-01-10,600\nAnn,toy,A,entry,2030-01-11,600\n");
        assertThat(lines()).containsExactly("fee 2030-01-10 2030-01-11 700.00", "levy 2030-01-10 2030-01-11 1800.00");
    }

    @Test
    void anEventsQuantityThatCountsForEachPartGivesANotice() throws IOException {
        rule(
                "wheeling",
                "$e : Event(kind == \"wheeling\") Parameter(name == \"rebate\")",
                "price.of($e).factor('a', quantity($e)).factor('b', '1');");
        file("parameters.csv", "operator,name,value,start\ntoy,rebate,true,2030-03-11\n");
        file("events.csv", EVENTS + "E,Ann,toy,wheeling,2030-03-01,2030-03-31,5,,\n");
        assertThat(Cli.settle(folder, "--rules", rules()).err())
                .contains("'wheeling' is charged in full for each part");
    }

    @Test
    void aMonthsTotalCountsEveryEventWithADayInIt() throws IOException {
        rule(
                "few",
                "$e : Event(kind == \"meters\", monthTotal <= 10)",
                "price.of($e).factor('a', quantity($e)).factor('b', '100');");
        rule(
                "many",
                "$e : Event(kind == \"meters\", monthTotal > 10)",
                "price.of($e).factor('a', quantity($e)).factor('b', '60');");
        file(
                "events.csv",
                EVENTS + "E,Ann,toy,meters,2030-01-01,2030-02-28,8,,\nF,Ann,toy,meters,2030-02-01,2030-02-28,8,,\n");
        assertThat(lines())
                .containsExactly(
                        "meters 2030-01-01 2030-01-31 800.00",
                        "meters 2030-02-01 2030-02-28 480.00",
                        "meters 2030-02-01 2030-02-28 480.00");
        assertThat(lines("--month", "2030-02")).hasSize(2).allMatch(line -> line.endsWith(" 480.00"));
    }

    @Test
    void anInvoiceTakesTheMonthsLastListAlthoughNoFactFallsUnderIt() throws IOException {
        rule("minimum", "$i : Invoice()", "price.of($i, 'fee').factor('a', '500');");
        copy(rules().resolve("toy-2030"), "rules/toy-2030-june");
        edit(LIST, "2030-12-31", "2030-06-15");
        edit("rules/toy-2030-june/list.yaml", "2030-01-01", "2030-06-16");
        edit("rules/toy-2030-june/minimum.drl", "500", "800");
        file("bookings.csv", BOOKINGS + "B,Ann,toy,A,entry,2030-06-01,2030-06-10,1000\n");
        assertThat(lines()).contains("fee 2030-06-16 2030-06-30 800.00");
    }

    @Test
    void checkKnowsThatAnEventCanTakeAllOfABookingWithAnOption() throws IOException {
        edit(LIST, "capacity-types:", "products: [day]\noptions: {lenient: With a margin.}\ncapacity-types:");
        rule("events", "$e : Event()", "price.noCharge($e);");
        rule(
                "margin",
                "$x : Excess(options contains \"lenient\", highest / capacity < 1)",
                "price.notice($x, 'Within the margin');");
        assertThat(Cli.run("check", "--rules", rules()).exiting(1))
                .contains("it divides by zero", "takes all that is booked");
    }

    @Test
    void aHoleBetweenTwoClassesThatAnInvoiceLooksUpIsAGap() throws IOException {
        rule(
                "class",
                "$i : Invoice() $r : Row(table == \"classes\", number(\"from\") <= $i.quantity, $i.quantity < number(\"to\"))",
                "price.of($i, 'fee').factor('a', figure($r, 'fee'));");
        String others = "rule \"Events\" @clause(\"1\") when $e : Event() then price.noCharge($e); end\n";
        file("rules/toy-2030/others.drl", others);
        file("rules/toy-2030/classes.csv", "class,from,to,fee\nsmall,100,1000,10\nlarge,1000,9000,20\n");
        Cli.run("check", "--rules", rules(), "--require-proof").done();
        edit("rules/toy-2030/classes.csv", "large,1000", "large,2000");
        assertThat(Cli.run("check", "--rules", rules()).exiting(1))
                .contains("rule \"class\"", "falls between two rows of toy-2030/classes.csv")
                .containsPattern("1[0-9]{3} kWh");
        file(
                "rules/toy-2030/others.drl",
                others
                        + "rule \"Free\" @clause(\"1\") when $i : Invoice(quantity >= 1000, quantity < 2000) then price.exempt($i, \"fee\"); end");
        Cli.run("check", "--rules", rules(), "--require-proof").done();
    }
}
