package org.gastariff.internal.input;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Finds whether an ENTSOG export's times are in UTC. The platform writes them in the zone that was chosen for the
 * download, and does not name it, but a row's id has its period in UTC.
 */
final class EntsogZone {
    private static final Pattern STAMP_IN_ID =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[ T](\\d\\d:\\d\\d):\\d\\d ?(?:\\+00:00|Z)");

    private enum Sign {
        UTC,
        LOCAL
    }

    private final Set<Sign> signs = EnumSet.noneOf(Sign.class);
    private @Nullable LocalDateTime first;
    private @Nullable LocalDateTime last;
    private @Nullable GasCalendar edgeCalendar;

    /** Takes what one allocation shows. */
    void see(String id, Moment from, Moment to, boolean hourly, GasCalendar calendar) {
        if (from.time() == null || to.time() == null || from.zone() != null) {
            return;
        }
        LocalDateTime start = from.date().atTime(from.time());
        LocalDateTime stop = to.date().atTime(to.time());
        if (calendar.zone().getRules().getOffset(start).getTotalSeconds() == 0) {
            return;
        }
        Matcher stamp = STAMP_IN_ID.matcher(id);
        if (stamp.find()) {
            signs.add(start.toString().equals(stamp.group(1) + "T" + stamp.group(2)) ? Sign.UTC : Sign.LOCAL);
        } else if (!hourly) {
            signs.add(startsADayInUtc(start, calendar) ? Sign.UTC : Sign.LOCAL);
        }
        first = first == null || start.isBefore(first) ? start : first;
        last = last == null || stop.isAfter(last) ? stop : last;
        edgeCalendar = calendar;
    }

    private static boolean startsADayInUtc(LocalDateTime time, GasCalendar calendar) {
        return time.toInstant(ZoneOffset.UTC).equals(calendar.startOf(time.toLocalDate()));
    }

    /** Throws InputException where the file leaves it open. */
    boolean isUtc(Table table) {
        if (signs.size() > 1) {
            throw open(table, "some rows show that the times are in UTC, and others that they are not");
        }
        if (signs.isEmpty()
                && first != null
                && last != null
                && edgeCalendar != null
                && startsADayInUtc(first, edgeCalendar)
                && startsADayInUtc(last, edgeCalendar)) {
            throw open(
                    table,
                    "the export starts and stops with a gas day only if its times are in UTC, but nothing says that they are");
        }
        if (signs.contains(Sign.UTC)) {
            table.say("the export's times are read as UTC, as its ids or its daily periods show");
        }
        return signs.contains(Sign.UTC);
    }

    private static InputException open(Table table, String cause) {
        return new InputException(Fault.at(Place.of(table.name()), cause, "Say which zone they are in.")
                .withHints(Setting.ZONE.hint("UTC"), Setting.ZONE.hint("CET")));
    }
}
