package org.gastariff.internal.io.notation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.base.time.Moment;
import org.jspecify.annotations.Nullable;

/**
 * A row's start and end as written. They become moments once the operator, and so the gas day, is known.
 *
 * @param until a time of day that ends the period, where the end has no date of its own
 * @param untilZone null where it is the start's
 * @param gasHour from 1, where the start is a gas day with the number of an hour; else 0
 * @param ofGasDays whether a date is a gas day, so that its early hours are on the next calendar day
 * @param stamped whether the row is from a file and has midnight for its only time, as a database writes dates
 * @param typed whether they are a workbook's date cells
 */
public record Times(
        @Nullable Moment start,
        @Nullable Moment end,
        @Nullable LocalTime until,
        @Nullable ZoneId untilZone,
        int gasHour,
        boolean ofGasDays,
        boolean stamped,
        boolean typed) {
    public @Nullable Moment startIn(GasCalendar calendar) {
        if (start == null || gasHour == 0) {
            return start == null ? null : onItsCalendarDay(start, calendar, false);
        }
        if (gasHour > calendar.hoursIn(start.date())) {
            throw new BadValue(
                    "the gas day " + start.date() + " has no hour " + gasHour,
                    "Its hours count from 1 to " + calendar.hoursIn(start.date()) + ".");
        }
        return Moment.of(calendar.timeOf(start.date(), gasHour - 1).toOffsetDateTime());
    }

    public @Nullable Moment endIn(GasCalendar calendar) {
        Moment from = until == null ? null : startIn(calendar);
        if (from == null || until == null) {
            return end == null ? null : toTheHour(onItsCalendarDay(end, calendar, true));
        }
        ZoneId zone = from.zone();
        if (untilZone != null && zone != null && !untilZone.equals(zone) && from.time() != null) {
            ZonedDateTime stop = from.date().atTime(until).atZone(untilZone);
            boolean sameDay = stop.isAfter(from.date().atTime(from.time()).atZone(zone));
            return toTheHour(new Moment(from.date().plusDays(sameDay ? 0 : 1), until, untilZone));
        }
        LocalTime begins = requireNonNullElse(from.time(), calendar.dayStart());
        boolean repeated = until.equals(begins)
                && from.time() != null
                && calendar.hoursAt(from).size() > 1;
        return toTheHour(new Moment(
                from.date().plusDays(until.isAfter(begins) || repeated ? 0 : 1),
                until,
                gasHour == 0 ? from.zone() : null));
    }

    /** Where the only time of a row is the end of its hour. */
    public Moment startAsEndIn(GasCalendar calendar) {
        return toTheHour(onItsCalendarDay(requireNonNull(start), calendar, true));
    }

    /** An end at 06:59 includes that minute. */
    private static Moment toTheHour(Moment end) {
        LocalTime time = end.time();
        if (time == null || time.getMinute() != 59) {
            return end;
        }
        LocalDateTime next = end.date().atTime(time.getHour(), 0).plusHours(1);
        return new Moment(next.toLocalDate(), next.toLocalTime(), end.zone());
    }

    private Moment onItsCalendarDay(Moment moment, GasCalendar calendar, boolean isEnd) {
        LocalTime time = moment.time();
        if (!ofGasDays || time == null) {
            return moment;
        }
        LocalTime dayStart = calendar.startOf(moment.date())
                .atZone(requireNonNullElse(moment.zone(), calendar.zone()))
                .toLocalTime();
        return time.isBefore(dayStart) || (isEnd && time.equals(dayStart))
                ? new Moment(moment.date().plusDays(1), time, moment.zone())
                : moment;
    }

    /** Where the gas day starts at midnight, that is a time like any other, except in date cells. */
    public boolean mayBeDays(GasCalendar calendar) {
        return stamped && (typed || !calendar.dayStart().equals(LocalTime.MIDNIGHT));
    }

    public boolean hasTimeOfDay() {
        return gasHour > 0 || (start != null && start.time() != null);
    }

    public Times asDays() {
        return new Times(
                start == null ? null : Moment.of(start.date()),
                end == null ? null : Moment.of(end.date()),
                null,
                null,
                0,
                false,
                false,
                typed);
    }
}
