package org.gastariff.internal.proof.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gastariff.generated.MadeUpList.rule;

import java.util.Map;
import org.gastariff.Input;
import org.gastariff.Tariffs;
import org.gastariff.fault.InputException;
import org.gastariff.fault.RuleException;
import org.gastariff.generated.MadeUpList;
import org.gastariff.tools.ListProof;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.Test;

/** Faults of the rules that stand beside a refusal or another fault. */
class StopsTest {
    private static final String DESCRIPTOR =
            MadeUpList.DESCRIPTOR.replace("parameters:", "  fee: {terms: {a: \"\", b: \"\"}}\nparameters:");
    private static final String REST = rule("Flows", "$f : Flow()", "price.noCharge($f);")
            + rule("Excesses", "$x : Excess()", "price.noCharge($x);");
    private static final String BOOKING = """
            id,shipper,operator,point,direction,start,end,capacity
            B,S,made,N,entry,2030-03-01,2030-04-30,10
            """;

    private static Tariffs listOf(String descriptor, String rules) {
        return Tariffs.ofTexts(Map.of(
                "made-2030/list.yaml",
                descriptor,
                "made-2030/points.csv",
                MadeUpList.POINTS,
                "made-2030/rules.drl",
                rules + REST));
    }

    private static ListProof proofOf(Tariffs list) {
        return Tools.of(list).prove("made-2030").content();
    }

    private static Input booking() {
        return Input.empty().file("bookings.csv", BOOKING.getBytes(UTF_8));
    }

    @Test
    void aFailureIsFoundAlthoughALaterTermWouldRefuseTheInput() {
        Tariffs list = listOf(
                DESCRIPTOR,
                rule("Price", "$c : Capacity()", "price.of($c).factor(\"a\", \"1\");")
                        + rule(
                                "Fee",
                                "$c : Capacity() not Parameter(name == \"limit\")",
                                "price.of($c, \"fee\").factor(\"a\", figure(\"1\").dividedBy(premium($c))).factor(\"b\", parameter(\"limit\"));"));

        assertThatThrownBy(() -> list.settle(booking())).isInstanceOf(RuleException.class);
        assertThat(proofOf(list).answers()).containsEntry("failures", "1 found");
    }

    @Test
    void aRuleThatClashesCanFailAsWell() {
        Tariffs list = listOf(
                DESCRIPTOR,
                rule("Price", "$c : Capacity()", "price.of($c).factor(\"a\", figure(\"1\").dividedBy(premium($c)));")
                        + rule("South", "$c : Capacity(point == \"S\")", "price.of($c).factor(\"a\", \"2\");"));

        assertThat(proofOf(list).answers()).containsEntry("clashes", "1 found").containsEntry("failures", "1 found");
    }

    @Test
    void aRefusedMonthHidesNoGapInALaterOne() {
        Tariffs list = listOf(
                DESCRIPTOR, rule("March", "$c : Capacity(month == \"March\")", "price.refuse($c, \"Sold out.\");"));

        assertThatThrownBy(() -> list.settle(booking()))
                .isInstanceOf(RuleException.class)
                .hasMessageContainingAll("Sold out", "no rule sets the term 'a' of 'capacity'");
    }

    @Test
    void aBadRowKeepsItsCodeBesideAFaultOfTheRules() {
        Tariffs list = listOf(
                DESCRIPTOR,
                rule("Price", "$c : Capacity()", "price.of($c).factor(\"a\", figure(\"1\").dividedBy(premium($c)));"));
        String rows = BOOKING + "C,S,made,N,entry,2030-03-01,2030-04-30,much\n";

        assertThatThrownBy(() -> list.settle(Input.empty().file("bookings.csv", rows.getBytes(UTF_8))))
                .isInstanceOfSatisfying(
                        RuleException.class,
                        stop -> assertThat(stop.faults())
                                .extracting(fault -> fault.place().file() + " " + fault.code())
                                .containsOnly("bookings.csv invalid-input", "made-2030/rules.drl invalid-rules"));
    }

    @Test
    void aChargeThatIsCutFinerMeetsNoGapBehindARefusal() {
        Tariffs list = listOf(
                DESCRIPTOR,
                rule("Price", "$c : Capacity()", "price.of($c).factor(\"a\", parameter(\"limit\"));")
                        + rule(
                                "Fee",
                                "$c : Capacity(weekday != \"Sunday\")",
                                "price.of($c, \"fee\").factor(\"a\", \"1\");")
                        + rule(
                                "Limit",
                                "$c : Capacity(weekday != \"Sunday\") Parameter(name == \"limit\")",
                                "price.of($c, \"fee\").factor(\"b\", \"1\");"));

        assertThat(proofOf(list).answers()).containsEntry("gaps", "none, proved");
        assertThatThrownBy(() -> list.settle(booking()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the parameter limit is needed");
    }

    @Test
    void anExampleThatStartsBeforeTheListInItsMonthAssumesTheList() {
        Tariffs list = listOf(
                DESCRIPTOR.replace("2030-02-01", "2030-04-10"),
                rule("Price", "$c : Capacity(first)", "price.of($c).factor(\"a\", \"1\");"));

        assertThat(proofOf(list).faults())
                .filteredOn(shown -> shown.fault().code().equals("rule-gap"))
                .singleElement()
                .satisfies(gap -> assertThat(gap.exampleInput()).contains("assume: [made-2030]"));
    }

    @Test
    void aRangeThatRefusesTheInputBeforeAGapIsNotProvedHarmless() {
        String rules = rule(
                "Price",
                "$c : Capacity()",
                "price.of($c).factor(\"a\", \"1\"); price.of($c, \"fee\").factor(\"a\", capacity($c));");
        Tariffs open = listOf(DESCRIPTOR, rules);
        Tariffs ranged = listOf(DESCRIPTOR.replace("fee: {", "fee: {ranges: {a: at most 5}, "), rules);

        assertThatThrownBy(() -> open.settle(booking())).isInstanceOf(RuleException.class);
        assertThatThrownBy(() -> ranged.settle(booking())).isInstanceOf(InputException.class);
        assertThat(Tools.of(ranged)
                        .diff(open, "made-2030", "made-2030")
                        .content()
                        .provedSame())
                .isFalse();
    }
}
