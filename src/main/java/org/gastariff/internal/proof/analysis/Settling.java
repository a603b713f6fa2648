package org.gastariff.internal.proof.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.Truth;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.Range;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.space.Markets;
import org.gastariff.internal.proof.space.Space;
import org.jspecify.annotations.Nullable;

/**
 * Settles one type of fact for all inputs at once, in the order of Worksheet and Evaluation. Each step is given the
 * region that gets so far, and returns the region that gets further.
 */
final class Settling {
    /** A way in which the rules can stop a run. The rule is null for a gap. */
    record Stop(Defect defect, @Nullable Rule rule, String what) {}

    /** A rule's term as some amount uses it. */
    record Use(String view, Firings.Slot slot, Rule rule) {}

    /** A contract's firings, or those of the fact itself. */
    record Context(String name, Firings firings) {}

    final Map<Stop, Region> stops = new LinkedHashMap<>();

    /** Where a stop depends on the figures, so that only trying can tell. */
    final Map<Stop, Region> risks = new LinkedHashMap<>();

    final Map<Use, Diagram<Firings.Said>> uses = new LinkedHashMap<>();

    /** Refusals, notices and waivers that stand, by what they are. */
    final Map<Object, Region> verdicts = new LinkedHashMap<>();

    /** Where each is fired. The fact's own comes first. */
    final Map<Context, Region> contexts = new LinkedHashMap<>();

    /** Where nothing is refused for certain, and nothing stops the run. */
    final Region settled;

    private final Space space;
    private final Diagrams diagrams;
    private final ListModel model;
    private final BiFunction<String, Integer, Matching> matchings;
    private final Map<String, Context> contracts = new HashMap<>();

    /** {@code matchings} gives a contract's for its capacity type and units, and the fact's own for no units. */
    Settling(Space space, ListModel model, BiFunction<String, Integer, Matching> matchings) {
        this.space = space;
        this.diagrams = space.diagrams();
        this.model = model;
        this.matchings = matchings;
        var own = new Context("", new Firings(matchings.apply("", 0), model));
        Region open = refuse(own, fire(own, diagrams.all()));
        Region waived = union(own.firings.standing(Action.Kind.NO_CHARGE).values());
        Region charged = diagrams.none();
        for (CalculationSpec charge : model.list().calculations().values()) {
            Region set = own.firings.whereSet(charge);
            open = exempt(own, charge, open);
            Region due = open.minus(
                            union(own.firings.exemptionsFrom(charge.name()).values()))
                    .and(charge.onEveryBooking() && space.type() == FactType.CAPACITY ? set.or(waived.outside()) : set);
            if (charge.isCharge() && !due.isNone()) {
                charged = charged.or(due);
                open = open.minus(due).or(work(own, charge, due, Set.of()));
            }
        }
        open = stop(
                new Stop(Defect.GAP, null, "no rule prices or refuses a " + space.type()),
                open,
                space.type() == FactType.INVOICE
                        ? diagrams.none()
                        : charged.or(waived)
                                .or(union(
                                        own.firings.standing(Action.Kind.EXEMPT).values()))
                                .outside());
        for (Map.Entry<Firings.Remark, Region> waiver :
                own.firings.standing(Action.Kind.NO_CHARGE).entrySet()) {
            open = stop(
                    new Stop(Defect.CLASH, waiver.getKey().rule(), "it says no charge, and another charges"),
                    open,
                    waiver.getValue().and(charged));
            record(waiver.getKey(), waiver.getValue());
        }
        settled = open;
        noteNotices(own, -1, settled);
    }

    /** Returns the region in which no exemption clashes with a rule that charges. */
    private Region exempt(Context context, CalculationSpec charge, Region open) {
        Region left = open;
        for (Map.Entry<Firings.Remark, Region> exemption :
                context.firings.exemptionsFrom(charge.name()).entrySet()) {
            Rule rule = exemption.getKey().rule();
            left = stop(
                    new Stop(Defect.CLASH, rule, "it exempts from a charge that another sets"),
                    left,
                    exemption
                            .getValue()
                            .and(context.firings.whereSet(charge))
                            .minus(context.firings.whereOverridden(rule, charge)));
            record(exemption.getKey(), exemption.getValue().and(left));
        }
        return left;
    }

    private Region union(Collection<Region> regions) {
        return regions.stream().reduce(diagrams.none(), Region::or);
    }

    private Region stop(Stop stop, Region open, Region where) {
        Region stopped = open.and(where);
        if (stopped.isNone()) {
            return open;
        }
        stops.merge(stop, stopped, Region::or);
        return open.minus(stopped);
    }

    private void risk(Rule rule, String what, Region where) {
        if (!where.isNone()) {
            risks.merge(new Stop(Defect.FAILURE, rule, what), where, Region::or);
        }
    }

    private void record(Object verdict, Region where) {
        verdicts.merge(verdict, where, Region::or);
    }

