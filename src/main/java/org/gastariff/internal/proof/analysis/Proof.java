package org.gastariff.internal.proof.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.regions.Undecided;
import org.gastariff.internal.proof.space.Space;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.pricing.Figure;
import org.gastariff.internal.runtime.pricing.Slot;
import org.jspecify.annotations.Nullable;

/**
 * The answers to every {@link Defect} for one list, for all input within its validity. A defect without a finding
 * is proved to have none.
 *
 * @param figures the fixed figures that some input uses, for a look at their sizes
 * @param termSets the terms that are set together, for a look at their units
 * @param unsorted the types of fact whose term sets are not known, each with the reason
 * @param witnesses how many inputs were run through Drools
 */
public record Proof(
        List<Finding> findings,
        List<UsedFigure> figures,
        List<TermSet> termSets,
        Map<FactType, Undecided> unsorted,
        int witnesses) {
    /** A text or cell that a rule gives a term. The cell is null for a text. */
    public record UsedFigure(
            CalculationSpec calculation,
            int term,
            Rule rule,
            Fraction value,
            String written,
            @Nullable Place cell) {}

    public static Proof of(Engine engine, PriceList list) {
        Rulebook rules = engine.rulebook(list);
        ListModel model = rules.model();
        List<Operator> operators = engine.catalog().operatorsOf(list);
        List<Finding> findings = new ArrayList<>();
        var witnesses = new Witnesses(engine, rules);
        var stops = new Stops(witnesses, list, findings);
        Map<FactType, FactAnalysis> studies = new EnumMap<>(FactType.class);
        Map<FactType, Undecided> beyond = new EnumMap<>(FactType.class);
        for (FactType type : FactType.PRICED) {
            try {
                if (Space.exists(model, type)) {
                    var study = new FactAnalysis(model, operators, type, Set.of());
                    study.settling();
                    study.space.diagrams().renewAllowance();
                    stops.findIn(study);
                    findings.addAll(type.needsRule() ? List.of() : ClassHoles.in(study, model, witnesses));
                    if (!study.settling().risks.isEmpty()) {
                        stops.tryRisks(new FactAnalysis(model, operators, type, Space.FOR_SAMPLES));
                    }
                    studies.put(type, study);
                }
            } catch (Undecided reason) {
                beyond.put(type, reason);
                stops.sample(model, operators, type, reason);
            }
        }
        Map<FactType, ReachableFacts> reaches = new EnumMap<>(FactType.class);
        FactType.PRICED.forEach(type -> reaches.put(type, new ReachableFacts(type, studies, beyond)));
        for (Rule rule : model.rules()) {
            examine(
                    rule,
                    model.modelOf(rule),
                    requireNonNull(reaches.get(model.modelOf(rule).subject().type())),
                    witnesses,
                    findings);
        }
        findings.addAll(UnusedRows.of(model, reaches));

        List<TermSet> termSets = new ArrayList<>();
        studies.forEach((type, study) -> {
            try {
                termSets.addAll(TermSets.in(model, study));
            } catch (Undecided reason) {
                beyond.put(type, reason);
            }
        });
        return new Proof(List.copyOf(findings), figuresOf(list, studies.values()), termSets, beyond, witnesses.count());
    }

    private static void examine(
            Rule rule, RuleModel model, ReachableFacts reach, Witnesses witnesses, List<Finding> findings) {
        try {
            Fault dead = DeadRules.faultOf(rule, model, reach, witnesses);
            if (dead != null) {
                findings.add(Finding.proved(Defect.DEAD_RULE, dead));
                return;
            }
        } catch (Undecided open) {
            findings.add(Finding.open(Defect.DEAD_RULE, rule.source(), rule.name(), "the rule can fire", open));
        }
        new IdleConditions(model, reach, witnesses, findings).find();
    }

    private static List<UsedFigure> figuresOf(PriceList list, Collection<FactAnalysis> studies) {

        Set<UsedFigure> figures = new LinkedHashSet<>();
        for (FactAnalysis study : studies) {
            for (Settling.Context context : study.settling().contexts.keySet()) {
                for (CalculationSpec calculation : list.calculations().values()) {
                    for (int term = 0; term < calculation.terms().size(); term++) {
                        for (var claim : context.firings().said.claimsOn(new Slot(calculation.index(), term))) {
                            for (TermFigure given : claim.figures().values()) {
                                Figure.Written literal = given.literal();
                                if (literal != null) {
                                    figures.add(new UsedFigure(
                                            calculation,
                                            term,
                                            claim.rule(),
                                            literal.value(),
                                            literal.text(),
                                            literal.cell()));
                                }
                            }
                        }
                    }
                }
            }
        }
        return List.copyOf(figures);
    }

    public List<Finding> about(Defect defect) {
        return findings.stream().filter(finding -> finding.defect() == defect).toList();
    }
}
