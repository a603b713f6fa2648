package org.gastariff.internal.proof.analysis;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gastariff.fault.Fault;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.Condition;
import org.gastariff.internal.language.FactPattern;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Relation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Truth;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Undecided;
import org.gastariff.internal.runtime.pricing.Slot;
import org.gastariff.internal.runtime.pricing.Statements;

/**
 * Finds numbers that fall between two classes of a table. A fact that needs no rule would go without its charge there, and no
 * run would stop. Numbers below the first class or above the last may be meant to.
 */
final class ClassHoles {
    private ClassHoles() {}

    static List<Finding> in(FactAnalysis study, ListModel model, Witnesses witnesses) {
        List<Finding> findings = new ArrayList<>();
        Firings own = study.settling().contexts.keySet().iterator().next().firings();
        for (Rule rule : model.rules()) {
            RuleModel written = model.modelOf(rule);
            List<FactPattern> tables = written.patterns().stream()
                    .filter(pattern ->
                            pattern.type() == FactType.ROW && pattern.quantifier() == FactPattern.Quantifier.EACH)
                    .toList();
            if (written.subject().type() != study.space.type() || tables.isEmpty()) {
                continue;
            }
            String what = "a number falls between two rows of "
                    + tables.stream()
                            .flatMap(pattern -> pattern.tablesIn(model.list()).stream())
                            .map(RuleTable::path)
                            .collect(joining(" or "));
            try {
                Region between = matching(own, written, true).and(matching(own, written, false));
                Witnesses.Seen seen = witnesses.show(
                        study,
                        between.and(study.settling().settled).minus(whereCovered(own, model, rule)),
                        any -> true);
                if (seen != null) {
                    Fault fault = FaultKind.RULE_GAP.of(rule.fault(
                            what + ", so the rule sets nothing",
                            "Let each class begin where the one before ends, or add a row for the numbers between."));
                    findings.add(
                            new Witnesses.Seen(seen.example(), seen.fact(), seen.fired(), fault).asFinding(Defect.GAP));
                }
            } catch (Undecided open) {
                findings.add(Finding.open(Defect.GAP, rule.source(), rule.name(), what, open));
            }
        }
        return findings;
    }

    /** Where the rule itself speaks, or another sets one of its terms or says that nothing is due. */
    private static Region whereCovered(Firings own, ListModel model, Rule rule) {
        Region covered = own.said.whereSpeaking(rule);
        for (CalculationSpec calculation : model.list().calculations().values()) {
            for (int term = 0; term < calculation.terms().size(); term++) {
                var claims = own.said.claimsOn(new Slot(calculation.index(), term));
                if (claims.stream().anyMatch(claim -> claim.rule().equals(rule))) {
                    covered = claims.stream().map(Statements.Claim::where).reduce(covered, Region::or);
                }
            }
        }
        return own.said.standing(remark -> remark.kind() != Action.Kind.NOTICE).stream()
                .map(Map.Entry::getValue)
                .reduce(covered, Region::or);
    }

    /** Where some row would match if the classes had no upper ends, or no lower ones. */
    private static Region matching(Firings own, RuleModel rule, boolean withoutUpperEnds) {
        var loosening = new Condition.Logic<Condition>() {
            @Override
            public Condition all(List<Condition> parts) {
                return new Condition.Junction(rule.at(), true, parts);
            }

            @Override
            public Condition any(List<Condition> parts) {
                return new Condition.Junction(rule.at(), false, parts);
            }

            @Override
            public Condition compare(Value left, Relation relation, Value right) {
                var kept = new Condition.Comparison(rule.at(), left, null, relation, right);
                boolean factOnTheLeft = reads(left, rule.subject().type(), rule);
                boolean isAnEnd = relation.isOrder()
                        && reads(factOnTheLeft ? right : left, FactType.ROW, rule)
                        && (factOnTheLeft || reads(right, rule.subject().type(), rule));
                return isAnEnd && relation.admits(factOnTheLeft ? -1 : 1) == withoutUpperEnds ? all(List.of()) : kept;
            }
        };
        List<FactPattern> patterns = rule.patterns().stream()
                .map(pattern -> pattern.quantifier() != FactPattern.Quantifier.EACH
                        ? pattern
                        : pattern.only(
                                pattern.conditions().stream()
                                        .map(condition -> condition.fold(loosening, false))
                                        .toList(),
                                pattern.candidates()))
                .toList();
        return own.matching.matchesOf(patterns).stream()
                .map(match -> own.matching.where(match.truth(), Truth.YES))
                .reduce(own.matching.space().diagrams().none(), Region::or);
    }

    private static boolean reads(Value value, FactType type, RuleModel rule) {
        return value.reads().stream()
                .anyMatch(read -> rule.patterns().get(read.pattern()).type() == type);
    }
}
