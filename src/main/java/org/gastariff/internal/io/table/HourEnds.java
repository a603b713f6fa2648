package org.gastariff.internal.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Text;

/**
 * Whether a table's times are the ends of their hours.
 *
 * @param evidence for people; empty if they are starts
 * @param closeAtMidnight whether the 00:00 under a date is its 24:00
 */
record HourEnds(String evidence, boolean closeAtMidnight) {
    static final String COLUMN = "hour_ending";
    static final HourEnds NONE = new HourEnds("", false);

    private static final Pattern HOUR =
            Pattern.compile("(?i)(?:^|[t ](?=\\w+[:.]\\d))(\\d\\d?)[ab]?(?:$|(:\\d\\d|\\.00(?!\\d)))");
    private static final int MOST_ROWS = 2000;
    private static final int A_DAY = 24;
    private static final int USUAL_DAY_START = 6;

    private record Stamp(String date, int hour, boolean isClock) {}

    /** Throws InputException if that stays open. */
    static HourEnds of(Table table) {
        Header header = table.header();
        String column = header.has("time") ? "time" : "start";
        String heading = header.headingOf(column).text();
        if (!table.stamps().mayBeEnds() || (header.isStated(column) && !header.marksEnds())) {
            return NONE;
        }
        List<Stamp> stamps = firstSeriesOf(table, column);
        List<Integer> day = stamps.stream()
                .filter(stamp -> stamp.date.equals(stamps.get(0).date))
                .map(Stamp::hour)
                .toList();
        String evidence = header.marksEnds()
                ? "the heading "
                        + Text.quoted(
                                header.hourColumns().isEmpty()
                                        ? heading
                                        : header.hourColumns().get(0).name())
                : titleSaysSo(header, heading) ? "the title" : evidenceIn(stamps, day);
        if (!evidence.isEmpty()
                && areDaily(stamps)
                && !header.isStated(COLUMN)
                && !Cue.HOUR_ENDING.isIn(heading + " " + header.title())) {
            throw open(
                    header,
                    heading,
                    "the times under " + Text.quoted(heading)
                            + " may end hours or whole days; for days, give the dates alone");
        }
        return new HourEnds(evidence, spans(day, 1, 0));
    }

    private static String evidenceIn(List<Stamp> stamps, List<Integer> day) {
        if (spans(day, 1, 0) || spans(day, USUAL_DAY_START + 1, USUAL_DAY_START)) {
            return "the order of each day's hours";
        }
        return reach24(stamps) ? "the time 24:00" : "";
    }

    private static boolean titleSaysSo(Header header, String heading) {
        String title = header.title();
        boolean ends = Cue.HOUR_ENDING.isAffirmedIn(title) || Cue.STAMP_ENDING.isAffirmedIn(title);
        if (ends && (Cue.HOUR_STARTING.isAffirmedIn(title) || Cue.HOUR_STARTING.isIn(heading))) {
            throw open(header, heading, "the file speaks of both the start and the end of the hour");
        }
        return ends;
    }

    private static InputException open(Header header, String heading, String cause) {
        return new InputException(
                Fault.at(Place.of(header.sheet().name()), cause, "Say whether the times start or end their hours.")
                        .withHints(
                                Header.mapping(heading, header.has("time") ? "time" : "start"),
                                Header.mapping(heading, COLUMN)));
    }

    /** A day and a little more, of rows that have a time. */
    private static List<Stamp> firstSeriesOf(Table table, String column) {
        List<Stamp> stamps = new ArrayList<>();
        List<List<String>> series = new ArrayList<>();
        table.scan(rows -> {
            List<String> name = RowOrder.seriesOf(table, rows);
            if (series.isEmpty()) {
                series.add(name);
            }
            Matcher hour = HOUR.matcher(rows.looseText(table.indexOf(column)));
            if (name.equals(series.get(0)) && hour.find()) {
                stamps.add(new Stamp(
                        rows.looseText(table.indexOf("start")),
                        Integer.parseInt(hour.group(1)),
                        hour.group(2) != null));
            }
            return stamps.size() > A_DAY + 1 || rows.rowId() > MOST_ROWS ? stamps : null;
        });
        return stamps;
    }

    /** Oldest or newest first. */
    private static boolean spans(List<Integer> day, int first, int last) {
        return day.size() >= A_DAY - 1
                && ((day.get(0) == first && day.get(1) == first + 1 && day.get(day.size() - 1) == last)
                        || (day.get(0) == last
                                && day.get(day.size() - 2) == first + 1
                                && day.get(day.size() - 1) == first));
    }

    /** A series that begins with its gas day has starts, and only writes midnight as 24:00. */
    private static boolean reach24(List<Stamp> stamps) {
        List<Integer> hours = stamps.stream().map(Stamp::hour).toList();
        List<Integer> opening = hours.subList(0, Math.min(2, hours.size()));
        return stamps.stream().anyMatch(stamp -> stamp.isClock && stamp.hour == A_DAY)
                && !hours.contains(0)
                && !opening.equals(List.of(USUAL_DAY_START, USUAL_DAY_START + 1))
                && !opening.equals(List.of(USUAL_DAY_START - 1, USUAL_DAY_START - 2));
    }

    private static boolean areDaily(List<Stamp> stamps) {
        return stamps.stream().map(Stamp::date).distinct().count() > 1
                && stamps.stream().allMatch(stamp -> stamp.hour == stamps.get(0).hour);
    }
}
