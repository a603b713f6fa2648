package org.gastariff.internal.runtime.pricing;

import java.util.function.Function;
import org.gastariff.internal.base.Fraction;

/** A figure that is fetched when it is needed, and that tells the explanation where it came from. */
final class Lookup extends Figure {
    private final Function<Evaluation, Figure> finder;
    private final int precedence;

    Lookup(Function<Evaluation, Figure> finder) {
        this(ATOM, finder);
    }

    Lookup(int precedence, Function<Evaluation, Figure> finder) {
        this.finder = finder;
        this.precedence = precedence;
    }

    @Override
    boolean readsInput() {
        return true;
    }

    @Override
    Fraction value(Evaluation in) {
        return finder.apply(in).value(in);
    }

    @Override
    String formula(Evaluation in) {
        return finder.apply(in).formula(in);
    }

    @Override
    boolean isFixed(Evaluation in) {
        return finder.apply(in).isFixed(in);
    }

    @Override
    int precedence() {
        return precedence;
    }
}
