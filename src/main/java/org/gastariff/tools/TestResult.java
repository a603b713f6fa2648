package org.gastariff.tools;

import java.math.BigDecimal;
import java.util.List;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.internal.api.AddedLater;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.tool.scenarios.Acceptance;
import org.gastariff.internal.tool.scenarios.Outcome;
import org.gastariff.internal.tool.scenarios.Provenance;
import org.gastariff.internal.tool.scenarios.Scenario;
import org.gastariff.internal.tool.scenarios.Suite;
import org.gastariff.internal.tool.scenarios.SuiteReports;
import org.gastariff.result.Format;
import org.gastariff.result.Share;

/**
 * How some scenarios went.
 *
 * @param passed whether there is a scenario, and none fails
 * @param coverage the rules that take effect in a passing scenario
 * @param uncovered the others, each in words
 * @param movedAmounts the expected amounts that the rules no longer give, in a table for each cause
 */
public record TestResult(
        boolean passed,
        List<ScenarioResult> scenarios,
        Share coverage,
        List<String> uncovered,
        List<ResultTable> movedAmounts) {

    /**
     * One scenario.
     *
     * @param failure what was expected and what came instead; empty if it passed
     * @param accepted whether one of its amounts was taken from the rules, and not worked out from the list
     * @param rules the names of its list's rules that took effect
     * @param origins of each expected amount: worked-out, carried-over, accepted, kept or unrecorded
     * @param faults the parts of the failure, each at its own line of the scenario's file
     */
    public record ScenarioResult(
            String name,
            String list,
            Place place,
            String failure,
            boolean accepted,
            List<String> rules,
            @AddedLater List<String> origins,
            @AddedLater List<Fault> faults) {
        /** With no origins and no faults. */
        public ScenarioResult(
                String name, String list, Place place, String failure, boolean accepted, List<String> rules) {
            this(name, list, place, failure, accepted, rules, List.of(), List.of());
        }

        public boolean passed() {
            return failure.isEmpty();
        }
    }

    static Report<TestResult> report(Engine engine, Suite suite, List<ListFiles> earlier, BigDecimal minCoverage) {
        return new Report<>(
                        () -> new TestResult(
                                suite.passed(),
                                suite.outcomes().stream()
                                        .map(outcome -> resultOf(outcome, suite))
                                        .toList(),
                                suite.coverage(),
                                suite.uncovered().stream().map(Object::toString).toList(),
                                new Acceptance(engine, suite, earlier)
                                        .grids().stream().map(ResultTable::of).toList()),
                        List.of())
                .asText(() -> SuiteReports.text(suite))
                .inShort(() -> SuiteReports.verdict(suite) + "\n")
                .asPage(() -> SuiteReports.page(suite))
                .as(Format.XML, out -> SuiteReports.writeJunit(suite, minCoverage, out));
    }

    private static ScenarioResult resultOf(Outcome outcome, Suite suite) {
        Scenario scenario = outcome.scenario();
        return new ScenarioResult(
                scenario.name(),
                scenario.list(),
                scenario.place(),
                outcome.report(),
                scenario.expected().origins().anyMatch(Provenance::isFromTheRules),
                suite.rulebooks().stream()
                        .filter(list -> list.list().id().equals(scenario.list()))
                        .flatMap(list -> list.rules().stream())
                        .filter(rule -> outcome.covers(scenario.list(), rule))
                        .map(Rule::name)
                        .toList(),
                scenario.expected().origins().map(Provenance::mark).toList(),
                List.copyOf(outcome.failures()));
    }
}
