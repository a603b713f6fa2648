package org.gastariff.internal.runtime.pricing;

import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Arithmetic;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.Operation;
import org.jspecify.annotations.Nullable;

/**
 * How terms combine: factors are multiplied, addends added, and then the bounds apply. What no term gives is null.
 *
 * @param limit what the result must exceed, or the input is refused
 */
public record Tally<V>(
        @Nullable V product,
        @Nullable V sum,
        @Nullable V floor,
        @Nullable V ceiling,
        @Nullable V limit) {
    public static <V> Tally<V> empty() {
        return new Tally<>(null, null, null, null, null);
    }

    public Tally<V> with(Arithmetic<V> by, Operation operation, V term) {
        return switch (operation) {
            case FACTOR ->
                new Tally<>(
                        product == null ? term : by.apply(FigureOperator.TIMES, product, term),
                        sum,
                        floor,
                        ceiling,
                        limit);
            case ADD ->
                new Tally<>(
                        product, sum == null ? term : by.apply(FigureOperator.PLUS, sum, term), floor, ceiling, limit);
            case AT_LEAST ->
                new Tally<>(
                        product, sum, floor == null ? term : by.apply(FigureOperator.MAX, floor, term), ceiling, limit);
            case AT_MOST ->
                new Tally<>(
                        product,
                        sum,
                        floor,
                        ceiling == null ? term : by.apply(FigureOperator.MIN, ceiling, term),
                        limit);
            case MUST_EXCEED ->
                new Tally<>(
                        product, sum, floor, ceiling, limit == null ? term : by.apply(FigureOperator.MAX, limit, term));
            case LEFT_OUT -> this;
        };
    }

    public V result(Arithmetic<V> by) {
        V result = product == null
                ? (sum == null ? by.number(Fraction.ZERO) : sum)
                : sum == null ? product : by.apply(FigureOperator.PLUS, product, sum);
        result = floor == null ? result : by.apply(FigureOperator.MAX, result, floor);
        return ceiling == null ? result : by.apply(FigureOperator.MIN, result, ceiling);
    }
}
