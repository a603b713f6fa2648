package org.gastariff.result;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** A fraction in lowest terms, with a positive denominator. */
public record ExactNumber(BigInteger numerator, BigInteger denominator) {
    /** The nearest decimal with this many places; a half is rounded away from zero. */
    public BigDecimal toDecimal(int decimals) {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), decimals, RoundingMode.HALF_UP);
    }

    /** Such as {@code 2/3}, or {@code 2} for a whole number. */
    @Override
    public String toString() {
        return numerator + (denominator.equals(BigInteger.ONE) ? "" : "/" + denominator);
    }
}
