package org.gastariff.internal.tool.optimise;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.Party;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.lists.CapacityUnit;
import org.gastariff.internal.report.Digest;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.LineWriter;
import org.gastariff.internal.report.Page;
import org.gastariff.result.Notice;

/** A plan as tables, text and a page. */
public record PlanReport(Plan plan) {
    private static final String ASSUMPTION =
            "The plan assumes that all this capacity is available at the list price, with no auction premium.";
    private static final String COSTS =
            "Its cost is what a settlement bills for it with the same input and months, net of VAT:"
                    + " all bookings, flows, events and charges on whole invoices. Each new booking is shown, and chosen, by what it"
                    + " costs over all its days.";
    private static final String NOT_SOLD = "not sold";
    private static final int MOST_CHARTS = 24;
    private static final int MOST_IN_TERMINAL = 40;

    /** A plan within a limit. Its extra cost is what it costs above the plan without one. */
    public record Alternative(
            int limit,
            int bookings,
            BigDecimal cost,
            BigDecimal extra,
            Optional<BigDecimal> percent,
            String currency,
            boolean cheapest,
            boolean chosen) {}

    private boolean isCheapest() {
        return plan.doubts().isEmpty();
    }

    private String verdict() {
        String estimate = isEstimate()
                ? " Its costs are estimates, as days after the last price list take that list's prices."
                : "";
        return (isCheapest()
                        ? "This is the cheapest plan of firm bookings without options, in whole gas days and kWh/h, before lines are rounded."
                        : "This plan covers the flows, but another may cost less. The notices say why.")
                + estimate;
    }

    /** A bookings table. */
    public Grid bookings(boolean withExisting) {
        var grid = new Grid("bookings", Schemas.BOOKINGS.columns(), new ArrayList<>());
        for (Party party : withExisting ? plan.portfolio().parties() : List.<Party>of()) {
            party.bookings().forEach(booking -> grid.rows().add(booking.cells(party)));
        }
        plan.bill().bought().forEach(bought -> grid.rows().add(Schemas.BOOKINGS.rowOf(bought.row())));
        return withoutEmptyDeals(grid);
    }