    private Region fire(Context context, Region open) {
        contexts.merge(context, open, Region::or);
        Region left = open;
        for (Map.Entry<Firings.Failure, Region> failure : context.firings.failures.entrySet()) {
            left = stop(
                    new Stop(
                            Defect.FAILURE,
                            failure.getKey().rule(),
                            failure.getKey().cause()),
                    left,
                    failure.getValue());
        }
        return left;
    }

    private Region refuse(Context context, Region open) {
        Map<Firings.Remark, Region> refusals = context.firings.standing(Action.Kind.REFUSE);
        refusals.forEach((refusal, where) -> record(refusal, where.and(open)));
        return open.minus(union(refusals.values()));
    }

    private void noteNotices(Context context, int calculation, Region used) {
        context.firings.standing(Action.Kind.NOTICE).forEach((notice, where) -> {
            if (notice.calculation() == calculation) {
                record(notice, where.and(used));
            }
        });
    }

    private Region work(Context context, CalculationSpec calculation, Region due, Set<Integer> underWay) {
        diagrams.spend(calculation.terms().size());
        Set<Integer> deeper = new HashSet<>(underWay);
        deeper.add(calculation.index());
        List<Map.Entry<Rule, Diagram<Firings.Said>>> winners = new ArrayList<>();
        Region open = due;
        for (int term = 0; term < calculation.terms().size(); term++) {
            CalculationSpec.TermSpec spec = calculation.terms().get(term);
            String named = "the term '" + spec.name() + "' of '" + calculation.name() + "'";
            var slot = new Firings.Slot(calculation.index(), term);
            Map<Rule, Region> won = context.firings.winnersOf(slot);
            if (spec.required()) {
                open = stop(
                        new Stop(Defect.GAP, null, "no rule sets " + named),
                        open,
                        union(won.values()).outside());
            }
            Map<Rule, Region> earlier = new LinkedHashMap<>();
            Region taken = diagrams.none();
            for (Map.Entry<Rule, Region> winner : won.entrySet()) {
                Rule rule = winner.getKey();
                open = clash(earlier, rule, named, open, taken.and(winner.getValue()));
                Region mine = open.and(winner.getValue());
                Diagram<Firings.Said> said = diagrams.within(
                        mine,
                        requireNonNull(
                                requireNonNull(context.firings.terms.get(slot)).get(rule)),
                        Firings.Said.NOTHING);
                open = open.minus(mine.minus(evaluate(context, rule, spec, said, mine, deeper)));
                uses.merge(
                        new Use(context.name, slot, rule),
                        said,
                        (a, b) -> diagrams.overlay(a, b, Firings.Said.NOTHING, (x, y) -> x));
                winners.add(Map.entry(rule, said));
                earlier.put(rule, winner.getValue());
                taken = taken.or(winner.getValue());
            }
        }
        noteNotices(context, calculation.index(), open);
        return check(context, calculation, winners, open);
    }

    private Region clash(Map<Rule, Region> earlier, Rule rule, String term, Region open, Region contested) {
        Region left = open;
        if (!open.and(contested).isNone()) {
            for (Map.Entry<Rule, Region> first : earlier.entrySet()) {
                left = stop(
                        new Stop(Defect.CLASH, first.getKey(), "it and " + rule + " both set " + term),
                        left,
                        contested.and(first.getValue()));
            }
        }
        return left;
    }

    private Region evaluate(
            Context context,
            Rule rule,
            CalculationSpec.TermSpec term,
            Diagram<Firings.Said> said,
            Region mine,
            Set<Integer> underWay) {
        Region open = mine;
        for (Map.Entry<List<Worth.Need>, Region> part :
                diagrams.cases(diagrams.map(said, each -> each.worth().needs())).entrySet()) {
            for (Worth.Need need : part.getKey()) {
                Region here = open.and(part.getValue());
                open = here.isNone() ? open : open.minus(here.minus(meet(context, rule, need, here, underWay)));
            }
        }
        for (Firings.Said each : said.values()) {
            Fraction fixed = each.worth().fixed();
            if (fixed != null && !term.range().contains(fixed)) {
                open = stop(
                        new Stop(
                                Defect.FAILURE,
                                rule,
                                term.outOfRange(fixed.toString()).reason()),
                        open,
                        diagrams.where(said, each::equals));
            } else if (fixed == null
                    && each.operation() != Operation.LEFT_OUT
                    && !term.range().equals(Range.ANY)) {
                Region where = open.and(diagrams.where(said, each::equals));
                if (mayLeave(term.range(), each.worth(), context, where)) {
                    risk(rule, "'" + term.name() + "' leaves its range", where);
                }
            }
        }
        return stop(
                new Stop(Defect.CLASH, rule, "it sets the term '" + term.name() + "' twice, differently"),
                open,
                diagrams.where(said, each -> each.state() == Firings.State.TWICE));
    }

    private boolean mayLeave(Range range, Worth worth, Context context, Region where) {
        return new Extents(
                        model.list(),
                        space.productsIn(where),
                        value -> termsUsed(context, value).values())
                .mayLeave(range, worth);
    }

