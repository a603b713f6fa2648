package org.gastariff.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.time.Moment;
import org.jspecify.annotations.Nullable;

/** Reads one table's dates and times. The whole table has one order of day and month, which is not guessed. */
public final class Dates {
    private static final String TIME = "(?:(?:[Tt]|,? +)(?<hour>\\d{1,2})[:.](?<minute>\\d\\d)"
            + "(?:[:.](?<second>\\d\\d)(?:[.,]0+)?)? ?(?<half>[AaPp][Mm])?"
            + " ?(?<offset>[Zz]|UTC|[+-]\\d\\d(?::?\\d\\d)?)?)?";
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(?<year>\\d{4})[-/.](?<month>\\d{1,2})[-/.](?<day>\\d{1,2})" + TIME);
    private static final Pattern YEAR_LAST =
            Pattern.compile("(?<a>\\d{1,2})(?<mark>[-/.])(?<b>\\d{1,2})\\k<mark>(?<year>\\d{4})" + TIME);
    private static final Pattern MONTH = Pattern.compile("(\\d{4})[-/.](\\d{1,2})|(\\d{1,2})[-/.](\\d{4})");
    private static final int MONTHS = 12;

    private final Table table;
    private final Lazy<Optional<Table.Survey<Notation.DateOrder>>> order;

    Dates(Table table, Notation.@Nullable DateOrder stated) {
        this.table = table;
        this.order = new Lazy<>(() -> stated != null
                ? Optional.of(new Table.Survey<>(stated, "--dates"))
                : table.survey(table.schema().dates(), Dates::onlyOrderOf));
    }

    /** A date or time that starts with the year. */
    public static Moment standard(String text) {
        Matcher date = YEAR_FIRST.matcher(text);
        if (!date.matches()) {
            throw new BadValue(
                    Text.quoted(text) + " is not a date or time",
                    "Write 2018-01-31, 31.01.2018 or 2018-01-31T14:00, with all four digits of the year.");
        }
        return moment(date, number(date, "month"), number(date, "day"));
    }

    Moment parse(String text) {
        Matcher date = YEAR_LAST.matcher(text);
        if (!date.matches()) {
            return standard(text);
        }
        int a = number(date, "a");
        int b = number(date, "b");
        if (a == b || date.group("mark").equals(".")) {
            return moment(date, b, a);
        }
        Table.Survey<Notation.DateOrder> decided = order.get()
                .or(() -> danishOrder(date))
                .orElseThrow(() -> new BadValue(
                        Text.quoted(text) + " may have the day or the month first, and no other date in the file"
                                + " shows which",
                        "Say which with --dates day-first or --dates month-first."));
        Notation.DateOrder own = onlyOrderOf(text);
        if (own != null && own != decided.finding()) {
            throw new BadValue(
                    Text.quoted(text) + " does not fit the order of day and month shown by " + decided.evidence(),
                    "Write all dates of a file in one way.");
        }
        return decided.finding() == Notation.DateOrder.DAY_FIRST ? moment(date, b, a) : moment(date, a, b);
    }

    /** No locale that separates cells with semicolons puts the month first. */
    private Optional<Table.Survey<Notation.DateOrder>> danishOrder(Matcher date) {
        return date.group("mark").equals("-") && table.header().sheet().delimiter() == ';'
                ? Optional.of(new Table.Survey<>(Notation.DateOrder.DAY_FIRST, "the semicolons"))
                : Optional.empty();
    }

    /** A month, or a date in it, as Excel turns 2018-03 into the first of March. */
    YearMonth parseMonth(String text) {
        return YEAR_FIRST.matcher(text).matches() || YEAR_LAST.matcher(text).matches()
                ? YearMonth.from(parse(text).date())
                : standardMonth(text);
    }

    public static YearMonth standardMonth(String text) {
        Matcher month = MONTH.matcher(text);
        boolean matches = month.matches();
        int number = matches ? Integer.parseInt(month.group(month.group(1) != null ? 2 : 3)) : 0;
        if (number < 1 || number > MONTHS) {
            throw new BadValue(Text.quoted(text) + " is not a month", "Write it as 2018-03.");
        }
        return YearMonth.from(standard(month.group(month.group(1) != null ? 1 : 4) + "-" + number + "-01")
                .date());
    }

    private static Notation.@Nullable DateOrder onlyOrderOf(String text) {
        Matcher date = YEAR_LAST.matcher(text);
        if (!date.matches() || date.group("mark").equals(".")) {
            return null;
        }
        boolean firstIsDay = number(date, "a") > MONTHS;
        if (firstIsDay == (number(date, "b") > MONTHS)) {
            return null;
        }
        return firstIsDay ? Notation.DateOrder.DAY_FIRST : Notation.DateOrder.MONTH_FIRST;
    }

    private static Moment moment(Matcher text, int month, int day) {
        int year = number(text, "year");
        if (year < Limits.FIRST_YEAR || year > Limits.LAST_YEAR) {
            throw new BadValue(Text.quoted(text.group()) + " is outside the years " + Limits.FIRST_YEAR + " to "
                    + Limits.LAST_YEAR);
        }
        try {
            LocalDate date = LocalDate.of(year, month, day);
            if (text.group("hour") == null) {
                return Moment.of(date);
            }
            int second = text.group("second") == null ? 0 : number(text, "second");
            return new Moment(date, LocalTime.of(hourOf(text), number(text, "minute"), second), offsetOf(text));
        } catch (DateTimeException impossible) {
            throw new BadValue(Text.quoted(text.group()) + " is not a date or time that exists");
        }
    }

    private static int hourOf(Matcher text) {
        int hour = number(text, "hour");
        String half = text.group("half");
        if (half == null) {
            return hour;
        }
        if (hour < 1 || hour > 12) {
            throw new DateTimeException("not an hour of a 12-hour clock");
        }
        return hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
    }

    private static @Nullable ZoneOffset offsetOf(Matcher text) {
        String offset = text.group("offset");
        if (offset == null) {
            return null;
        }
        return Character.isLetter(offset.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(offset);
    }

    private static int number(Matcher text, String group) {
        return Integer.parseInt(text.group(group));
    }
}
