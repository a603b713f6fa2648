package org.gastariff.internal.tool.explain;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.internal.language.Condition;
import org.gastariff.internal.language.Excerpt;
import org.gastariff.internal.language.FactPattern;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Interpreter;
import org.gastariff.internal.language.Matchable;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Truth;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Situation;
import org.gastariff.internal.runtime.pricing.Worksheet;

/** Tells why a rule did not apply to a fact: what fired is Drools' word, and the conditions that failed are the model's. */
final class WhyNot {
    private static final int MOST_MATCHES_FOLLOWED = 10_000;

    private WhyNot() {}

    static boolean concerns(RuleModel rule, Fact fact) {
        return rule.subject().type() == fact.factType();
    }

    /** The whole answer for one rule and a settled fact. */
    static String answer(Rulebook rules, Rule rule, Worksheet sheet) {
        Fact fact = sheet.fact();
        RuleModel model = rules.modelOf(rule);
        if (sheet.effectiveRules().get(rule.index())) {
            return "applied";
        }
        if (!concerns(model, fact)) {
            return sheet.contracts().stream()
                    .filter(contract -> concerns(model, contract.fact()))
                    .findFirst()
                    .map(contract -> "for the daily contract, " + answer(rules, rule, contract))
                    .orElse("is about " + model.subject().type() + " facts, and this is a " + fact.factType());
        }
        List<Rule> fired = sheet.firedRules();
        if (!fired.contains(rule)) {
            List<String> failed = failedConditions(model, fact);
            return failed.isEmpty() ? "matched, but has nothing to say here" : String.join("\n", failed);
        }
        List<Rule> winners = fired.stream()
                .filter(other -> other.overrides().contains(rule.name()))
                .toList();
        return winners.isEmpty()
                ? sheet.skipped().isEmpty()
                        ? "matched, but no amount builds on the value that it sets"
                        : "matched, but no amount for just these days builds on what it sets"
                : "matched, but is overridden by "
                        + winners.stream().map(Rule::toString).collect(joining(" and "));
    }

    /**
     * The subject's conditions and the other patterns that fail, each with its line and the actual values. One that
     * leans on a pattern which has failed is not blamed.
     */
    static List<String> failedConditions(RuleModel rule, Fact fact) {
        List<String> failed = new ArrayList<>();
        List<Interpreter> matches =
                List.of(Interpreter.knowing(Map.of(rule.subject().index(), fact)));
        for (FactPattern pattern : rule.patterns()) {
            if (pattern.isSubject()) {
                for (Condition condition : pattern.conditions()) {
                    List<Interpreter> kept = matches.stream()
                            .filter(match -> match.truthOf(List.of(condition)) != Truth.NO)
                            .toList();
                    if (kept.isEmpty()) {
                        failed.add(failure(condition.at(), actualsOf(rule, List.of(condition), matches.get(0), fact)));
                    } else {
                        matches = kept;
                    }
                }
                continue;
            }
            List<Interpreter> kept = extended(matches, pattern, fact.situation());
            if (kept.isEmpty()) {
                Set<String> actuals = new LinkedHashSet<>();
                if (pattern.type() == FactType.ROW) {
                    actuals.add(
                            pattern.quantifier() == FactPattern.Quantifier.NOT ? "a row matches" : "no row matches");
                }
                actuals.addAll(actualsOf(rule, pattern.conditions(), matches.get(0), fact));
                failed.add(failure(pattern.at(), actuals));
            } else {
                matches = kept;
            }
        }
        return failed;
    }

    private static List<Interpreter> extended(List<Interpreter> matches, FactPattern pattern, Situation situation) {
        List<? extends Matchable> candidates = situation.candidatesOf(pattern);
        return matches.stream()
                .flatMap(match -> pattern.quantifier() == FactPattern.Quantifier.EACH
                        ? candidates.stream().map(candidate -> match.with(pattern, candidate))
                        : Stream.of(match))
                .filter(match -> match.truthOf(pattern, candidates) != Truth.NO)
                .limit(MOST_MATCHES_FOLLOWED)
                .toList();
    }

    private static String failure(Excerpt at, Set<String> actuals) {
        return at + " (line " + at.line() + ") fails" + (actuals.isEmpty() ? "" : ": " + String.join(", ", actuals));
    }

    private static Set<String> actualsOf(RuleModel rule, List<Condition> conditions, Interpreter match, Fact fact) {
        Set<String> actuals = new LinkedHashSet<>();
        for (Value.Read read : conditions.stream()
                .flatMap(condition -> condition.reads().stream())
                .toList()) {
            FactPattern owner = rule.patterns().get(read.pattern());
            if (owner.isSubject()
                    || (owner.type() == FactType.ROW && match.valueOf(read).problem() == null)) {
                actuals.add(read.at() + " is " + match.valueOf(read));
            }
            for (ParameterSpec parameter : owner.parametersIn(fact.situation().list())) {
                ParameterValue setting = fact.situation().setting(parameter);
                actuals.add(setting == null ? parameter.name() + " is not given" : setting.toString());
            }
        }
        return actuals;
    }
}
