package org.gastariff.internal.tool.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;

/** For one demand, the best plan that was found within each of some limits on the number of bookings. */
final class LimitedPlans {
    /** Plans within these are tried for any higher limit too, so that it never costs more than they do. */
    static final List<Integer> USUAL_LIMITS = List.of(1, 2, 3, 5, 10, 20);

    /** @param cheapest whether it costs no more, before rounding, than the plan without a limit */
    record Limited(List<Purchase> purchases, boolean cheapest) {}

    private final List<Purchase> unlimited;
    private final List<List<Purchase>> found = new ArrayList<>();
    private final Map<Purchase, Optional<Fraction>> costs = new HashMap<>();
    private final PurchasePricer pricer;

    /** @param others plans to choose from besides, with any number of bookings */
    LimitedPlans(List<Purchase> unlimited, List<List<Purchase>> others, PurchasePricer pricer) {
        this.unlimited = unlimited;
        this.pricer = pricer;
        found.addAll(others);
    }

    /** A limit is left out if no plan within it was found. */
    Map<Integer, Limited> within(Set<Integer> limits, Assumptions assumptions, Map<Purchase, Fraction> singles) {
        List<Integer> binding =
                limits.stream().filter(limit -> limit < unlimited.size()).toList();
        if (!binding.isEmpty()) {
            int most = Collections.max(binding);
            Reach reach = assumptions.reach();
            var search = FewBookings.upTo(most, reach.demand().needs(), new PriceGuide(assumptions, singles, pricer));
            Stream.concat(USUAL_LIMITS.stream().filter(limit -> limit < most), binding.stream())
                    .distinct()
                    .sorted()
                    .forEach(limit -> search.atMost(limit)
                            .flatMap(bookings -> fitted(bookings, reach))
                            .ifPresent(found::add));
        }
        Map<Integer, Limited> plans = new HashMap<>();
        for (int limit : limits) {
            (binding.contains(limit) ? bestWithin(limit) : Optional.of(new Limited(unlimited, true)))
                    .ifPresent(plan -> plans.put(limit, plan));
        }
        return plans;
    }

    /** The search rounds capacities and estimates prices, so the capacities are now found exactly, at the rules' prices. */
    private Optional<List<Purchase>> fitted(Set<Purchase> bookings, Reach reach) {
        Map<Purchase, Fraction> offers = new LinkedHashMap<>();
        bookings.stream()
                .sorted(Purchase.LONGEST_FIRST)
                .forEach(booking -> costOf(booking).ifPresent(cost -> offers.put(booking, cost.max(Fraction.ZERO))));
        return offers.size() < bookings.size()
                ? Optional.empty()
                : Optional.of(Solution.of(reach, offers, Map.of()).purchases());
    }

    private Optional<Limited> bestWithin(int limit) {
        return found.stream()
                .filter(plan -> plan.size() <= limit && costOf(plan).isPresent())
                .min(Comparator.comparing((List<Purchase> plan) -> costOf(plan).orElseThrow())
                        .thenComparingInt(List::size))
                .map(plan -> new Limited(
                        plan,
                        costOf(unlimited)
                                .filter(least -> costOf(plan).orElseThrow().compareTo(least) <= 0)
                                .isPresent()));
    }

    private Optional<Fraction> costOf(List<Purchase> plan) {
        return plan.stream()
                .map(this::costOf)
                .reduce(Optional.of(Fraction.ZERO), (sum, cost) -> sum.flatMap(soFar -> cost.map(soFar::plus)));
    }

    private Optional<Fraction> costOf(Purchase purchase) {
        return costs.computeIfAbsent(purchase, unused -> Optional.ofNullable(pricer.costOf(purchase)));
    }
}
