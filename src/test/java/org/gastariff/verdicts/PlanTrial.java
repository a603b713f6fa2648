package org.gastariff.verdicts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.Tariffs;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.base.time.Span;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Format;
import org.gastariff.tools.BookingPlan;
import org.gastariff.tools.PlanWishes;
import org.gastariff.tools.Report;
import org.gastariff.tools.Tools;

/** One seed's plan, with settle as the judge of its cost, and of whether it is the cheapest. */
final class PlanTrial {
    private static final String CHEAPEST = "no plan is cheaper than the cheapest";

    private static final Pattern STATED = Pattern.compile("cost of the plan +(-?[\\d,.]+)");
    private static final int DRAWN_RIVALS = 12;

    /** A booking with what it costs alone, and the first and last day of the flows that it covers. */
    private record Offer(Tree row, int first, int last, int steps, Fraction cost) {}

    private final long seed;
    private final Score score;
    private final Dice dice;
    private final PlanCase drawn;
    private Tariffs tariffs;
    private List<List<Tree>> rivalPlans;

    PlanTrial(long seed, Score score) {
        this.seed = seed;
        this.score = score;
        this.dice = new Dice(seed);
        this.drawn = new PlanCase(dice.fork());
    }

    void run() {
        score.count("cases for optimise");
        judge(0);
        judge(1 + (int) (seed % 2));
    }

