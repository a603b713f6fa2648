package org.gastariff.internal.runtime.pricing;

import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Operation;
import org.jspecify.annotations.Nullable;

/** Combines terms into a result: factors multiplied, addends added, and then the bounds. */
final class Tally {
    private @Nullable Fraction product;
    private @Nullable Fraction sum;
    private @Nullable Fraction floor;
    private @Nullable Fraction ceiling;

    void add(Operation operation, Fraction value) {
        switch (operation) {
            case FACTOR -> product = product == null ? value : product.times(value);
            case ADD -> sum = sum == null ? value : sum.plus(value);
            case AT_LEAST -> floor = floor == null ? value : floor.max(value);
            case AT_MOST -> ceiling = ceiling == null ? value : ceiling.min(value);
            case MUST_EXCEED, LEFT_OUT -> {}
        }
    }

    boolean isEmpty() {
        return product == null && sum == null;
    }

    boolean boundsConflict() {
        return floor != null && ceiling != null && floor.compareTo(ceiling) > 0;
    }

    Fraction result() {
        Fraction result = product == null ? Fraction.ZERO : product;
        result = sum == null ? result : result.plus(sum);
        result = floor == null ? result : result.max(floor);
        return ceiling == null ? result : result.min(ceiling);
    }
}
