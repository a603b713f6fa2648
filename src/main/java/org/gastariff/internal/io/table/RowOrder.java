package org.gastariff.internal.io.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.io.sheet.Rows;
import org.jspecify.annotations.Nullable;

/**
 * What the rows of each series show by following each other.
 *
 * @param hoursRunPastMidnight under one date, 23:00 is next to 00:00, or 24:00 to 01:00, so the date is a gas day
 * @param hoursReach24 the column of times has a 24 or 25, and no 0
 * @param endsAreExclusive a row starts on the date on which its neighbour ends, and none ends on its own start
 */
record RowOrder(boolean hoursRunPastMidnight, boolean hoursReach24, boolean endsAreExclusive) {
    private static final Pattern HOUR = Pattern.compile("(\\d\\d?)[AaBb]?(?:[:.]00.*|[-– ].*)?");
    private static final List<String> SERIES = List.of("shipper", "operator", "point", "direction");

    private record Seen(String start, String end, int hour) {}

    static RowOrder of(Table table) {
        Map<List<String>, Seen> last = new HashMap<>();
        Set<String> shown = new HashSet<>();
        table.scan(rows -> {
            Function<String, String> cell = column -> rows.looseText(table.indexOf(column));
            Matcher hour = HOUR.matcher(cell.apply("time"));
            var now = new Seen(
                    cell.apply("start"), cell.apply("end"), hour.matches() ? Integer.parseInt(hour.group(1)) : -1);
            Seen before = last.put(seriesOf(table, rows), now);
            note(before, now, shown);
            return null;
        });
        return new RowOrder(
                shown.contains("past midnight"),
                shown.contains("24") && !shown.contains("0"),
                shown.contains("chained") && !shown.contains("one day"));
    }

    static List<String> seriesOf(Table table, Rows rows) {
        return SERIES.stream()
                .map(column -> rows.looseText(table.indexOf(column)))
                .toList();
    }

    private static boolean meetAtMidnight(int one, int other) {
        return Math.abs(one - other) == 23 && Math.min(one, other) >= 0 && Math.max(one, other) <= 24;
    }

    private static void note(@Nullable Seen before, Seen now, Set<String> shown) {
        if (now.hour == 0 || now.hour >= 24) {
            shown.add(now.hour == 0 ? "0" : "24");
        }
        if (now.start.isEmpty()) {
            return;
        }
        if (now.start.equals(now.end)) {
            shown.add("one day");
        }
        if (before != null && before.start.equals(now.start) && meetAtMidnight(before.hour, now.hour)) {
            shown.add("past midnight");
        }
        if (before != null && (before.end.equals(now.start) || before.start.equals(now.end))) {
            shown.add("chained");
        }
    }
}
