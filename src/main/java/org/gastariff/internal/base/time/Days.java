package org.gastariff.internal.base.time;

import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.List;
import org.gastariff.internal.base.Limits;
import org.jspecify.annotations.Nullable;

/** Consecutive gas days, both ends included. */
public record Days(LocalDate first, LocalDate last) {
    public static final Days ALL =
            new Days(LocalDate.of(Limits.FIRST_YEAR - 1, 1, 1), LocalDate.of(Limits.LAST_YEAR + 1, 12, 31));

    public static final Days NONE = new Days(ALL.last.plusDays(1), ALL.last);

    public static final List<String> WEEKDAYS =
            List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");

    private static final int DAYS_TO_1970 = 719_163;

    public static Days of(LocalDate day) {
        return new Days(day, day);
    }

    public static Days of(YearMonth month) {
        return new Days(month.atDay(1), month.atEndOfMonth());
    }

    public static LocalDate endOfMonth(LocalDate day) {
        return day.withDayOfMonth(day.lengthOfMonth());
    }

    public static LocalDate earlier(LocalDate a, LocalDate b) {
        return a.isBefore(b) ? a : b;
    }

    public static LocalDate later(LocalDate a, LocalDate b) {
        return a.isAfter(b) ? a : b;
    }

    /** "January", as rules and their tables write it. */
    public static String monthName(LocalDate day) {
        return MonthNames.ALL.get(day.getMonthValue() - 1);
    }

    public static String weekdayName(LocalDate day) {
        return WEEKDAYS.get(day.getDayOfWeek().getValue() - 1);
    }

    /** It is the key of many maps, and a record's own methods are slow in Java's quick compiler. */
    @Override
    public int hashCode() {
        return 31 * first.hashCode() + last.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Days that && first.equals(that.first) && last.equals(that.last);
    }

    /** From the first of its first month to the last of its last. */
    public Days wholeMonths() {
        return new Days(first.withDayOfMonth(1), endOfMonth(last));
    }

    /** Whether both its ends were given. */
    public boolean isBounded() {
        return first.isAfter(ALL.first) && last.isBefore(ALL.last);
    }

    /** Those that it touches. */
    public List<YearMonth> months() {
        return first.withDayOfMonth(1)
                .datesUntil(last.plusDays(1), Period.ofMonths(1))
                .map(YearMonth::from)
                .toList();
    }

    /** With both, and all between. */
    public Days spanning(Days other) {
        return new Days(earlier(first, other.first), later(last, other.last));
    }

    public int count() {
        return numberOf(last) - numberOf(first) + 1;
    }

    /** The epoch day. The JDK's own method divides longs, which Java's quick compiler does slowly. */
    public static int numberOf(LocalDate day) {
        int before = day.getYear() - 1;
        return before < 0 || before > 9999
                ? Math.toIntExact(day.toEpochDay())
                : 365 * before + before / 4 - before / 100 + before / 400 + day.getDayOfYear() - DAYS_TO_1970;
    }

    public boolean isEmpty() {
        return last.isBefore(first);
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(first) && !day.isAfter(last);
    }

    public boolean overlaps(Days other) {
        return !within(other).isEmpty();
    }

    /** The days that both have; may be empty. */
    public Days within(Days other) {
        return first.isBefore(other.first) || last.isAfter(other.last)
                ? new Days(later(first, other.first), earlier(last, other.last))
                : this;
    }

    public List<LocalDate> each() {
        return isEmpty() ? List.of() : first.datesUntil(last.plusDays(1)).toList();
    }

    @Override
    public String toString() {
        return first.equals(last) ? first.toString() : first + " to " + last;
    }
}
