package org.gastariff.internal.tool.optimise;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gastariff.internal.base.Cancellation;
import org.gastariff.internal.base.time.Days;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the days of a few bookings that cover some needs cheaply. Over a stretch of days that is booked up to some level, it
 * either lays one more booking or cuts the stretch in two, and keeps the best for each number of bookings. It tries only some
 * levels and cuts, so it proves nothing.
 */
final class FewBookings {
    private static final int MOST_LEVELS = 40;
    private static final int MOST_STRETCHES = 60_000;
    private static final int MOST_DAYS_CUT_ANYWHERE = 6;
    private static final int HEIGHT_BITS = 20;
    private static final long IMPOSSIBLE = Long.MAX_VALUE / 4;

    /** Positions among the days in need, both included, of which the first and last need more than the level. */
    private record Stretch(int first, int last, int level) {}

    /** A booking with what is left above it, or two halves and no booking. */
    private record Move(@Nullable Purchase booking, long cost, Stretch one, Stretch other) {
        int bookings() {
            return booking == null ? 0 : 1;
        }
    }

    private static final Stretch COVERED = new Stretch(0, -1, 0);

    private final List<LocalDate> days;
    private final PriceGuide guide;
    private final int most;
    private final long[] heights;

    /** For each day, the lowest level that covers it. */
    private final int[] levelOf;

    /** The least cost with at most so many bookings. More than a row has would not help. */
    private final Map<Stretch, long[]> costs = new HashMap<>(Map.of(COVERED, new long[] {0}));

    private final Stretch whole;
    private final int mostStretches;

