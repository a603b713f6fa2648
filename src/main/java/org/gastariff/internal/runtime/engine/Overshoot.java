package org.gastariff.internal.runtime.engine;

import java.time.LocalDate;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.input.FlowSeries;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.facts.Excess;
import org.jspecify.annotations.Nullable;

/**
 * How far one day's flow is above the bookings, in the list's unit.
 *
 * @param total the sum over the hours
 */
public record Overshoot(Excess.Peak peak, Fraction total) {
    public Fraction highest() {
        return peak.flow().minus(peak.booked());
    }

    /** Null if the flow, times the scale, stays within the bookings. */
    static @Nullable Overshoot of(PriceList list, FlowSeries.FlowDay flow, int hours, Cover cover, Fraction scale) {
        Fraction kwhPerUnit = list.unit().kwhPerHour(hours).dividedBy(scale);
        LocalDate day = flow.day();
        if (flow.peak(hours).compareTo(cover.allDay(day).times(kwhPerUnit)) <= 0) {
            return null;
        }
        Excess.Peak peak = null;
        Fraction highest = Fraction.ZERO;
        Fraction total = Fraction.ZERO;
        Fraction bookedHours = Fraction.ZERO;
        for (int hour = 0; hour < hours; hour++) {
            Fraction flowed = flow.inHour(hour, hours).dividedBy(kwhPerUnit);
            Fraction booked = cover.inHour(day, hour).max(Fraction.ZERO); // Events that take more are refused.
            Fraction above = flowed.minus(booked);
            bookedHours = bookedHours.plus(booked);
            if (above.signum() > 0) {
                total = total.plus(above);
                if (above.compareTo(highest) > 0) {
                    highest = above;
                    peak = new Excess.Peak(
                            flow.isDaily() && booked.equals(cover.allDay(day)) ? -1 : hour, flowed, booked);
                }
            }
        }
        if (list.excessPerDay()) {
            Fraction count = Fraction.of(hours);
            var whole =
                    new Excess.Peak(-1, flow.total().dividedBy(kwhPerUnit.times(count)), bookedHours.dividedBy(count));
            Fraction above = whole.flow().minus(whole.booked());
            return above.signum() > 0 ? new Overshoot(whole, above) : null;
        }
        return peak == null ? null : new Overshoot(peak, total);
    }
}
