package org.gastariff.internal.tool.scenarios;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Workers;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.result.Share;

/**
 * Tries each change against the scenarios. Changed rules are compiled many at a time beside the originals, and then
 * called in one by one, because compiling a whole list for each would take minutes.
 */
public final class Mutation {
    private static final int SPARES_PER_BUILD = 60;

    /** A change that is proved to alter nothing, or that every run would refuse, is neither noticed nor missed. */
    public enum Fate {
        NOTICED,
        SURVIVED,
        HARMLESS,
        INVALID
    }

    /** One change and its fate. For a survivor, {@code catcher} holds lines of a scenario that would notice it. */
    public record Result(Mutant mutant, Fate fate, String catcher) {}

    private final Engine engine;
    private final Rulebook rules;
    private final List<Outcome> baseline;
    private final Survivors survivors;

    private Mutation(Engine engine, Rulebook rules, Suite suite) {
        this.engine = engine;
        this.rules = rules;
        this.baseline = suite.outcomes().stream()
                .filter(outcome -> outcome.effective().containsKey(rules.list().id()))
                .toList();
        this.survivors = new Survivors(engine, rules);
    }

    /** The suite must have passed. */
    public static List<Result> of(Engine engine, Suite suite, RunOptions options) {
        List<Supplier<List<Result>>> tasks = new ArrayList<>();
        for (Rulebook rules : suite.rulebooks()) {
            var mutation = new Mutation(engine, rules, suite);
            List<Mutant> mutants = Mutants.of(rules.model());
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
        return new Share(count(results, Fate.NOTICED), count(results, Fate.NOTICED) + count(results, Fate.SURVIVED));
    }

    private static int count(List<Result> results, Fate fate) {
        return (int) results.stream().filter(result -> result.fate == fate).count();
    }

    public static String text(List<Result> results) {
        String survivors = results.stream()
                .filter(result -> result.fate == Fate.SURVIVED)
                .map(result -> "  # " + result.mutant.place().file() + ":"
                        + result.mutant.place().row() + "  "
                        + Text.printable(result.mutant.change()) + "\n"
                        + (result.catcher.startsWith("#")
                                ? result.catcher.indent(2)
                                : "  - name: Say what this shows\n" + result.catcher.indent(4))
                        + "\n")
                .collect(joining());
        String harmless = results.stream()
                .filter(result -> result.fate == Fate.HARMLESS)
                .map(result -> "  " + result.mutant.place().file() + ":"
                        + result.mutant.place().row() + "  " + Text.printable(result.mutant.change()) + "\n")
                .collect(joining());
        return (harmless.isEmpty() ? "" : "Changes that are proved to alter nothing\n" + harmless + "\n")
                + (survivors.isEmpty()
                        ? ""
                        : "Changes that no scenario noticed, each with a scenario that would\n" + survivors)
                + "Changes noticed: " + noticed(results) + ". Not counted: " + count(results, Fate.HARMLESS)
                + " proved to alter nothing, and " + count(results, Fate.INVALID) + " that would not load.\n";
    }

    private List<Result> judge(List<Mutant> mutants) {
        List<Result> results = new ArrayList<>();
        Map<Mutant.Rewritten, RuleModel> spares = new LinkedHashMap<>();
        for (Mutant mutant : mutants) {
            try {
                if (mutant instanceof Mutant.Dropped dropped) {
                    results.add(resultOf(mutant, rules.silencing(dropped.rule())));
                } else if (mutant instanceof Mutant.Retabled retabled) {
                    results.add(resultOf(
                            mutant,
                            rules.over(Descriptor.read(
                                    retabled.appliedTo(rules.list().files())))));
                } else if (mutant instanceof Mutant.Rewritten rewritten) {
                    spares.put(
                            rewritten,
                            rules.model().rewritten(rewritten.rule(), rewritten.part(), rewritten.replacement()));
                }
            } catch (RuleException invalid) {
                results.add(new Result(mutant, Fate.INVALID, ""));
            }
        }
        Rulebook larger = spares.isEmpty() ? rules : rules.withSpares(List.copyOf(spares.values()));
        int position = 0;
        for (Map.Entry<Mutant.Rewritten, RuleModel> spare : spares.entrySet()) {
            results.add(resultOf(spare.getKey(), larger.swapping(spare.getKey().rule(), position++, spare.getValue())));
        }
        return results;
    }

    private Result resultOf(Mutant mutant, Rulebook changed) {
        Engine mutated = engine.with(changed);
        return baseline.stream()
                        .allMatch(outcome ->
                                ScenarioRun.of(mutated, outcome.scenario()).passed())
                ? survivors.judge(mutant, changed)
                : new Result(mutant, Fate.NOTICED, "");
    }
}