    private Region meet(Context context, Rule rule, Worth.Need need, Region open, Set<Integer> underWay) {
        Markets markets = space.markets();
        List<String> names = need.names();
        return switch (need.call()) {
            case PARAMETER, MONTHLY_MEAN ->
                require(
                        rule,
                        need,
                        open,
                        markets.enoughOf(
                                names.stream().map(model.list()::parameter).toList(),
                                need.call() == Worth.Call.MONTHLY_MEAN));
            case TRADE, YELLOW_ZONE_TRADE ->
                require(
                        rule,
                        need,
                        open,
                        diagrams.signed(markets.trades(need.call() == Worth.Call.YELLOW_ZONE_TRADE), sign -> sign > 0));
            case COST -> require(rule, need, open, space.lacking(Word.COST).outside());
            case QUANTITY ->
                require(rule, need, open, space.lacking(Word.QUANTITY).outside());
            case VALUE -> follow(context, rule, names.get(0), false, open, underWay);
            case CONTRACT -> priceContract(rule, names.get(0), names.get(1), open);
            case BROKEN, BROKEN_AT_ONCE -> stop(new Stop(Defect.FAILURE, rule, names.get(0)), open, open);
            case RISK -> {
                risk(rule, names.get(0), open);
                yield open;
            }
        };
    }

    /** The input is refused where it lacks what the figure needs. */
    private Region require(Rule rule, Worth.Need need, Region open, Region given) {
        record(List.of(rule, need), open.minus(given));
        return open.and(given);
    }

    private Region follow(
            Context context, Rule rule, String name, boolean isCharge, Region open, Set<Integer> underWay) {
        CalculationSpec calculation = model.list().calculations().get(name);
        if (calculation == null || calculation.isCharge() != isCharge || underWay.contains(calculation.index())) {
            return stop(
                    new Stop(Defect.FAILURE, rule, "'" + name + "' is not declared, or builds on itself"), open, open);
        }
        return work(context, calculation, open, underWay);
    }

    private Region priceContract(Rule rule, String capacityType, String charge, Region open) {
        Context one = contract(capacityType, 1);
        CalculationSpec spec = model.list().calculations().get(charge);
        Region offered = refuse(one, fire(one, open));
        offered = spec == null ? offered : exempt(one, spec, offered);
        Region free = offered.and(union(one.firings.exemptionsFrom(charge).values()));
        Region priced = free.or(follow(one, rule, charge, true, offered.minus(free), Set.of()));
        Region notPerUnit = diagrams.none();
        for (Map.Entry<Use, Diagram<Firings.Said>> use : termsUsed(one, charge).entrySet()) {
            Region where = priced.and(having(use.getValue(), Operation.ADD, Operation.AT_LEAST));
            risk(use.getKey().rule, "a term that dailyContract reads does not grow with capacity", where);
            notPerUnit = notPerUnit.or(where);
        }
        if (notPerUnit.isNone()) {
            return priced;
        }
        Context two = contract(capacityType, 2);
        return priced.minus(notPerUnit).or(follow(two, rule, charge, true, fire(two, notPerUnit), Set.of()));
    }

    private Map<Use, Diagram<Firings.Said>> termsUsed(Context context, String calculation) {
        CalculationSpec spec = model.list().calculations().get(calculation);
        Map<Use, Diagram<Firings.Said>> found = new LinkedHashMap<>(uses);
        found.keySet()
                .removeIf(use ->
                        spec == null || !use.view.equals(context.name) || use.slot.calculation() != spec.index());
        return found;
    }

    private Context contract(String capacityType, int units) {
        return contracts.computeIfAbsent(
                units + capacityType,
                name -> new Context(name, new Firings(matchings.apply(capacityType, units), model)));
    }

    private Region having(Diagram<Firings.Said> said, Operation one, Operation other) {
        return diagrams.where(said, each -> each.operation() == one || each.operation() == other);
    }

    private Region check(
            Context context,
            CalculationSpec calculation,
            List<Map.Entry<Rule, Diagram<Firings.Said>>> winners,
            Region worked) {
        Region counted = union(winners.stream()
                .map(winner -> having(winner.getValue(), Operation.FACTOR, Operation.ADD))
                .toList());
        Region open = stop(
                new Stop(Defect.GAP, null, "no rule sets a factor or addend of '" + calculation.name() + "'"),
                worked,
                counted.outside());
        var bounds = new Bounds(diagrams, value -> termsUsed(context, value).values());
        for (Map.Entry<Rule, Diagram<Firings.Said>> floor : Bounds.among(winners, Operation.AT_LEAST)) {
            for (Map.Entry<Rule, Diagram<Firings.Said>> ceiling : Bounds.among(winners, Operation.AT_MOST)) {
                Diagram<Truth> crossed = diagrams.expand(floor.getValue(), ceiling.getValue(), bounds::cross);
                String what = "its lower bound is above the upper bound of " + ceiling.getKey();
                open = stop(
                        new Stop(Defect.FAILURE, floor.getKey(), what),
                        open,
                        context.firings.matching.where(crossed, Truth.YES));
                risk(floor.getKey(), what, open.and(context.firings.matching.where(crossed, Truth.UNSURE)));
            }
        }
        return open;
    }
}
