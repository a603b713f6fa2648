package org.gastariff.internal.tool.optimise;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.input.Portfolio;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.Run;

/** Has the rules price purchases, with the run's parameters, over all their days. */
record PurchasePricer(Engine engine, Portfolio portfolio, Days billed) {
    PurchasePricer billing(Days days) {
        return new PurchasePricer(engine, portfolio, days);
    }

    /** For each purchase, what each of its billed days costs; empty for one that is not sold. */
    List<Map<LocalDate, Fraction>> dailyPrices(Demand demand, List<Purchase> purchases) {
        List<Map<LocalDate, Fraction>> prices = purchases.stream()
                .<Map<LocalDate, Fraction>>map(unused -> new HashMap<>())
                .toList();
        for (Line line : run(demand, purchases).ignoringRefusals().collect().lines()) {
            for (Line.Part part : line.isMoney() ? line.parts() : List.<Line.Part>of()) {
                Days days = part.situation().days();
                Fraction each = part.value().dividedBy(Fraction.of(days.count()));
                days.each()
                        .forEach(day ->
                                prices.get(Integer.parseInt(line.reference())).merge(day, each, Fraction::plus));
            }
        }
        return prices;
    }

    /** What some purchases cost, with every charge that a booking bears. */
    record Cost(Fraction exact, BigDecimal rounded, String currency) {}

    /** For each purchase that the list sells, its cost. */
    Map<Purchase, Cost> offers(Demand demand, List<Purchase> purchases) {
        Map<Purchase, Cost> costs = new LinkedHashMap<>();
        Set<String> free = new HashSet<>();
        Map<String, List<Line>> lines = run(demand, purchases)
                .ignoringRefusals()
                .showing(sheet -> {
                    if (sheet.isWaived()) {
                        free.add(sheet.fact().reference());
                    }
                })
                .collect()
                .lines()
                .stream()
                .collect(groupingBy(Line::reference));
        for (int i = 0; i < purchases.size(); i++) {
            String id = Integer.toString(i);
            if (lines.containsKey(id) || free.contains(id)) {
                costs.put(purchases.get(i), costOf(demand, lines.getOrDefault(id, List.of())));
            }
        }
        return costs;
    }

    /** Throws InputException if the list does not sell one of them. */
    Cost cost(Demand demand, List<Purchase> purchases) {
        return costOf(demand, run(demand, purchases).collect().lines());
    }

    /** The list's own reason for not selling the day, to go after a sentence; may be empty. */
    String objectionTo(Demand demand, LocalDate day) {
        try {
            cost(demand, List.of(new Purchase(Product.DAY, Days.of(day), 1)));
            return "";
        } catch (InputException refusal) {
            Fault fault = refusal.faults().get(0);
            return ": " + fault.cause().replaceFirst("^booking .*? is refused: ", "");
        }
    }

    private static Cost costOf(Demand demand, List<Line> all) {
        List<Line> lines = all.stream().filter(Line::isMoney).toList();
        return new Cost(
                lines.stream().map(Line::exact).reduce(Fraction.ZERO, Fraction::plus),
                lines.stream().map(Line::amount).reduce(BigDecimal.valueOf(0, Line.DECIMALS), BigDecimal::add),
                lines.isEmpty()
                        ? demand.operator().listOn(demand.flows().firstKey()).currency()
                        : lines.get(0).currency());
    }

    private Run run(Demand demand, List<Purchase> purchases) {
        List<Map<String, Object>> rows = IntStream.range(0, purchases.size())
                .mapToObj(i -> demand.row(Integer.toString(i), purchases.get(i)))
                .toList();
        return new Run(
                        engine,
                        portfolio.withOnly(Source.rows(Schemas.BOOKINGS, "the plan for " + demand, rows), billed))
                .withoutInvoices();
    }
}
