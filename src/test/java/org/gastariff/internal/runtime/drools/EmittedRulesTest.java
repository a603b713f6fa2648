package org.gastariff.internal.runtime.drools;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.generated.GeneratedConditions;
import org.gastariff.generated.MadeUpList;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.pricing.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EmittedRulesTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("property.seeds", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void generatedConditionsMeanWhatExactFractionsSay(int seed) {
        GeneratedConditions.assertAgreement(new Compiler(), seed);
    }

    @Test
    void textStaysText() {
        GeneratedConditions.assertTextStaysText(new Compiler());
    }

    @Test
    void eachWrittenRuleIsOneDroolsRuleWithItsPlainComparisonsPlain() {
        String rules = MadeUpList.rule(
                        "I.3 Ours",
                        "$c : Capacity(\"firm\" == type, !(days > 27), capacity > 1.5)",
                        "price.noCharge($c);")
                + MadeUpList.rule(
                        "I.3 Ours!", "$f : Flow(point == \"N\" || month == \"March\")", "price.noCharge($f);");

        String drl = Emitter.drlOf(ListModel.of(Descriptor.read(MadeUpList.files(MadeUpList.DESCRIPTOR, rules)))
                .models());

        assertThat(drl).contains("type == \"firm\", days <= 27, Relation.ABOVE");
        assertThat(new Compiler().build(drl).getKiePackage("gastariff").getRules())
                .extracting(rule -> rule.getName().strip())
                .containsExactlyInAnyOrder("r0 I.3 Ours", "r1 I.3 Ours");
    }

    static Stream<String> rulesAtTheLimits() {
        return Stream.of(
                "$c : Capacity(" + "(hours - ".repeat(20) + "days" + ")".repeat(20) + " > 0) => ",
                "$c : Capacity(capacity in ("
                        + IntStream.range(1, 830).mapToObj(Integer::toString).collect(joining(", ")) + ")) => ",
                "$c : Capacity(" + "days + ".repeat(99) + "days > 0) => ",
                "$c : Capacity($p : point) => " + ("price.notice($c, $p" + " + $p".repeat(95) + ");").repeat(12),
                "$c : Capacity() => price.notice($c, \"" + "北".repeat(5000) + "\");",
                "$c : Capacity()" + " Parameter(name == \"switch\")".repeat(29) + " => ");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("rulesAtTheLimits")
    @Timeout(60)
    void whatTheLimitsAdmitCompilesAndFires(String rule) {
        String[] parts = rule.split("=>", -1);
        Engine engine = Engine.of(
                List.of(MadeUpList.files(
                        MadeUpList.DESCRIPTOR, MadeUpList.rule("Large", parts[0], parts[1] + "price.noCharge($c);"))),
                new Compiler());
        var booking = Map.of(
                "point", "N", "direction", "entry", "start", "2030-02-01", "end", "2030-02-01", "capacity", "829");

        List<Worksheet> sheets = MadeUpList.sheetsOf(
                engine, List.of(Source.named(Schemas.BOOKINGS, List.of(booking), "made")), RunOptions.DEFAULT);

        assertThat(sheets.get(0).firedRules()).hasSize(1);
    }
}
