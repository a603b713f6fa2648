package org.gastariff.internal.base;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * An exact number. Divisions stay fractions until the one rounding, as any finite expansion of a day's share of a
 * year can turn an exact half cent into ...4999.
 */
public final class Fraction implements Comparable<Fraction> {
    public static final Fraction ZERO = of(0);
    public static final Fraction ONE = of(1);

    private static final int SHOWN_DECIMALS = 12;
    private static final int DIGITS_BEFORE_REDUCING = 24;

    private final BigDecimal numerator;
    /** Positive, and not reduced, so that 31/365 reads as it was written. */
    private final BigDecimal denominator;

    private Fraction(BigDecimal numerator, BigDecimal denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Fraction of(long whole) {
        return of(BigDecimal.valueOf(whole));
    }

    public static Fraction of(BigDecimal decimal) {
        return new Fraction(decimal, BigDecimal.ONE);
    }

    public static Fraction of(long numerator, long denominator) {
        return of(numerator).dividedBy(of(denominator));
    }

    public Fraction times(Fraction other) {
        return new Fraction(product(numerator, other.numerator), product(denominator, other.denominator));
    }

    /** Most denominators are this very constant. */
    @SuppressWarnings("ReferenceEquality")
    private static BigDecimal product(BigDecimal a, BigDecimal b) {
        return b == BigDecimal.ONE ? a : a == BigDecimal.ONE ? b : a.multiply(b);
    }

    /** Without trailing zeros, which would make later products outgrow a long. */
    public Fraction trimmed() {
        return new Fraction(numerator.stripTrailingZeros(), denominator);
    }

    public Fraction dividedBy(Fraction other) {
        if (other.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        BigDecimal top = product(numerator, other.denominator);
        return new Fraction(other.signum() < 0 ? top.negate() : top, product(denominator, other.numerator.abs()));
    }

    @SuppressWarnings("ReferenceEquality")
    public Fraction plus(Fraction other) {
        if (denominator == other.denominator || denominator.compareTo(other.denominator) == 0) {
            return new Fraction(numerator.add(other.numerator), denominator);
        }
        var sum = new Fraction(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
        return sum.denominator.precision() > DIGITS_BEFORE_REDUCING ? sum.reduced() : sum;
    }

    public Fraction minus(Fraction other) {
        return plus(other.negated());
    }

    public Fraction negated() {
        return new Fraction(numerator.negate(), denominator);
    }

    public Fraction abs() {
        return signum() < 0 ? negated() : this;
    }

    public Fraction max(Fraction other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public Fraction min(Fraction other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public int signum() {
        return numerator.signum();
    }

    /** Rounds half away from zero. */
    public BigDecimal rounded(int decimals) {
        return numerator.divide(denominator, decimals, RoundingMode.HALF_UP);
    }

    /** Towards zero. */
    public Fraction truncated() {
        return of(numerator.divide(denominator, 0, RoundingMode.DOWN));
    }

    public Fraction floor() {
        return of(numerator.divide(denominator, 0, RoundingMode.FLOOR));
    }

    public boolean isWhole() {
        return compareTo(truncated()) == 0;
    }

    public BigDecimal ceiling() {
        return numerator.divide(denominator, 0, RoundingMode.CEILING);
    }

    /** Exact where the expansion ends, else 34 digits. For comparing and showing, never for pricing. */
    public BigDecimal approximately() {
        return denominator.compareTo(BigDecimal.ONE) == 0
                ? numerator
                : numerator.divide(denominator, MathContext.DECIMAL128);
    }

    public BigInteger lowestNumerator() {
        return reduced().numerator.toBigIntegerExact();
    }

    public BigInteger lowestDenominator() {
        return reduced().denominator.toBigIntegerExact();
    }

    /** The number in lowest terms, such as {@code 133/50}. */
    public String exactText() {
        Fraction lowest = reduced();
        return lowest.numerator + (lowest.denominator.compareTo(BigDecimal.ONE) == 0 ? "" : "/" + lowest.denominator);
    }

    /** In lowest terms once its digits have grown, for long chains of products. */
    public Fraction shortened() {
        return numerator.precision() + denominator.precision() > DIGITS_BEFORE_REDUCING ? reduced() : this;
    }

    private Fraction reduced() {
        int shift = Math.max(numerator.scale(), denominator.scale());
        BigInteger top = numerator.movePointRight(shift).toBigIntegerExact();
        BigInteger bottom = denominator.movePointRight(shift).toBigIntegerExact();
        BigInteger common = top.gcd(bottom);
        return new Fraction(new BigDecimal(top.divide(common)), new BigDecimal(bottom.divide(common)));
    }

    @Override
    public int compareTo(Fraction other) {
        return product(numerator, other.denominator).compareTo(product(other.numerator, denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fraction fraction && compareTo(fraction) == 0;
    }

    @Override
    public int hashCode() {
        return numerator
                .divide(denominator, MathContext.DECIMAL64)
                .stripTrailingZeros()
                .hashCode();
    }

    /** A decimal for people; one that is cut short ends in "...". */
    @Override
    public String toString() {
        int decimals = SHOWN_DECIMALS + (numerator.abs().compareTo(denominator) < 0 ? 4 : 0);
        BigDecimal shown = numerator.divide(denominator, decimals, RoundingMode.DOWN);
        return shown.multiply(denominator).compareTo(numerator) == 0
                ? shown.stripTrailingZeros().toPlainString()
                : shown.toPlainString() + "...";
    }
}