    /** @param limit the most bookings at each point; 0 for any number */
    private void judge(int limit) {
        String tool = limit == 0 ? "optimise: " : "optimise within a limit: ";
        Report<BookingPlan> report;
        try {
            tariffs = tariffs != null ? tariffs : Tariffs.ofTexts(drawn.files).compiled();
            report = Tools.of(tariffs)
                    .optimise(
                            drawn.portfolio.input(),
                            new PlanWishes(BigDecimal.ZERO, List.of(), false).atMost(limit),
                            drawn.portfolio.options());
        } catch (TariffException refusal) {
            score.count(tool + "refused, " + refusal.faults().get(0).code());
            return;
        }
        List<Tree> plan = Tree.rowsOf(csvOf(report));
        drawn.needs.forEach((where, needs) -> {
            List<Tree> own = plan.stream()
                    .filter(row -> Stream.of("shipper", "point", "direction")
                            .allMatch(column ->
                                    where.text(column, row.text(column, "")).equals(row.text(column, ""))))
                    .toList();
            require(limit == 0 || own.size() <= limit, "a plan keeps its limit", report.text());
            require(covers(own, where, needs), "a plan covers the flows", report.text());
        });
        Outcome billed = Outcome.of(tariffs, withBookings(plan));
        if (!billed.isPriced()) {
            require(says(report, "cost-incomplete"), "a plan that settle refuses says so", report.text(), billed);
            return;
        }
        BigDecimal total = money(billed).map(ChargeLine::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
        String stated = STATED.matcher(report.text())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        boolean same = new BigDecimal(stated.replace(",", "")).compareTo(total) == 0;
        require(same, "a plan costs what settle says", report.text(), billed);
        boolean claimed = !says(report, "maybe-not-cheapest");
        score.count(tool + (claimed ? "the cheapest" : "maybe not the cheapest"));
        Optional<Fraction> cost = claimed ? costOf(plan) : Optional.empty();
        if (cost.isPresent() && rivalPlans == null) {
            rivalPlans = rivals();
        }
        for (List<Tree> rival : cost.isPresent() ? rivalPlans : List.<List<Tree>>of()) {
            costOf(rival)
                    .ifPresent(other -> require(
                            other.compareTo(cost.get()) >= 0,
                            CHEAPEST,
                            report.text(),
                            Tree.csv(rival),
                            other + " against " + cost.get()));
        }
    }

    private boolean covers(List<Tree> plan, Tree where, List<Integer> needs) {
        return IntStream.range(0, needs.size())
                .filter(day -> needs.get(day) > 0)
                .allMatch(position -> {
                    LocalDate day = drawn.firstFlow.plusDays(position);
                    long booked = plan.stream()
                            .filter(row -> new Days(
                                            LocalDate.parse(row.text("start", "")),
                                            LocalDate.parse(row.text("end", "")))
                                    .contains(day))
                            .mapToLong(row -> Long.parseLong(row.text("capacity", "")))
                            .sum();
                    return booked
                            >= Long.parseLong(drawn.booking(where, day, day, "", needs.get(position))
                                    .text("capacity", ""));
                });
    }

    private static String csvOf(Report<?> report) {
        var out = new ByteArrayOutputStream();
        try {
            report.write(Format.CSV, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString(UTF_8);
    }

    private static boolean says(Report<?> report, String code) {
        return report.notices().stream().anyMatch(notice -> notice.code().equals(code));
    }

    private static Stream<ChargeLine> money(Outcome outcome) {
        return outcome.lines().stream().filter(line -> !line.currency().endsWith("Wh"));
    }

    private static Fraction unrounded(Stream<ChargeLine> lines) {
        return lines.map(ChargeLine::unrounded)
                .map(exact -> Fraction.of(new BigDecimal(exact.numerator()))
                        .dividedBy(Fraction.of(new BigDecimal(exact.denominator()))))
                .reduce(Fraction.ZERO, Fraction::plus);
    }

    private Portfolio withBookings(List<Tree> more) {
        Portfolio planned = drawn.portfolio.with("bookings", new ArrayList<>(drawn.portfolio.rows("bookings")));
        for (Tree row : more) {
            String id = row.text("id", "rival-" + planned.rows("bookings").size());
            planned.add("bookings", drawn.operator, row.copy().set("id", id));
        }
        return planned;
    }

    /** In all months, unrounded; empty if it is refused. */
    private Optional<Fraction> costOf(List<Tree> plan) {
        Outcome outcome = Outcome.of(tariffs, new Portfolio(withBookings(plan).tables(), Portfolio.USUAL));
        return outcome.isPriced() ? Optional.of(unrounded(money(outcome))) : Optional.empty();
    }

    /**
     * The best of all plans by what each booking costs alone, and drawn ones, as bookings may bear on each other. Some
     * of those are booked long before.
     */
    private List<List<Tree>> rivals() {
        List<List<Tree>> rivals = Stream.<List<Tree>>generate(ArrayList::new)
                .limit(1 + DRAWN_RIVALS)
                .toList();
        drawn.needs.forEach((where, needs) -> {
            List<Offer> offers = offersAt(where, needs);
            best(needs, offers, new HashMap<>()).forEach(offer -> rivals.get(0).add(offer.row));
            for (List<Tree> rival : rivals.subList(1, rivals.size())) {
                for (List<Integer> left = needs; Collections.max(left) > 0; ) {
                    Offer offer = dice.any(serving(left, offers));
                    rival.add(offer.row.copy().set("booked_on", dice.percent(20) ? "2024-12-31" : null));
                    left = without(left, offer);
                }
            }
        });
        return rivals;
    }

    /** Every booking that is sold and serves a flow: of any days, any product or none, and any size that is needed. */
    private List<Offer> offersAt(Tree where, List<Integer> needs) {
        List<Offer> offers = new ArrayList<>();
        for (int first = dayOf(drawn.firstSold); first < needs.size(); first++) {
            for (int last = Math.max(0, first); last <= dayOf(drawn.lastSold); last++) {
                for (String product : fitting(first, last)) {
                    for (int steps = 1; steps <= Collections.max(needs); steps++) {
                        Tree row = drawn.booking(
                                where, drawn.firstFlow.plusDays(first), drawn.firstFlow.plusDays(last), product, steps);
                        Outcome alone = alone(row);
                        if (alone.isPriced()) {
                            offers.add(new Offer(row, first, last, steps, unrounded(money(alone))));
                        }
                    }
                }
            }
        }
        return offers;
    }

    /** Spares settle the bookings that the calendar rules out. */
    private List<String> fitting(int first, int last) {
        var span = new Span(new Days(drawn.firstFlow.plusDays(first), drawn.firstFlow.plusDays(last)), 0, 0);
        return drawn.products.stream()
                .filter(word -> word.isEmpty() || Product.named(word).tiles(span))
                .toList();
    }

    private int dayOf(LocalDate day) {
        return (int) ChronoUnit.DAYS.between(drawn.firstFlow, day);
    }

    private Outcome alone(Tree row) {
        var alone = new Portfolio(
                drawn.portfolio
                        .with("flows", List.of())
                        .with("bookings", List.of())
                        .tables(),
                Portfolio.USUAL);
        alone.add("bookings", drawn.operator, row.copy().set("id", "alone"));
        return Outcome.of(tariffs, alone);
    }

    /** Some booking covers the first day in need, so trying each that does tries every plan. */
    private static List<Offer> best(List<Integer> needs, List<Offer> offers, Map<List<Integer>, List<Offer>> known) {
        if (Collections.max(needs) > 0 && !known.containsKey(needs)) {
            List<Offer> cheapest = serving(needs, offers).stream()
                    .map(offer -> Stream.concat(Stream.of(offer), best(without(needs, offer), offers, known).stream())
                            .toList())
                    .min(Comparator.comparing(
                            plan -> plan.stream().map(Offer::cost).reduce(Fraction.ZERO, Fraction::plus)))
                    .orElseThrow();
            known.put(needs, cheapest);
        }
        return known.getOrDefault(needs, List.of());
    }

    private static List<Offer> serving(List<Integer> needs, List<Offer> offers) {
        int day = IntStream.range(0, needs.size())
                .filter(each -> needs.get(each) > 0)
                .findFirst()
                .orElseThrow();
        return offers.stream()
                .filter(offer -> offer.first <= day && day <= offer.last)
                .toList();
    }

    private static List<Integer> without(List<Integer> needs, Offer offer) {
        return IntStream.range(0, needs.size())
                .mapToObj(day -> day < offer.first || day > offer.last
                        ? needs.get(day)
                        : Math.max(0, needs.get(day) - offer.steps))
                .toList();
    }

    private void require(boolean holds, String property, Object... evidence) {
        score.judge(
                property,
                seed,
                holds,
                () -> drawn
                        + String.join(
                                "\n", Stream.of(evidence).map(Object::toString).toList()));
    }
}
