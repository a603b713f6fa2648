package org.gastariff.internal.runtime.facts;

import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.FactType;

/** The gas that passed a point on days that share a month, a list and the parameters. */
public final class Flow extends Fact {
    private final Fraction kwh;

    private final Fraction monthKwh;
    private final boolean firstInMonth;

    public Flow(Situation situation, Fraction kwh, Fraction monthKwh, boolean firstInMonth) {
        super(FactType.FLOW, situation);
        this.kwh = kwh;
        this.monthKwh = monthKwh;
        this.firstInMonth = firstInMonth;
    }

    public Fraction kwh() {
        return kwh;
    }

    /** The series' whole gas month, however that is cut. */
    public Fraction monthKwh() {
        return monthKwh;
    }

    @Override
    public boolean isFirstInMonth() {
        return firstInMonth;
    }

    @Override
    public String toString() {
        return "the flow of " + kwh + " kWh" + whereAndWhen();
    }
}
