package org.gastariff.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gastariff.Tariffs;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

class RuleSuiteTest extends Scratch {
    private static final String LIST = """
            format: 1
            title: Toy
            operator: %s
            valid-from: 2030-01-01
            valid-to: 2030-12-31
            currency: EUR
            time-zone: Europe/Berlin
            gas-day-start: "06:00"
            capacity-unit: kWh/h
            capacity-types: [firm]
            clauses: {"1": Prices}
            charges:
              capacity: {terms: {capacity: kWh/h, price: EUR/(kWh/h)/d, days: d}}
            """;
    private static final String RULES = """
            rule "Capacity" @clause("1") when $c : Capacity() then
                price.of($c).factor("capacity", capacity($c)).factor("price", "2").factor("days", billedDays($c)); end
            rule "Flow" @clause("1") when $f : Flow() then price.noCharge($f); end
            rule "Excess" @clause("1") when $x : Excess() then price.noCharge($x); end
            """;
    private static final String SCENARIO = """
            format: 1
            list: a-2030
            scenarios:
              - name: Three days
                bookings: [{point: A, direction: exit, start: 2030-03-01, end: 2030-03-03, capacity: %d}]
                expect: {lines: [{charge: capacity, amount: %s}]}
            """;

    private RuleSuite suite(String rules, String scenario) throws IOException {
        for (String operator : List.of("a", "b")) {
            file("rules/" + operator + "-2030/list.yaml", LIST.formatted(operator));
            file("rules/" + operator + "-2030/points.csv", "id,name,direction\nA,Town,exit\n");
            file("rules/" + operator + "-2030/1.drl", rules);
        }
        file("fixtures/a-2030/days.yaml", scenario);
        return RuleSuite.of(Tariffs.open(folder.resolve("rules")), folder.resolve("fixtures"));
    }

    private static List<String> failuresOf(RuleSuite suite) {
        List<String> failures = new ArrayList<>();
        suite.tests().flatMap(list -> ((DynamicContainer) list).getChildren()).forEach(test -> {
            try {
                ((DynamicTest) test).getExecutable().execute();
            } catch (Throwable failure) {
                failures.add(failure.getMessage());
            }
        });
        return failures;
    }

    @Test
    void onlyTheChosenListsCountAndEachNeedsAScenario() throws IOException {
        RuleSuite suite = suite(RULES, SCENARIO.formatted(10, "60.00"));

        assertThat(failuresOf(suite.lists("a-2030").proofs())).isEmpty();
        assertThat(failuresOf(suite))
                .singleElement()
                .asString()
                .startsWith("b-2030: ")
                .contains("there is no scenario");
        assertThatThrownBy(() -> suite.lists("c-2030")).hasMessageContaining("'c-2030' is not a price list");
    }

    @Test
    void aFailedScenarioNamesItsListNameAndLine() throws IOException {
        assertThat(failuresOf(suite(RULES, SCENARIO.formatted(10, "61.00")).lists("a-2030")))
                .singleElement()
                .asString()
                .startsWith("a-2030: Three days (")
                .contains("days.yaml:4)", "61.00", "60.00");
    }

    @Test
    void coverageNamesTheRulesThatLackAScenario() throws IOException {
        assertThat(failuresOf(suite(RULES, SCENARIO.formatted(10, "60.00"))
                        .lists("a-2030")
                        .coverage(100)))
                .singleElement()
                .asString()
                .contains("a-2030: at least 100%", "1 of 3", "Flow", "Excess");
    }

    @Test
    void proofsFindAGapThatNoScenarioMeets() throws IOException {
        assertThat(failuresOf(
                        suite(RULES.replace("Capacity()", "Capacity(bookedDays < 9)"), SCENARIO.formatted(10, "60.00"))
                                .lists("a-2030")
                                .proofs()))
                .singleElement()
                .asString()
                .startsWith("a-2030: the rules are proved")
                .contains("no rule");
    }

    @Test
    void mutationNamesTheLineOfAFigureThatNoScenarioHolds() throws IOException {
        String twoPrices = RULES.replace("Capacity()", "Capacity(bookedDays < 9)")
                + RULES.lines()
                        .limit(2)
                        .collect(Collectors.joining("\n"))
                        .replace("\"Capacity\"", "\"Long\"")
                        .replace("Capacity()", "Capacity(bookedDays >= 9)");

        assertThat(failuresOf(suite(twoPrices, SCENARIO.formatted(10, "60.00"))
                        .lists("a-2030")
                        .mutation(100)))
                .singleElement()
                .asString()
                .startsWith("a-2030: the scenarios notice at least 100%")
                .contains("a-2030/1.drl, line 6");
    }

    @Test
    void rulesThatDoNotCompileFailATestWithTheirLine() throws IOException {
        assertThat(failuresOf(suite(RULES.replace("Flow()", "Flaw()"), SCENARIO.formatted(10, "60.00"))
                        .lists("a-2030")))
                .singleElement()
                .asString()
                .startsWith("a-2030: the rules and scenarios load")
                .contains("1.drl, line 3");
    }
}
