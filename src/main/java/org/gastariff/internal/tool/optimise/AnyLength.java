package org.gastariff.internal.tool.optimise;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.lists.PriceList;

/**
 * The cheapest bookings of any length, in a list where only a booking's length counts. The rules are asked at which lengths
 * a day's price changes, and what each day costs at each of them.
 */
final class AnyLength {
    private static final int LONGEST_TRIED = 1100;
    private static final int MOST_CLASSES = 12;
    private static final int DAYS_BEYOND_THE_FLOWS = 366;

    private final Demand demand;
    private final PurchasePricer pricer;
    private final Days window;

    private AnyLength(Demand demand, PurchasePricer pricer) {
        this.demand = demand;
        this.pricer = pricer;
        LocalDate first = demand.needs().firstKey();
        LocalDate last = demand.needs().lastKey();
        for (int i = 0; i < DAYS_BEYOND_THE_FLOWS; i++) {
            first = first.minusDays(pricesByLength(first.minusDays(1)) ? 1 : 0);
            last = last.plusDays(pricesByLength(last.plusDays(1)) ? 1 : 0);
        }
        window = new Days(first, last);
    }

    /** Bookings with what their days' prices say that they cost. */
    record Found(List<Purchase> purchases, Fraction predicted) {}

    /** Empty if the lists sell products, or their prices are not of this kind. */
    static Optional<Found> cheapest(Demand demand, PurchasePricer pricer) {
        return demand.needs().isEmpty() ? Optional.empty() : new AnyLength(demand, pricer).solve();
    }

    private boolean pricesByLength(LocalDate day) {
        PriceList list = day.getYear() < Limits.FIRST_YEAR || day.getYear() > Limits.LAST_YEAR
                ? null
                : demand.operator().findListOn(day);
        return list != null && list.products().isEmpty();
    }

    private Optional<Found> solve() {
        List<LocalDate> days = window.each();
        List<Integer> lengths = days.stream().allMatch(this::pricesByLength) ? lengthsWithANewPrice() : List.of();
        Map<Integer, List<Fraction>> prices = new TreeMap<>();
        for (int length : lengths.size() > MOST_CLASSES ? List.<Integer>of() : lengths) {
            Map<LocalDate, Fraction> byDay = new HashMap<>();
            pricer.dailyPrices(
                            demand,
                            IntStream.iterate(0, from -> from < days.size(), from -> from + length)
                                    .mapToObj(from -> one(days.get(Math.min(from, days.size() - length)), length))
                                    .toList())
                    .forEach(byDay::putAll);
            if (byDay.size() == days.size() && byDay.values().stream().allMatch(price -> price.signum() >= 0)) {
                prices.put(
                        length,
                        days.stream().map(day -> requireNonNull(byDay.get(day))).toList());
            }
        }
        return prices.containsKey(1) ? Optional.of(cover(days, prices)) : Optional.empty();
    }

    private static Purchase one(LocalDate first, int length) {
        return Purchase.ofAnyLength(new Days(first, first.plusDays(length - 1L)), 1);
    }

    private List<Integer> lengthsWithANewPrice() {
        List<Map<LocalDate, Fraction>> tried = pricer.billing(Days.of(YearMonth.from(window.first())))
                .dailyPrices(
                        demand,
                        IntStream.rangeClosed(1, Math.min(window.count(), LONGEST_TRIED))
                                .mapToObj(length -> one(window.first(), length))
                                .toList());
        return IntStream.range(0, tried.size())
                .filter(i -> i == 0
                        || !Objects.equals(
                                tried.get(i).get(window.first()),
                                tried.get(i - 1).get(window.first())))
                .mapToObj(i -> i + 1)
                .toList();
    }

    private Found cover(List<LocalDate> days, Map<Integer, List<Fraction>> prices) {
        Function<Fraction, BigInteger> whole = CheapestCover.wholeCosts(
                prices.values().stream().flatMap(List::stream).toList());
        List<CheapestCover.Lane> lanes = prices.entrySet().stream()
                .map(lane -> new CheapestCover.Lane(
                        lane.getKey(), lane.getValue().stream().map(whole).toList()))
                .toList();
        List<Purchase> purchases = new ArrayList<>();
        Fraction predicted = Fraction.ZERO;
        for (CheapestCover.Trip trip : CheapestCover.solveByLanes(
                days.stream()
                        .mapToLong(day -> demand.needs().getOrDefault(day, 0L))
                        .toArray(),
                lanes)) {
            purchases.add(Purchase.ofAnyLength(new Days(days.get(trip.first()), days.get(trip.last())), trip.amount()));
            predicted = predicted.plus(
                    requireNonNull(prices.get(trip.lane().shortest())).subList(trip.first(), trip.last() + 1).stream()
                            .reduce(Fraction.ZERO, Fraction::plus)
                            .times(Fraction.of(trip.amount())));
        }
        purchases.sort(
                Comparator.comparingInt((Purchase purchase) -> -purchase.days().count())
                        .thenComparing(purchase -> purchase.days().first()));
        return new Found(purchases, predicted);
    }
}
