package org.gastariff.internal.tool.optimise;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Workers;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.input.FlowSeries;
import org.gastariff.internal.input.Party;
import org.gastariff.internal.input.Portfolio;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.input.Translations;
import org.gastariff.internal.runtime.engine.Account;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.FlowFacts;
import org.gastariff.internal.runtime.engine.Run;
import org.gastariff.result.Notice;
import org.jspecify.annotations.Nullable;

/** Firm bookings that, with the existing ones, cover every hour of the input's flows: the cheapest, unless there are doubts. */
public final class Plan {
    private final Portfolio portfolio;
    private final List<PointPlan> points;
    private final Bill bill;
    private final List<Baseline> baselines;
    private final List<Choice> choices = new ArrayList<>();
    private final List<Notice> notices;

    /**
     * What the plan must allow for.
     *
     * @param margin the share by which every flow may be higher
     * @param products those that may be bought; empty for all, and for any length where that alone counts
     * @param limit the most new bookings at each point; 0 for any number
     * @param alternatives whether plans within the usual limits are priced too
     */
    public record Wishes(Fraction margin, Set<Product> products, int limit, boolean alternatives) {
        public static Wishes of(BigDecimal percent, List<String> products, int limit, boolean alternatives) {
            if (percent.signum() < 0) {
                throw new BadValue("the margin cannot be negative");
            }
            if (limit < 0) {
                throw new BadValue("the number of bookings cannot be negative");
            }
            return new Wishes(
                    Fraction.of(percent.movePointLeft(2)),
                    products.stream().map(Translations::product).collect(toSet()),
                    limit,
                    alternatives);
        }

        private SortedSet<Integer> limits() {
            SortedSet<Integer> limits = new TreeSet<>(alternatives ? LimitedPlans.USUAL_LIMITS : List.of());
            limits.add(limit);
            return limits.tailSet(1);
        }
    }

    /**
     * A plan to choose from.
     *
     * @param limit the most new bookings at each point; 0 for any number
     */
    record Choice(int limit, Bill bill, boolean cheapest, boolean chosen) {}

    /**
     * A simple plan that this one is held against.
     *
     * @param choice null for a point where it cannot be bought, which has this plan's bookings in its bill
     */
    record Baseline(String name, Bill bill, Function<PointPlan, @Nullable List<Purchase>> choice) {
        boolean isSoldAt(PointPlan point) {
            return choice.apply(point) != null;
        }
    }

    private Plan(Engine engine, Portfolio portfolio, Wishes wishes) {
        this.portfolio = portfolio;
        // Refuses faulty input before any search.
        try (var run = new Run(engine, portfolio.bookingsOnly()).withoutInvoices()) {
            run.summary();
        }
        Notices said = portfolio.context().notices();
        List<Supplier<PointPlan>> tasks = new ArrayList<>();
        for (Party party : portfolio.parties()) {
            Account account = Run.accountOf(engine, portfolio, party);
            var facts = new FlowFacts(account);
            for (FlowSeries series : party.series()) {
                facts.noteGaps(series, said);
                if (series.days().stream().anyMatch(FlowSeries.FlowDay::isDaily)) {
                    said.add(
                            NoticeKind.SPREAD_EVENLY,
                            "daily quantities are spread evenly over the hours, so the plan covers the least possible peak");
                }
            }
            for (FlowSeries series : facts.pooled(party.series())) {
                tasks.add(() -> PointPlan.of(
                        Demand.of(party, account, series, wishes.margin), wishes.products, wishes.limits()));
            }
        }
        if (tasks.isEmpty()) {
            throw new InputException(
                    Place.of(""),
                    "the input has no flows to plan for",
                    "Give measured or forecast flows as a flows table.");
        }
        List<PointPlan> unlimited =
                Workers.runAll(tasks, portfolio.context().options().threads());
        points = within(wishes.limit, unlimited);
        bill = new Bill(engine, portfolio, points, PointPlan::purchases);
        if (!wishes.limits().isEmpty()) {
            addChoices(engine, unlimited, wishes);
        }
        baselines = List.of(
                baseline(engine, "an annual booking at the peak", PointPlan::atPeak),
                baseline(engine, "daily bookings only", PointPlan::daily));
        notices = noticesWith(said);
    }

    public static Plan of(Engine engine, List<Source> sources, RunOptions options, Wishes wishes) {
        return new Plan(engine, engine.read(sources, options), wishes);
    }

    private static List<PointPlan> within(int limit, List<PointPlan> unlimited) {
        return limit == 0
                ? unlimited
                : unlimited.stream().map(point -> point.within(limit)).toList();
    }

    /** The fewest bookings first. A limit that only repeats another's plan is left out, unless it is the chosen one. */
    private void addChoices(Engine engine, List<PointPlan> unlimited, Wishes wishes) {
        Set<List<List<Purchase>>> seen = new HashSet<>(Set.of(purchasesOf(unlimited)));
        for (int limit : Stream.concat(wishes.limits().stream(), Stream.of(0)).toList()) {
            if (limit == 0
                    || unlimited.stream().allMatch(point -> point.limited().containsKey(limit))) {
                List<PointPlan> plan = within(limit, unlimited);
                boolean chosen = limit == wishes.limit;
                if (seen.add(purchasesOf(plan)) || chosen || limit == 0) {
                    choices.add(new Choice(
                            limit,
                            chosen ? bill : new Bill(engine, portfolio, plan, PointPlan::purchases),
                            plan.stream().allMatch(point -> point.doubts().isEmpty()),
                            chosen));
                }
            }
        }
    }

    private static List<List<Purchase>> purchasesOf(List<PointPlan> plan) {
        return plan.stream().map(PointPlan::purchases).toList();
    }

    /** The last has no limit. Empty unless a limit or alternatives were asked for. */
    List<Choice> choices() {
        return choices;
    }

    private Baseline baseline(Engine engine, String name, Function<PointPlan, @Nullable List<Purchase>> choice) {
        return new Baseline(
                name,
                new Bill(
                        engine, portfolio, points, point -> requireNonNullElse(choice.apply(point), point.purchases())),
                choice);
    }

    private List<Notice> noticesWith(Notices said) {
        for (String currency : bill.currencies()) {
            BigDecimal unbilled = bill.unbilled(currency);
            if (unbilled.signum() != 0) {
                said.add(
                        NoticeKind.COST_INCOMPLETE,
                        "new bookings reach beyond the billed months, and cost another " + unbilled.toPlainString()
                                + " " + currency + " there");
            }
        }
        Map<String, Notice> byMessage = new LinkedHashMap<>();
        Stream.of(
                        said.toList().stream(),
                        bill.notices().stream().filter(notice -> !NoticeKind.SPREAD_EVENLY.is(notice)),
                        doubts().stream())
                .flatMap(some -> some)
                .forEach(notice -> byMessage.putIfAbsent(notice.message(), notice));
        return List.copyOf(byMessage.values());
    }

    public List<Notice> notices() {
        return notices;
    }

    /** Why another plan may be cheaper; empty if none is. */
    public List<Notice> doubts() {
        return points.stream()
                .flatMap(point -> point.doubts().stream())
                .distinct()
                .toList();
    }

    Portfolio portfolio() {
        return portfolio;
    }

    List<PointPlan> points() {
        return points;
    }

    Bill bill() {
        return bill;
    }

    /** That of years at the peak, and that of single days. */
    List<Baseline> baselines() {
        return baselines;
    }
}
