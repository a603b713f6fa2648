package org.gastariff.internal.facts;

import java.math.BigDecimal;
import org.gastariff.internal.base.Fraction;

/** The gas that passed a point on days that share a month, a list and the parameters. */
public final class Flow extends Fact {
    private final Fraction kwh;

    public Flow(Situation situation, Fraction kwh) {
        super(situation);
        this.kwh = kwh;
    }

    public Fraction kwh() {
        return kwh;
    }

    public BigDecimal getQuantity() {
        return kwh.approximately();
    }

    @Override
    public String toString() {
        return "the flow" + whereAndWhen();
    }
}
