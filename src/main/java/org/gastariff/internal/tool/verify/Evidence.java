package org.gastariff.internal.tool.verify;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.input.FlowSeries;
import org.gastariff.internal.input.Portfolio;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.FlowFacts;
import org.gastariff.internal.runtime.engine.Run;
import org.gastariff.internal.runtime.facts.Excess;
import org.jspecify.annotations.Nullable;

/** What stands behind one finding: the invoice's own lines, and for an overrun the hours of flow against the bookings. */
public final class Evidence {
    private static final int MOST_LINES = 200;
    private static final int MOST_DAYS = 31;
    private static final int SHOWN_DECIMALS = 3;

    /** A gas day of one series, or of a pool of them, as it is held against the bookings. */
    public record Day(FlowFacts.Stretch stretch, FlowSeries.FlowDay flow) {
        /** In the list's unit. The flow is empty for an hour that the input lacks. */
        public Grid hours() {
            GasCalendar calendar = stretch.list().calendar();
            int hours = calendar.hoursIn(flow.day());
            Grid grid = Grid.of("Hours", "start", "flow", "booked", "above");
            for (int hour = 0; hour < hours; hour++) {
                Fraction flowed =
                        flow.inHour(hour, hours).dividedBy(stretch.list().unit().kwhPerHour(hours));
                Fraction booked = stretch.cover().inHour(flow.day(), hour).max(Fraction.ZERO);
                grid.add(
                        calendar.timeOf(flow.day(), hour).toLocalTime(),
                        flow.isDaily() || flow.has(hour) ? shown(flowed) : "",
                        shown(booked),
                        shown(flowed.minus(booked).max(Fraction.ZERO)));
            }
            return grid;
        }

        private Fraction aboveBooking() {
            return stretch.level(flow).minus(stretch.cover().allDay(flow.day()));
        }
    }

    private final Engine engine;
    private final Verification result;

    private final List<Source> sources;
    private final RunOptions options;

    /** By their months. A check keeps no flows, and few findings are asked for theirs. */
    private final Map<Days, Portfolio> portfolios = new ConcurrentHashMap<>();

    public Evidence(Engine engine, List<Source> sources, RunOptions options, Verification result) {
        this.engine = engine;
        this.result = result;
        this.sources = sources;
        this.options = options;
    }

    private static BigDecimal shown(Fraction quantity) {
        return quantity.rounded(SHOWN_DECIMALS).stripTrailingZeros();
    }

    /** Those that a mapping may name. */
    public List<String> chargesOf(String operator) {
        return List.copyOf(
                new Mapping(result.catalog()).chargesOf(result.catalog().operator(operator)));
    }

    public static Grid billedIn(Finding finding) {
        Grid grid = Grid.of("On the invoice", "place", "text", "quantity", "rate", "amount");
        for (BillLine item : finding.items()) {
            grid.add(
                    item.place(),
                    String.join("; ", item.texts()),
                    wordsOf(item.quantity()),
                    wordsOf(item.rate()),
                    item.amount());
        }
        return grid.limited(MOST_LINES);
    }

    private static String wordsOf(@Nullable Measure stated) {
        if (stated == null) {
            return "";
        }
        Unit unit = stated.unit();
        return stated.number().toPlainString() + (unit == null ? "" : " " + unit.written());
    }

    /** The days of our overruns; for one that only the invoice has, its day, or else the one that comes closest. */
    public List<Day> daysOf(Finding finding) {
        Claim claim = finding.claim();
        if (finding.lines().isEmpty()
                && finding.status().isChecked()
                && !claim.point().isEmpty()
                && isForExcess(claim)) {
            Days days = claim.start().isEmpty() ? claim.months() : Days.of(LocalDate.parse(claim.start()));
            return daysAt(claim, claim.point(), claim.direction(), days)
                    .max(Comparator.comparing(Day::aboveBooking))
                    .stream()
                    .toList();
        }
        return finding.lines().stream()
                .filter(line -> line.fact() instanceof Excess)
                .map(line -> new Overrun(line.point(), line.direction(), line.start()))
                .distinct()
                .limit(MOST_DAYS)
                .flatMap(over -> daysAt(claim, over.point, over.direction, Days.of(over.day)))
                .toList();
    }

    private record Overrun(String point, String direction, LocalDate day) {}

    private boolean isForExcess(Claim claim) {
        PriceList list = result.catalog()
                .operator(claim.operator())
                .nearestListTo(claim.months().first());
        return engine.rulebook(list).model().about(FactType.EXCESS).stream()
                .flatMap(rule -> rule.terms().stream())
                .map(term -> term.target().name().fixedText())
                .anyMatch(charge -> charge != null && claim.charges().contains(charge));
    }

    private Stream<Day> daysAt(Claim claim, String point, String direction, Days days) {
        Portfolio portfolio =
                portfolios.computeIfAbsent(claim.months(), months -> engine.read(sources, options.billing(months)));
        return portfolio.parties().stream()
                .filter(party -> party.shipper().equals(claim.shipper())
                        && party.operator().id().equals(claim.operator()))
                .flatMap(party -> {
                    var facts = new FlowFacts(Run.accountOf(engine, portfolio, party));
                    return facts.pooled(party.series()).stream()
                            .filter(series -> series.point().equals(point)
                                    && (direction.isEmpty()
                                            || series.direction().equals(direction)))
                            .flatMap(series -> facts.stretchesOf(series).stream());
                })
                .flatMap(stretch -> stretch.days().stream()
                        .filter(day -> days.contains(day.day()))
                        .map(day -> new Day(stretch, day)));
    }
}
