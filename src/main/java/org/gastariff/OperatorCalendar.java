package org.gastariff;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import org.gastariff.internal.base.time.GasCalendar;

/**
 * When an operator's gas days and gas months begin and end. Each period holds its start and not its end, which is the
 * next one's start. Times have the operator's own offset. Immutable.
 *
 * <pre>{@code
 * OperatorCalendar calendar = tariffs.calendar("my-operator");
 * query.setObject(1, calendar.startOf(month)); // where hour >= ?
 * query.setObject(2, calendar.endOf(month));   // and hour < ?
 * }</pre>
 */
public final class OperatorCalendar {
    private final GasCalendar calendar;

    OperatorCalendar(GasCalendar calendar) {
        this.calendar = calendar;
    }

    /** The gas day's first instant. */
    public OffsetDateTime startOf(LocalDate gasDay) {
        return calendar.timeOf(gasDay, 0).toOffsetDateTime();
    }

    /** The instant at which the gas day is over. */
    public OffsetDateTime endOf(LocalDate gasDay) {
        return startOf(gasDay.plusDays(1));
    }

    /** The first instant of the month's first gas day. */
    public OffsetDateTime startOf(YearMonth gasMonth) {
        return startOf(gasMonth.atDay(1));
    }

    /** The instant at which the month's last gas day is over. */
    public OffsetDateTime endOf(YearMonth gasMonth) {
        return endOf(gasMonth.atEndOfMonth());
    }

    /** The gas day in which an instant lies. */
    public LocalDate gasDayOf(Instant instant) {
        return calendar.dayOf(instant);
    }

    /** 24, or 23 or 25 when the clocks change. */
    public int hoursIn(LocalDate gasDay) {
        return calendar.hoursIn(gasDay);
    }

    /** The operator's time zone. */
    public ZoneId zone() {
        return calendar.zone();
    }
}
