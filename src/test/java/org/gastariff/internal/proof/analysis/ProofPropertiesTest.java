package org.gastariff.internal.proof.analysis;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.RuleException;
import org.gastariff.generated.MadeUpList;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.language.Condition;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Interpreter;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.drools.Compiler;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.pricing.Worked;
import org.gastariff.internal.runtime.pricing.Worksheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the prover's verdicts to what Drools does with every input of a grid, on lists small enough for that. */
class ProofPropertiesTest {
    private static final String REST = MadeUpList.rule("Flows", "$f : Flow()", "price.noCharge($f);")
            + MadeUpList.rule("Excesses", "$x : Excess()", "price.noCharge($x);");

    /** The grid has a value on each side of these thresholds, and on them. */
    private static final List<String> ATOMS = List.of(
            "point == \"N\"",
            "pointType == \"storage\"",
            "direction == \"exit\"",
            "type == \"firm\"",
            "days <= 2",
            "days > 3",
            "days == 3",
            "days % 2 == 0",
            "days >= 1",
            "hours > 48",
            "hours == 47",
            "hours < 24",
            "withinDay",
            "first",
            "month == \"March\"",
            "month != \"April\"",
            "capacity > 10",
            "capacity >= 10",
            "capacity * 2 < 20",
            "options contains \"green\"");

    private static final List<String> CONTEXTS = List.of(
            "",
            "",
            "",
            " Parameter(name == \"switch\", value == \"true\")",
            " not Parameter(name == \"limit\")",
            " Row(table == \"steps\", key == $c.point, number(\"least\") < 4)");

    private static final List<String> ACTIONS = List.of(
            "price.of($c).factor(\"a\", \"2\");",
            "price.of($c).factor(\"a\", \"3\");",
            "price.of($c).factor(\"b\", \"5\");",
            "price.of($c).leaveOut(\"a\");",
            "price.refuse($c, \"no\");",
            "price.noCharge($c);",
            "price.of($c).factor(\"a\", parameter(\"limit\"));");

    static IntStream seeds() {
        return IntStream.range(0, 2 * Integer.getInteger("property.seeds", 4));
    }

