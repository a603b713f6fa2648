package org.gastariff.internal.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CheapestCoverTest {
    private static final int MOST_NEEDED = 3;

    @Property(seed = "2022", tries = 400)
    void theCostIsThatOfAnExhaustiveSearch(@ForAll long seed) {
        var random = new Random(seed);
        long[] needs = random.longs(1 + random.nextInt(7), 0, MOST_NEEDED + 1).toArray();
        long[] dayPrices = random.longs(needs.length, 0, 12).toArray();
        List<CheapestCover.Interval> intervals = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            int first = random.nextInt(needs.length);
            intervals.add(new CheapestCover.Interval(
                    first, random.nextInt(first, needs.length), BigInteger.valueOf(random.nextInt(25))));
        }
        long cheapest = search(needs, intervals, dayPrices);
        for (int day = 0; day < needs.length; day++) {
            intervals.add(new CheapestCover.Interval(day, day, BigInteger.valueOf(dayPrices[day])));
        }

        long[] amounts = CheapestCover.solve(needs, intervals);

        long cost = 0;
        long[] left = needs;
        for (int i = 0; i < amounts.length; i++) {
            assertThat(amounts[i]).isNotNegative();
            cost += amounts[i] * intervals.get(i).cost().longValue();
            left = without(left, intervals.get(i), amounts[i]);
        }
        assertThat(left).containsOnly(0);
        assertThat(cost).isEqualTo(cheapest);
    }

    /** Tries every amount of every interval; single days then buy the rest. */
    private static long search(long[] needs, List<CheapestCover.Interval> intervals, long[] dayPrices) {
        if (intervals.isEmpty()) {
            return IntStream.range(0, needs.length)
                    .mapToLong(day -> needs[day] * dayPrices[day])
                    .sum();
        }
        CheapestCover.Interval first = intervals.get(0);
        return IntStream.rangeClosed(0, MOST_NEEDED)
                .mapToLong(amount -> amount * first.cost().longValue()
                        + search(without(needs, first, amount), intervals.subList(1, intervals.size()), dayPrices))
                .min()
                .orElseThrow();
    }

    private static long[] without(long[] needs, CheapestCover.Interval interval, long amount) {
        return IntStream.range(0, needs.length)
                .mapToLong(day ->
                        day < interval.first() || day > interval.last() ? needs[day] : Math.max(0, needs[day] - amount))
                .toArray();
    }
}
