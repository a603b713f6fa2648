package org.gastariff.internal.proof.analysis;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gastariff.fault.Fault;
import org.gastariff.internal.language.Condition;
import org.gastariff.internal.language.Excerpt;
import org.gastariff.internal.language.FactPattern;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Truth;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Undecided;
import org.gastariff.internal.runtime.pricing.Stop;
import org.jspecify.annotations.Nullable;

/** Shows each rule firing in Drools, or proves that it cannot. */
final class DeadRules {
    private DeadRules() {}

    /** Null if the rule has fired. Throws Undecided. */
    static @Nullable Fault faultOf(Rule rule, RuleModel model, ReachableFacts reach, Witnesses witnesses) {
        if (witnesses.hasFired(rule) || reach.anywhere(part -> firesIn(part, rule, witnesses))) {
            return null;
        }
        if (canMatch(model.patterns(), reach)) {
            return model.fault(
                    model.at(),
                    "the rule can never fire to any effect: what it requires is always there",
                    "Remove the rule, or the parameter's default.");
        }
        List<Excerpt> core = conflictIn(model, reach);
        return model.fault(
                core.size() == 1 ? core.get(0) : model.at(),
                "the rule can never fire: no input within the list's validity "
                        + (core.isEmpty()
                                ? "makes such a fact"
                                : "meets " + core.stream().map(Excerpt::oneLine).collect(joining(" together with "))),
                "Correct the conditions, or remove the rule.");
    }

    /** A rule that fails as it fires is not dead, and one that another's failure hides may well not be. */
    private static boolean firesIn(ReachableFacts.Part part, Rule rule, Witnesses witnesses) {
        Region speaking = part.within().and(part.firings().said.whereSpeaking(rule));
        Region failing = part.study().space.diagrams().none();
        Region failingItself = failing;
        for (Map.Entry<Stop, Region> failure : part.firings().failures.entrySet()) {
            failing = failing.or(failure.getValue());
            failingItself = rule.equals(failure.getKey().rule()) ? failingItself.or(failure.getValue()) : failingItself;
        }
        return witnesses.show(part.study(), speaking.minus(failing), seen -> witnesses.hasFired(rule)) != null
                || witnesses.show(
                                part.study(),
                                speaking.or(failingItself.and(part.within())),
                                seen -> seen.fault() != null)
                        != null;
    }

    private static boolean canMatch(List<FactPattern> patterns, ReachableFacts reach) {
        return reach.has(part -> part.matching().matchesOf(patterns).stream()
                .map(match -> part.matching().where(match.truth(), Truth.NO).outside())
                .reduce(part.study().space.diagrams().none(), Region::or));
    }

    /** The conditions that are left when each that is not needed for the contradiction has been taken out. */
    private static List<Excerpt> conflictIn(RuleModel model, ReachableFacts reach) {
        List<FactPattern> patterns = new ArrayList<>(model.patterns());
        List<Excerpt> core = new ArrayList<>();
        for (FactPattern pattern : model.patterns()) {
            if (pattern.quantifier() == FactPattern.Quantifier.NOT) {
                if (!dropIfNeedless(patterns, pattern.only(List.of(), List.of()), reach)) {
                    core.add(pattern.at());
                }
                continue;
            }
            for (Condition condition : pattern.conditions()) {
                List<Condition> others =
                        new ArrayList<>(patterns.get(pattern.index()).conditions());
                others.remove(condition);
                if (!dropIfNeedless(patterns, pattern.only(others, pattern.candidates()), reach)) {
                    core.add(condition.at());
                }
            }
            if (!pattern.isSubject() && pattern.candidates().isEmpty()) {
                return List.of(pattern.at());
            }
        }
        return core;
    }

    private static boolean dropIfNeedless(List<FactPattern> patterns, FactPattern looser, ReachableFacts reach) {
        FactPattern before = patterns.set(looser.index(), looser);
        boolean needed;
        try {
            needed = canMatch(patterns, reach);
        } catch (Undecided open) {
            needed = true;
        }
        if (needed) {
            patterns.set(looser.index(), before);
        }
        return !needed;
    }
}
