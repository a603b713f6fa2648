package org.gastariff.internal.input;

import java.time.LocalDate;
import org.gastariff.internal.table.TableRow;
import org.gastariff.internal.time.Days;
import org.gastariff.internal.time.GasCalendar;
import org.gastariff.internal.time.Moment;
import org.gastariff.internal.time.Span;
import org.jspecify.annotations.Nullable;

/** The gas days that a row's start and end touch. A start alone is one day; without a start there is no beginning. */
final class DayColumns {
    private DayColumns() {}

    static @Nullable Days read(TableRow row, GasCalendar calendar) {
        Moment start = row.moment("start");
        Moment end = row.moment("end");
        LocalDate first = start == null ? Days.ALL.first() : row.attempt("start", () -> calendar.dayOf(start));
        if (first == null) {
            return null;
        }
        if (end == null) {
            return start == null ? Days.ALL : Days.of(first);
        }
        return row.attempt("end", () -> {
            var days = new Days(first, calendar.lastDayOf(end));
            if (start != null && (days.isEmpty() || stopsBeforeItStarts(start, end, calendar))) {
                throw Span.endBeforeStart(start, end);
            }
            return days;
        });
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
