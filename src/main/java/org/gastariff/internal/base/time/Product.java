package org.gastariff.internal.base.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;

/** The standard capacity products, longest first. */
public enum Product {
    YEAR("year", 12),
    /** From January or July. */
    HALF_YEAR("half-year", 6),
    /** From April or October. */
    SEASON("season", 6),
    QUARTER("quarter", 3),
    MONTH("month", 1),
    WEEK("week", 0),
    /** Saturday and Sunday. */
    WEEKEND("weekend", 0),
    DAY("day", 0),
    WITHIN_DAY("within-day", 0);

    public static final List<String> WORDS =
            Arrays.stream(values()).map(Product::word).toList();

    private static final int WEEK_DAYS = 7;

    private final String word;
    private final int months;

    Product(String word, int months) {
        this.word = word;
        this.months = months;
    }

    public static Product named(String word) {
        int index = WORDS.indexOf(Text.folded(word));
        if (index < 0) {
            throw BadValue.unknown(word, "a product", WORDS);
        }
        return values()[index];
    }

    public String word() {
        return word;
    }

    /** 0 for those shorter than a month. */
    public int months() {
        return months;
    }

    public int fewestDays() {
        return months > 0 ? months * 30 - 2 : this == WEEK ? WEEK_DAYS : this == WEEKEND ? 2 : 1;
    }

    public int mostDays() {
        return months > 0 ? months * 31 : fewestDays();
    }

    /** Whether one or more of this product cover the period exactly. */
    public boolean tiles(Span span) {
        Days days = span.days();
        if (this == WITHIN_DAY) {
            return days.count() == 1;
        }
        return !span.isWithinDay()
                && (this != WEEKEND || days.count() == fewestDays())
                && canStartOn(days.first())
                && unitOf(days, days.last()).last().equals(days.last());
    }

    public boolean canStartOn(LocalDate day) {
        boolean startsAMonth = day.getDayOfMonth() == 1;
        return switch (this) {
            case YEAR, MONTH -> startsAMonth;
            case HALF_YEAR, QUARTER -> startsAMonth && day.getMonthValue() % months == 1;
            case SEASON -> startsAMonth && day.getMonthValue() % months == Month.APRIL.getValue();
            case WEEKEND -> day.getDayOfWeek() == DayOfWeek.SATURDAY;
            case WEEK, DAY, WITHIN_DAY -> true;
        };
    }

    /** The one product that starts on this day. */
    public Days startingOn(LocalDate first) {
        LocalDate next = months > 0 ? first.plusMonths(months) : first.plusDays(fewestDays());
        return new Days(first, next.minusDays(1));
    }

    /** Of the products that tile a booking, the one that holds this day. */
    public Days unitOf(Days booking, LocalDate day) {
        if (months > 0) {
            long elapsed = ChronoUnit.MONTHS.between(booking.first(), day);
            return startingOn(booking.first().plusMonths(elapsed - elapsed % months));
        }
        long elapsed = ChronoUnit.DAYS.between(booking.first(), day);
        return startingOn(day.minusDays(elapsed % fewestDays()));
    }
}
