package org.gastariff.internal.io.table;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.io.notation.DateForms;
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
            Pattern.compile("(?iu)(?:zeitraum|periode?|monat|måned|month|maand)\\b[: ]*(?:vom |from |fra )?(.{6,50})");
    private static final Pattern BEFORE_A_PERIOD =
            Pattern.compile("(?iu)für|fuer|for|voor|over|.*(?:abrechnung|afregning|afrekening)");
    private static final Pattern PLAINLY_A_PERIOD = Pattern.compile("(?=.*\\d{4}).*\\p{L}.*|.{15,}");
    private static final int MOST_WORDS = 8;
    private static final int MOST_WORDS_OF_A_TITLE = 300;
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
        String year = from.matches("\\p{L}+\\.?") ? to.replaceFirst("^\\p{L}+\\.?", "") : "";
        Days months = between(first + year, to, text -> Days.of(Dates.standardMonth(text)));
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

    /** The longest run of words after such a word as "period" that is one; else the only period that the title has. */
    Optional<Days> inTitle(String title) {
        for (Matcher named = IN_A_TITLE.matcher(title); named.find(); ) {
            List<String> words = wordsOf(named.group(1));
            int length = lengthOfPeriod(words);
            if (length > 0) {
                return Optional.of(parse(textOf(words, length)));
            }
        }
        return unlabelledIn(wordsOf(title));
    }

    /** A lone date is the day of issue, and a bare 11/2026 may be the invoice's number. */
    private Optional<Days> unlabelledIn(List<String> words) {
        Set<Days> found = new HashSet<>();
        int at = 0;
        while (at < words.size()) {
            List<String> rest = words.subList(at, words.size());
            int length = rest.get(0).matches("\\d{3,5}\\p{P}?") ? 0 : lengthOfPeriod(rest);
            String text = textOf(rest, length);
            boolean announced =
                    at > 0 && BEFORE_A_PERIOD.matcher(words.get(at - 1)).matches();
            if (length > 0 && (announced || PLAINLY_A_PERIOD.matcher(text).matches()) && !isADate(text)) {
                found.add(parse(text));
            }
            at += Math.max(1, length);
        }
        return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }

    private static boolean isADate(String text) {
        return Dates.unambiguous(text) != null
                || DateForms.YEAR_LAST.matcher(text).matches();
    }

    private static List<String> wordsOf(String text) {
        return Stream.of(text.strip().split("[\\s;()]+", -1))
                .limit(MOST_WORDS_OF_A_TITLE)
                .toList();
    }

    private static String textOf(List<String> words, int length) {
        return String.join(" ", words.subList(0, length)).replaceFirst("[,.:]$", "");
    }

    /** How many of the first words are a period or a date; 0 if none are. */
    private int lengthOfPeriod(List<String> words) {
        for (int length = Math.min(words.size(), MOST_WORDS); length > 0; length--) {
            try {
                parse(textOf(words, length));
                return length;
            } catch (BadValue tooLong) {
                // The next round tries it without its last word.
            }
        }
        return 0;
    }
}
