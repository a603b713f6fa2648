package org.gastariff.internal.proof.space;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.lists.PriceList;
import org.jspecify.annotations.Nullable;

/**
 * Every period that can be booked and billed in a list, in families whose parts differ only in the booking's length.
 * Starts and ends come in runs of days, so that fifty years of lengths follow from a few subtractions.
 */
final class Periods {
    static final int LONGEST = Limits.BOOKING_YEARS * 366;
    private static final int WEEK = 7;
    private static final int SECONDS_PER_HOUR = 3600;
    private static final long EARLIEST = LocalDate.of(Limits.FIRST_YEAR, 1, 1).toEpochDay();
    private static final long LATEST = LocalDate.of(Limits.LAST_YEAR, 12, 31).toEpochDay();

    /** Days since the epoch, on all of which a booking would start, or end, at the same offset from UTC in seconds. */
    private record Run(long first, long last, int offset) {}

    /** Bookings that start in one run and end in another, with every length between the two that their product allows. */
    record Lengths(Family family, long lastStart, long lastEnd, int shortest, int longest, int extraHours) {
        Booked ofLength(int days) {
            long start = Math.min(lastStart, lastEnd - days + 1);
            long day = family.first ? start : Math.max(family.from, start + 1);
            return new Booked(
                    new Span(new Days(LocalDate.ofEpochDay(start), LocalDate.ofEpochDay(start + days - 1)), 0, 0),
                    family.product,
                    LocalDate.ofEpochDay(day));
        }
    }

    /**
     * Bookings with a part that begins between two days.
     *
     * @param first whether that part is the booking's first
     * @param weekday of a week product's start, as the rest of its days since the epoch
     */
    record Family(
            @Nullable Product product,
            long from,
            long to,
            boolean first,
            int weekday,
            List<Run> starts,
            List<Run> ends) {
        int step() {
            return product == Product.WEEK ? WEEK : 1;
        }

        /** The first that is wanted, with late starts and early ends first; null if there is none. */
        @Nullable
        Lengths find(Predicate<Lengths> wanted) {
            int firstEnd = firstReaching(ends, from);
            for (int s = Math.min(firstReaching(starts, to), starts.size() - 1); s >= 0; s--) {
                Run start = starts.get(s);
                long earliest = up(first ? Math.max(start.first, from) : start.first, weekday);
                long latest = down(Math.min(start.last, first ? to : to - 1), weekday);
                if (start.last < (first ? from : from - LONGEST)) {
                    break;
                }
                for (int e = firstEnd;
                        earliest <= latest && e < ends.size() && ends.get(e).first - latest < LONGEST;
                        e++) {
                    Run end = ends.get(e);
                    long soonest = up(Math.max(end.first, from), weekday - 1);
                    long last = down(end.last, weekday - 1);
                    long shortest = up(Math.max(soonest - latest + 1, first ? 1 : 2), 0);
                    long longest = down(Math.min(last - earliest + 1, LONGEST), 0);
                    if (soonest <= last && shortest <= longest) {
                        var lengths = new Lengths(
                                this,
                                latest,
                                last,
                                (int) shortest,
                                (int) longest,
                                Math.floorDiv(start.offset - end.offset, SECONDS_PER_HOUR));
                        if (wanted.test(lengths)) {
                            return lengths;
                        }
                    }
                }
            }
            return null;
        }

        private long up(long day, int rest) {
            return day + Math.floorMod(rest - day, step());
        }

        private long down(long day, int rest) {
            return day - Math.floorMod(day - rest, step());
        }

        private static int firstReaching(List<Run> runs, long day) {
            int found = Collections.binarySearch(runs, new Run(day, day, 0), Comparator.comparingLong(Run::last));
            return found >= 0 ? found : -found - 1;
        }
    }

    private record Timeline(@Nullable Product product, List<Run> starts, List<Run> ends) {}

    private final PriceList list;
    private final Predicate<Field> used;
    private final Run horizon;
    private final List<Run> offsets = new ArrayList<>();

    Periods(PriceList list, Predicate<Field> used) {
        this.list = list;
        this.used = used;
        this.horizon = new Run(
                Math.max(EARLIEST, list.validity().first().toEpochDay() - LONGEST),
                Math.min(LATEST, list.validity().last().toEpochDay() + LONGEST),
                0);
        long from = horizon.first;
        for (long day = from + 1; used.test(Field.HOURS) && day <= horizon.last + 1; day++) {
            if (offsetOn(day) != offsetOn(day - 1)) {
                offsets.add(new Run(from, day - 1, offsetOn(day - 1)));
                from = day;
            }
        }
        offsets.add(new Run(from, horizon.last + 1, offsetOn(from)));
    }

    private int offsetOn(long day) {
        LocalDate date = LocalDate.ofEpochDay(day);
        return (int) (date.atTime(list.calendar().dayStart()).toEpochSecond(ZoneOffset.UTC)
                - list.calendar().startOf(date).getEpochSecond());
    }

    /** Of whole days. A later part begins with a month, the list or a week, and if facts can be cut, on any day. */
    List<Family> families(boolean canCut) {
        List<Timeline> timelines = timelines();
        List<Family> families = new ArrayList<>();
        for (boolean first : List.of(true, false)) {
            List<Days> months = Space.monthsOf(list);
            // Examples come from the earliest family, and are plainer if the whole booking is within the validity.
            Collections.rotate(months, first ? 0 : -1);
            for (Days month : months) {
                long head = month.first().toEpochDay();
                long last = month.last().toEpochDay();
                for (Timeline line : timelines) {
                    if (line.product == Product.WEEK) {
                        addWeeks(line, head, last, first, canCut, families);
                        continue;
                    }
                    if (line.product == Product.WEEKEND || used.test(Field.WEEKDAY)) {
                        addEachDay(line, head, last, first, canCut, families);
                        continue;
                    }
                    families.add(new Family(line.product, head, head, first, 0, line.starts, line.ends));
                    if (head < last && (first || canCut)) {
                        families.add(new Family(line.product, head + 1, last, first, 0, line.starts, line.ends));
                    }
                }
            }
        }
        return families;
    }

