package org.gastariff.internal.proof.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.Truth;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.space.Markets;
import org.gastariff.internal.proof.space.Space;
import org.gastariff.internal.runtime.pricing.Figure;
import org.gastariff.internal.runtime.pricing.Procedure;
import org.gastariff.internal.runtime.pricing.Remark;
import org.gastariff.internal.runtime.pricing.Slot;
import org.gastariff.internal.runtime.pricing.Statements;
import org.gastariff.internal.runtime.pricing.Stop;

/** Runs the engine's {@link Procedure} on one type of fact for all inputs at once, and records what becomes of them. */
final class Settling {
    /** A rule's term as some amount uses it. */
    record Use(String view, Slot slot, Rule rule) {}

    /** A contract's firings, or those of the fact itself. */
    record Context(String name, Firings firings) {}

    /** The input lacks what a rule's word needs, and is refused. */
    record Lack(Rule rule, Figure.Call word) {
        String inWords() {
            return word.word().readsTrades()
                    ? "a trade"
                    : word.names().isEmpty() ? "a " + Text.wordOf(word.word()) : String.join(", ", word.names());
        }
    }

    final Map<Stop, Region> stops = new LinkedHashMap<>();
    final Map<Risk, Region> risks = new LinkedHashMap<>();
    final Map<Use, Diagram<TermFigure>> uses = new LinkedHashMap<>();
    final Map<Lack, Region> lacks = new LinkedHashMap<>();

    /** The refusals, notices, exemptions and waivers that stand. */
    final Map<Remark, Region> remarks = new LinkedHashMap<>();

    /** Where each is fired. The fact's own comes first. */
    final Map<Context, Region> contexts = new LinkedHashMap<>();

    /** Where nothing is refused for certain, and nothing stops the run. */
    final Region settled;

    private final Space space;
    private final Diagrams diagrams;
    private final PriceList list;
    private final BiFunction<String, Integer, Firings> firings;
    private final Map<String, Context> contracts = new HashMap<>();

    /** {@code firings} gives a contract's for its capacity type and units, and the fact's own for no units. */
    Settling(Space space, PriceList list, BiFunction<String, Integer, Firings> firings) {
        this.space = space;
        this.diagrams = space.diagrams();
        this.list = list;
        this.firings = firings;
        Pass own = fire(new Context("", firings.apply("", 0)), diagrams.all());
        own.context.firings.procedure.settle(own);
        own.giveNotices(Remark.ALWAYS);
        settled = own.open;
    }

    private Pass fire(Context context, Region where) {
        contexts.merge(context, where, Region::or);
        var pass = new Pass(context, where, Set.of());
        context.firings.failures.forEach(pass::stop);
        return pass;
    }

    private Context contract(String capacityType, int units) {
        return contracts.computeIfAbsent(
                units + capacityType, name -> new Context(name, firings.apply(capacityType, units)));
    }

    private static <K> void record(Map<K, Region> all, K what, Region where) {
        if (!where.isNone()) {
            all.merge(what, where, Region::or);
        }
    }

    Map<Use, Diagram<TermFigure>> termsUsed(Context context, String calculation) {
        CalculationSpec spec = list.calculations().get(calculation);
        Map<Use, Diagram<TermFigure>> found = new LinkedHashMap<>(uses);
        found.keySet()
                .removeIf(use ->
                        spec == null || !use.view.equals(context.name) || use.slot.calculation() != spec.index());
        return found;
    }

    /** Takes some steps. {@code open} is the region that has come so far, and shrinks with each refusal and stop. */
    private final class Pass implements Procedure.Executor<Region, Diagram<TermFigure>> {
        private final Context context;
        private final Set<Integer> underWay;
        private final List<Map.Entry<Rule, Diagram<TermFigure>>> winners = new ArrayList<>();
        private Region open;

        Pass(Context context, Region open, Set<Integer> underWay) {
            this.context = context;
            this.open = open;
            this.underWay = underWay;
        }

        @Override
        public void refuse(List<Map.Entry<Remark, Region>> refusals) {
            refusals.forEach(refusal -> honour(refusal.getKey(), refusal.getValue()));
            refusals.forEach(refusal -> open = open.minus(refusal.getValue()));
        }

