package org.gastariff.internal.pricing;

import org.gastariff.internal.base.Fraction;

/** The result of a working value, as a figure of another calculation. */
final class WorkingValue extends Figure {
    private final Worked worked;

    WorkingValue(Worked worked) {
        this.worked = worked;
    }

    @Override
    Fraction value(Evaluation in) {
        return worked.value();
    }

    @Override
    boolean isFixed(Evaluation in) {
        return worked.terms().stream().allMatch(term -> term.entry().figure().isFixed(in));
    }
}