    private void addEachDay(Timeline line, long head, long last, boolean first, boolean canCut, List<Family> families) {
        for (long day = head; day <= (first || canCut ? last : head); day++) {
            long start = first ? day : day - 1;
            if (line.product != Product.WEEKEND) {
                families.add(new Family(line.product, day, day, first, 0, line.starts, line.ends));
            } else if (Product.WEEKEND.canStartOn(LocalDate.ofEpochDay(start))) {
                Timeline one = timeline(
                        line.product, List.of(new Run(start, start, 0)), List.of(new Run(start + 1, start + 1, 0)));
                families.add(new Family(line.product, day, day, first, 0, one.starts, one.ends));
            }
        }
    }

    /** In the middle of a month, a week's place shows only in the lengths. */
    private void addWeeks(Timeline line, long head, long last, boolean first, boolean canCut, List<Family> families) {
        boolean lengthsMatter = used.test(Field.DAYS) || used.test(Field.HOURS) || used.test(Field.WEEKDAY);
        for (long day = head; day <= last; day++) {
            int latestStart = first || (day > head && !canCut) ? 0 : WEEK - 1;
            for (int ago = 0; ago <= latestStart && (lengthsMatter || day <= head + 1 || day == last); ago++) {
                families.add(new Family(
                        Product.WEEK, day, day, first, Math.floorMod(day - ago, WEEK), line.starts, line.ends));
            }
        }
    }

    private List<Timeline> timelines() {
        List<Timeline> timelines = new ArrayList<>();
        List<Run> always = List.of(horizon);
        if (list.products().isEmpty()) {
            for (List<Run> starts : used.test(Field.PRODUCT_FIRST_MONTH) ? monthsByName() : List.of(always)) {
                for (List<Run> ends : used.test(Field.PRODUCT_LAST_MONTH) ? monthsByName() : List.of(always)) {
                    timelines.add(timeline(null, starts, ends));
                }
            }
        }
        for (Product product : list.products()) {
            int months = product.months();
            if (months == 0 && product != Product.WITHIN_DAY) {
                timelines.add(0, timeline(product, always, always));
            }
            for (int phase = 0; phase < months; phase++) {
                if (product.canStartOn(LocalDate.of(Limits.FIRST_YEAR, phase + 1, 1))) {
                    timelines.add(timeline(
                            product,
                            months(months, phase).stream()
                                    .map(month -> new Run(month.first, month.first, 0))
                                    .toList(),
                            months(months, phase - 1).stream()
                                    .map(month -> new Run(month.last, month.last, 0))
                                    .toList()));
                }
            }
        }
        return timelines;
    }

    private List<List<Run>> monthsByName() {
        return IntStream.range(0, 12).mapToObj(month -> months(12, month)).toList();
    }

    /** Every so many months, one of which is this one of the year, from 0. */
    private List<Run> months(int every, int phase) {
        List<Run> months = new ArrayList<>();
        LocalDate day = LocalDate.ofEpochDay(horizon.first).withDayOfYear(1).plusMonths(Math.floorMod(phase, every));
        for (; day.toEpochDay() <= horizon.last; day = day.plusMonths(every)) {
            months.add(new Run(day.toEpochDay(), day.toEpochDay() + day.lengthOfMonth() - 1, 0));
        }
        return months;
    }

    private Timeline timeline(@Nullable Product product, List<Run> starts, List<Run> ends) {
        return new Timeline(product, cutByOffset(starts, 0), cutByOffset(ends, 1));
    }

    /** A booking ends at the start of the day after its last, which is one day ahead. */
    private List<Run> cutByOffset(List<Run> runs, int ahead) {
        List<Run> pieces = new ArrayList<>();
        for (Run run : runs) {
            for (Run clock : offsets) {
                long first = Math.max(run.first, clock.first - ahead);
                long last = Math.min(run.last, clock.last - ahead);
                if (first <= last) {
                    pieces.add(new Run(first, last, clock.offset));
                }
            }
        }
        return pieces;
    }

    /** The bookings inside one day that the rules can tell apart. */
    List<Booked> withinDay(SignificantDays significantDays) {
        Product product = list.products().isEmpty() ? null : Product.WITHIN_DAY;
        List<Booked> bookings = new ArrayList<>();
        if (product != null && !list.products().contains(product)) {
            return bookings;
        }
        boolean byMonth = Stream.of(Field.MONTH, Field.PRODUCT_FIRST_MONTH, Field.PRODUCT_LAST_MONTH)
                .anyMatch(used);
        for (LocalDate day : significantDays.distinctDays(byMonth)) {
            int hours = list.calendar().hoursIn(day);
            for (int from = 0; from < (used.test(Field.START_TIME) || used.test(Field.HOURS) ? hours : 2); from++) {
                for (int count = hours - from;
                        count > 0;
                        count = used.test(Field.HOURS) || count == 1 ? count - 1 : 1) {
                    if (count < hours) {
                        bookings.add(new Booked(new Span(Days.of(day), from, count), product, day));
                    } else if (product != null || list.wholeDayWithinDay()) {
                        bookings.add(new Booked(new Span(Days.of(day), 0, 0), Product.WITHIN_DAY, day));
                    }
                }
            }
        }
        return bookings;
    }
}