        @Override
        public void stop(Stop stop, Region where) {
            record(stops, stop, open.and(where));
            open = open.minus(where);
        }

        @Override
        public void honour(Remark remark, Region where) {
            record(remarks, remark, open.and(where));
        }

        void giveNotices(int calculation) {
            context.firings.said.noticesOf(calculation).forEach(notice -> honour(notice.getKey(), notice.getValue()));
        }

        /** Some steps that concern a part of the open region alone. */
        private void within(Region part, Set<Integer> deeper, Consumer<Pass> steps) {
            Region entering = open.and(part);
            if (!entering.isNone()) {
                var inner = new Pass(context, entering, deeper);
                steps.accept(inner);
                open = open.minus(entering.minus(inner.open));
            }
        }

        @Override
        public void charge(CalculationSpec calculation, Region where) {
            diagrams.spend(calculation.terms().size());
            Set<Integer> deeper = new HashSet<>(underWay);
            deeper.add(calculation.index());
            within(where, deeper, terms -> {
                context.firings.procedure.work(calculation, terms);
                terms.giveNotices(calculation.index());
                terms.checkBounds();
            });
        }

        @Override
        public void term(
                CalculationSpec calculation,
                int term,
                Statements.Claim<Region, Diagram<TermFigure>> winner,
                Region where) {
            Rule rule = winner.rule();
            Diagram<TermFigure> given = diagrams.within(open.and(where), winner.figures(), TermFigure.NOTHING);
            diagrams.cases(diagrams.map(given, TermFigure::hurdles))
                    .forEach((hurdles, part) ->
                            hurdles.forEach(hurdle -> within(part, underWay, inner -> inner.meet(rule, hurdle))));
            checkRange(rule, calculation.terms().get(term), given);
            stop(
                    Stop.twice(rule, calculation, term),
                    diagrams.where(given, each -> each.state() == TermFigure.State.TWICE));
            uses.merge(
                    new Use(context.name, new Slot(calculation.index(), term), rule),
                    given,
                    (a, b) -> diagrams.overlay(a, b, TermFigure.NOTHING, (x, y) -> x));
            winners.add(Map.entry(rule, given));
        }

        private Collection<Diagram<TermFigure>> termsOfValue(String name) {
            return termsUsed(context, name).values();
        }

        private void checkRange(Rule rule, CalculationSpec.TermSpec term, Diagram<TermFigure> given) {
            Map<TermFigure, Region> cases = term.range().isOpen() ? Map.of() : diagrams.cases(given);
            for (Map.Entry<TermFigure, Region> figure : cases.entrySet()) {
                TermFigure each = figure.getKey();
                Fraction fixed = each.fixed();
                if (fixed != null && !term.range().contains(fixed)) {
                    stop(Stop.failure(rule, term.outOfRange(fixed.toString()).reason()), figure.getValue());
                } else if (fixed == null && each.operation() != Operation.LEFT_OUT) {
                    Region where = open.and(figure.getValue());
                    if (new Extents(list, space.productsIn(where), this::termsOfValue)
                            .mayLeave(term.range(), each.figure())) {
                        record(
                                risks,
                                new Risk(Risk.Kind.RANGE, rule, "'" + term.name() + "' leaves its range", term.name()),
                                where);
                    }
                }
            }
        }

        private void checkBounds() {
            var bounds = new Bounds(diagrams, this::termsOfValue);
            for (Map.Entry<Rule, Diagram<TermFigure>> floor : Bounds.among(winners, Operation.AT_LEAST)) {
                for (Map.Entry<Rule, Diagram<TermFigure>> ceiling : Bounds.among(winners, Operation.AT_MOST)) {
                    Diagram<Truth> crossed = diagrams.expand(floor.getValue(), ceiling.getValue(), bounds::cross);
                    String what = "its lower bound is above the upper bound of " + ceiling.getKey();
                    stop(Stop.failure(floor.getKey(), what), diagrams.where(crossed, Truth.YES::equals));
                    record(
                            risks,
                            new Risk(Risk.Kind.BOUNDS, floor.getKey(), what, ""),
                            open.and(diagrams.where(crossed, Truth.UNSURE::equals)));
                }
            }
        }

