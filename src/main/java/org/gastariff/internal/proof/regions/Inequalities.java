package org.gastariff.internal.proof.regions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.gastariff.internal.base.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * Solves a few linear inequalities exactly: by Fourier-Motzkin elimination, with branching for whole numbers. A
 * product counts as an unknown of its own, so "no solution" is certain, and a solution must be checked.
 */
final class Inequalities {
    private static final int DEEPEST_BRANCHING = 60;
    private static final int STEPS_PER_COMBINATION = 40;

    /** The number is above zero, or if not strict, at least zero. */
    record Bound(Linear number, boolean strict) {
        static List<Bound> of(Linear measure, Interval interval) {
            List<Bound> bounds = new ArrayList<>(2);
            Cut low = interval.low();
            Cut high = interval.high();
            if (low != null) {
                bounds.add(new Bound(measure.minus(Linear.of(low.value())), low.above()));
            }
            if (high != null) {
                bounds.add(new Bound(Linear.of(high.value()).minus(measure), !high.above()));
            }
            return bounds;
        }

        boolean holds(Function<Unknown, Fraction> values) {
            return number.valueBy(values).signum() >= (strict ? 1 : 0);
        }
    }

    private final Diagrams diagrams;
    private final Function<Unknown, Fraction> wishes;

    Inequalities(Diagrams diagrams, Function<Unknown, Fraction> wishes) {
        this.diagrams = diagrams;
        this.wishes = wishes;
    }

    /** Whether it can have a solution, were every number free to be a fraction. */
    boolean mayHold(List<Bound> bounds) {
        Set<Unknown> unknowns = new TreeSet<>();
        return solveInFractions(completed(bounds, unknowns), unknowns) != null;
    }

    /** Null if there is none. */
    @Nullable
    Map<Unknown, Fraction> solve(List<Bound> bounds) {
        Set<Unknown> unknowns = new TreeSet<>();
        return branch(completed(bounds, unknowns), unknowns, 0);
    }

    /** With what holds of their unknowns by nature. */
    private static List<Bound> completed(List<Bound> bounds, Set<Unknown> unknowns) {
        List<Bound> all = new ArrayList<>(bounds);
        Deque<Unknown> open = new ArrayDeque<>();
        bounds.forEach(bound -> open.addAll(bound.number.terms().keySet()));
        while (!open.isEmpty()) {
            Unknown unknown = open.pop();
            if (unknowns.add(unknown)) {
                open.addAll(unknown.sources());
                all.addAll(Bound.of(Linear.of(unknown), unknown.range));
                if (unknown.floorOf != null) {
                    all.addAll(Bound.of(
                            unknown.floorOf.minus(Linear.of(unknown)),
                            new Interval(Cut.below(Fraction.ZERO), Cut.below(Fraction.ONE))));
                }
            }
        }
        return all;
    }

    private @Nullable Map<Unknown, Fraction> branch(List<Bound> bounds, Set<Unknown> unknowns, int depth) {
        Map<Unknown, Fraction> found = solveInFractions(bounds, unknowns);
        Map.Entry<Unknown, Fraction> broken = found == null
                ? null
                : found.entrySet().stream()
                        .filter(value ->
                                value.getKey().whole && !value.getValue().isWhole())
                        .findFirst()
                        .orElse(null);
        if (broken == null) {
            return found;
        }
        if (depth > DEEPEST_BRANCHING) {
            throw new Undecided("it rests on the divisibility of whole numbers");
        }
        Fraction floor = broken.getValue().floor();
        for (Interval side : List.of(Interval.closed(null, floor), Interval.closed(floor.plus(Fraction.ONE), null))) {
            List<Bound> narrower = new ArrayList<>(bounds);
            narrower.addAll(Bound.of(Linear.of(broken.getKey()), side));
            Map<Unknown, Fraction> solution = branch(narrower, unknowns, depth + 1);
            if (solution != null) {
                return solution;
            }
        }
        return null;
    }

    /** Whole unknowns are eliminated last, and so chosen first. */
    private @Nullable Map<Unknown, Fraction> solveInFractions(List<Bound> bounds, Set<Unknown> unknowns) {
        List<Unknown> order = unknowns.stream()
                .sorted(Comparator.comparing(unknown -> !unknown.whole))
                .toList();
        Deque<Collection<Bound>> stages = new ArrayDeque<>();
        Collection<Bound> left = bounds;
        for (int i = order.size() - 1; i >= 0; i--) {
            stages.push(left);
            left = without(order.get(i), left);
        }
        if (!left.stream().allMatch(bound -> bound.holds(unused -> Fraction.ZERO))) {
            return null;
        }
        Map<Unknown, Fraction> values = new LinkedHashMap<>();
        for (Unknown unknown : order) {
            values.put(unknown, roomFor(unknown, stages.pop(), values).nearest(wishes.apply(unknown), unknown.whole));
        }
        return values;
    }

    private Collection<Bound> without(Unknown unknown, Collection<Bound> bounds) {
        Set<Bound> kept = new LinkedHashSet<>();
        List<Bound> lower = new ArrayList<>();
        List<Bound> upper = new ArrayList<>();
        for (Bound bound : bounds) {
            Fraction multiple = bound.number.multipleOf(unknown);
            if (multiple.signum() == 0) {
                kept.add(bound);
            } else {
                (multiple.signum() > 0 ? lower : upper)
                        .add(new Bound(bound.number.times(Fraction.ONE.dividedBy(multiple.abs())), bound.strict));
            }
        }
        for (Bound low : lower) {
            diagrams.spend(STEPS_PER_COMBINATION * (1 + upper.size()));
            upper.forEach(high -> kept.add(new Bound(low.number.plus(high.number), low.strict || high.strict)));
        }
        return kept;
    }

    private static Interval roomFor(Unknown unknown, Collection<Bound> bounds, Map<Unknown, Fraction> values) {
        Interval room = Interval.ALL;
        for (Bound bound : bounds) {
            Fraction multiple = bound.number.multipleOf(unknown);
            if (multiple.signum() != 0) {
                Fraction edge = bound.number
                        .valueBy(other -> values.getOrDefault(other, Fraction.ZERO))
                        .negated()
                        .dividedBy(multiple);
                room = room.within(
                        multiple.signum() > 0
                                ? new Interval(new Cut(edge, bound.strict), null)
                                : new Interval(null, new Cut(edge, !bound.strict)));
            }
        }
        return room;
    }
}
