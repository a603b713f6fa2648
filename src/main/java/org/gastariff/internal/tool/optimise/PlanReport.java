package org.gastariff.internal.tool.optimise;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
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
            "Its cost is what settle bills for it with the same input and months, net of VAT:"
                    + " all bookings, flows, events and charges on whole invoices. Each new booking is shown, and chosen, by what it"
                    + " costs over all its days.";
    private static final String NOT_SOLD = "not sold";
    private static final int MOST_CHARTS = 24;
    private static final int MOST_IN_TERMINAL = 40;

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
        Function<Bill, BigDecimal> inAll = bill -> bill.total(currency).add(bill.unbilled(currency));
        return plan.points().stream()
                        .anyMatch(point -> !baseline.isSoldAt(point)
                                && point.demand().currency().equals(currency))
                ? NOT_SOLD
                : inAll.apply(baseline.bill()).subtract(inAll.apply(plan.bill()));
    }

    public String text() {
        String tables = String.join(
                "\n", costs().limited(MOST_IN_TERMINAL).toText(), byPoint().toText(), totals().toText());
        return String.join("\n", tables, verdict(), ASSUMPTION, COSTS, "");
    }

    public Page page() {
        int count = plan.points().size();
        String drawn = count > MOST_CHARTS ? " The first " + MOST_CHARTS + " of " + count + " points are drawn." : "";
        return new Page(isCheapest() ? "Cheapest bookings" : "Planned bookings")
                .text("", verdict(), ASSUMPTION, COSTS)
                .tables(totals())
                .tables(byPoint())
                .tables(Digest.notices(plan.notices()))
                .text("Products under the flow", "In kWh/h." + drawn)
                .charts(plan.points().stream()
                        .limit(MOST_CHARTS)
                        .map(PlanChart::of)
                        .toList())
                .tables(costs().limited(1000));
    }
}
