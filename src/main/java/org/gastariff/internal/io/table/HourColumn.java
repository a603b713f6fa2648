package org.gastariff.internal.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of the columns of a table that has a column for each hour.
 *
 * @param name by which the row's cell is read
 * @param number as its heading has it
 * @param isClock whether that is written as a time of day
 * @param isRange whether the heading has the hour's end too
 */
public record HourColumn(String name, int index, int number, boolean isClock, boolean isRange) {
    private static final Pattern FORM = Pattern.compile(
            "(?i)(?:(?:quantity|qty|flow|[km]wh|menge|mængde|hoeveelheid) (?!\\d+$))?(?<word>(?:gas ?)?(?:h|he|hr|hour(?: ending)?|std|stunde|t|time|kl|u|uur)\\.?[ -]?)?"
                    + "(?<number>[01]?\\d|2[0-5]) ?[ab]?(?<clock>[:.]00(?::00)? ?[ab]?)?(?<range> ?(?:-|–|bis|til|tot) ?\\d\\d?[ab]?(?:[:.]00)? ?[ab]?)?"
                    + "(?:\\.? ?(?:h|uhr|std\\.?|stunde|time|uur))?(?: ?[(\\[].*[)\\]]| [kmg]wh(?:/h)?)?");
    private static final int FEWEST = 3;
    private static final int FEWEST_BARE = 23;

    /** Empty unless enough of the headings are hours. Numbers that go on past 25 are the days of a month. */
    static List<HourColumn> among(List<Heading> headings, IntPredicate isFree) {
        List<HourColumn> hours = new ArrayList<>();
        Set<String> names = new HashSet<>();
        boolean bare = true;
        for (int index = 0; index < headings.size(); index++) {
            String text = headings.get(index).text();
            Matcher hour = FORM.matcher(text.replace('_', ' '));
            if (isFree.test(index) && hour.matches()) {
                boolean isRange = hour.group("range") != null;
                boolean isClock = isRange || hour.group("clock") != null;
                bare &= !isClock && hour.group("word") == null;
                hours.add(new HourColumn(
                        names.add(text) ? text : text + " (" + (index + 1) + ")",
                        index,
                        Integer.parseInt(hour.group("number")),
                        isClock,
                        isRange));
            } else if (text.matches("\\D{0,6}26\\.?")) {
                return List.of();
            }
        }
        return hours.size() < (bare ? FEWEST_BARE : FEWEST) ? List.of() : hours;
    }
}
