package org.gastariff.internal.tool.optimise;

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

        long[] amounts = amountsOf(needs, intervals);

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

    @Property(seed = "2018", tries = 300)
    void lanesCostWhatAnArcForEveryRunOfDaysDoes(@ForAll long seed) {
        var random = new Random(seed);
        long[] needs = random.longs(6 + random.nextInt(10), 0, 9).toArray();
        List<CheapestCover.Lane> lanes = IntStream.of(1, 3, 6)
                .mapToObj(shortest -> new CheapestCover.Lane(
                        shortest,
                        random.longs(needs.length, 1, 30 - 3L * shortest)
                                .mapToObj(price -> BigInteger.valueOf(price << 32))
                                .toList()))
                .toList();
        List<CheapestCover.Interval> runs = new ArrayList<>();
        for (CheapestCover.Lane lane : lanes) {
            for (int first = 0; first < needs.length; first++) {
                for (int last = first + lane.shortest() - 1; last < needs.length; last++) {
                    runs.add(runIn(lane, first, last));
                }
            }
        }
        long[] amounts = amountsOf(needs, runs);

        long cost = 0;
        long[] left = needs;
        for (CheapestCover.Trip trip :
                CheapestCover.solved(needs, List.of(), lanes).trips()) {
            assertThat(trip.last() - trip.first() + 1)
                    .isGreaterThanOrEqualTo(trip.lane().shortest());
            CheapestCover.Interval run = runIn(trip.lane(), trip.first(), trip.last());
            cost += trip.amount() * run.cost().longValue();
            left = without(left, run, trip.amount());
        }
        assertThat(left).containsOnly(0);
        assertThat(cost)
                .isEqualTo(IntStream.range(0, amounts.length)
                        .mapToLong(i -> amounts[i] * runs.get(i).cost().longValue())
                        .sum());
    }

    private static CheapestCover.Interval runIn(CheapestCover.Lane lane, int first, int last) {
        return new CheapestCover.Interval(
                first, last, lane.costs().subList(first, last + 1).stream().reduce(BigInteger.ZERO, BigInteger::add));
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

    private static long[] amountsOf(long[] needs, List<CheapestCover.Interval> intervals) {
        return IntStream.range(0, intervals.size())
                .mapToLong(CheapestCover.solved(needs, intervals, List.of())::amountOf)
                .toArray();
    }
}
