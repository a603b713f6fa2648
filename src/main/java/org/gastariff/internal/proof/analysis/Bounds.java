package org.gastariff.internal.proof.analysis;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.Truth;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.runtime.pricing.Figure;
import org.gastariff.internal.runtime.pricing.Figures;

/** Tells whether a calculation's lower bound can be above its upper bound. */
final class Bounds {
    private final Diagrams diagrams;
    private final Function<String, Collection<Diagram<TermFigure>>> termsOfValue;

    Bounds(Diagrams diagrams, Function<String, Collection<Diagram<TermFigure>>> termsOfValue) {
        this.diagrams = diagrams;
        this.termsOfValue = termsOfValue;
    }

    static List<Map.Entry<Rule, Diagram<TermFigure>>> among(
            List<Map.Entry<Rule, Diagram<TermFigure>>> terms, Operation bound) {
        return terms.stream()
                .filter(term -> term.getValue().values().stream().anyMatch(said -> said.operation() == bound))
                .toList();
    }

    /** Bounds that are multiples of one thing above zero, as a band around an index is, cross as their factors do. */
    Diagram<Truth> cross(TermFigure floor, TermFigure ceiling) {
        if (floor.operation() != Operation.AT_LEAST || ceiling.operation() != Operation.AT_MOST) {
            return diagrams.constant(Truth.NO);
        }
        Multiple least = Multiple.in(floor.figure());
        Multiple most = Multiple.in(ceiling.figure());
        Truth crossed = Truth.of(least.times().compareTo(most.times()) > 0);
        Region known = least.of().equals(most.of()) ? wherePositive(least.of()) : diagrams.none();
        return diagrams.map(known.diagram(), isKnown -> isKnown ? crossed : Truth.UNSURE);
    }

    /** A working value is above zero where its mustExceed says so, or the input would have been refused. */
    private Region wherePositive(Figure figure) {
        if (!(figure instanceof Figure.Call call) || call.word() != Word.VALUE) {
            return TermFigure.isPositive(figure) ? diagrams.all() : diagrams.none();
        }
        return termsOfValue.apply(call.names().get(0)).stream()
                .map(term -> diagrams.where(
                        term,
                        each -> each.operation() == Operation.MUST_EXCEED
                                && each.figure() instanceof Figure.Written limit
                                && limit.value().signum() >= 0))
                .reduce(diagrams.none(), Region::or);
    }

    /** A fixed multiple of something. */
    private record Multiple(Figure of, Fraction times) {
        static Multiple in(Figure figure) {
            if (figure instanceof Figure.Step step && step.operator() == FigureOperator.TIMES) {
                if (step.right() instanceof Figure.Written factor) {
                    return new Multiple(step.left(), factor.value());
                }
                if (step.left() instanceof Figure.Written factor) {
                    return new Multiple(step.right(), factor.value());
                }
            }
            return figure instanceof Figure.Written number
                    ? new Multiple(Figures.of(Fraction.ONE), number.value())
                    : new Multiple(figure, Fraction.ONE);
        }
    }
}
