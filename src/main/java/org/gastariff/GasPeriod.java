package org.gastariff;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import org.gastariff.internal.time.Moment;

/** Whole gas days, or the time between two instants. Immutable. */
public final class GasPeriod {
    final Moment start;
    final Moment end;

    private GasPeriod(Moment start, Moment end) {
        this.start = start;
        this.end = end;
    }

    public static GasPeriod day(LocalDate gasDay) {
        return days(gasDay, gasDay);
    }

    /** Both gas days are included. */
    public static GasPeriod days(LocalDate first, LocalDate last) {
        return new GasPeriod(Moment.of(requireNonNull(first)), Moment.of(requireNonNull(last)));
    }

    public static GasPeriod month(YearMonth month) {
        return days(month.atDay(1), month.atEndOfMonth());
    }

    /** {@code stop} is the instant at which the period ends. */
    public static GasPeriod between(OffsetDateTime start, OffsetDateTime stop) {
        return new GasPeriod(Moment.of(start), Moment.of(stop));
    }

    @Override
    public String toString() {
        return start + " to " + end;
    }
}
