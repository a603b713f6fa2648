package org.gastariff.internal.tool.scenarios;

import java.math.BigDecimal;
import org.gastariff.internal.base.Fraction;

/** So many of so many. None of none is no share at all. */
public record Share(int part, int whole) {
    public boolean isWhole() {
        return whole > 0 && part == whole;
    }

    public boolean reaches(BigDecimal percent) {
        return (whole == 0 ? Fraction.ZERO : Fraction.of(100L * part, whole)).compareTo(Fraction.of(percent)) >= 0;
    }

    /** Rounded down, so that 100% means all. */
    @Override
    public String toString() {
        return part + " of " + whole
                + (whole == 0
                        ? ""
                        : " ("
                                + BigDecimal.valueOf(1000L * part / whole, 1)
                                        .stripTrailingZeros()
                                        .toPlainString() + "%)");
    }
}
