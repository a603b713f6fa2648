package org.gastariff.internal.tool.optimise;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;

/**
 * Purchases that cover a demand.
 *
 * @param bound what the prices that it was found with make of it; no plan of those offers costs less
 */
record Solution(List<Purchase> purchases, Fraction bound) {
    /**
     * The cheapest for these prices. Among equally cheap ones, that with the fewest booked units wins.
     *
     * @param offers the cost of one unit of each, which is not negative
     * @param classes for the shortest length of each class of bookings, the price of each day that is sold in it
     */
    static Solution of(Reach reach, Map<Purchase, Fraction> offers, Map<Integer, Map<LocalDate, Fraction>> classes) {
        Map<LocalDate, Long> needs = reach.demand().needs();
        List<LocalDate> days =
                classes.isEmpty() ? List.copyOf(needs.keySet()) : reach.days().each();
        List<Fraction> prices = new ArrayList<>(offers.values());
        classes.values().forEach(byDay -> prices.addAll(byDay.values()));
        Function<Fraction, BigInteger> whole = CheapestCover.wholeCosts(prices);
        List<CheapestCover.Interval> intervals = new ArrayList<>();
        offers.forEach((offer, cost) -> {
            int first = Collections.binarySearch(days, offer.days().first());
            int last = Collections.binarySearch(days, offer.days().last());
            intervals.add(new CheapestCover.Interval(
                    first < 0 ? -first - 1 : first,
                    last < 0 ? -last - 2 : last,
                    whole.apply(cost).add(BigInteger.ONE)));
        });
        List<CheapestCover.Lane> lanes = new ArrayList<>();
        classes.forEach((shortest, byDay) -> lanes.add(new CheapestCover.Lane(
                shortest,
                days.stream()
                        .map(day ->
                                Optional.ofNullable(byDay.get(day)).map(whole).orElse(CheapestCover.NOT_SOLD))
                        .toList())));
        var network = CheapestCover.solved(
                days.stream().mapToLong(day -> needs.getOrDefault(day, 0L)).toArray(), intervals, lanes);

        List<Purchase> purchases = new ArrayList<>();
        Fraction bound = Fraction.ZERO;
        int position = 0;
        for (Map.Entry<Purchase, Fraction> offer : offers.entrySet()) {
            long amount = network.amountOf(position++);
            if (amount > 0) {
                purchases.add(offer.getKey().times(amount));
                bound = bound.plus(offer.getValue().times(Fraction.of(amount)));
            }
        }
        for (CheapestCover.Trip trip : network.trips()) {
            var run = new Days(days.get(trip.first()), days.get(trip.last()));
            purchases.add(reach.runOf(Product.DAY, run, trip.amount()));
            Map<LocalDate, Fraction> byDay =
                    requireNonNull(classes.get(trip.lane().shortest()));
            Fraction each = run.each().stream()
                    .map(day -> requireNonNull(byDay.get(day)))
                    .reduce(Fraction.ZERO, Fraction::plus);
            bound = bound.plus(each.times(Fraction.of(trip.amount())));
        }
        return new Solution(purchases, bound);
    }
}
