package org.gastariff.internal.input;

import java.time.LocalDate;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.io.notation.Times;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.io.table.TableRow;
import org.jspecify.annotations.Nullable;

/** The gas days that a row's start and end touch. A start alone is one day; without a start there is no beginning. */
final class DayColumns {
    private DayColumns() {}

    /** With {@code whole}, a time inside a gas day is refused. */
    static @Nullable Days read(TableRow row, GasCalendar calendar, boolean whole) {
        Times written = row.times();
        if (written == null) {
            return null;
        }
        Times times = meantBy(written, row.table(), calendar, whole);
        Moment start = row.attempt("start", () -> times.startIn(calendar));
        Moment end = row.attempt("end", () -> times.endIn(calendar));
        LocalDate first = start == null ? Days.ALL.first() : row.attempt("start", () -> dayOf(start, calendar, whole));
        if (first == null) {
            return null;
        }
        if (end == null) {
            return start == null ? Days.ALL : Days.of(first);
        }
        return row.attempt("end", () -> {
            dayOf(end, calendar, whole);
            var days = new Days(first, calendar.lastDayOf(end));
            if (start != null && (days.isEmpty() || stopsBeforeItStarts(start, end, calendar))) {
                throw Span.endBeforeStart(start, end);
            }
            return days;
        });
    }

    private static Times meantBy(Times times, Table table, GasCalendar calendar, boolean whole) {
        if (!times.mayBeDays(calendar)) {
            return times;
        }
        if (whole || !table.stamps().hasRealTimes()) {
            return asDays(times, table);
        }
        table.say("other rows have times, so midnight is one too, and lies in the gas day before its date");
        return times;
    }

    static Times asDays(Times stamped, Table table) {
        if (!stamped.typed()) {
            table.say("dates with the time 00:00, as a database writes them, are read as gas days");
        }
        return stamped.asDays();
    }

    private static LocalDate dayOf(Moment moment, GasCalendar calendar, boolean whole) {
        if (whole && moment.time() != null && calendar.hourAt(moment).index() != 0) {
            throw new BadValue("a parameter holds for whole gas days", "Give the date alone.");
        }
        return calendar.dayOf(moment);
    }

    private static boolean stopsBeforeItStarts(Moment start, Moment end, GasCalendar calendar) {
        if (start.time() == null || end.time() == null) {
            return false;
        }
        GasCalendar.Hour from = calendar.hourAt(start);
        GasCalendar.Hour to = calendar.hourAt(end);
        return from.day().equals(to.day()) && to.index() <= from.index();
    }
}
