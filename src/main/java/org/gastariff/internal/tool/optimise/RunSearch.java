package org.gastariff.internal.tool.optimise;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.result.Notice;
import org.jspecify.annotations.Nullable;

/** Looks beyond single products, where the rules can make a run of them cheaper. */
final class RunSearch {
    static final int MOST_CLASSES = 12;
    private static final long MOST_PARTS_PRICED = 600_000;

    private final Reach reach;
    private final Demand demand;
    private final PurchasePricer pricer;
    private final Map<Purchase, Fraction> offers = new LinkedHashMap<>();
    private final Set<Notice> doubts;

    private RunSearch(Reach reach, PurchasePricer pricer, Set<Notice> doubts) {
        this.reach = reach;
        this.demand = reach.demand();
        this.pricer = pricer;
        this.doubts = doubts;
    }

    /**
     * The cheapest plan of the single products and all runs, longest booking first.
     *
     * @param doubts gains the rules for which not all runs could be tried
     */
    static Solution cheapest(
            Assumptions assumptions,
            Map<Purchase, Fraction> singles,
            boolean anyProduct,
            PurchasePricer pricer,
            Set<Notice> doubts) {
        var search = new RunSearch(assumptions.reach(), pricer, doubts);
        if (!search.reach.isByLength()) {
            search.offers.putAll(singles);
        }
        Solution found = search.reach.mixed()
                ? search.acrossLists(singles, anyProduct)
                : search.byProduct(assumptions.runs(), singles);
        return new Solution(
                found.purchases().stream().sorted(Purchase.LONGEST_FIRST).toList(), found.bound());
    }

    private Solution byProduct(Map<Product, Assumptions.Runs> runs, Map<Purchase, Fraction> singles) {
        runs.forEach((product, why) -> {
            if (product != Product.DAY) {
                addRuns(product, why);
            }
        });
        Assumptions.Runs ofDays = runs.get(Product.DAY);
        if (ofDays != null) {
            Solution byClass = byClass(ofDays.classes(), singles);
            if (byClass != null) {
                return byClass;
            }
            singles.forEach(offers::putIfAbsent);
            addRuns(Product.DAY, ofDays);
        }
        return Solution.of(reach, offers, Map.of());
    }

    /** A booking that names no product is a run of whatever fits it in each list. */
    private Solution acrossLists(Map<Purchase, Fraction> singles, boolean anyProduct) {
        var why = new Assumptions.Runs(
                Assumptions.doubt(
                        Place.of(""),
                        "a booking for " + demand + " can run through lists that sell different products"),
                new TreeSet<>());
        singles.keySet().stream().map(Purchase::product).distinct().forEach(product -> addRuns(product, why));
        if (anyProduct) {
            addRuns(null, why);
        }
        return Solution.of(reach, offers, Map.of());
    }

    /**
     * Lets a class's prices hold for any longer booking too, which needs no offer for each run. Null unless the rules
     * agree with the result, as they do where longer bookings are never dearer by the day.
     */
    private @Nullable Solution byClass(NavigableSet<Integer> classes, Map<Purchase, Fraction> singles) {
        if (classes.isEmpty()) {
            return null;
        }
        Map<Integer, Map<LocalDate, Fraction>> prices = new TreeMap<>();
        for (int length : classes.headSet(reach.days().count(), true)) {
            Map<LocalDate, Fraction> byDay = pricer.dailyPrices(length, reach.days());
            if (byDay.values().stream().anyMatch(price -> price.signum() < 0)) {
                return null;
            }
            prices.put(length, byDay);
        }
        if (classes.size() > MOST_CLASSES) {
            return null;
        }
        if (!requireNonNull(prices.get(1)).keySet().containsAll(demand.needs().keySet())) {
            offers.putAll(singles);
        }
        Solution found = Solution.of(reach, offers, prices);
        return found.bound().equals(pricer.costOf(found.purchases())) ? found : null;
    }

    /** Shortest first, so that the limit on the work cuts off the longest. */
    private void addRuns(@Nullable Product product, Assumptions.Runs why) {
        Product unit = product == null ? Product.DAY : product;
        List<Days> runs = reach.days().each().stream()
                .filter(unit::canStartOn)
                .map(unit::startingOn)
                .toList();

        while (!runs.isEmpty() && pricer.partsPriced() < MOST_PARTS_PRICED) {
            runs = runs.stream()
                    .filter(run -> reach.days().contains(run.last()))
                    .toList();
            for (Days run : runs) {
                if (demand.needsAnyOf(run) && !(unit == Product.DAY && canBeTrimmed(run, why.classes()))) {
                    offer(reach.runOf(product, run, 1));
                }
            }
            runs = runs.stream()
                    .map(run -> new Days(
                            run.first(), unit.startingOn(run.last().plusDays(1)).last()))
                    .toList();
        }
        if (!runs.isEmpty() || (reach.cutShort() && why.classes().isEmpty())) {
            doubts.add(why.doubt());
        }
    }

    private void offer(Purchase purchase) {
        Fraction cost = pricer.costOf(purchase);
        if (cost != null && cost.signum() >= 0) {
            offers.put(purchase, cost);
        }
    }

    /** Whether a day at one of its ends serves no need, and the rest is of the same class without it. */
    private boolean canBeTrimmed(Days run, NavigableSet<Integer> classes) {
        return !classes.isEmpty()
                && !classes.contains(run.count())
                && !(demand.needs().containsKey(run.first()) && demand.needs().containsKey(run.last()));
    }
}
