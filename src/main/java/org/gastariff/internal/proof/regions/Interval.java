package org.gastariff.internal.proof.regions;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Limits;
import org.jspecify.annotations.Nullable;

/** The numbers between two cuts; a cut that is null is no bound. */
public record Interval(@Nullable Cut low, @Nullable Cut high) {
    public static final Interval ALL = new Interval(null, null);
    public static final Interval POSITIVE = new Interval(Cut.above(Fraction.ZERO), null);
    public static final Interval NOT_NEGATIVE = new Interval(Cut.below(Fraction.ZERO), null);

    public static Interval closed(@Nullable Fraction least, @Nullable Fraction most) {
        return new Interval(least == null ? null : Cut.below(least), most == null ? null : Cut.above(most));
    }

    boolean contains(Fraction number) {
        return (low == null || low.isBelow(number)) && (high == null || !high.isBelow(number));
    }

    Interval within(Interval other) {
        return new Interval(
                low == null || (other.low != null && other.low.compareTo(low) > 0) ? other.low : low,
                high == null || (other.high != null && other.high.compareTo(high) < 0) ? other.high : high);
    }

    /** The wish if it is inside, else the plainest number on its side: a whole one if there is any. */
    Fraction nearest(Fraction wish, boolean whole) {
        Fraction wanted = whole ? Fraction.of(wish.ceiling()) : wish;
        if (contains(wanted)) {
            return wanted;
        }
        boolean upwards = low != null && !low.isBelow(wanted);
        Fraction edge = requireNonNull(upwards ? low : high).value();
        for (int decimals = 0; decimals <= Limits.DECIMALS; decimals++) {
            Fraction step = Fraction.of(BigDecimal.ONE.movePointLeft(decimals));
            Fraction near = Fraction.of(edge.rounded(decimals));
            Fraction next = upwards ? near.plus(step) : near.minus(step);
            if (contains(near) || contains(next)) {
                return contains(near) ? near : next;
            }
        }
        return requireNonNull(low).value().plus(requireNonNull(high).value()).dividedBy(Fraction.of(2));
    }
}
