package org.gastariff.internal.input;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Times;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The time that a flow row covers: {@code count} gas days, or so many hours from one of them.
 *
 * @param slot the first hour in {@code day}, or {@link FlowSeries#WHOLE_DAY}
 * @param repeated the start, where it is a local time that comes twice
 */
record FlowPeriod(
        LocalDate day, int slot, int count, @Nullable Moment repeated) {
    private static final int MINUTES = 60;

    static FlowPeriod of(Times times, GasCalendar calendar, Table table) {
        Moment start = requireNonNull(times.startIn(calendar));
        Moment end = times.endIn(calendar);
        if (start.time() == null && (end == null || end.time() == null)) {
            return ofDates(start, end, table);
        }
        if (end == null && times.gasHour() == 0 && table.stamps().markEnds()) {
            table.stamps().noteEnds();
            return endingAt(times.startAsEndIn(calendar), calendar);
        }
        return ofTimes(start, end, calendar);
    }

    /** Where the clocks change, files name an end by the clock before the change or by that after it. */
    private static FlowPeriod endingAt(Moment end, GasCalendar calendar) {
        ZoneId zone = requireNonNullElse(end.zone(), calendar.zone());
        LocalDateTime stop = end.date().atTime(requireNonNull(end.time()));
        int starts = zone.getRules().getValidOffsets(stop.minusHours(1)).size();
        ZonedDateTime start = starts == 0
                ? stop.atZone(zone).minusHours(1)
                : stop.minusHours(1).atZone(zone);
        GasCalendar.Hour hour = calendar.hourAt(Moment.of(start.toOffsetDateTime()));
        boolean repeated = starts > 1 || zone.getRules().getValidOffsets(stop).size() > 1;
        return new FlowPeriod(hour.day(), hour.index(), 1, repeated ? end : null);
    }

    private static FlowPeriod ofTimes(Moment start, @Nullable Moment end, GasCalendar calendar) {
        if (end == null || isOneHour(start, end)) {
            List<GasCalendar.Hour> hours = calendar.hoursAt(start);
            return new FlowPeriod(hours.get(0).day(), hours.get(0).index(), 1, hours.size() > 1 ? start : null);
        }
        var from = start.time() == null ? new GasCalendar.Hour(start.date(), 0) : calendar.hourAt(start);
        var to = end.time() == null ? new GasCalendar.Hour(end.date().plusDays(1), 0) : calendar.hourAt(end);
        var days = new Days(from.day(), to.day().minusDays(1));
        int hours = calendar.hoursIn(days) + to.index() - from.index();
        if (hours <= 0) {
            throw Span.endBeforeStart(start, end);
        }
        checkLength(days);
        return from.index() == 0 && to.index() == 0
                ? new FlowPeriod(from.day(), FlowSeries.WHOLE_DAY, days.count(), null)
                : new FlowPeriod(from.day(), from.index(), hours, null);
    }

    /** Midnight to midnight is one day, and not two. */
    static FlowPeriod ofStamps(Times stamped, GasCalendar calendar, Table table) {
        Moment start = requireNonNull(stamped.start());
        Moment end = stamped.end();
        FlowPeriod days = of(DayColumns.asDays(stamped, table), calendar, table);
        boolean oneDay = !stamped.typed()
                && end != null
                && LocalTime.MIDNIGHT.equals(end.time())
                && end.date().equals(start.date().plusDays(1));
        return oneDay ? new FlowPeriod(days.day, days.slot, 1, null) : days;
    }

    private static FlowPeriod ofDates(Moment start, @Nullable Moment end, Table table) {
        var days = new Days(start.date(), end == null ? start.date() : end.date());
        if (end != null && days.isEmpty()) {
            throw Span.endBeforeStart(start, end);
        }
        checkLength(days);
        boolean exclusive = days.count() > 1 && table.stamps().endsAreExclusive();
        if (exclusive) {
            table.say(
                    "each row starts on the date on which another ends, so that date is read as the day after the period");
        }
        return new FlowPeriod(start.date(), FlowSeries.WHOLE_DAY, days.count() - (exclusive ? 1 : 0), null);
    }

    private static void checkLength(Days days) {
        if (days.count() > Limits.FLOW_DAYS) {
            throw new BadValue(
                    "the period " + days + " is longer than the limit of " + Limits.FLOW_DAYS + " days for a flow",
                    "Split the row.");
        }
    }

    /** By the clock, so that the hours around a change of the clocks need no offset. */
    private static boolean isOneHour(Moment start, Moment end) {
        LocalTime from = start.time();
        LocalTime to = end.time();
        if (from == null || to == null || !Objects.equals(start.zone(), end.zone())) {
            return false;
        }
        long minutes =
                ChronoUnit.MINUTES.between(start.date().atTime(from), end.date().atTime(to));
        return minutes == 0 || minutes == MINUTES;
    }

    boolean isDaily() {
        return slot == FlowSeries.WHOLE_DAY;
    }

    int hours(GasCalendar calendar) {
        return isDaily() ? calendar.hoursIn(new Days(day, day.plusDays(count - 1L))) : count;
    }

    /** Its single days or hours. */
    List<FlowPeriod> parts(GasCalendar calendar) {
        List<FlowPeriod> parts = new ArrayList<>();
        LocalDate date = day;
        for (int at = slot; parts.size() < count; ) {
            parts.add(new FlowPeriod(date, at, 1, repeated));
            if (isDaily() || ++at == calendar.hoursIn(date)) {
                date = date.plusDays(1);
                at = isDaily() ? at : 0;
            }
        }
        return parts;
    }

    /** The kWh of the whole period. */
    BigDecimal kwhOf(Measure quantity, GasCalendar calendar) {
        Unit unit = quantity.unit();
        if (unit == null || unit.per() == Unit.Per.NOTHING) {
            return quantity.scaled();
        }
        if (unit.per() == Unit.Per.DAY && !isDaily()) {
            throw new BadValue(
                    "a flow in " + unit + " must cover whole gas days",
                    "Give its start as a date, or its unit as kWh.");
        }
        return quantity.scaled().multiply(BigDecimal.valueOf(unit.per() == Unit.Per.DAY ? count : hours(calendar)));
    }
}