    static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String condition(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(5)) {
            case 1 -> "!(" + condition(random, depth - 1) + ")";
            case 2 -> "(" + condition(random, depth - 1) + " && " + condition(random, depth - 1) + ")";
            case 3 -> "(" + condition(random, depth - 1) + " || " + condition(random, depth - 1) + ")";
            default -> any(ATOMS, random);
        };
    }

    static Engine engineOf(String descriptor, String rules) {
        return Engine.of(List.of(MadeUpList.files(descriptor, rules)), new Compiler());
    }

    private static Engine randomList(Random random) {
        var rules = new StringBuilder();
        for (int i = 0; i < 6; i++) {
            String rule = MadeUpList.rule(
                    "r" + i,
                    "$c : Capacity(" + condition(random, 2) + (random.nextBoolean() ? "" : ", " + condition(random, 1))
                            + ")" + any(CONTEXTS, random),
                    any(ACTIONS, random));
            rules.append(
                    i > 0 && random.nextBoolean()
                            ? rule.replace(" when ", " @overrides(\"r" + random.nextInt(i) + "\") when ")
                            : rule);
        }
        return engineOf(MadeUpList.DESCRIPTOR, rules + REST);
    }

    /** Short bookings around each month's end and the change of the clock, under every setting, and cut on any day. */
    private static List<Fact> grid(Engine engine) {
        List<Map<String, String>> rows = new ArrayList<>();
        List<String[]> periods = new ArrayList<>();
        for (String day : List.of("01-31", "02-01", "02-28", "03-01", "03-29", "03-30", "03-31", "04-01")) {
            LocalDate start = LocalDate.parse("2030-" + day);
            IntStream.range(0, 5)
                    .forEach(more -> periods.add(
                            new String[] {start.toString(), start.plusDays(more).toString()}));
            periods.add(new String[] {start + "T10:00", start + "T11:00"});
        }
        for (int i = 0; i < 24; i++) {
            for (String[] period : periods) {
                rows.add(Map.of(
                        "point", i % 2 == 0 ? "N" : "S",
                        "direction", i % 2 == 0 ? "entry" : "exit",
                        "capacity_type", i / 2 % 2 == 0 ? "firm" : "interruptible",
                        "options", i / 4 % 2 == 0 ? "" : "green",
                        "capacity", List.of("5", "10", "15").get(i / 8),
                        "start", period[0],
                        "end", period[1]));
            }
        }
        List<Fact> facts = new ArrayList<>();
        for (int setting = 0; setting < 4; setting++) {
            List<Map<String, String>> parameters = new ArrayList<>();
            for (String day : List.of("02-02", "03-02", "03-30", "03-31", "04-02")) {
                parameters.add(Map.of(
                        "name",
                        "switch",
                        "value",
                        "" + (setting % 2 == 0),
                        "start",
                        "2030-" + day,
                        "end",
                        "2030-" + day));
            }
            parameters.add(Map.of("name", "switch", "value", "" + (setting % 2 == 0)));
            if (setting > 1) {
                parameters.add(Map.of("name", "limit", "value", "7"));
                parameters.add(Map.of("name", "limit", "value", "7", "start", "2030-03-30", "end", "2030-03-30"));
            }
            facts.addAll(factsOf(
                    engine,
                    List.of(
                            Source.named(Schemas.BOOKINGS, rows, "made"),
                            Source.named(Schemas.PARAMETERS, parameters, "made"))));
        }
        return facts;
    }

    static List<Fact> factsOf(Engine engine, List<Source> sources) {
        return MadeUpList.sheetsOf(
                        engine,
                        sources,
                        RunOptions.DEFAULT.billing(
                                engine.catalog().lists().get(0).validity()))
                .stream()
                .map(Worksheet::fact)
                .toList();
    }

    /** The amounts with their rules, or the fault or refusal. */
    private static Object outcomeOf(Rulebook rules, Fact fact, Set<String> fired) {
        Worksheet sheet = rules.newSheet(fact);
        rules.fire(sheet);
        sheet.firedRules().forEach(rule -> fired.add(rule.name()));
        try {
            return List.of(
                    sheet.settle((kind, notice) -> {}).stream()
                            .map(Worked::value)
                            .toList(),
                    sheet.effectiveRules());
        } catch (RuleException stop) {
            return kindOf(stop.faults().get(0));
        } catch (InputException refusal) {
            return refusal.faults().stream().map(Fault::rule).toList();
        }
    }

    /** A waiver clashes with whichever rule charges. */
    private static String kindOf(Fault fault) {
        return fault.rule()
                + fault.cause()
                        .replaceFirst("(, although|; only these|\\. This happens).*", "")
                        .replaceFirst(".*one says no charge", "waiver");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("slow")
    void theVerdictsAreThoseOfBruteForce(int seed) {
        Engine engine = randomList(new Random(seed));
        PriceList list = engine.catalog().lists().get(0);
        Rulebook rules = engine.rulebook(list);
        Set<String> fired = new HashSet<>(Set.of("Flows", "Excesses"));
        List<Fact> facts = grid(engine);
        Set<Object> stops = facts.stream()
                .map(fact -> outcomeOf(rules, fact, fired))
                .filter(String.class::isInstance)
                .collect(toSet());

        Proof proof = Proof.of(engine, list);

        String text = list.files().text("rules.drl");
        assertThat(proof.findings()).as(text).allMatch(Finding::isFault);
        assertThat(proof.findings().stream()
                        .filter(finding -> finding.certainty() == Finding.Certainty.WITNESS)
                        .<Object>map(finding -> kindOf(finding.fault()))
                        .collect(toSet()))
                .as(text)
                .isEqualTo(stops);
        assertThat(proof.about(Defect.DEAD_RULE).stream()
                        .map(finding -> finding.fault().rule()))
                .as(text)
                .containsExactlyInAnyOrderElementsOf(rules.rules().stream()
                        .map(Rule::name)
                        .filter(name -> !fired.contains(name))
                        .toList());
        for (RuleModel rule : rules.model().about(FactType.CAPACITY).stream()
                .filter(rule -> fired.contains(rule.name()))
                .toList()) {
            for (Condition condition : rule.subject().conditions()) {
                long truths = facts.stream()
                        .map(fact -> Interpreter.knowing(Map.of(0, fact)).truthOf(List.of(condition)))
                        .distinct()
                        .count();
                boolean reported = proof.about(Defect.IDLE_CONDITION).stream()
                        .anyMatch(finding -> finding.fault().rule().equals(rule.name())
                                && finding.fault().cause().startsWith("the condition " + condition.at() + " is"));
                assertThat(reported).as("%s in %s", condition.at(), text).isEqualTo(truths == 1);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("slow")
    void droppingARuleIsProvedHarmlessOnlyWhereBruteForceSeesNoChange(int seed) {
        Engine engine = randomList(new Random(seed));
        Rulebook rules = engine.rulebook(engine.catalog().lists().get(0));
        var difference = new MutantDifferences(rules.model(), engine.catalog().operatorsOf(rules.list()));
        List<Fact> facts = grid(engine);

        List<Object> before = facts.stream()
                .map(fact -> outcomeOf(rules, fact, new HashSet<>()))
                .toList();

        for (Rule rule : rules.rules().subList(0, 6)) {
            Rulebook without = rules.silencing(rule);
            boolean same = IntStream.range(0, facts.size())
                    .allMatch(i -> before.get(i).equals(outcomeOf(without, facts.get(i), new HashSet<>())));
            assertThat(same || !difference.suspectsOf(without.model()).isEmpty())
                    .as("%s in %s", rule, rules.list().files().text("rules.drl"))
                    .isTrue();
        }
    }
}
