package org.gastariff.internal.runtime.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Clauses that other operators have and the shipped lists do not. The rebate cuts January on the 11th. */
class VocabularyTest extends Scratch {
    @BeforeEach
    void copyTheToy() throws IOException {
        copy(TOY, "");
        edit("rules/toy-2030/list.yaml", "charges:", "charges:\n  fee: {optional-terms: {a: '', b: '', c: ''}}");
        edit(
                "rules/toy-2030/list.yaml",
                "on-every-booking: true",
                "on-every-booking: true\n    optional-terms: {minimum: EUR}");
        file("bookings.csv", BOOKINGS + "B1,Ann,toy,A,entry,2030-01-01,2030-01-20,1000\n");
        file("parameters.csv", "operator,name,value,start,end\ntoy,rebate,true,2030-01-11,2030-01-31\n");
    }

    private void rule(String name, String overrides, String when, String then) throws IOException {
        file(
                "rules/toy-2030/" + name + ".drl",
                "rule \"%s\" @clause(\"1\") %s when %s then %s end"
                        .formatted(name, overrides.isEmpty() ? "" : "@overrides(\"" + overrides + "\")", when, then));
    }

    private Cli settle() {
        return Cli.settle(folder, "--rules", rules());
    }

    @Test
    void aFixedFeeIsDueOnceInACutMonthOrGivesANotice() throws IOException {
        rule(
                "fee",
                "",
                "$c : Capacity() Parameter(name == \"rebate\")",
                "price.of($c, \"fee\").factor(\"a\", \"600\");");
        assertThat(settle().err()).contains("'fee' is charged in full for each part", "firstInMonth");

        edit("rules/toy-2030/fee.drl", "Capacity()", "Capacity(firstInMonth == true)");
        assertThat(settle().rows("charge", "amount")).contains("fee 600.00");
        assertThat(settle().err()).isEmpty();
    }

    @Test
    void aMinimumIsSharedOutInACutMonthOrGivesANotice() throws IOException {
        rule("minimum", "", "$c : Capacity()", "price.of($c).atLeast(\"minimum\", \"500\");");
        assertThat(settle().err()).contains("takes the bound 'minimum' for each part");

        edit("rules/toy-2030/minimum.drl", "\"500\"", "shareOfMonth($c).times(\"500\")");
        assertThat(settle().rows("amount")).containsExactly("500.00");
        assertThat(settle().err()).isEmpty();
    }

    @Test
    void aVolumeTierSeesTheWholeMonth() throws IOException {
        rule(
                "tier",
                "1 Gas is free",
                "$f : Flow(monthTotal > 1000) Parameter(name == \"rebate\")",
                "price.of($f, \"fee\").factor(\"a\", quantity($f));");
        file(
                "flows.csv",
                FLOWS
                        + "Ann,toy,A,entry,2030-01-10,600\nAnn,toy,A,entry,2030-01-11,600\nAnn,toy,A,entry,2030-02-01,600\n");
        assertThat(settle().rows("charge", "amount")).containsExactly("capacity 150.00", "fee 1200.00");
    }

    @Test
    void theDailyContractOfAnEventWithoutAPointIsLinkedToNothing() throws IOException {
        edit(
                "rules/toy-2030/list.yaml",
                "\nparameters:",
                "\nevents: {visit: {about: A visit., period: within-month, point: optional}}\nparameters:");
        edit(TOY_DRL, "pointFigure($c, \"rate\")).", "\"2\").");
        edit(TOY_DRL, "capacity($c))", "capacity($c).minus(linkedCapacity($c, \"B\")))");
        rule(
                "visit",
                "",
                "$e : Event()",
                "price.of($e, \"fee\").factor(\"a\", dailyContract($e, \"firm\", \"capacity\"));");
        file("bookings.csv", BOOKINGS);
        file("events.csv", "id,shipper,operator,kind,start,end,quantity\nE,Ann,toy,visit,2030-01-02,2030-01-02,1\n");

        // One unit for one day, at 2 and the multiplier 1.5.
        assertThat(settle().rows("charge", "amount")).containsExactly("fee 3.00");
    }

    @Test
    void aToleranceIsAShareOfTheBookedCapacity() throws IOException {
        rule(
                "tolerance",
                "",
                "$x : Excess(highest > capacity * 0.07B)",
                "price.of($x, \"fee\").factor(\"a\", highestExcess($x).minus(capacity($x).times(\"7%\")));");
        edit(TOY_DRL, "Excess()", "Excess(highest <= capacity * 0.07B)");
        file("flows.csv", FLOWS + "Ann,toy,A,entry,2030-01-02T10:00,1070\nAnn,toy,A,entry,2030-01-03T10:00,1071\n");
        assertThat(settle().rows("charge", "start", "amount"))
                .containsExactly("capacity 2030-01-01 150.00", "fee 2030-01-03 1.00");
        Cli.run("check", "--rules", rules()).done();

        edit(TOY_DRL, "highest <=", "highest <");
        assertThat(Cli.run("check", "--rules", rules()).exiting(1))
                .contains("no rule prices or refuses this Excess", "the excess of 70 kWh/h");
    }

    @Test
    void aMinimumIsNotChargedForEachUnitOfAnExcess() throws IOException {
        rule("minimum", "", "$c : Capacity()", "price.of($c).atLeast(\"minimum\", \"50\");");
        rule(
                "overrun",
                "1 An excess is free",
                "$x : Excess()",
                "price.of($x, \"fee\").factor(\"a\", highestExcess($x)).factor(\"b\", dailyContract($x, \"firm\", \"capacity\"));");
        file("flows.csv", FLOWS + "Ann,toy,A,entry,2030-01-02T10:00,2000\n");
        assertThat(settle().refusal()).contains("rule \"minimum\"", "booked == true");

        edit("rules/toy-2030/minimum.drl", "Capacity()", "Capacity(booked == true)");
        assertThat(settle().rows("charge", "amount")).contains("fee 15.00"); // 1000 × 0.01 × 1.5
    }

    @Test
    void aNegativeTariffGivesANotice() throws IOException {
        edit("rules/toy-2030/points.csv", "0.01", "-0.01");
        assertThat(settle().err()).contains("'capacity' comes out as a credit");
    }
}
