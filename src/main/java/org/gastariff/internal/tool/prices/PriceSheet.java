package org.gastariff.internal.tool.prices;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Workers;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Spreadsheet;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.result.Notice;

/** What one unit of each calendar product costs, at each point and of each type, as the rules price it. */
public final class PriceSheet {
    private static final int DECIMALS = 8;
    private static final BigDecimal MANY_UNITS = BigDecimal.valueOf(1_000_000);
    static final List<Product> BY_LENGTH = List.of(Product.YEAR, Product.QUARTER, Product.MONTH, Product.DAY);

    /** A product with its days. */
    public record Period(Product product, Days days) {}

    /** A point and a type, with each period that is on sale there and its prices by charge. */
    public record Offer(Point point, String type, Map<Period, Map<String, BigDecimal>> prices) {}

    private final UnitPricer pricer;
    private final PriceList list;
    private final Notices notices = new Notices();
    private final List<Offer> offers;

    public PriceSheet(Engine engine, PriceList list, RunOptions given) {
        this.pricer = new UnitPricer(engine, list, given.onThreads(1));
        this.list = list;

        engine.rulebook(list);
        List<Period> periods = periodsOf(list).stream()
                .filter(period -> period.days.within(given.billed()).equals(period.days))
                .toList();
        List<Supplier<Offer>> tasks = new ArrayList<>();
        list.points()
                .all()
                .forEach(point -> list.capacityTypes().forEach(type -> tasks.add(() -> offerAt(point, type, periods))));
        offers = Workers.runAll(tasks, given.threads()).stream()
                .filter(offer -> !offer.prices.isEmpty())
                .toList();
        if (offers.isEmpty()) {
            throw new InputException(Fault.at(
                            Place.of(list.id()),
                            "no product can be priced"
                                    + notices().stream()
                                            .min(Comparator.comparing(notice -> !NoticeKind.NOT_ON_SALE.is(notice)))
                                            .map(first -> "; " + first.message())
                                            .orElse(""),
                            "It may need a parameter.")
                    .withHints(Setting.PARAMETER.hint("NAME=VALUE")));
        }
    }

    /** Those that lie within the validity. Years follow each other from its start, and weeks start on Monday. */
    private static List<Period> periodsOf(PriceList list) {
        List<Period> periods = new ArrayList<>();
        for (Product product : list.products().isEmpty() ? BY_LENGTH : list.products()) {
            for (LocalDate day = list.validity().first();
                    product != Product.WITHIN_DAY && list.validity().contains(day);
                    day = day.plusDays(1)) {
                Days days = product.startingOn(day);
                if (product.canStartOn(day)
                        && (product != Product.WEEK || day.getDayOfWeek() == DayOfWeek.MONDAY)
                        && list.validity().contains(days.last())) {
                    periods.add(new Period(product, days));
                    day = days.last();
                }
            }
        }
        return periods;
    }

    private Map<Period, Map<String, Fraction>> exactPrices(
            Point point, String type, List<Period> periods, BigDecimal capacity) {
        List<UnitPricer.Order> orders = periods.stream()
                .map(period -> new UnitPricer.Order(type, "", period))
                .toList();
        Map<Period, Map<String, Fraction>> prices = new LinkedHashMap<>();
        pricer.linesOf(point, orders, capacity, notices)
                .forEach((order, lines) -> prices.put(order.period(), UnitPricer.pricesOf(lines, capacity)));
        return prices;
    }

    private Offer offerAt(Point point, String type, List<Period> periods) {
        Map<Period, Map<String, Fraction>> exact = exactPrices(point, type, periods, BigDecimal.ONE);
        List<Period> firsts = List.copyOf(exact.keySet().stream()
                .collect(toMap(Period::product, period -> period, (a, b) -> a, TreeMap::new))
                .values());
        if (!firsts.isEmpty()
                && !exact.entrySet()
                        .containsAll(
                                exactPrices(point, type, firsts, MANY_UNITS).entrySet())) {
            notices.add(
                    NoticeKind.NOT_PROPORTIONAL,
                    "some prices of " + list
                            + " do not grow in step with capacity, so a booking's cannot be read off the sheet; a quote gives it");
        }
        periods.stream()
                .filter(period -> !exact.containsKey(period))
                .findFirst()
                .ifPresent(period -> sayWhyNot(point, type, period));
        Map<Period, Map<String, BigDecimal>> prices = new LinkedHashMap<>();
        exact.forEach((period, byCharge) -> byCharge.forEach((charge, price) ->
                prices.computeIfAbsent(period, unused -> new LinkedHashMap<>()).put(charge, price.rounded(DECIMALS))));
        return new Offer(point, type, prices);
    }

    private void sayWhyNot(Point point, String type, Period period) {
        List<String> reasons = new ArrayList<>();
        try {
            pricer.run(point, List.of(new UnitPricer.Order(type, "", period)), BigDecimal.ONE)
                    .showing(sheet -> Stream.ofNullable(sheet.failure()).forEach(reasons::add))
                    .collect();
        } catch (InputException refusal) {
            Fault fault = refusal.faults().get(0);
            notices.add(
                    NoticeKind.NOT_ON_SALE,
                    "left out, as rule \"" + fault.rule() + "\" refuses it: "
                            + (reasons.isEmpty() ? fault.cause() : reasons.get(0)));
        }
    }

    public PriceList list() {
        return list;
    }

    public Publication publication(boolean onDraft) {
        return Publication.of(pricer.engine(), list, pricer.options(), onDraft);
    }

    /** A sheet ends at 1,048,576 rows, so a longer table is parted by type and direction. */
    public List<Grid> sheets() {
        Grid all = rows();
        List<Grid> sheets = new ArrayList<>();
        if (all.rows().size() < Spreadsheet.LAST_ROW) {
            sheets.add(all);
        } else {
            all.rows().stream()
                    .collect(groupingBy(row -> row.get(2) + " " + row.get(1), LinkedHashMap::new, Collectors.toList()))
                    .forEach((title, rows) -> sheets.add(new Grid(title, all.columns(), rows)));
        }
        Grid about = Grid.of("About", "about")
                .add(list.title() + ". In " + list.currency() + " for one "
                        + list.unit().word() + " and the whole product, net of VAT, from " + list.validity() + ".");
        notices().forEach(notice -> about.add(notice.message()));
        sheets.add(about);
        return sheets;
    }

    public List<Offer> offers() {
        return offers;
    }

    public List<Notice> notices() {
        return notices.toList();
    }

    public Grid rows() {
        Grid grid = Grid.of(
                "Prices",
                "point",
                "direction",
                "capacity_type",
                "product",
                "start",
                "end",
                "charge",
                "price",
                "operator");
        offers.forEach(offer -> offer.prices.forEach((period, prices) -> prices.forEach((charge, price) -> grid.add(
                offer.point.id(),
                offer.point.direction(),
                offer.type,
                period.product.word(),
                period.days.first(),
                period.days.last(),
                charge,
                price,
                offer.point.operator()))));
        return list.isShared() ? grid : grid.without("operator");
    }
}
