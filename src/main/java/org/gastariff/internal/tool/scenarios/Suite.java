package org.gastariff.internal.tool.scenarios;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.internal.base.Workers;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.result.Share;

/** The outcomes of all scenarios, and the rules of these lists that they cover. */
public record Suite(List<Outcome> outcomes, List<Rulebook> rulebooks) {
    /** Throws RuleException if one of the lists does not compile. */
    public static Suite run(Engine engine, List<PriceList> lists, List<Scenario> scenarios, int threads) {
        List<Rulebook> rulebooks = Workers.runAll(
                lists.stream()
                        .<Supplier<Rulebook>>map(list -> () -> engine.rulebook(list))
                        .toList(),
                threads);
        return new Suite(
                scenarios.stream()
                        .map(scenario -> ScenarioRun.of(engine, scenario))
                        .toList(),
                rulebooks);
    }

    public List<Outcome> failed() {
        return outcomes.stream().filter(outcome -> !outcome.passed()).toList();
    }

    /** One for each expected amount. */
    public Stream<Provenance> origins() {
        return outcomes.stream()
                .flatMap(outcome -> outcome.scenario().expected().origins());
    }

    /** An empty suite proves nothing, and so does not pass. */
    public boolean passed() {
        return !outcomes.isEmpty() && failed().isEmpty();
    }

    /** The passing scenarios in which the rule takes effect. */
    public List<Scenario> covering(Rulebook list, Rule rule) {
        return outcomes.stream()
                .filter(outcome ->
                        outcome.passed() && outcome.covers(list.list().id(), rule))
                .map(Outcome::scenario)
                .toList();
    }

    public List<Rule> uncovered(Rulebook list) {
        return list.rules().stream()
                .filter(rule -> covering(list, rule).isEmpty())
                .toList();
    }

    public List<Rule> uncovered() {
        return rulebooks.stream().flatMap(list -> uncovered(list).stream()).toList();
    }

    public Share coverage() {
        int all = rulebooks.stream().mapToInt(list -> list.rules().size()).sum();
        return new Share(all - uncovered().size(), all);
    }

    /** A clause is covered when it has rules, and all of them are. */
    public Grid byList() {
        Grid grid = Grid.of("Coverage", "list", "scenarios", "rules", "clauses");
        for (Rulebook list : rulebooks) {
            Set<String> clauses = list.list().clauses().keySet();
            grid.add(
                    list.list().id(),
                    outcomes.stream()
                            .filter(outcome ->
                                    outcome.scenario().list().equals(list.list().id()))
                            .count(),
                    new Share(
                            list.rules().size() - uncovered(list).size(),
                            list.rules().size()),
                    new Share(
                            (int) clauses.stream()
                                    .filter(clause -> shareOf(list, clause).isWhole())
                                    .count(),
                            clauses.size()));
        }
        return grid;
    }

    public Grid byClause(Rulebook list) {
        Grid grid = Grid.of(list.list().id() + " by clause", "clause", "title", "rules");
        list.list().clauses().forEach((clause, title) -> grid.add(clause, title, shareOf(list, clause)));
        return grid;
    }

    private Share shareOf(Rulebook list, String clause) {
        List<Rule> rules = list.rules().stream()
                .filter(rule -> rule.clause().equals(clause))
                .toList();
        return new Share(
                (int) rules.stream()
                        .filter(rule -> !covering(list, rule).isEmpty())
                        .count(),
                rules.size());
    }
}
