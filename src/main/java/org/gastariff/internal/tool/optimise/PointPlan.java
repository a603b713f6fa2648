package org.gastariff.internal.tool.optimise;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.lists.PriceList;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest purchases for one demand, and the two simple plans that they are held against.
 *
 * @param costs of each purchase
 * @param atPeak null where the lists sell no years that cover the days
 * @param daily null where they sell no days
 * @param proven false if the prices turned out not to be proportional to capacity
 */
record PointPlan(
        Demand demand,
        List<Purchase> purchases,
        Map<Purchase, PurchasePricer.Cost> costs,
        PurchasePricer.Cost cost,
        @Nullable BigDecimal atPeak,
        @Nullable BigDecimal daily,
        boolean proven) {
    private static final List<Product> CALENDAR = List.of(Product.YEAR, Product.QUARTER, Product.MONTH, Product.DAY);

    /** With no product named, any may be bought. */
    static PointPlan of(Demand demand, PurchasePricer pricer, Set<Product> allowed) {
        List<LocalDate> days = List.copyOf(demand.needs().keySet());
        Map<Purchase, PurchasePricer.Cost> offers = pricer.offers(demand, candidates(demand));
        Map<Purchase, PurchasePricer.Cost> chosen = new LinkedHashMap<>(offers);
        chosen.keySet().removeIf(offer -> !allowed.isEmpty() && !allowed.contains(offer.product()));
        requireComparable(demand, chosen, pricer);
        List<Purchase> products = List.copyOf(offers.keySet());
        List<Purchase> purchases = cheapestOf(chosen, demand);
        PurchasePricer.Cost cost = pricer.cost(demand, purchases);
        boolean bought = isProportional(offers, pricer.offers(demand, purchases));
        AnyLength.Found free =
                allowed.isEmpty() ? AnyLength.cheapest(demand, pricer).orElse(null) : null;
        if (free != null
                && pricer.offers(demand, free.purchases()).size()
                        == Set.copyOf(free.purchases()).size()) {
            PurchasePricer.Cost other = pricer.cost(demand, free.purchases());
            bought &= other.exact().equals(free.predicted());
            if (other.exact().compareTo(cost.exact()) < 0) {
                purchases = free.purchases();
                cost = other;
            }
        }
        long peak = demand.needs().values().stream().max(Long::compare).orElse(1L);
        boolean proportional = bought
                && isProportional(
                        offers,
                        pricer.offers(
                                demand,
                                products.stream()
                                        .map(product -> product.times(peak))
                                        .toList()));
        List<Purchase> singleDays = days.stream()
                .map(day -> new Purchase(
                        Product.DAY, Days.of(day), requireNonNull(demand.needs().get(day))))
                .toList();
        List<Purchase> years = yearsAt(peak, days, products);
        return new PointPlan(
                demand,
                purchases,
                pricer.offers(demand, purchases),
                cost,
                years == null ? null : pricer.cost(demand, years).rounded(),
                singleDays.stream().allMatch(day -> offers.containsKey(day.times(1)))
                        ? pricer.cost(demand, singleDays).rounded()
                        : null,
                proportional);
    }

    private static List<Purchase> cheapestOf(Map<Purchase, PurchasePricer.Cost> offers, Demand demand) {
        List<Purchase> products = List.copyOf(offers.keySet());
        long[] amounts = CheapestCover.solve(
                demand.needs().values().stream().mapToLong(Long::longValue).toArray(),
                intervalsOf(offers, List.copyOf(demand.needs().keySet())));
        return IntStream.range(0, amounts.length)
                .filter(i -> amounts[i] > 0)
                .mapToObj(i -> products.get(i).times(amounts[i]))
                .toList();
    }

    /** One unit of every product that touches a day in need, longest first. A product may reach beyond the flows. */
    private static List<Purchase> candidates(Demand demand) {
        List<Purchase> candidates = new ArrayList<>();
        if (demand.needs().isEmpty()) {
            return candidates;
        }
        for (LocalDate day :
                new Days(demand.needs().firstKey().minusYears(1), demand.needs().lastKey()).each()) {
            PriceList list =
                    day.getYear() < Limits.FIRST_YEAR ? null : demand.operator().findListOn(day);
            for (Product product :
                    list == null ? List.<Product>of() : list.products().isEmpty() ? CALENDAR : list.products()) {
                Days period = product.startingOn(day);
                if (product != Product.WITHIN_DAY
                        && product.canStartOn(day)
                        && period.last().getYear() <= Limits.LAST_YEAR
                        && !demand.needs()
                                .subMap(day, period.last().plusDays(1))
                                .isEmpty()) {
                    candidates.add(new Purchase(product, period, 1));
                }
            }
        }
        candidates.sort(Comparator.comparing(purchase -> requireNonNull(purchase.product())));
        return candidates;
    }

    private static void requireComparable(
            Demand demand, Map<Purchase, PurchasePricer.Cost> offers, PurchasePricer pricer) {
        Place place = Place.of(demand.toString());
        for (LocalDate day : demand.needs().keySet()) {
            if (offers.keySet().stream().noneMatch(offer -> offer.days().contains(day))) {
                throw new InputException(
                        place,
                        "no firm product can be bought for " + day + pricer.objectionTo(demand, day),
                        "Allow more products, cover this point by bookings in the input, or leave its flows out.");
            }
        }
        if (offers.values().stream()
                        .map(PurchasePricer.Cost::currency)
                        .distinct()
                        .count()
                > 1) {
            throw new InputException(Fault.at(
                            place,
                            "the lists for these days have different currencies",
                            "Plan the months of one list at a time.")
                    .withHints(Setting.FIRST_MONTH.hint(), Setting.LAST_MONTH.hint()));
        }
        if (offers.values().stream().anyMatch(cost -> cost.exact().signum() < 0)) {
            throw new InputException(place, "a product has a negative price, so no plan is the cheapest", "");
        }
    }

    /** Whole-numbered costs. Among equally cheap plans, the one with the fewest booked units wins. */
    private static List<CheapestCover.Interval> intervalsOf(
            Map<Purchase, PurchasePricer.Cost> offers, List<LocalDate> days) {
        Function<Fraction, BigInteger> whole = CheapestCover.wholeCosts(
                offers.values().stream().map(PurchasePricer.Cost::exact).toList());
        List<CheapestCover.Interval> intervals = new ArrayList<>();
        offers.forEach((offer, cost) -> {
            int first = Collections.binarySearch(days, offer.days().first());
            int last = Collections.binarySearch(days, offer.days().last());
            intervals.add(new CheapestCover.Interval(
                    first < 0 ? -first - 1 : first,
                    last < 0 ? -last - 2 : last,
                    whole.apply(cost.exact()).add(BigInteger.ONE)));
        });
        return intervals;
    }

    private static boolean isProportional(
            Map<Purchase, PurchasePricer.Cost> units, Map<Purchase, PurchasePricer.Cost> larger) {
        return larger.entrySet().stream()
                .allMatch(offer -> offer.getValue()
                        .exact()
                        .equals(requireNonNull(units.get(offer.getKey().times(1)))
                                .exact()
                                .times(Fraction.of(offer.getKey().capacity()))));
    }

    private static @Nullable List<Purchase> yearsAt(long peak, List<LocalDate> days, List<Purchase> products) {
        List<Purchase> years = new ArrayList<>();
        for (LocalDate day : days) {
            if (years.isEmpty() || !years.get(years.size() - 1).days().contains(day)) {
                Optional<Purchase> year = products.stream()
                        .filter(product -> product.product() == Product.YEAR
                                && product.days().contains(day))
                        .max(Comparator.comparing(product -> product.days().last()));
                if (year.isEmpty()) {
                    return null;
                }
                years.add(year.get().times(peak));
            }
        }
        return years;
    }
}
