package org.gastariff.result;

import java.math.BigDecimal;

/** So many of so many. None of none is no share at all. */
public record Share(int part, int whole) {
    public boolean isWhole() {
        return whole > 0 && part == whole;
    }

    /** Whether the exact share is at least this percentage. */
    public boolean reaches(BigDecimal percent) {
        return BigDecimal.valueOf(100L * part).compareTo(percent.multiply(BigDecimal.valueOf(Math.max(1, whole)))) >= 0;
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
