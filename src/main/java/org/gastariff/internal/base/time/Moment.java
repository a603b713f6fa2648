package org.gastariff.internal.base.time;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A date or time as written: a gas day, a local time, or a time with its offset or zone. */
public record Moment(
        LocalDate date, @Nullable LocalTime time, @Nullable ZoneId zone) {
    public static Moment of(LocalDate day) {
        return new Moment(day, null, null);
    }

    public static Moment of(OffsetDateTime instant) {
        return new Moment(instant.toLocalDate(), instant.toLocalTime(), instant.getOffset());
    }

    @Override
    public String toString() {
        return date
                + (time == null ? "" : "T" + time)
                + (zone == null ? "" : zone instanceof ZoneOffset ? zone.toString() : " " + zone);
    }
}
