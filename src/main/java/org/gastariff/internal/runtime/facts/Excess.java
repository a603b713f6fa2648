package org.gastariff.internal.runtime.facts;

import java.util.List;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.FactType;

/** A gas day on which the flow was above the bookings. */
public final class Excess extends Fact {
    /**
     * The hour, or the whole day, in which the flow was furthest above the bookings; both in the list's unit.
     *
     * @param hour from 0; negative for the whole day
     */
    public record Peak(int hour, Fraction flow, Fraction booked) {}

    private final Peak peak;
    private final Fraction total;
    private final List<String> options;

    private final boolean highestOfMonth;

    public Excess(Situation situation, Peak peak, Fraction total, List<String> options, boolean highestOfMonth) {
        super(FactType.EXCESS, situation);
        this.highestOfMonth = highestOfMonth;
        this.peak = peak;
        this.total = total;
        this.options = options;
    }

    public boolean isHighestOfMonth() {
        return highestOfMonth;
    }

    public Peak peak() {
        return peak;
    }

    public Fraction sumOfHours() {
        return total;
    }

    public Fraction highest() {
        return peak.flow.minus(peak.booked);
    }

    /** Those of all the bookings that run at the point on this day. */
    public List<String> options() {
        return options;
    }

    @Override
    public String toString() {
        return "the excess of " + highest() + " " + situation().list().unit().word() + whereAndWhen();
    }
}
