package org.gastariff.internal.proof.regions;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.gastariff.internal.base.Fraction;
import org.jspecify.annotations.Nullable;

/** Looks for an input that two regions share. */
public final class Search {
    private static final int PINNINGS = 24;

    /** A branch taken: a stretch of a measure. */
    private record Step(Linear measure, Interval interval) {}

    /** A place in the two diagrams, with all on the way there that can still matter. */
    private record Visit(long pair, List<Step> linked) {}

    private final Diagrams diagrams;
    private final Sample sample;
    private final Inequalities solver;
    private final Set<Visit> barren = new HashSet<>();
    private @Nullable Undecided doubt;

    private Search(Diagrams diagrams, int variation) {
        this.diagrams = diagrams;
        this.sample = new Sample(variation);
        this.solver = new Inequalities(diagrams, sample::wishFor);
    }

    /** Null if it is proved that there is none. Throws Undecided if none was found, and yet there may be one. */
    public static @Nullable Sample inBoth(Region one, Region other, int variation) {
        var search = new Search(one.diagrams(), variation);
        if (search.walk(one.diagram(), other.diagram(), List.of())) {
            return search.sample;
        }
        if (search.doubt != null) {
            throw search.doubt;
        }
        return null;
    }

    private boolean walk(Diagram<Boolean> left, Diagram<Boolean> right, List<Step> linked) {
        if (left.isAlways(false) || right.isAlways(false)) {
            return false;
        }
        if (left.isConstant() && right.isConstant()) {
            return linked.isEmpty() || solve(boundsOf(linked));
        }
        if (!barren.add(new Visit(Diagrams.pairOf(left, right), linked))) {
            return false;
        }
        var split = new Split<>(left, right, (a, b) -> a.isAlways(false) || b.isAlways(false));
        int count = split.lefts.size();
        diagrams.spend(count);
        int start = firstToTry(split);
        for (int i = 0; i < count; i++) {
            int branch = (start + i) % count;
            if (!split.lefts.get(branch).isAlways(false)
                    && !split.rights.get(branch).isAlways(false)
                    && take(split, branch, linked)) {
                return true;
            }
        }
        return false;
    }

    private int firstToTry(Split<Boolean, Boolean> split) {
        Linear measure = split.dimension.measure;
        if (!sample.isPlain() && (measure == null || sample.random().nextBoolean())) {
            return sample.random().nextInt(split.lefts.size());
        }
        Fraction wished = measure == null ? null : measure.valueBy(sample::wishFor);
        int branch = 0;
        while (wished != null
                && branch < split.cuts.length
                && split.dimension.cut(split.cuts[branch]).isBelow(wished)) {
            branch++;
        }
        return branch;
    }

    private boolean take(Split<Boolean, Boolean> split, int branch, List<Step> linked) {
        Dimension dimension = split.dimension;
        Diagram<Boolean> left = split.lefts.get(branch);
        Diagram<Boolean> right = split.rights.get(branch);
        Linear measure = dimension.measure;
        if (measure != null && diagrams.isLinked(measure.last())) {
            List<Step> longer = new ArrayList<>(linked);
            longer.add(new Step(measure, dimension.intervalOf(split.cuts, branch)));
            return (linked.isEmpty() || solver.mayHold(boundsOf(longer))) && walk(left, right, longer);
        }
        if (!walk(left, right, linked)) {
            return false;
        }
        if (measure == null) {
            sample.choose(
                    dimension,
                    branch == 0 ? 0 : split.cuts[branch - 1],
                    branch == split.cuts.length ? dimension.options : split.cuts[branch]);
        } else {
            Unknown alone = measure.last();
            Interval room = dimension.intervalOf(split.cuts, branch).within(alone.range);
            sample.set(Map.of(alone, room.nearest(sample.wishFor(alone), alone.whole)));
        }
        return true;
    }

    private static List<Inequalities.Bound> boundsOf(List<Step> steps) {
        List<Inequalities.Bound> bounds = new ArrayList<>();
        steps.forEach(step -> bounds.addAll(Inequalities.Bound.of(step.measure, step.interval)));
        return bounds;
    }

    private boolean solve(List<Inequalities.Bound> bounds) {
        try {
            Map<Unknown, Fraction> values = solver.solve(bounds);
            if (values == null) {
                return false;
            }
            for (int attempt = 0; attempt < PINNINGS; attempt++) {
                Map<Unknown, Fraction> tried = attempt == 0 ? values : solver.solve(pinned(bounds, values, attempt));
                if (tried != null
                        && bounds.stream().allMatch(bound -> bound.holds(unknown -> unknown.valueBy(tried::get)))) {
                    sample.set(tried);
                    return true;
                }
            }
            throw new Undecided("a condition multiplies or divides two unknown numbers");
        } catch (Undecided open) {
            doubt = open;
            return false;
        }
    }

    /** With all factors of each product but one held at a value, the product is linear in the one that is left. */
    private static List<Inequalities.Bound> pinned(
            List<Inequalities.Bound> bounds, Map<Unknown, Fraction> values, int attempt) {
        List<Inequalities.Bound> all = new ArrayList<>(bounds);
        int magnitude = attempt / 4 * (attempt / 2 % 2 == 0 ? 1 : -1);
        Function<Unknown, Fraction> pin = factor -> {
            Fraction value = requireNonNull(values.get(factor));
            return magnitude == 0
                    ? value
                    : (value.signum() == 0 ? Fraction.ONE : value)
                            .times(Fraction.of(BigDecimal.ONE.movePointRight(magnitude)));
        };
        Interval zero = Interval.closed(Fraction.ZERO, Fraction.ZERO);
        for (Unknown product : values.keySet()) {
            Linear linear = Linear.of(Fraction.ONE);
            for (int i = 0; i < product.factors.size(); i++) {
                Unknown factor = product.factors.get(i);
                if (i == attempt % product.factors.size()) {
                    linear = linear.times(Linear.of(factor));
                } else {
                    linear = linear.times(pin.apply(factor));
                    all.addAll(Inequalities.Bound.of(Linear.of(factor).minus(Linear.of(pin.apply(factor))), zero));
                }
            }
            all.addAll(
                    product.factors.isEmpty()
                            ? List.of()
                            : Inequalities.Bound.of(Linear.of(product).minus(linear), zero));
        }
        return all;
    }
}
