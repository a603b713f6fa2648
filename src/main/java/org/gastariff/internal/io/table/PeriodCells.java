package org.gastariff.internal.io.table;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.io.notation.Dates;
import org.jspecify.annotations.Nullable;

/** Reads a period in one cell: a month, a day, a quarter, or two of them with a dash or a word between. */
final class PeriodCells {
    private static final Pattern BETWEEN =
            Pattern.compile("(?iu)\\s*(?:[-–—/]|\\.\\.|\\s(?:bis(?: zum)?|to|til|until)\\s)\\s*");
    private static final Pattern WITHOUT_YEAR = Pattern.compile("\\d\\d?\\.(\\d\\d?\\.)?");
    private static final Pattern DOTTED = Pattern.compile("\\d\\d?\\.(\\d\\d?\\.)(\\d{2,4})");
    private static final Pattern QUARTER = Pattern.compile("(?i)[QK]([1-4])[ /-]?(\\d{4})");
    private static final Pattern IN_A_TITLE =
            Pattern.compile("(?iu)(?:zeitraum|periode?|monat|måned|month)\\b[: ]*(?:vom |from |fra )?(.{6,50})");
    private static final int LONGEST = 60;

    private final DateCells dates;

    PeriodCells(DateCells dates) {
        this.dates = dates;
    }

    /** A lone date stands for its month, as Excel turns 2018-03 into the first of March. */
    Days parse(String text) {
        Matcher quarter = QUARTER.matcher(text);
        if (quarter.matches()) {
            return Product.QUARTER.startingOn(
                    LocalDate.of(Integer.parseInt(quarter.group(2)), 3 * Integer.parseInt(quarter.group(1)) - 2, 1));
        }
        try {
            return Days.of(dates.parseMonth(text));
        } catch (BadValue notOneMonth) {
            for (Matcher gap = BETWEEN.matcher(text); text.length() < LONGEST && gap.find(); ) {
                Days both = ofTwo(text.substring(0, gap.start()), text.substring(gap.end()));
                if (both != null) {
                    return both;
                }
            }
            throw notOneMonth;
        }
    }

    private @Nullable Days ofTwo(String from, String to) {
        Matcher full = DOTTED.matcher(to);
        Matcher part = WITHOUT_YEAR.matcher(from);
        String first = full.matches() && part.matches()
                ? from + (part.group(1) == null ? full.group(1) : "") + full.group(2)
                : from;
        Days months = between(first, to, text -> Days.of(Dates.standardMonth(text)));
        try {
            return months != null ? months : between(dates.parse(first), dates.parse(to));
        } catch (BadValue notTwoDates) {
            return null;
        }
    }

    private static @Nullable Days between(String from, String to, Function<String, Days> reading) {
        try {
            var days = new Days(reading.apply(from).first(), reading.apply(to).last());
            return days.isEmpty() ? null : days;
        } catch (BadValue other) {
            return null;
        }
    }

    /** A period that ends in the morning, or runs from one first of a month to another, stops before its last date. */
    static Days between(Moment start, Moment end) {
        LocalTime time = end.time();
        boolean stopsBefore = (time != null && time.isAfter(LocalTime.MIDNIGHT) && time.isBefore(LocalTime.NOON))
                || (end.date().getDayOfMonth() == 1 && start.date().getDayOfMonth() == 1);
        var days = new Days(
                start.date(), end.date().minusDays(stopsBefore && end.date().isAfter(start.date()) ? 1 : 0));
        if (days.isEmpty()) {
            throw Span.endBeforeStart(start, end);
        }
        return days;
    }

    /** The longest run of words after such a word as "period" that is one. */
    Optional<Days> inTitle(String title) {
        for (Matcher named = IN_A_TITLE.matcher(title); named.find(); ) {
            for (String text = named.group(1).strip(); !text.isEmpty(); text = text.replaceFirst("\\s*\\S+$", "")) {
                try {
                    return Optional.of(parse(text));
                } catch (BadValue tooLong) {
                    // The next round tries it without its last word.
                }
            }
        }
        return Optional.empty();
    }
}
