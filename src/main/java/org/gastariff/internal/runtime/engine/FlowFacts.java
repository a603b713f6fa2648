package org.gastariff.internal.runtime.engine;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.FlowSeries;
import org.gastariff.internal.input.Scope;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.facts.Cutting;
import org.gastariff.internal.runtime.facts.Flow;
import org.gastariff.internal.runtime.facts.Situation;
import org.jspecify.annotations.Nullable;

/** Cuts a party's flow series where the list changes, and turns them into a Flow for each month. */
public final class FlowFacts {
    private final Account account;

    /** The days of a series that one list prices, with the bookings that cover them. */
    public record Stretch(PriceList list, Point point, List<FlowSeries.FlowDay> days, Cover cover) {
        public Days period() {
            return new Days(days.get(0).day(), days.get(days.size() - 1).day());
        }

        public @Nullable Overshoot overshoot(FlowSeries.FlowDay day) {
            return overshoot(day, Fraction.ONE);
        }

        /** If the flow were so many times as high. */
        public @Nullable Overshoot overshoot(FlowSeries.FlowDay day, Fraction scale) {
            return Overshoot.of(list, day, list.calendar().hoursIn(day.day()), cover, scale);
        }

        /** The capacity, in the list's unit, that the day's flow takes. */
        public Fraction level(FlowSeries.FlowDay day) {
            int hours = list.calendar().hoursIn(day.day());
            Fraction kwhPerHour = list.excessPerDay() ? day.total().dividedBy(Fraction.of(hours)) : day.peak(hours);
            return kwhPerHour.dividedBy(list.unit().kwhPerHour(hours));
        }
    }

    public FlowFacts(Account account) {
        this.account = account;
    }

    public boolean isPooled() {
        return account.operator().lists().stream()
                .anyMatch(list -> !list.excess().pools().isEmpty());
    }

    /** The series as they are held against the bookings: those of one pool are added up. */
    public Collection<FlowSeries> pooled(Collection<FlowSeries> all) {
        if (!isPooled()) {
            return all;
        }
        var pools = new TreeMap<String, Map<String, List<FlowSeries.FlowDay>>>();
        for (FlowSeries series : all) {
            for (Stretch stretch : stretchesOf(series)) {
                pools.computeIfAbsent(
                                stretch.list.excess().poolOf(stretch.point).id(), id -> new TreeMap<>())
                        .computeIfAbsent(series.direction(), direction -> new ArrayList<>())
                        .addAll(stretch.days);
            }
        }
        List<FlowSeries> sums = new ArrayList<>();
        pools.forEach((point, byDirection) -> byDirection.forEach((direction, days) -> sums.add(
                FlowSeries.sumOf(point, direction, days, account.operator().calendar()))));
        return sums;
    }

    public List<Stretch> stretchesOf(FlowSeries series) {
        List<FlowSeries.FlowDay> all = series.days();
        List<Stretch> stretches = new ArrayList<>();
        int from = 0;
        while (from < all.size()) {
            PriceList list = account.operator().listOn(all.get(from).day());
            int to = endOfRun(all, from, account.operator().daysOf(list).last());

            Point point = account.operator().pointsIn(list).named(series.point(), series.direction());
            stretches.add(new Stretch(
                    list,
                    point,
                    all.subList(from, to),
                    account.positions()
                            .coverAt(
                                    list,
                                    point,
                                    new Days(
                                            all.get(from).day(), all.get(to - 1).day()))));
            from = to;
        }
        return stretches;
    }

    private static int endOfRun(List<FlowSeries.FlowDay> days, int from, LocalDate last) {
        int to = from;
        while (to < days.size() && !days.get(to).day().isAfter(last)) {
            to++;
        }
        return to;
    }