        private void meet(Rule rule, Figure hurdle) {
            try {
                if (hurdle instanceof Figure.Call word) {
                    call(rule, word);
                } else if (hurdle instanceof Figure.Faulty faulty && faulty.failing() == Figure.Failing.PERHAPS) {
                    record(risks, new Risk(Risk.Kind.OTHER, rule, faulty.cause(), ""), open);
                } else if (hurdle instanceof Figure.Faulty faulty) {
                    stop(
                            Stop.failure(
                                    rule, (faulty.source() instanceof Place cell ? cell + ": " : "") + faulty.cause()),
                            open);
                }
            } catch (BadValue problem) {
                stop(Stop.failure(rule, problem.reason()), open);
            }
        }

        /** Throws BadValue where the engine would, for a name that does not fit. */
        private void call(Rule rule, Figure.Call word) {
            List<String> names = word.names();
            Markets markets = space.markets();
            Region given = switch (word.word()) {
                case PARAMETER, MONTHLY_MEAN ->
                    markets.enoughOf(names.stream().map(list::parameter).toList(), word.word() == Word.MONTHLY_MEAN);
                case MEAN_TRADE_PRICE -> diagrams.signed(markets.trades(false), sign -> sign > 0);
                case LOWEST_YELLOW_ZONE_PRICE, HIGHEST_YELLOW_ZONE_PRICE ->
                    diagrams.signed(markets.trades(true), sign -> sign > 0);
                case COST, QUANTITY -> space.lacking(word.word()).outside();
                case VALUE -> always(() -> workValue(list.calculation(names.get(0), false)));
                case DAILY_CONTRACT -> always(() -> priceContract(names.get(0), list.calculation(names.get(1), true)));
                case LINKED_CAPACITY, LINKED_QUANTITY ->
                    always(() -> list.points().namedAtAny(names.get(0)));
                case AMOUNT_OF -> always(() -> list.calculation(names.get(0), true));
                case CELL,
                        POINT_FIGURE,
                        CAPACITY_OF,
                        PREMIUM,
                        AMOUNT,
                        ENTRY_QUANTITY,
                        EXIT_QUANTITY,
                        HIGHEST_EXCESS,
                        TOTAL_EXCESS,
                        DAYS,
                        HOURS,
                        DAYS_IN_MONTH,
                        DAYS_IN_YEAR,
                        HOURS_IN_YEAR,
                        SHARE_OF_YEAR,
                        SHARE_OF_DAY,
                        SHARE_OF_MONTH,
                        SHARE_OF_BOOKING,
                        SHARE_OF_PRODUCT,
                        PRODUCT_DAYS,
                        PRODUCT_DAYS_IN_FIRST_MONTH,
                        PRODUCT_DAYS_IN_LAST_MONTH -> diagrams.all();
            };
            record(lacks, new Lack(rule, word), open.minus(given));
            open = open.and(given);
            if (word.word().readsParameters()
                    && !names.stream().allMatch(name -> list.parameter(name).isNumber())) {
                throw new BadValue(names + " is no number");
            }
        }

        /** For a word that needs nothing of the input itself. */
        private Region always(Runnable step) {
            step.run();
            return diagrams.all();
        }

        private void workValue(CalculationSpec value) {
            if (underWay.contains(value.index())) {
                throw Stop.circleThrough(value);
            }
            charge(value, open);
        }

        private void priceContract(String capacityType, CalculationSpec charge) {
            Pass one = fire(contract(capacityType, 1), open);
            one.context.firings.procedure.settleContract(charge, one);
            open = one.open;
            Region notPerUnit = diagrams.none();
            for (Map.Entry<Use, Diagram<TermFigure>> use :
                    termsUsed(one.context, charge.name()).entrySet()) {
                Region where = open.and(
                        diagrams.where(use.getValue(), each -> each.operation().isLumpSum()));
                record(
                        risks,
                        new Risk(
                                Risk.Kind.OTHER,
                                use.getKey().rule,
                                "a term that dailyContract reads does not grow with capacity",
                                ""),
                        where);
                notPerUnit = notPerUnit.or(where);
            }
            if (!notPerUnit.isNone()) {
                Pass two = fire(contract(capacityType, 2), notPerUnit);
                two.charge(charge, notPerUnit);
                open = open.minus(notPerUnit).or(two.open);
            }
        }
    }
}
