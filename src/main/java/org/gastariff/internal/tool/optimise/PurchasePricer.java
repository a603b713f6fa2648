package org.gastariff.internal.tool.optimise;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gastariff.fault.Place;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.Trial;
import org.gastariff.result.Notice;
import org.jspecify.annotations.Nullable;

/** Has the rules price purchases for one demand, unrounded and with every charge in money that a booking bears. */
final class PurchasePricer {
    private final Demand demand;
    private final Set<Notice> doubts = new LinkedHashSet<>();
    private final Map<List<Object>, Map<LocalDate, Fraction>> dailyPrices = new HashMap<>();
    private long partsPriced;

    PurchasePricer(Demand demand) {
        this.demand = demand;
    }

    /** The negative prices that were met. A booking that takes them in may cost less than a shorter one. */
    Set<Notice> doubts() {
        return doubts;
    }

    private void noteCredit(Trial trial) {
        Line credit = Collections.min(trial.lines(), Comparator.comparing(Line::exact));
        doubts.add(Assumptions.doubt(
                Place.of(""),
                "clause " + String.join(", ", credit.clauses()) + " of " + credit.priceList()
                        + " gives some days a negative price"));
    }

    /** A measure of the work done so far. */
    long partsPriced() {
        return partsPriced;
    }

    /** Null if it is not sold in the demand's currency, or the rules stop on it. */
    @Nullable
    Fraction costOf(Purchase purchase) {
        return costIn(demand.trial(purchase, Days.ALL));
    }

    private @Nullable Fraction costIn(Trial trial) {
        partsPriced++;
        Fraction cost = Fraction.ZERO;
        for (Line line : trial.lines()) {
            partsPriced += line.parts().size();
            if (line.isMoney() && !line.currency().equals(demand.currency())) {
                return null;
            }
            cost = line.isMoney() ? cost.plus(line.exact()) : cost;
        }
        if (cost.signum() < 0) {
            noteCredit(trial);
        }
        return trial.refusal() == null ? cost : null;
    }

    /** Null if one of them is not sold. */
    @Nullable
    Fraction costOf(List<Purchase> purchases) {
        Fraction sum = Fraction.ZERO;
        for (Purchase purchase : purchases) {
            Fraction cost = costOf(purchase);
            if (cost == null) {
                return null;
            }
            sum = sum.plus(cost);
        }
        return sum;
    }

    /** The cost of each that is sold. Throws RuleException if the rules stop on one. */
    Map<Purchase, Fraction> offers(List<Purchase> products) {
        Map<Purchase, Fraction> costs = new LinkedHashMap<>();
        for (Purchase product : products) {
            Trial trial = demand.trial(product, Days.ALL);
            if (trial.refusal() instanceof RuleException stop) {
                throw stop;
            }
            Optional.ofNullable(costIn(trial)).ifPresent(cost -> costs.put(product, cost));
        }
        return costs;
    }

    /** The same, passing over those on which the rules stop. */
    Map<Purchase, Fraction> offersAmong(List<Purchase> products) {
        Map<Purchase, Fraction> costs = new LinkedHashMap<>();
        products.forEach(product -> Optional.ofNullable(costOf(product)).ifPresent(cost -> costs.put(product, cost)));
        return costs;
    }

    /** What each of the days costs within a booking of this length. Those that are not sold are left out. */
    Map<LocalDate, Fraction> dailyPrices(int length, Days days) {
        return dailyPrices.computeIfAbsent(List.of(length, days), unused -> {
            Map<LocalDate, Fraction> prices = new HashMap<>();
            for (LocalDate day = days.first(); days.contains(day); day = day.plusDays(length)) {
                var run = new Days(day, day.plusDays(length - 1L));
                addDailyPrices(new Purchase(Product.DAY, run, 1), run.within(days), prices);
            }
            return prices;
        });
    }

    private void addDailyPrices(Purchase purchase, Days billed, Map<LocalDate, Fraction> prices) {
        Trial trial = demand.trial(purchase, billed);
        if (costIn(trial) != null) {
            billed.each().forEach(day -> prices.put(day, Fraction.ZERO));
            trial.lines().stream()
                    .filter(Line::isMoney)
                    .flatMap(line -> line.parts().stream())
                    .forEach(part -> {
                        Days days = part.situation().days();
                        Fraction each = part.value().dividedBy(Fraction.of(days.count()));
                        days.each().forEach(day -> prices.merge(day, each, Fraction::plus));
                    });
            if (billed.each().stream()
                    .anyMatch(day -> requireNonNull(prices.get(day)).signum() < 0)) {
                noteCredit(trial);
            }
        } else if (billed.count() > 1) {
            LocalDate middle = billed.first().plusDays(billed.count() / 2);
            addDailyPrices(purchase, new Days(billed.first(), middle.minusDays(1)), prices);
            addDailyPrices(purchase, new Days(middle, billed.last()), prices);
        }
    }
}
