package org.gastariff.internal.tool.optimise;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;

/**
 * Estimates the cheapest single booking that covers some days, from the prices of products and of days. It only steers the
 * search for few bookings, which would take too long if the rules priced every run. They price what it finds.
 */
final class PriceGuide {
    /** What the dearest product counts, so that an estimate times a capacity fits a long. */
    private static final Fraction SCALE = Fraction.of(1L << 24);

    /** One unit of a booking. */
    record Estimate(Purchase purchase, long price) {}

    /** Products that follow each other without a gap, of which a booking takes between so many and so many. */
    private record Chain(
            Product product,
            int fewest,
            int most,
            NavigableMap<LocalDate, Integer> positions,
            List<Days> periods,
            List<Long> sums) {
        Chain(Product product, int fewest, int most) {
            this(product, fewest, most, new TreeMap<>(), new ArrayList<>(), new ArrayList<>(List.of(0L)));
        }

        void add(Days period, long price) {
            positions.put(period.first(), periods.size());
            sums.add(sums.get(periods.size()) + price);
            periods.add(period);
        }

        boolean covers(Days days) {
            return !days.first().isBefore(positions.firstKey())
                    && !days.last().isAfter(periods.get(periods.size() - 1).last());
        }

        int positionOf(LocalDate day) {
            return requireNonNull(positions.floorEntry(day)).getValue();
        }
    }

    private final Reach reach;
    private final Fraction dearest;
    private final List<Chain> chains = new ArrayList<>();
    private final Map<Days, Optional<Estimate>> known = new HashMap<>();

    /** @param singles the price of each product that may be bought */
    PriceGuide(Assumptions assumptions, Map<Purchase, Fraction> singles, PurchasePricer pricer) {
        reach = assumptions.reach();
        dearest = singles.values().stream().reduce(Fraction.ZERO, Fraction::max);
        singles.keySet().stream().map(Purchase::product).distinct().forEach(product -> {
            Map<Days, Fraction> prices = new HashMap<>();
            singles.forEach((single, price) -> {
                if (single.product() == product) {
                    prices.put(single.days(), price);
                }
            });
            // Where only the length counts, a run of months is no product, but so many days.
            boolean hasRuns = product != Product.WEEKEND && !reach.isByLength();
            addChains(requireNonNull(product), prices, 1, hasRuns ? Integer.MAX_VALUE : 1);
        });
        for (int length : assumptions.lengthsOfRuns()) {
            Map<Days, Fraction> prices = new HashMap<>();
            pricer.dailyPrices(length, reach.days()).forEach((day, price) -> prices.put(Days.of(day), price));
            addChains(Product.DAY, prices, length, Integer.MAX_VALUE);
        }
    }

    private void addChains(Product product, Map<Days, Fraction> prices, int fewest, int most) {
        Map<LocalDate, Chain> byNextDay = new HashMap<>();
        for (Days period : prices.keySet().stream()
                .sorted(Comparator.comparing(Days::first))
                .toList()) {
            Chain chain = byNextDay.remove(period.first());
            if (chain == null) {
                chain = new Chain(product, fewest, most);
                chains.add(chain);
            }
            Fraction price = requireNonNull(prices.get(period)).max(Fraction.ZERO);
            chain.add(
                    period,
                    dearest.signum() == 0
                            ? 0
                            : price.times(SCALE).dividedBy(dearest).ceiling().longValue());
            byNextDay.put(period.last().plusDays(1), chain);
        }
    }

    /** Empty if no booking covers them all. */
    Optional<Estimate> covering(Days days) {
        return known.computeIfAbsent(
                days,
                unused -> chains.stream()
                        .filter(chain -> chain.periods.size() >= chain.fewest && chain.covers(days))
                        .flatMap(chain -> runsIn(chain, days))
                        .min(Comparator.comparingLong(Estimate::price)));
    }

    /** A run that is too short is made longer at one end or the other. */
    private Stream<Estimate> runsIn(Chain chain, Days days) {
        int first = chain.positionOf(days.first());
        int last = chain.positionOf(days.last());
        int length = Math.max(chain.fewest, last - first + 1);
        if (length > chain.most) {
            return Stream.empty();
        }
        return Stream.of(Math.min(first, chain.periods.size() - length), Math.max(0, last - length + 1))
                .distinct()
                .map(start -> {
                    var run = new Days(
                            chain.periods.get(start).first(),
                            chain.periods.get(start + length - 1).last());
                    return new Estimate(
                            reach.runOf(chain.product, run, 1), chain.sums.get(start + length) - chain.sums.get(start));
                });
    }
}
