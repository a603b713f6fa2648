package org.gastariff.internal.runtime.pricing;

import java.util.function.Function;
import org.gastariff.internal.base.Fraction;

/** A number of the fact that is being priced. */
final class FactFigure extends Figure {
    private final Function<Evaluation, Fraction> reading;
    private final boolean ofTheCalendar;

    FactFigure(Function<Evaluation, Fraction> reading, boolean ofTheCalendar) {
        this.reading = reading;
        this.ofTheCalendar = ofTheCalendar;
    }

    @Override
    Fraction value(Evaluation in) {
        return reading.apply(in);
    }

    @Override
    boolean isFixed(Evaluation in) {
        return ofTheCalendar;
    }

    @Override
    boolean readsInput() {
        return true;
    }
}
