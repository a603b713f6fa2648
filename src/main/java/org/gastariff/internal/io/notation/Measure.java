package org.gastariff.internal.io.notation;

import java.math.BigDecimal;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/** A number with the unit that its cell, row, heading or title gives it, if any does. */
public record Measure(BigDecimal number, @Nullable Unit unit) {
    /** In kWh, or the currency's main unit. */
    public BigDecimal scaled() {
        return unit == null || unit.exponent() == 0 ? number : number.movePointRight(unit.exponent());
    }

    /** Throws BadValue if the unit is not this currency. */
    public BigDecimal in(String currency) {
        if (unit != null
                && unit.kind() != Unit.Kind.SCALE
                && !(unit.per() == Unit.Per.NOTHING && unit.isIn(currency))) {
            throw new BadValue(
                    unit + " is not the row's currency, " + Text.printable(currency),
                    "Convert the amount, or correct its unit.");
        }
        return scaled();
    }
}
