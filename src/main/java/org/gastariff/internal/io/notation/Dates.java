package org.gastariff.internal.io.notation;

import java.time.LocalTime;
import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Moment;
import org.jspecify.annotations.Nullable;

/** Dates, times and months as they are written, where no table has a say. */
public final class Dates {
    public static final int MONTHS = 12;

    private Dates() {}

    /** A date or time that starts with the year. */
    public static Moment standard(String text) {
        Moment moment = unambiguous(text);
        if (moment == null) {
            throw notADate(text);
        }
        return moment;
    }

    public static BadValue notADate(String text) {
        return new BadValue(
                Text.quoted(text) + " is not a date or time",
                "Write 2018-01-31, 31.01.2018 or 2018-01-31T14:00, with all four digits of the year.");
    }

    public static YearMonth standardMonth(String text) {
        YearMonth month = monthIn(text);
        if (month == null) {
            throw notAMonth(text);
        }
        return month;
    }

    public static BadValue notAMonth(String text) {
        return new BadValue(Text.quoted(text) + " is not a month", "Write it as 2018-03.");
    }

    public static @Nullable YearMonth monthIn(String text) {
        for (Pattern form : DateForms.MONTHS) {
            Matcher month = form.matcher(text);
            if (month.matches() && DateForms.monthOf(month) >= 1 && DateForms.monthOf(month) <= MONTHS) {
                return YearMonth.of(DateForms.yearOf(month), DateForms.monthOf(month));
            }
        }
        return null;
    }

    /** A date or time whose own form shows which number is the day; null for all else. */
    public static @Nullable Moment unambiguous(String text) {
        Moment plain = DateForms.inIsoForm(text);
        if (plain != null) {
            return plain;
        }
        for (Pattern form : DateForms.UNAMBIGUOUS) {
            Matcher date = form.matcher(text);
            if (date.matches()
                    && (DateForms.monthOf(date) > 0
                            || Character.isDigit(date.group("month").charAt(0)))) {
                return DateForms.momentOf(date, DateForms.monthOf(date), DateForms.number(date, "day"));
            }
        }
        Matcher date = DateForms.YEAR_LAST.matcher(text);
        return date.matches()
                        && (date.group("mark").equals(".")
                                || DateForms.number(date, "a") == DateForms.number(date, "b"))
                ? DateForms.momentOf(date, DateForms.number(date, "b"), DateForms.number(date, "a"))
                : null;
    }

    /** Whether its text would be read as itself. */
    public static boolean isStandard(Moment moment) {
        LocalTime time = moment.time();
        int year = moment.date().getYear();
        return year >= Limits.FIRST_YEAR
                && year <= Limits.LAST_YEAR
                && (time == null || (time.getSecond() == 0 && time.getNano() == 0));
    }
}