    void add(FlowSeries series, Batch batch) {
        List<Stretch> stretches = stretchesOf(series);
        batch.item(() -> addFlows(stretches, batch));
        if (!isPooled()) {
            ExcessFacts.add(this, stretches, batch);
        }
        var gaps = new MissingHours(account.operator().calendar());
        stretches.forEach(stretch -> stretch.days.forEach(gaps::see));
        gaps.report(
                account.shipper(),
                series,
                day -> isBooked(series, day),
                (origin, message) -> batch.notice(NoticeKind.MISSING_HOURS, origin, message));
    }

    /** For tools that read a series without pricing it. */
    public void noteGaps(FlowSeries series, Notices notices) {
        var gaps = new MissingHours(account.operator().calendar());
        series.days().forEach(gaps::see);
        gaps.report(
                account.shipper(),
                series,
                day -> isBooked(series, day),
                (origin, message) -> notices.add(NoticeKind.MISSING_HOURS, origin.place(""), message));
    }

    private boolean isBooked(FlowSeries series, LocalDate day) {
        Stretch last =
                stretchesOf(series).stream().reduce((earlier, later) -> later).orElseThrow();
        return account.billed().contains(day)
                && account.operator().daysOf(last.list).contains(day)
                && account.positions()
                                .coverAt(last.list, last.point, Days.of(day))
                                .allDay(day)
                                .signum()
                        > 0;
    }

    Rulebook rulesOf(Stretch stretch) {
        return account.engine().rulebook(stretch.list);
    }

    /** The days of one Flow fact. */
    private record Piece(Rulebook rules, Situation situation, Fraction kwh, Cutting.Piece cut) {}

    private void addFlows(List<Stretch> stretches, Batch batch) {
        Map<YearMonth, List<Piece>> months = new LinkedHashMap<>();
        stretches.forEach(stretch -> cut(stretch, months));
        for (List<Piece> month : months.values()) {
            Fraction total = month.stream()
                    .filter(piece -> piece.cut.primary())
                    .map(Piece::kwh)
                    .reduce(Fraction.ZERO, Fraction::plus);
            LocalDate first = month.get(0).situation.days().first();
            for (Piece piece : month) {
                batch.add(
                        piece.rules,
                        new Flow(
                                piece.situation,
                                piece.kwh,
                                total,
                                piece.situation.days().first().equals(first)),
                        piece.cut);
            }
        }
    }

    private void cut(Stretch stretch, Map<YearMonth, List<Piece>> months) {
        Rulebook rules = rulesOf(stretch);
        List<FlowSeries.FlowDay> days = stretch.days();
        int from = 0;
        while (from < days.size()) {
            LocalDate first = days.get(from).day();
            List<FlowSeries.FlowDay> month = days.subList(from, endOfRun(days, from, Days.endOfMonth(first)));
            var spanned = new Days(first, month.get(month.size() - 1).day());
            for (Cutting.Piece cut :
                    rules.needsOf(FactType.FLOW).cutting("").piecesOf(spanned, account.market(), scopeOf(stretch))) {
                List<FlowSeries.FlowDay> own = month.subList(
                        endOfRun(month, 0, cut.days().first().minusDays(1)),
                        endOfRun(month, 0, cut.days().last()));
                if (!own.isEmpty()) {
                    Fraction kwh = own.stream().map(FlowSeries.FlowDay::total).reduce(Fraction.ZERO, Fraction::plus);
                    Situation situation = situationOf(
                            stretch, own.get(0), own.get(own.size() - 1).day());
                    months.computeIfAbsent(YearMonth.from(first), unused -> new ArrayList<>())
                            .add(new Piece(rules, situation, kwh, cut));
                }
            }
            from += month.size();
        }
    }

    private Scope scopeOf(Stretch stretch) {
        return account.scopeAt(stretch.list(), stretch.point());
    }

    Situation situationOf(Stretch stretch, FlowSeries.FlowDay first, LocalDate last) {
        return account.situationOf(
                scopeOf(stretch), List.of(stretch.point()), new Days(first.day(), last), first.day(), first.origin());
    }
}
