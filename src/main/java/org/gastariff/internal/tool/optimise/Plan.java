package org.gastariff.internal.tool.optimise;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Workers;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.input.BookingRow;
import org.gastariff.internal.input.FlowSeries;
import org.gastariff.internal.input.Party;
import org.gastariff.internal.input.Portfolio;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.input.Translations;
import org.gastariff.internal.lists.CapacityUnit;
import org.gastariff.internal.report.Digest;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.report.Page;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.FlowFacts;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.Run;
import org.gastariff.result.Notice;
import org.jspecify.annotations.Nullable;

/** The cheapest firm bookings that, with the existing ones, cover every hour of the input's flows. */
public final class Plan {
    public static final String ASSUMPTION =
            "The plan assumes that all this capacity is available at the list price, with no auction premium.";

    private static final int MOST_CHARTS = 24;
    private static final int MOST_IN_TERMINAL = 40;

    private final Portfolio portfolio;
    private final List<PointPlan> points;
    private final Map<String, BigDecimal> existing = new TreeMap<>();
    private final List<Notice> notices;

    /**
     * What the plan must allow for.
     *
     * @param margin the share by which every flow may be higher
     * @param products those that may be bought; empty for all, and for any length where that alone counts
     */
    public record Wishes(Fraction margin, Set<Product> products) {
        public static Wishes of(BigDecimal percent, List<String> products) {
            if (percent.signum() < 0) {
                throw new BadValue("the margin cannot be negative");
            }
            return new Wishes(
                    Fraction.of(percent.movePointLeft(2)),
                    products.stream().map(Translations::product).collect(toSet()));
        }
    }

    private Plan(Engine engine, Portfolio portfolio, Wishes wishes) {
        this.portfolio = portfolio;
        try (var run = new Run(engine, portfolio.bookingsOnly()).withoutInvoices()) {
            run.forEachRemaining(line -> existing.merge(line.currency(), line.amount(), BigDecimal::add));
        }
        var pricer = new PurchasePricer(engine, portfolio, Days.ALL);
        List<Supplier<PointPlan>> tasks = new ArrayList<>();
        for (Party party : portfolio.parties()) {
            var facts = new FlowFacts(Run.accountOf(engine, portfolio, party));
            party.series()
                    .forEach(
                            series -> facts.noteGaps(series, portfolio.context().notices()));
            if (facts.isPooled()) {
                portfolio
                        .context()
                        .notices()
                        .add(
                                NoticeKind.MAYBE_NOT_CHEAPEST,
                                "where points are pooled, the plan books at the pool's own point, although another may be cheaper");
            }
            for (FlowSeries series : facts.pooled(party.series())) {
                tasks.add(() -> PointPlan.of(Demand.of(party, series, facts, wishes.margin), pricer, wishes.products));
            }
        }
        if (tasks.isEmpty()) {
            throw new InputException(
                    Place.of(""),
                    "the input has no flows to plan for",
                    "Give measured or forecast flows as a flows table.");
        }
        points = Workers.runAll(tasks, portfolio.context().options().threads());
        Notices said = portfolio.context().notices();
        points.stream()
                .filter(point -> !point.proven())
                .forEach(point -> said.add(
                        NoticeKind.MAYBE_NOT_CHEAPEST,
                        "the prices at " + point.demand()
                                + " are not proportional to capacity and days, so a cheaper plan may exist"));
        if (portfolio.parties().stream()
                .flatMap(party -> party.series().stream())
                .flatMap(series -> series.days().stream())
                .anyMatch(FlowSeries.FlowDay::isDaily)) {
            said.add(
                    NoticeKind.SPREAD_EVENLY,
                    "daily quantities are spread evenly over the hours, so the plan covers the least possible peak");
        }
        notices = said.toList();
    }

    public static Plan of(Engine engine, List<Source> sources, RunOptions options, Wishes wishes) {
        return new Plan(engine, engine.read(sources, options), wishes);
    }

    public List<Notice> notices() {
        return notices;
    }

    /** A bookings table. New ids start with "plan-", and pass over those in use. */
    public Grid bookings(boolean withExisting) {
        var grid = new Grid("bookings", Schemas.BOOKINGS.columns(), new ArrayList<>());
        for (Party party : withExisting ? portfolio.parties() : List.<Party>of()) {
            party.bookings().forEach(booking -> grid.rows().add(booking.cells(party)));
        }
        for (Bought bought : bought()) {
            grid.rows().add(Schemas.BOOKINGS.rowOf(bought.point.demand().row(bought.id, bought.purchase)));
        }
        return withoutEmptyDeals(grid);
    }

    private static Grid withoutEmptyDeals(Grid grid) {
        int first = grid.columns().indexOf("premium");
        return grid.rows().stream()
                        .anyMatch(cells ->
                                !cells.subList(first, cells.size()).stream().allMatch(""::equals))
                ? grid
                : new Grid(
                        grid.title(),
                        grid.columns().subList(0, first),
                        grid.rows().stream()
                                .map(cells -> cells.subList(0, first))
                                .toList());
    }

