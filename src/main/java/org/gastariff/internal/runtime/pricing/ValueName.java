package org.gastariff.internal.runtime.pricing;

import org.gastariff.internal.base.Fraction;

/** A working value that other rules set for the same fact. */
final class ValueName extends Figure {
    private final String name;

    ValueName(String name) {
        this.name = name;
    }

    @Override
    Fraction value(Evaluation in) {
        return in.valueNamed(name).value();
    }

    @Override
    boolean isFixed(Evaluation in) {
        return in.valueNamed(name).terms().stream()
                .allMatch(term -> term.entry().figure().isFixed(in));
    }
}