    private static Grid withoutEmptyDeals(Grid grid) {
        int first = grid.columns().indexOf("premium");
        boolean anyDeal = grid.rows().stream()
                .flatMap(cells -> cells.stream().skip(first))
                .anyMatch(cell -> !cell.equals(""));
        List<List<Object>> rows =
                grid.rows().stream().map(cells -> cells.subList(0, first)).toList();
        return anyDeal ? grid : new Grid(grid.title(), grid.columns().subList(0, first), rows);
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
                "currency",
                LineWriter.ESTIMATE);
        for (Bill.Bought bought : plan.bill().bought()) {
            Days days = bought.purchase().days();
            grid.add(
                    bought.id(),
                    bought.demand().toString(),
                    days.first(),
                    days.last(),
                    days.count(),
                    bought.purchase().capacity(),
                    CapacityUnit.KWH_PER_HOUR.word(),
                    plan.bill().costOf(bought),
                    bought.demand().currency(),
                    bought.demand().account().operator().isForecast(days.last()));
        }
        return isEstimate() ? grid : grid.without(LineWriter.ESTIMATE);
    }

    private boolean isEstimate() {
        return plan.notices().stream().anyMatch(NoticeKind.ESTIMATED::is)
                || plan.bill().bought().stream()
                        .anyMatch(bought -> bought.demand()
                                .account()
                                .operator()
                                .isForecast(bought.purchase().days().last()));
    }

    public Map<String, Object> json(boolean withExisting) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("assumption", ASSUMPTION);
        json.put("verdict", verdict());
        json.put("doubts", plan.doubts().stream().map(Notice::message).toList());
        json.put("totals", totals());
        json.put("points", byPoint());
        json.put("bookings", bookings(withExisting));
        json.put("costs", costs());
        choices().forEach(grid -> json.put("alternatives", grid));
        return json;
    }

    private Grid byPoint() {
        Grid grid = Grid.of(
                "New bookings by point", "for", "bookings", "cost", "annual at the peak", "daily only", "currency");
        for (int i = 0; i < plan.points().size(); i++) {
            PointPlan point = plan.points().get(i);
            List<Object> cells = new ArrayList<>(List.of(
                    point.demand().toString(),
                    point.purchases().size(),
                    plan.bill().costAt(i)));
            for (Plan.Baseline baseline : plan.baselines()) {
                cells.add(baseline.isSoldAt(point) ? baseline.bill().costAt(i) : NOT_SOLD);
            }
            cells.add(point.demand().currency());
            grid.rows().add(cells);
        }
        return grid;
    }

    private Grid totals() {
        Grid grid = Grid.of("Totals", "what", "amount", "currency");
        Bill bill = plan.bill();
        for (String currency : bill.currencies()) {
            BiConsumer<String, BigDecimal> addAny = (what, amount) -> {
                if (amount.signum() != 0) {
                    grid.add(what, amount, currency);
                }
            };
            BigDecimal existing = bill.billed(currency, Bill.Part.EXISTING_BOOKINGS);
            BigDecimal other = bill.billed(currency, Bill.Part.OTHER_CHARGES);
            if (existing.signum() != 0 || other.signum() != 0) {
                grid.add("new bookings", bill.billed(currency, Bill.Part.NEW_BOOKINGS), currency);
            }
            addAny.accept("existing bookings", existing);
            addAny.accept("flows, events and whole invoices", other);
            grid.add("cost of the plan", bill.total(currency), currency);
            addAny.accept("new bookings outside the billed months", bill.unbilled(currency));
            plan.baselines()
                    .forEach(baseline ->
                            grid.add("saving against " + baseline.name(), saving(baseline, currency), currency));
        }
        return grid;
    }

    private Object saving(Plan.Baseline baseline, String currency) {

        return plan.points().stream()
                        .anyMatch(point -> !baseline.isSoldAt(point)
                                && point.demand().currency().equals(currency))
                ? NOT_SOLD
                : baseline.bill().inAll(currency).subtract(plan.bill().inAll(currency));
    }

    /** Each plan to choose from, in each currency. */
    public List<Alternative> alternatives() {
        List<Alternative> all = new ArrayList<>();
        for (Plan.Choice choice : plan.choices()) {
            Bill unlimited = plan.choices().get(plan.choices().size() - 1).bill();
            Bill bill = choice.bill();
            for (String currency : bill.currencies()) {
                BigDecimal least = unlimited.inAll(currency);
                BigDecimal extra = bill.inAll(currency).subtract(least);
                all.add(new Alternative(
                        choice.limit(),
                        bill.bought().size(),
                        bill.inAll(currency),
                        extra,
                        least.signum() > 0
                                ? Optional.of(extra.movePointRight(2).divide(least, 1, RoundingMode.HALF_UP))
                                : Optional.empty(),
                        currency,
                        choice.cheapest(),
                        choice.chosen()));
            }
        }
        return all;
    }

    /** None unless there is a choice. */
    public List<Grid> choices() {
        Grid grid = Grid.of(
                "Fewer bookings",
                "limit at each point",
                "new bookings",
                "cost",
                "extra cost",
                "extra percent",
                "currency",
                "remark");
        for (Alternative each : alternatives()) {

            grid.add(
                    each.limit == 0 ? "none" : each.limit,
                    each.bookings,
                    each.cost,
                    each.extra,
                    each.percent.isPresent() ? each.percent.get() : "",
                    each.currency,
                    (each.cheapest ? "the cheapest" : "the best found") + (each.chosen ? ", this plan" : ""));
        }
        return plan.choices().size() < 2 ? List.of() : List.of(grid);
    }

    public String text() {
        String tables = Stream.concat(
                        Stream.of(costs().limited(MOST_IN_TERMINAL), byPoint(), totals()), choices().stream())
                .map(Grid::toText)
                .collect(Collectors.joining("\n"));
        return String.join("\n", tables, verdict(), ASSUMPTION, COSTS, "");
    }

    public Page page() {
        int count = plan.points().size();
        String drawn = count > MOST_CHARTS ? " The first " + MOST_CHARTS + " of " + count + " points are drawn." : "";
        return new Page(isCheapest() ? "Cheapest bookings" : "Planned bookings")
                .text("", verdict(), ASSUMPTION, COSTS)
                .tables(totals())
                .tables(byPoint())
                .tables(choices().toArray(Grid[]::new))
                .tables(Digest.notices(plan.notices()))
                .text("Products under the flow", "In kWh/h." + drawn)
                .charts(plan.points().stream()
                        .limit(MOST_CHARTS)
                        .map(PlanChart::of)
                        .toList())
                .tables(costs().limited(1000));
    }
}
