package org.gastariff;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.Optional;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.notation.Dates;
import org.jspecify.annotations.Nullable;

/**
 * Whole gas days, or the time between two instants. A gas day is named by the date on which it starts, at the hour that
 * the operator's list states. Immutable. It is checked when the row that has it is priced.
 *
 * <pre>{@code
 * GasPeriod march = GasPeriod.month(YearMonth.of(2018, 3));
 * GasPeriod evening = GasPeriod.between(
 *         OffsetDateTime.parse("2018-03-01T18:00+01:00"), OffsetDateTime.parse("2018-03-02T06:00+01:00"));
 * }</pre>
 */
public final class GasPeriod {
    final Moment start;
    final Moment end;

    GasPeriod(Moment start, Moment end) {
        this.start = start;
        this.end = end;
    }

    /** One gas day. */
    public static GasPeriod day(LocalDate gasDay) {
        return days(gasDay, gasDay);
    }

    /** The gas days from the first to the last, both included. */
    public static GasPeriod days(LocalDate first, LocalDate last) {
        return new GasPeriod(Moment.of(requireNonNull(first)), Moment.of(requireNonNull(last)));
    }

    /** All gas days of a month. */
    public static GasPeriod month(YearMonth month) {
        return days(month.atDay(1), month.atEndOfMonth());
    }

    /**
     * The hours between two instants.
     *
     * @param start the start of the first hour
     * @param stop the end of the last hour
     */
    public static GasPeriod between(OffsetDateTime start, OffsetDateTime stop) {
        return new GasPeriod(Moment.of(start), Moment.of(stop));
    }

    static GasPeriod of(String start, String end) {
        return new GasPeriod(Dates.standard(start), Dates.standard(end));
    }

    /** Empty for a period between instants, as is {@link #lastDay()}. */
    public Optional<LocalDate> firstDay() {
        return dayOf(start);
    }

    public Optional<LocalDate> lastDay() {
        return dayOf(end);
    }

    /** Empty for whole gas days, as is {@link #stop()}, and for a time that was given as text without an offset. */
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
