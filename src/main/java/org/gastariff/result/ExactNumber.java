package org.gastariff.result;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** A fraction in lowest terms, with a positive denominator. */
public record ExactNumber(BigInteger numerator, BigInteger denominator) {
    /** Rounded half away from zero. */
    public BigDecimal toDecimal(int decimals) {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), decimals, RoundingMode.HALF_UP);
    }

    @Override
    public String toString() {
        return numerator + (denominator.equals(BigInteger.ONE) ? "" : "/" + denominator);
    }
}
