package org.gastariff.internal.proof.analysis;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.Truth;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Region;

/** Tells whether a calculation's lower bound can be above its upper bound. */
final class Bounds {
    private final Diagrams diagrams;
    private final Function<String, Collection<Diagram<Firings.Said>>> termsOfValue;

    Bounds(Diagrams diagrams, Function<String, Collection<Diagram<Firings.Said>>> termsOfValue) {
        this.diagrams = diagrams;
        this.termsOfValue = termsOfValue;
    }

    static List<Map.Entry<Rule, Diagram<Firings.Said>>> among(
            List<Map.Entry<Rule, Diagram<Firings.Said>>> terms, Operation bound) {
        return terms.stream()
                .filter(term -> term.getValue().values().stream().anyMatch(said -> said.operation() == bound))
                .toList();
    }

    /** Bounds that are multiples of one thing above zero, as a band around an index is, cross as their factors do. */
    Diagram<Truth> cross(Firings.Said floor, Firings.Said ceiling) {
        if (floor.operation() != Operation.AT_LEAST || ceiling.operation() != Operation.AT_MOST) {
            return diagrams.constant(Truth.NO);
        }
        Worth.Multiple least = floor.worth().asMultiple();
        Worth.Multiple most = ceiling.worth().asMultiple();
        Truth crossed = Truth.of(least.times().compareTo(most.times()) > 0);
        Region known = least.of().equals(most.of()) ? wherePositive(least.of()) : diagrams.none();
        return diagrams.map(known.diagram(), isKnown -> isKnown ? crossed : Truth.UNSURE);
    }

    /** A working value is above zero where its mustExceed says so, or the input would have been refused. */
    private Region wherePositive(Object makeUp) {
        if (!(makeUp instanceof Worth.Named named) || named.word() != Word.VALUE) {
            return Worth.isPositive(makeUp) ? diagrams.all() : diagrams.none();
        }
        return termsOfValue.apply(named.names().get(0)).stream()
                .map(term -> diagrams.where(
                        term,
                        said -> said.operation() == Operation.MUST_EXCEED
                                && said.worth().makeUp() instanceof Fraction bound
                                && bound.signum() >= 0))
                .reduce(diagrams.none(), Region::or);
    }
}