    private FewBookings(NavigableMap<LocalDate, Long> needs, PriceGuide guide, int most, int levelCount) {
        this.days = List.copyOf(needs.keySet());
        this.guide = guide;
        this.most = most;
        long[] levels = levelsOf(
                needs.values().stream().mapToLong(Long::longValue).sorted().toArray(), levelCount);
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(levels[levels.length - 1]) - HEIGHT_BITS);
        heights = LongStream.of(levels).map(level -> level >> shift).toArray();
        levelOf = needs.values().stream()
                .mapToInt(need -> Arrays.binarySearch(levels, need))
                .map(at -> at < 0 ? -at - 1 : at)
                .toArray();
        whole = stretch(0, days.size() - 1, 0);
        mostStretches = levelCount > 2 ? MOST_STRETCHES : Integer.MAX_VALUE;
    }

    /** With fewer levels, where there would be too many stretches to try. */
    static FewBookings upTo(int most, NavigableMap<LocalDate, Long> needs, PriceGuide guide) {
        for (int levels = MOST_LEVELS; ; levels /= 2) {
            var search = new FewBookings(needs, guide, most, levels);
            search.costsOf(search.whole);
            if (search.costs.size() <= search.mostStretches) {
                return search;
            }
        }
    }

    /** Zero and all needs, or else some of them: half spread evenly by rank, and half by size. */
    private static long[] levelsOf(long[] sorted, int count) {
        long[] needs = LongStream.of(sorted).distinct().toArray();
        int steps = count / 2;
        long step = (needs[needs.length - 1] - needs[0]) / steps;
        LongStream chosen = needs.length <= count
                ? LongStream.of(needs)
                : IntStream.rangeClosed(1, steps)
                        .boxed()
                        .flatMapToLong(each -> LongStream.of(
                                sorted[each * (sorted.length - 1) / steps], needs[0] + step * (each - 1)));
        return LongStream.concat(LongStream.of(0), chosen).distinct().sorted().toArray();
    }

    /** One unit of each booking; empty if so few were not found to cover the needs. */
    Optional<Set<Purchase>> atMost(int bookings) {
        if (at(costsOf(whole), bookings) >= IMPOSSIBLE) {
            return Optional.empty();
        }
        Set<Purchase> found = new LinkedHashSet<>();
        collect(whole, bookings, found);
        return Optional.of(found);
    }

    private static long at(long[] row, int bookings) {
        return row[Math.min(bookings, row.length - 1)];
    }

    private void collect(Stretch stretch, int bookings, Set<Purchase> found) {
        long least = at(costsOf(stretch), bookings);
        for (Move move : stretch.equals(COVERED) ? List.<Move>of() : movesFrom(stretch)) {
            int left = bookings - move.bookings();
            for (int inOne = 0; inOne <= left; inOne++) {
                if (move.cost + at(costsOf(move.one), inOne) + at(costsOf(move.other), left - inOne) == least) {
                    Optional.ofNullable(move.booking).ifPresent(found::add);
                    collect(move.one, inOne, found);
                    collect(move.other, left - inOne, found);
                    return;
                }
            }
        }
    }

    private long[] costsOf(Stretch stretch) {
        long[] row = costs.get(stretch);
        if (row != null) {
            return row;
        }
        Cancellation.check();
        row = new long[Math.min(most, daysOf(stretch).length) + 1];
        Arrays.fill(row, IMPOSSIBLE);
        costs.put(stretch, row);
        for (Move move : costs.size() > mostStretches ? List.<Move>of() : movesFrom(stretch)) {
            long[] one = costsOf(move.one);
            long[] other = costsOf(move.other);
            for (int i = 0; i < one.length; i++) {
                for (int j = 0, count = i + move.bookings(); j < other.length && count < row.length; j++, count++) {
                    row[count] = Math.min(row[count], move.cost + one[i] + other[j]);
                }
            }
        }
        Arrays.parallelPrefix(row, Math::min);
        return row;
    }

    private List<Move> movesFrom(Stretch stretch) {
        int[] open = daysOf(stretch);
        List<Move> moves = new ArrayList<>();
        Optional<PriceGuide.Estimate> cover = guide.covering(new Days(days.get(stretch.first), days.get(stretch.last)));
        cover.ifPresent(booking -> {
            var levels = new BitSet();
            IntStream.of(open).forEach(day -> levels.set(levelOf[day]));
            levels.stream()
                    .forEach(level -> moves.add(new Move(
                            booking.purchase(),
                            booking.price() * (heights[level] - heights[stretch.level]),
                            stretch(stretch.first, stretch.last, level),
                            COVERED)));
        });
        cutsIn(open, cover.isEmpty())
                .forEach(cut -> moves.add(new Move(
                        null,
                        0,
                        new Stretch(stretch.first, open[cut - 1], stretch.level),
                        new Stretch(open[cut], stretch.last, stretch.level))));
        return moves;
    }

    /** Before which of the days to cut: at the widest gap, and at the start of the longest calendar product. */
    private IntStream cutsIn(int[] open, boolean mustCut) {
        if (open.length <= MOST_DAYS_CUT_ANYWHERE) {
            return IntStream.range(1, open.length);
        }
        IntUnaryOperator gap =
                cut -> Days.numberOf(days.get(open[cut])) - Days.numberOf(days.get(open[cut - 1])) - (mustCut ? 0 : 1);
        IntUnaryOperator turn = cut -> turnBetween(days.get(open[cut - 1]), days.get(open[cut]));
        return Stream.of(gap, turn)
                .mapToInt(merit -> bestCut(open.length, merit))
                .filter(cut -> cut > 0)
                .distinct();
    }

    /** The nearest to the middle among equals; 0 if none has any merit. */
    private static int bestCut(int count, IntUnaryOperator meritOf) {
        int best = 0;
        int highest = 0;
        for (int cut = 1; cut < count; cut++) {
            int merit = meritOf.applyAsInt(cut);
            if (merit > highest
                    || (merit == highest && best > 0 && Math.abs(2 * cut - count) < Math.abs(2 * best - count))) {
                best = cut;
                highest = merit;
            }
        }
        return best;
    }

    /** 2 where a quarter starts between the days, 1 for a month. */
    private static int turnBetween(LocalDate before, LocalDate after) {
        if (before.getYear() != after.getYear()
                || before.getMonth().firstMonthOfQuarter() != after.getMonth().firstMonthOfQuarter()) {
            return 2;
        }
        return before.getMonth() == after.getMonth() ? 0 : 1;
    }

    private int[] daysOf(Stretch stretch) {
        return IntStream.rangeClosed(stretch.first, stretch.last)
                .filter(day -> levelOf[day] > stretch.level)
                .toArray();
    }

    /** Without the days at its ends that the level covers. */
    private Stretch stretch(int from, int to, int level) {
        int first = from;
        int last = to;
        while (first <= last && levelOf[first] <= level) {
            first++;
        }
        while (first <= last && levelOf[last] <= level) {
            last--;
        }
        return first > last ? COVERED : new Stretch(first, last, level);
    }
}