    private record Bought(String id, PointPlan point, Purchase purchase) {}

    private List<Bought> bought() {
        Set<String> taken = portfolio.parties().stream()
                .flatMap(party -> party.bookings().stream())
                .map(BookingRow::id)
                .collect(toSet());
        Iterator<String> ids = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> String.format(Locale.ROOT, "plan-%04d", number))
                .filter(id -> !taken.contains(id))
                .iterator();
        List<Bought> all = new ArrayList<>();
        points.forEach(point ->
                point.purchases().forEach(purchase -> all.add(new Bought(ids.next(), point, purchase))));
        return all;
    }

    /** Each new booking with its cost. */
    public Grid costs() {
        Grid grid = Grid.of(
                "New bookings",
                "plan",
                "for",
                "first_day",
                "last_day",
                "days",
                "booked",
                "booked_in",
                "cost",
                "currency");
        for (Bought bought : bought()) {
            Days days = bought.purchase.days();
            PurchasePricer.Cost cost = requireNonNull(bought.point.costs().get(bought.purchase));
            grid.add(
                    bought.id,
                    bought.point.demand().toString(),
                    days.first(),
                    days.last(),
                    days.count(),
                    bought.purchase.capacity(),
                    CapacityUnit.KWH_PER_HOUR.word(),
                    cost.rounded(),
                    cost.currency());
        }
        return grid;
    }

    public Map<String, Object> json(boolean withExisting) {
        return Json.object(
                "assumption",
                ASSUMPTION,
                "totals",
                totals(),
                "points",
                byPoint(),
                "bookings",
                bookings(withExisting),
                "costs",
                costs());
    }

    public Grid byPoint() {
        Grid grid = Grid.of(
                "New bookings by point", "for", "bookings", "cost", "annual at the peak", "daily only", "currency");
        points.forEach(point -> grid.add(
                point.demand().toString(),
                point.purchases().size(),
                point.cost().rounded(),
                orUnsold(point.atPeak()),
                orUnsold(point.daily()),
                point.cost().currency()));
        return grid;
    }

    private static Object orUnsold(@Nullable BigDecimal cost) {
        return cost == null ? "not sold" : cost;
    }

    public Grid totals() {
        Grid grid = Grid.of("Totals", "what", "amount", "currency");

        var currencies = new TreeSet<>(existing.keySet());
        points.forEach(point -> currencies.add(point.cost().currency()));
        for (String currency : currencies) {
            List<PointPlan> some = points.stream()
                    .filter(point -> point.cost().currency().equals(currency))
                    .toList();
            BigDecimal cost = requireNonNull(sumOf(some, point -> point.cost().rounded()));
            BigDecimal before = existing.getOrDefault(currency, BigDecimal.ZERO);
            if (before.signum() != 0) {
                grid.add("new bookings", cost, currency).add("existing bookings", before, currency);
            }
            grid.add("cost of the plan", cost.add(before), currency);
            BigDecimal atPeak = sumOf(some, PointPlan::atPeak);
            BigDecimal daily = sumOf(some, PointPlan::daily);
            grid.add(
                    "saving against an annual booking at the peak",
                    orUnsold(atPeak == null ? null : atPeak.subtract(cost)),
                    currency);
            grid.add(
                    "saving against daily bookings only",
                    orUnsold(daily == null ? null : daily.subtract(cost)),
                    currency);
        }
        return grid;
    }

    private static @Nullable BigDecimal sumOf(List<PointPlan> plans, Function<PointPlan, @Nullable BigDecimal> cost) {
        BigDecimal sum = BigDecimal.valueOf(0, Line.DECIMALS);
        for (PointPlan plan : plans) {
            BigDecimal one = cost.apply(plan);
            if (one == null) {
                return null;
            }
            sum = sum.add(one);
        }
        return sum;
    }

    public String text() {
        return costs().limited(MOST_IN_TERMINAL).toText() + "\n" + byPoint().toText() + "\n" + totals().toText() + "\n"
                + ASSUMPTION + "\n";
    }

    public Page page() {
        return new Page("Cheapest bookings")
                .text(
                        "",
                        ASSUMPTION,
                        "Costs hold every charge that a booking bears, net of VAT. Charges on the gas itself are the same for any plan, and are left out.")
                .tables(totals())
                .tables(byPoint())
                .tables(Digest.notices(notices))
                .text(
                        "Products under the flow",
                        "In kWh/h."
                                + (points.size() > MOST_CHARTS
                                        ? " The first " + MOST_CHARTS + " of " + points.size() + " points are drawn."
                                        : ""))
                .charts(points.stream().limit(MOST_CHARTS).map(PlanChart::of).toList())
                .tables(costs().limited(1000));
    }
}
