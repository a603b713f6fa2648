package org.gastariff.internal.tool.scenarios;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gastariff.fault.RuleException;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.proof.analysis.MutantDifferences;
import org.gastariff.internal.proof.regions.Undecided;
import org.gastariff.internal.proof.space.Example;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.FinishedRun;
import org.gastariff.result.Notice;

/** Tells what a change that no scenario noticed is: proved to alter nothing, or catchable by an input that it gives. */
final class Survivors {
    private static final int VARIATIONS = 400;

    /** Enough to stop looking for an input whose amounts differ, once one differs in another way. */
    private static final int VARIATIONS_FOR_AMOUNTS = 40;

    private final Engine engine;
    private final Rulebook original;
    private final MutantDifferences difference;

    /** All that a scenario can expect of a run. */
    private record Result(
            Map<String, BigDecimal> amounts, Set<String> notices, String refusal, boolean broken, BitSet effective) {}

    Survivors(Engine engine, Rulebook original) {
        this.engine = engine;
        this.original = original;
        this.difference =
                new MutantDifferences(original.model(), engine.catalog().operatorsOf(original.list()));
    }

    synchronized Mutation.Result judge(Mutant mutant, Rulebook changed) {
        try {
            List<MutantDifferences.Suspect> suspects = difference.suspectsOf(changed.model());
            return suspects.isEmpty()
                    ? new Mutation.Result(mutant, Mutation.Fate.HARMLESS, "")
                    : new Mutation.Result(mutant, Mutation.Fate.SURVIVED, catching(suspects, engine.with(changed)));
        } catch (Undecided open) {
            return new Mutation.Result(
                    mutant,
                    Mutation.Fate.SURVIVED,
                    "# Not proved whether it alters anything: " + open.reason() + ".\n");
        }
    }

    private String catching(List<MutantDifferences.Suspect> suspects, Engine mutated) {
        String secondBest = "";
        for (int variation = 0; variation < (secondBest.isEmpty() ? VARIATIONS : VARIATIONS_FOR_AMOUNTS); variation++) {
            for (MutantDifferences.Suspect suspect : suspects) {
                Example example = suspect.example(variation).fittedBy(engine);
                Result before = resultOf(engine, example);
                Result after = resultOf(mutated, example);
                boolean priced = before.refusal.isEmpty();
                if (!before.broken && priced && (!after.refusal.isEmpty() || !before.amounts.equals(after.amounts))) {
                    return example.asScenarioInput()
                            + "# Under expect, give its lines, worked out from the price list.\n";
                }
                if (secondBest.isEmpty() && !before.broken && !before.equals(after)) {
                    String expectation = expectationOf(before, after);
                    secondBest = expectation.isEmpty() ? "" : example.asScenarioInput() + expectation;
                }
            }
        }
        if (secondBest.isEmpty()) {
            throw new Undecided("none of " + VARIATIONS + " inputs on which it has a say gave another result");
        }
        return secondBest;
    }

    /** For a change that leaves the amounts alone; empty if no scenario could tell. */
    private String expectationOf(Result before, Result after) {
        String refusal = before.refusal.isEmpty() ? "" : "refusal: [" + Yaml.scalarOf(before.refusal) + "], ";
        if (!after.refusal.contains(before.refusal) || after.broken) {
            return "expect: {" + refusal.substring(0, refusal.length() - 2) + "}\n";
        }
        for (Rule rule : original.rules()) {
            if (before.effective.get(rule.index()) != after.effective.get(rule.index())) {
                return "expect: {" + refusal + (before.effective.get(rule.index()) ? "fires" : "silent") + ": ["
                        + Yaml.scalarOf(rule.name()) + "]}\n";
            }
        }
        return after.notices.containsAll(before.notices) && before.notices.isEmpty() == after.notices.isEmpty()
                ? ""
                : before.notices.stream().map(Yaml::scalarOf).collect(joining(", ", "expect: {notices: [", "]}\n"));
    }

    private Result resultOf(Engine pricing, Example example) {
        var effective = new BitSet();
        try {
            FinishedRun priced = pricing.start(example.sources(), example.options())
                    .showing(sheet -> {
                        if (sheet.fact()
                                .situation()
                                .list()
                                .id()
                                .equals(original.list().id())) {
                            effective.or(sheet.effectiveRules());
                        }
                    })
                    .collect();
            Map<String, BigDecimal> amounts = new HashMap<>();
            priced.lines()
                    .forEach(line -> amounts.merge(line.reference() + line.charge(), line.amount(), BigDecimal::add));
            amounts.values().removeIf(amount -> amount.signum() == 0);
            return new Result(
                    amounts,
                    priced.summary().notices().stream().map(Notice::message).collect(toCollection(TreeSet::new)),
                    "",
                    false,
                    effective);
        } catch (TariffException refusal) {
            return new Result(
                    Map.of(), Set.of(), refusal.faults().get(0).cause(), refusal instanceof RuleException, effective);
        }
    }
}
