package org.gastariff.internal.base.time;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.gastariff.internal.base.BadValue;

/** An operator's gas days: they start at a local time, and have 23, 24 or 25 hours. */
public final class GasCalendar {
    public static final int MOST_HOURS = 25;
    private static final int SECONDS_PER_HOUR = 3600;

    private static final long FIRST_DAY = Days.ALL.first().toEpochDay();

    private final ZoneId zone;
    private final LocalTime dayStart;

    /** 0 until a day is asked for. Threads that race write the same value. */
    private final byte[] hoursByDay = new byte[Days.ALL.count()];

    public GasCalendar(ZoneId zone, LocalTime dayStart) {
        this.zone = zone;
        this.dayStart = dayStart;
    }

    public ZoneId zone() {
        return zone;
    }

    public LocalTime dayStart() {
        return dayStart;
    }

    /** An hour of a gas day, counted from 0. */
    public record Hour(LocalDate day, int index) {}

    public Instant startOf(LocalDate day) {
        return day.atTime(dayStart).atZone(zone).toInstant();
    }

    public int hoursIn(LocalDate day) {
        long index = Days.numberOf(day) - FIRST_DAY;
        if (index < 0 || index >= hoursByDay.length) {
            return hoursIn(Days.of(day));
        }
        if (hoursByDay[(int) index] == 0) {
            hoursByDay[(int) index] = (byte) hoursIn(Days.of(day));
        }
        return hoursByDay[(int) index];
    }

    public int hoursIn(Days days) {
        return (int) ChronoUnit.HOURS.between(
                startOf(days.first()), startOf(days.last().plusDays(1)));
    }

    public ZonedDateTime timeOf(LocalDate day, int hour) {
        return startOf(day).plus(hour, ChronoUnit.HOURS).atZone(zone);
    }

    /** The hour that starts at this moment, which must have a time. */
    public Hour hourAt(Moment moment) {
        List<Hour> hours = hoursAt(moment);
        if (hours.size() > 1) {
            throw repeatedHour(moment);
        }
        return hours.get(0);
    }

    /** One hour, or both where a local time comes twice in autumn. */
    public List<Hour> hoursAt(Moment moment) {
        LocalDateTime local = moment.date().atTime(requireNonNull(moment.time()));
        List<ZoneOffset> offsets = offsetsOf(moment);
        if (offsets.isEmpty()) {
            throw new BadValue(
                    local + " does not exist in " + requireNonNullElse(moment.zone(), zone)
                            + ", as the clocks go forward that night",
                    "Check the time, or write it with its offset.");
        }
        Hour first = hourAt(local.toInstant(offsets.get(0)), moment);
        return offsets.size() == 1 ? List.of(first) : List.of(first, hourAt(local.toInstant(offsets.get(1)), moment));
    }

    private List<ZoneOffset> offsetsOf(Moment moment) {
        ZoneId stated = moment.zone();
        return stated instanceof ZoneOffset fixed
                ? List.of(fixed)
                : requireNonNullElse(stated, zone)
                        .getRules()
                        .getValidOffsets(moment.date().atTime(requireNonNull(moment.time())));
    }

    public BadValue repeatedHour(Moment moment) {
        List<ZoneOffset> offsets = offsetsOf(moment);
        var local = new Moment(moment.date(), moment.time(), null);
        return new BadValue(
                local + " comes twice in " + requireNonNullElse(moment.zone(), zone)
                        + ", as the clocks go back that night",
                "Write " + local + offsets.get(0) + " for the first or " + local + offsets.get(1) + " for the second.");
    }

    /** The gas day that a date names, or that a time falls in. */
    public LocalDate dayOf(Moment moment) {
        return moment.time() == null ? moment.date() : hourAt(moment).day();
    }

    public LocalDate dayOf(Instant instant) {
        LocalDate date = LocalDate.ofInstant(instant, zone);
        return instant.isBefore(startOf(date)) ? date.minusDays(1) : date;
    }

    /** The last gas day of a period that ends with this date, or stops at this time. */
    public LocalDate lastDayOf(Moment end) {
        if (end.time() == null) {
            return end.date();
        }
        Hour stop = hourAt(end);
        return stop.index() == 0 ? stop.day().minusDays(1) : stop.day();
    }

    private Hour hourAt(Instant instant, Moment written) {
        LocalDate day = dayOf(instant);
        long sinceStart = instant.getEpochSecond() - startOf(day).getEpochSecond();
        if (sinceStart % SECONDS_PER_HOUR != 0 || instant.getNano() != 0) {
            throw new BadValue(written + " is not on a full hour", "Gas is booked and allocated in whole hours.");
        }
        return new Hour(day, (int) (sinceStart / SECONDS_PER_HOUR));
    }
}
