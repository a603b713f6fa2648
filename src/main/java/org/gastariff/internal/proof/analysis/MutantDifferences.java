package org.gastariff.internal.proof.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Sample;
import org.gastariff.internal.proof.space.Example;
import org.gastariff.internal.proof.space.Space;
import org.gastariff.internal.runtime.pricing.Remark;

/**
 * Where a changed list can treat a fact otherwise than the original: with another rule or figure behind an amount, or
 * another refusal, notice or fault. Both must read the same fields. Not thread-safe.
 */
public final class MutantDifferences {
    private final ListModel original;
    private final List<Operator> operators;
    private final Map<FactType, FactAnalysis> studies = new EnumMap<>(FactType.class);

    /** One type of fact that a change may alter. */
    public static final class Suspect {
        private final FactAnalysis study;
        private final Region anywhere;
        private final Region priced;

        private Suspect(FactAnalysis study, Region anywhere, Region priced) {
            this.study = study;
            this.anywhere = anywhere;
            this.priced = priced;
        }

        /** An input in which it may show, if possible one that the original prices. Throws Undecided. */
        public Example example(int variation) {
            Sample sample = study.find(priced, variation);
            return study.space.exampleOf(sample != null ? sample : requireNonNull(study.find(anywhere, variation)));
        }
    }

    public MutantDifferences(ListModel original, List<Operator> operators) {
        this.original = original;
        this.operators = operators;
    }

    /** Empty if it is proved that the change alters nothing. Throws Undecided. */
    public List<Suspect> suspectsOf(ListModel changed) {
        List<Suspect> suspects = new ArrayList<>();
        for (FactType type : FactType.PRICED) {
            if (Space.exists(original, type) && mayConcern(changed, type)) {
                FactAnalysis study =
                        studies.computeIfAbsent(type, unused -> new FactAnalysis(original, operators, type, Set.of()));
                study.space.diagrams().renewAllowance();
                Region differing = between(study.settling(), study.settlingOf(changed), study.space.diagrams());
                if (study.find(differing, 0) != null) {
                    suspects.add(new Suspect(study, differing, differing.and(study.settling().settled)));
                }
            }
        }
        return suspects;
    }

    private boolean mayConcern(ListModel changed, FactType type) {
        return !changed.list().equals(original.list())
                || !changed.about(type).equals(original.about(type))
                || (original.about(type).stream().anyMatch(rule -> rule.says(Word.DAILY_CONTRACT::equals))
                        && mayConcern(changed, FactType.CAPACITY));
    }

    private static Region between(Settling one, Settling other, Diagrams diagrams) {
        Region settled = one.settled.and(other.settled);
        Region differing = either(one.settled, other.settled)
                .or(between(one.stops, other.stops, diagrams))
                .or(between(one.lacks, other.lacks, diagrams));
        for (Remark remark : keysOf(one.remarks, other.remarks)) {
            Region apart = either(
                    one.remarks.getOrDefault(remark, diagrams.none()),
                    other.remarks.getOrDefault(remark, diagrams.none()));
            differing = differing.or(remark.kind().refuses() ? apart : apart.and(settled));
        }
        Diagram<TermFigure> nothing = diagrams.constant(TermFigure.NOTHING);
        for (Settling.Use use : keysOf(one.uses, other.uses)) {
            Diagram<Boolean> unlike = diagrams.combine(
                    one.uses.getOrDefault(use, nothing), other.uses.getOrDefault(use, nothing), (a, b) -> !a.isLike(b));
            differing = differing.or(settled.and(new Region(diagrams, unlike)));
        }
        return differing;
    }

    private static <K> Region between(Map<K, Region> one, Map<K, Region> other, Diagrams diagrams) {
        return keysOf(one, other).stream()
                .map(key -> either(one.getOrDefault(key, diagrams.none()), other.getOrDefault(key, diagrams.none())))
                .reduce(diagrams.none(), Region::or);
    }

    private static <K> Set<K> keysOf(Map<K, ?> one, Map<K, ?> other) {
        Set<K> keys = new LinkedHashSet<>(one.keySet());
        keys.addAll(other.keySet());
        return keys;
    }

    /** In one and not in both. */
    private static Region either(Region one, Region other) {
        return one.minus(other).or(other.minus(one));
    }
}
