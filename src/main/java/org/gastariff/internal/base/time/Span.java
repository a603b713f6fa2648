package org.gastariff.internal.base.time;

import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Limits;

/**
 * A booked period: whole gas days, or whole hours of one gas day.
 *
 * @param firstHour within a day, the first booked hour from 0
 * @param hours within a day, the number of hours; 0 for whole days
 */
public record Span(Days days, int firstHour, int hours) {
    public static Span between(Moment start, Moment end, GasCalendar calendar) {
        Span span = start.time() == null && end.time() == null
                ? new Span(new Days(start.date(), end.date()), 0, 0)
                : betweenTimes(start, end, calendar);
        if (span.days.isEmpty()) {
            throw endBeforeStart(start, end);
        }
        if (span.days.count() > Limits.BOOKING_YEARS * 366) {
            throw new BadValue(
                    "the period " + span.days + " is longer than the limit of " + Limits.BOOKING_YEARS + " years");
        }
        return span;
    }

    private static Span betweenTimes(Moment start, Moment end, GasCalendar calendar) {
        GasCalendar.Hour from = start.time() == null ? new GasCalendar.Hour(start.date(), 0) : calendar.hourAt(start);
        var days = new Days(from.day(), calendar.lastDayOf(end));
        int stop = end.time() == null ? 0 : calendar.hourAt(end).index();
        if (days.isEmpty() || (from.index() == 0 && stop == 0)) {
            return new Span(days, 0, 0);
        }
        if (days.count() > 1) {
            throw new BadValue(
                    start + " to " + end + " is neither whole gas days nor hours inside one gas day",
                    "A gas day starts at " + calendar.dayStart() + "; give dates, or split the booking there.");
        }
        int hours = (stop == 0 ? calendar.hoursIn(days.first()) : stop) - from.index();
        if (hours <= 0) {
            throw endBeforeStart(start, end);
        }
        return new Span(days, from.index(), hours);
    }

    public static BadValue endBeforeStart(Moment start, Moment end) {
        return new BadValue("the end " + end + " is not after the start " + start);
    }

    public boolean isWithinDay() {
        return hours > 0;
    }
}
