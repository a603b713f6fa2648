package org.gastariff.internal.runtime.pricing;

import java.time.LocalDate;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.internal.runtime.facts.Holdings;
import org.gastariff.internal.runtime.facts.Situation;

/** How much of a flow or booking its shipper matches, day by day, in the other direction at another point. */
final class LinkedFigures {
    private LinkedFigures() {}

    static Fraction quantity(Evaluation in, String point) {
        Holdings holdings = in.situation().holdings();
        return matched(in, point, (own, other, day) -> holdings.kwhOn(own, day).min(holdings.kwhOn(other, day)));
    }

    /** A mean over the days. The shipper's bookings at the point share the match by their size. */
    static Fraction capacity(Evaluation in, String point) {
        var booking = (Capacity) in.fact();
        Situation at = booking.situation();
        return matched(in, point, (own, other, day) -> {
            Fraction here = at.holdings().bookedOn(at.list(), own, day);
            return here.signum() <= 0 || booking.booking().span().isWithinDay() || !booking.isBooked()
                    ? Fraction.ZERO
                    : here.min(at.holdings().bookedOn(at.list(), other, day))
                            .times(booking.amount())
                            .dividedBy(here.times(Fraction.of(at.days().count())));
        });
    }

    private interface Daily {
        Fraction on(Point own, Point other, LocalDate day);
    }

    private static Fraction matched(Evaluation in, String name, Daily daily) {
        Situation at = in.situation();
        if (at.points().isEmpty()) {
            // The daily contract of an event without a point.
            return Fraction.ZERO;
        }
        Fraction sum = Fraction.ZERO;
        for (Point other : at.list().points().namedAtAny(name)) {
            if (other.operator().equals(at.scope().operator())
                    && !other.direction().equals(in.fact().getDirection())) {
                in.note(() -> "what is matched day by day at " + other.label() + " " + other.direction());
                for (LocalDate day : at.days().each()) {
                    sum = sum.plus(daily.on(at.points().get(0), other, day));
                }
            }
        }
        return sum;
    }
}
