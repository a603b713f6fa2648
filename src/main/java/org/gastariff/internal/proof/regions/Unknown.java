package org.gastariff.internal.proof.regions;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.gastariff.internal.base.Fraction;
import org.jspecify.annotations.Nullable;

/** A number of the input, or one that follows from others and is not linear in them. */
public final class Unknown implements Comparable<Unknown> {
    final int rank;
    final boolean whole;
    final Interval range;
    final Fraction usual;

    /** Empty unless it is a product. */
    final List<Unknown> factors;

    /** What it is the whole part of, if anything. */
    final @Nullable Linear floorOf;

    private final String key;

    private Unknown(
            int rank,
            String key,
            boolean whole,
            Interval range,
            Fraction usual,
            List<Unknown> factors,
            @Nullable Linear floorOf) {
        this.rank = rank;
        this.key = key;
        this.whole = whole;
        this.range = range;
        this.usual = usual;
        this.factors = factors;
        this.floorOf = floorOf;
    }

    static Unknown given(int rank, boolean whole, Interval range, Fraction usual) {
        return new Unknown(rank, "#" + rank, whole, range, usual, List.of(), null);
    }

    static Unknown product(List<Unknown> parts) {
        List<Unknown> factors = parts.stream()
                .flatMap(part -> part.asFactors().stream())
                .sorted()
                .toList();
        boolean positive =
                factors.stream().allMatch(factor -> !factor.range.contains(Fraction.ZERO) && factor.isNotNegative());
        Interval range = positive
                ? Interval.POSITIVE
                : factors.stream().allMatch(Unknown::isNotNegative) ? Interval.NOT_NEGATIVE : Interval.ALL;
        return factors.size() == 1
                ? factors.get(0)
                : new Unknown(
                        factors.get(factors.size() - 1).rank, "#" + factors, false, range, Fraction.ONE, factors, null);
    }

    static Unknown floor(Linear of) {
        return new Unknown(of.last().rank, "floor " + of, true, Interval.ALL, Fraction.ZERO, List.of(), of);
    }

    private boolean isNotNegative() {
        Cut low = range.low();
        return low != null && low.value().signum() >= 0;
    }

    List<Unknown> asFactors() {
        return factors.isEmpty() ? List.of(this) : factors;
    }

    /** The unknowns that it follows from. */
    Collection<Unknown> sources() {
        return floorOf != null ? floorOf.terms().keySet() : factors;
    }

    /** Given the values of the input's own numbers. */
    Fraction valueBy(Function<Unknown, Fraction> given) {
        if (floorOf != null) {
            return floorOf.valueBy(source -> source.valueBy(given)).floor();
        }
        return factors.isEmpty()
                ? given.apply(this)
                : factors.stream().map(factor -> factor.valueBy(given)).reduce(Fraction.ONE, Fraction::times);
    }

    @Override
    public int compareTo(Unknown other) {
        return rank != other.rank ? Integer.compare(rank, other.rank) : key.compareTo(other.key);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unknown that && key.equals(that.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    @Override
    public String toString() {
        return key;
    }
}
