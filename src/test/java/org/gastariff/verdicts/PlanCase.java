package org.gastariff.verdicts;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gastariff.internal.language.FactType;

/** A drawn list of a few days, perhaps with a second after it, and flows so small that every plan can be tried. */
final class PlanCase {
    private static final int FLOW_DAYS = 3;
    private static final LocalDate END_OF_MONTH = LocalDate.of(2030, 2, 28);

    /** The rule files, by path. */
    final Map<String, String> files = new TreeMap<>();

    /** For each point with flows, the steps of capacity that each day needs. */
    final Map<Tree, List<Integer>> needs = new LinkedHashMap<>();

    final List<String> products = new ArrayList<>(List.of(""));
    final Portfolio portfolio;
    final String operator;
    final LocalDate firstSold;
    final LocalDate lastSold;
    final LocalDate firstFlow;

    /** In kWh/h. */
    final int step;

    PlanCase(Dice dice) {
        DrawnList list = DrawnList.of(dice.fork());
        // Most of these are doubts, which would leave few claims to judge.
        if (dice.percent(80)) {
            list.rules().removeIf(rule -> rule.subject() == FactType.INVOICE);
        }
        if (dice.percent(60)) {
            priceCapacityPlainly(list, dice);
        }
        if (dice.percent(60)) {
            new Rules(dice.fork(), list, false).addPriceByRun();
        }
        operator = list.descriptor().text("operator", "");
        step = dice.of(1, 10, 1000);
        firstSold = END_OF_MONTH.minusDays(dice.of(4, 4, 6, 6, 6, 27));
        LocalDate lastOfFirst = END_OF_MONTH.plusDays(dice.of(0, 0, 3, 8));
        firstFlow = END_OF_MONTH.minusDays(dice.of(2, 2, 3, 4));
        boolean followed = dice.percent(40);
        lastSold = lastOfFirst.plusDays(followed ? dice.of(3, 7) : 0);
        publish(list, DrawnList.ID, firstSold, lastOfFirst);
        if (followed) {
            publish(successorOf(list, dice), "drawn-next", lastOfFirst.plusDays(1), lastSold);
        }
        portfolio = new Portfolio(
                new TreeMap<>(), dice.percent(25) ? Portfolio.USUAL.month(YearMonth.from(firstFlow)) : Portfolio.USUAL);
        addFlows(dice, "North", "entry");
        if (dice.percent(30)) {
            addFlows(dice, "South", "exit");
        }
        new Portfolios(dice.fork(), list, "").withMarket(portfolio, operator, firstFlow);
        portfolio.rows("parameters").stream()
                .filter(row -> row.has("reference"))
                .forEach(row -> row.set("reference", dice.of("0", "1", "B1", "plan-0001")));
    }

    /** In place of the drawn rules about bookings, which are seldom proportional, and often refuse. */
    private static void priceCapacityPlainly(DrawnList list, Dice dice) {
        List<DrawnRule> dropped = list.rules().stream()
                .filter(rule -> rule.subject() == FactType.CAPACITY)
                .toList();
        list.rules().removeAll(dropped);
        Tree charges = list.descriptor().at("charges");
        charges.keys().forEach(name -> charges.at(name).set("on-every-booking", null));
        new Rules(dice.fork(), list, false).addPlainCapacityPrice();
    }

    private static DrawnList successorOf(DrawnList list, Dice dice) {
        DrawnList next = list.copy();
        if (dice.percent(40)) {
            next.tables()
                    .put(
                            DrawnList.POINTS,
                            next.points().stream()
                                    .map(point -> point.text("id", "").equals("North")
                                            ? point.set("direction", "exit")
                                            : point)
                                    .distinct()
                                    .toList());
        } else if (dice.percent(50)) {
            new Rules(dice.fork(), next, false).addException();
        } else if (!next.drl().contains("product ")) {
            next.descriptor().set("products", dice.of(null, List.of("week", "day"), List.of("day")));
        }
        return next;
    }

    private void publish(DrawnList list, String id, LocalDate first, LocalDate last) {
        list.descriptor().set("valid-from", first).set("valid-to", last);
        list.texts().forEach((path, text) -> files.put(path.replace(DrawnList.ID, id), text));
        list.descriptor().items("products", String.class).stream()
                .filter(product -> !products.contains(product) && !product.equals("within-day"))
                .forEach(products::add);
    }

    /** Perhaps with a booking that covers one step of them. */
    private void addFlows(Dice dice, String point, String direction) {
        Tree where = Tree.of("point", point, "direction", direction);
        int held = dice.percent(25) ? 1 : 0;
        if (held > 0) {
            portfolio.add("bookings", operator, booking(where, firstFlow, firstFlow.plusDays(FLOW_DAYS - 1), "", held));
        }
        needs.put(
                where,
                IntStream.range(0, FLOW_DAYS)
                        .mapToObj(day -> dice.of(0, 1, 1, 2))
                        .toList());
        for (int day = 0; day < FLOW_DAYS; day++) {
            int kwh = 24 * step * (held + needs.get(where).get(day));
            portfolio.add(
                    "flows",
                    operator,
                    where.copy().set("start", firstFlow.plusDays(day)).set("quantity", kwh));
        }
    }

    Tree booking(Tree where, LocalDate first, LocalDate last, String product, int steps) {
        return where.copy()
                .set("start", first)
                .set("end", last)
                .set("product", product)
                .set("capacity", steps * step)
                .set("unit", "kWh/h");
    }

    @Override
    public String toString() {
        var text = new StringBuilder();
        files.forEach((path, content) -> text.append("--- " + path + "\n" + content));
        return text.toString() + portfolio;
    }
}
