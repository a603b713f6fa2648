package org.gastariff.internal.scenarios;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.Workers;
import org.gastariff.internal.drl.DrlFile;
import org.gastariff.internal.drl.Outline;
import org.gastariff.internal.drl.RuleText;
import org.gastariff.internal.drl.Rulebook;
import org.gastariff.internal.engine.Engine;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.report.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Tries each change against the scenarios. Changed rules are compiled many at a time beside the originals, and then
 * called in one by one, because compiling a whole list for each would take minutes.
 */
public final class Mutation {
    private static final int SPARES_PER_BUILD = 60;

    /** A change that does not compile is neither noticed nor missed. */
    public enum Fate {
        NOTICED,
        SURVIVED,
        INVALID
    }

    /** One change and its fate. */
    public record Result(Mutant mutant, Fate fate) {}

    private record Spare(Mutant.Rewritten mutant, RuleText text) {}

    private final Engine engine;
    private final Rulebook rules;
    private final List<Outcome> baseline;

    private Mutation(Engine engine, Rulebook rules, Suite suite) {
        this.engine = engine;
        this.rules = rules;
        this.baseline = suite.outcomes().stream()
                .filter(outcome -> outcome.effective().containsKey(rules.list().id()))
                .toList();
    }

    /** The suite must have passed. */
    public static List<Result> of(Engine engine, Suite suite, RunOptions options) {
        List<Supplier<List<Result>>> tasks = new ArrayList<>();
        for (Rulebook rules : suite.rulebooks()) {
            var mutation = new Mutation(engine, rules, suite);
            List<Mutant> mutants = Mutants.of(rules);
            for (int from = 0; from < mutants.size(); from += SPARES_PER_BUILD) {
                List<Mutant> some = mutants.subList(from, Math.min(mutants.size(), from + SPARES_PER_BUILD));
                tasks.add(() -> mutation.judge(some));
            }
        }
        List<Result> results = new ArrayList<>();
        try (var workers = new Workers<>(tasks.iterator(), options.threads())) {
            for (int done = 1; workers.hasNext(); done++) {
                results.addAll(workers.next());
                options.progress().report("mutated", done, tasks.size());
            }
        }
        results.sort(Comparator.comparing(result -> result.mutant.place()));
        return results;
    }

    public static Share noticed(List<Result> results) {
        return new Share(count(results, Fate.NOTICED), results.size() - count(results, Fate.INVALID));
    }

    private static int count(List<Result> results, Fate fate) {
        return (int) results.stream().filter(result -> result.fate == fate).count();
    }

    public static String text(List<Result> results) {
        Grid survivors = Grid.of("Changes that no scenario noticed", "place", "change");
        results.stream()
                .filter(result -> result.fate == Fate.SURVIVED)
                .forEach(result -> survivors.add(
                        result.mutant.place().file() + ":"
                                + result.mutant.place().row(),
                        result.mutant.change()));
        return (survivors.rows().isEmpty() ? "" : survivors.toText() + "\n") + "Changes noticed: " + noticed(results)
                + ". Not counted, as they do not compile: " + count(results, Fate.INVALID) + ".\n";
    }

    private List<Result> judge(List<Mutant> mutants) {
        List<Result> results = new ArrayList<>();
        List<Spare> spares = new ArrayList<>();
        for (Mutant mutant : mutants) {
            try {
                if (mutant instanceof Mutant.Dropped dropped) {
                    results.add(resultOf(mutant, rules.swapping(dropped.rule(), -1)));
                } else if (mutant instanceof Mutant.Retabled retabled) {
                    results.add(resultOf(mutant, rules.over(Descriptor.read(retabled.files()))));
                } else if (mutant instanceof Mutant.Rewritten rewritten) {
                    RuleText text = Outline.of(DrlFile.of("spare", "spare", rewritten.text()))
                            .get(0);
                    rules.lint(text);
                    spares.add(new Spare(rewritten, text));
                }
            } catch (RuleException invalid) {
                results.add(new Result(mutant, Fate.INVALID));
            }
        }
        judgeSpares(spares, results);
        return results;
    }

    /** A spare that does not compile, or that breaks a session while silent, is found by halving. */
    private void judgeSpares(List<Spare> spares, List<Result> results) {
        Rulebook larger = spares.isEmpty() ? null : compiled(spares);
        if (larger != null && (spares.size() == 1 || passes(larger))) {
            for (int i = 0; i < spares.size(); i++) {
                results.add(resultOf(
                        spares.get(i).mutant,
                        larger.swapping(spares.get(i).mutant.rule(), i)));
            }
        } else if (spares.size() == 1) {
            results.add(new Result(spares.get(0).mutant, Fate.INVALID));
        } else if (!spares.isEmpty()) {
            judgeSpares(spares.subList(0, spares.size() / 2), results);
            judgeSpares(spares.subList(spares.size() / 2, spares.size()), results);
        }
    }

    private @Nullable Rulebook compiled(List<Spare> spares) {
        try {
            return rules.withSpares(spares.stream().map(Spare::text).toList());
        } catch (RuleException invalid) {
            return null;
        }
    }

    private Result resultOf(Mutant mutant, Rulebook changed) {
        return new Result(mutant, passes(changed) ? Fate.SURVIVED : Fate.NOTICED);
    }

    private boolean passes(Rulebook changed) {
        Engine mutated = engine.with(changed);
        return baseline.stream()
                .allMatch(outcome -> Trial.of(mutated, outcome.scenario()).passed());
    }
}
