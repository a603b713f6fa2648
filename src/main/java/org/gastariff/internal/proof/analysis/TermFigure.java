package org.gastariff.internal.proof.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.runtime.pricing.Figure;
import org.gastariff.internal.runtime.pricing.Figures;
import org.gastariff.internal.runtime.pricing.FormulaWriter;
import org.jspecify.annotations.Nullable;

/**
 * What one rule makes of one term, for some inputs.
 *
 * @param figure with its constant parts worked out, so that two are equal if they are worked out alike
 * @param literal a lone text or cell, as it stands there
 */
record TermFigure(State state, Operation operation, Figure figure, Figure.@Nullable Written literal) {
    static final TermFigure NOTHING = new TermFigure(State.NOTHING, Operation.LEFT_OUT, Figures.NONE, null);

    /** TWICE is twice and differently. */
    enum State {
        NOTHING,
        ONCE,
        TWICE
    }

    static TermFigure of(Operation operation, Figure figure) {
        return new TermFigure(
                State.ONCE,
                operation,
                folded(figure),
                figure instanceof Figure.Written written && !written.text().isEmpty() ? written : null);
    }

    private static Figure folded(Figure figure) {
        if (!(figure instanceof Figure.Step step)) {
            return figure instanceof Figure.Written written ? Figures.of(written.value()) : figure;
        }
        Figure left = folded(step.left());
        Figure right = folded(step.right());
        return left instanceof Figure.Written a
                        && right instanceof Figure.Written b
                        && (step.operator() != FigureOperator.DIVIDED_BY
                                || b.value().signum() != 0)
                ? Figures.of(step.operator().apply(a.value(), b.value()))
                : new Figure.Step(left, step.operator(), right);
    }

    /** With a further match of the same rule. */
    TermFigure and(TermFigure other) {
        return state == State.ONCE && isLike(other) ? this : new TermFigure(State.TWICE, operation, figure, literal);
    }

    boolean isLike(TermFigure other) {
        return state == other.state && operation == other.operation && figure.equals(other.figure);
    }

    @Nullable
    Fraction fixed() {
        return state != State.NOTHING && operation != Operation.LEFT_OUT && figure instanceof Figure.Written number
                ? number.value()
                : null;
    }

    /** The words and faulty parts that working it out meets, in order. A doubtful division counts as such a part. */
    List<Figure> hurdles() {
        return figure.parts()
                .flatMap(part -> part instanceof Figure.Step step
                        ? divisionIn(step)
                        : part instanceof Figure.Written ? Stream.empty() : Stream.of(part))
                .toList();
    }

    private static Stream<Figure> divisionIn(Figure.Step step) {
        boolean safe = step.operator() != FigureOperator.DIVIDED_BY
                || (step.right() instanceof Figure.Written divisor
                        ? divisor.value().signum() != 0
                        : isPositive(step.right()));
        return safe
                ? Stream.empty()
                : Stream.of(new Figure.Faulty(
                        FigureOperator.divisionByZero().reason(),
                        "",
                        "",
                        step.right() instanceof Figure.Written ? Figure.Failing.WHEN_USED : Figure.Failing.PERHAPS));
    }

    /** Whether it is above zero for every input. */
    static boolean isPositive(Figure figure) {
        if (figure instanceof Figure.Step step) {
            return switch (step.operator()) {
                case TIMES, DIVIDED_BY, PLUS, MIN, MAX -> isPositive(step.left()) && isPositive(step.right());
                case MINUS, ROUNDED_TO -> false;
            };
        }
        return figure instanceof Figure.Call call
                ? call.word().isPositive()
                : figure instanceof Figure.Written number && number.value().signum() > 0;
    }

    String inWords() {
        return FormulaWriter.asWritten(operation, literal != null ? literal : figure);
    }
}
