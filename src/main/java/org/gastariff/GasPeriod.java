package org.gastariff;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.Optional;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.notation.Dates;
import org.jspecify.annotations.Nullable;

/** Whole gas days, or the time between two instants. Immutable. */
public final class GasPeriod {
    final Moment start;
    final Moment end;

    GasPeriod(Moment start, Moment end) {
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

    static GasPeriod of(String start, String end) {
        return new GasPeriod(Dates.standard(start), Dates.standard(end));
    }

    /** Of whole gas days, as is {@link #lastDay()}. */
    public Optional<LocalDate> firstDay() {
        return dayOf(start);
    }

    public Optional<LocalDate> lastDay() {
        return dayOf(end);
    }

    /** Of a period between instants, as is {@link #stop()}. */
    public Optional<OffsetDateTime> start() {
        return instantOf(start);
    }

    public Optional<OffsetDateTime> stop() {
        return instantOf(end);
    }

    private static Optional<LocalDate> dayOf(Moment moment) {
        return moment.time() == null ? Optional.of(moment.date()) : Optional.empty();
    }

    private static Optional<OffsetDateTime> instantOf(Moment moment) {
        return Optional.ofNullable(moment.time())
                .flatMap(time -> Optional.ofNullable(moment.zone())
                        .map(zone -> moment.date().atTime(time).atZone(zone).toOffsetDateTime()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GasPeriod that && start.equals(that.start) && end.equals(that.end);
    }

    @Override
    public int hashCode() {
        return 31 * start.hashCode() + end.hashCode();
    }

    @Override
    public String toString() {
        return start + " to " + end;
    }
}
