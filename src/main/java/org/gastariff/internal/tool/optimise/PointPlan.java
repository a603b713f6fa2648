package org.gastariff.internal.tool.optimise;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.result.Notice;
import org.jspecify.annotations.Nullable;

/**
 * The purchases for one demand, and the two simple plans that they are held against.
 *
 * @param atPeak null where the lists sell no years that cover the days
 * @param daily null where they sell no days
 * @param doubts why another plan may be cheaper; empty if none is
 * @param limited by the most bookings that are allowed; without the limits for which no plan was found
 */
record PointPlan(
        Demand demand,
        List<Purchase> purchases,
        @Nullable List<Purchase> atPeak,
        @Nullable List<Purchase> daily,
        Set<Notice> doubts,
        Map<Integer, LimitedPlans.Limited> limited) {
    private static final List<Product> CALENDAR = List.of(Product.YEAR, Product.QUARTER, Product.MONTH, Product.DAY);

    /** With no product named, any may be bought. */
    static PointPlan of(Demand demand, Set<Product> allowed, Set<Integer> limits) {
        var pricer = new PurchasePricer(demand);
        Map<Purchase, Fraction> all = pricer.offers(productsIn(demand.served(), demand).stream()
                .filter(product -> demand.needsAnyOf(product.days()))
                .toList());
        Predicate<Purchase> wanted = purchase -> allowed.isEmpty() || allowed.contains(purchase.product());
        Map<Purchase, Fraction> offers = new LinkedHashMap<>(all);
        offers.keySet().removeIf(wanted.negate());
        requireComparable(demand, offers);

        Assumptions assumptions = Assumptions.of(demand, allowed);
        Reach reach = assumptions.reach();
        Set<Notice> doubts = new LinkedHashSet<>(assumptions.doubts());
        List<List<Purchase>> plans =
                new ArrayList<>(List.of(Solution.of(reach, offers, Map.of()).purchases()));
        if (!demand.needs().isEmpty() && (reach.mixed() || !assumptions.runs().isEmpty())) {
            plans.add(RunSearch.cheapest(assumptions, offers, allowed.isEmpty(), pricer, doubts)
                    .purchases());
        }
        // A run could take these in, should one have a negative price.
        productsIn(reach.days(), demand).stream()
                .filter(product -> !demand.needs().isEmpty() && !all.containsKey(product) && wanted.test(product))
                .forEach(pricer::costOf);
        doubts.addAll(pricer.doubts());
        long peak = demand.needs().values().stream().max(Long::compare).orElse(1L);
        List<Purchase> atPeak = ifSold(yearsAt(peak, demand, all.keySet()), pricer);
        List<Purchase> daily = ifSold(singleDays(demand), pricer);
        List<List<Purchase>> simple = Stream.of(atPeak, daily)
                .filter(plan -> plan != null && plan.stream().allMatch(wanted))
                .toList();
        if (!doubts.isEmpty()) {
            plans.add(
                    Solution.of(reach, pricedAt(peak, offers, pricer), Map.of()).purchases());
            plans.addAll(simple);
        }
        List<Purchase> best = cheapestOf(plans, pricer);
        if (!limits.isEmpty()) {
            // A run may have to bridge products that serve no need.
            offers.putAll(pricer.offersAmong(productsIn(demand.served(), demand).stream()
                    .filter(product -> !all.containsKey(product) && wanted.test(product))
                    .toList()));
        }
        return new PointPlan(
                demand,
                best,
                atPeak,
                daily,
                doubts,
                new LimitedPlans(best, simple, pricer).within(limits, assumptions, offers));
    }

    /** The same with the purchases of one of its limits. */
    PointPlan within(int limit) {
        LimitedPlans.Limited plan = limited.get(limit);
        if (plan == null) {
            throw new InputException(
                    Place.of(demand.toString()),
                    "no plan with at most " + Text.count(limit, "booking") + " was found that covers the flows",
                    "Allow more bookings or more products.");
        }
        Set<Notice> all = new LinkedHashSet<>(doubts);
        if (!plan.cheapest()) {
            all.add(Assumptions.doubt(
                    Place.of(""),
                    "this one is limited to " + Text.count(limit, "new booking")
                            + " at each point, and not all plans of so few were tried"));
        }
        return new PointPlan(demand, plan.purchases(), atPeak, daily, all, limited);
    }

    /** The first of those that cost least. If none is sold, settling the first says why. */
    private static List<Purchase> cheapestOf(List<List<Purchase>> plans, PurchasePricer pricer) {
        List<Purchase> best = plans.get(0);
        Fraction least = null;
        for (List<Purchase> plan : plans) {
            Fraction cost = pricer.costOf(plan);
            if (cost != null && (least == null || cost.compareTo(least) < 0)) {
                best = plan;
                least = cost;
            }
        }
        return best;
    }

    /** What a unit costs in a booking of this size, for prices that are not proportional. */
    private static Map<Purchase, Fraction> pricedAt(long size, Map<Purchase, Fraction> offers, PurchasePricer pricer) {
        Map<Purchase, Fraction> scaled = new LinkedHashMap<>(offers);
        scaled.replaceAll((offer, unit) -> Optional.ofNullable(pricer.costOf(offer.times(size)))
                .map(cost -> cost.dividedBy(Fraction.of(size)).max(Fraction.ZERO))
                .orElse(unit));
        return scaled;
    }

    private static @Nullable List<Purchase> ifSold(@Nullable List<Purchase> plan, PurchasePricer pricer) {
        return plan == null || pricer.costOf(plan) == null ? null : plan;
    }

    /** One unit of every product that touches these days, longest first. */
    private static List<Purchase> productsIn(Days days, Demand demand) {
        List<Purchase> products = new ArrayList<>();
        for (LocalDate day : new Days(days.first().minusYears(1), days.last()).each()) {
            PriceList list = demand.listOn(day);
            for (Product product :
                    list == null ? List.<Product>of() : list.products().isEmpty() ? CALENDAR : list.products()) {
                Days period = product.startingOn(day);
                if (product != Product.WITHIN_DAY
                        && product.canStartOn(day)
                        && period.last().getYear() <= Limits.LAST_YEAR
                        && period.overlaps(days)) {
                    products.add(new Purchase(product, period, 1));
                }
            }
        }
        products.sort(Comparator.comparing(purchase -> requireNonNull(purchase.product())));
        return products;
    }

    private static void requireComparable(Demand demand, Map<Purchase, Fraction> offers) {
        Place place = Place.of(demand.toString());
        for (LocalDate day : demand.needs().keySet()) {
            if (!demand.account().operator().listOn(day).currency().equals(demand.currency())) {
                throw new InputException(Fault.at(
                                place,
                                "the lists for these days have different currencies",
                                "Plan the months of one list at a time.")
                        .withHints(Setting.FIRST_MONTH.hint(), Setting.LAST_MONTH.hint()));
            }
            if (offers.keySet().stream().noneMatch(offer -> offer.days().contains(day))) {
                String reason = demand.trial(new Purchase(Product.DAY, Days.of(day), 1), Days.ALL)
                        .reason();
                throw new InputException(
                        place,
                        "no firm product can be bought for " + day + (reason.isEmpty() ? "" : ": " + reason),
                        "Allow more products, cover this point by bookings in the input, or leave its flows out.");
            }
        }
        if (offers.values().stream().anyMatch(cost -> cost.signum() < 0)) {
            throw new InputException(place, "a product has a negative price, so no plan is the cheapest", "");
        }
    }

    private static List<Purchase> singleDays(Demand demand) {
        return demand.needs().entrySet().stream()
                .map(need -> new Purchase(Product.DAY, Days.of(need.getKey()), need.getValue()))
                .toList();
    }

    private static @Nullable List<Purchase> yearsAt(long peak, Demand demand, Set<Purchase> products) {
        List<Purchase> years = new ArrayList<>();
        for (LocalDate day : demand.needs().keySet()) {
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
