package org.gastariff.internal.proof.regions;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gastariff.internal.base.Cancellation;
import org.gastariff.internal.base.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * Makes and combines the diagrams over one kind of input. Dimensions are tested in the order in which they were made.
 * Work is counted in steps, not seconds, so that an answer does not depend on the machine.
 */
public final class Diagrams {
    private static final long MOST_STEPS = 40_000_000;
    private static final int STEPS_PER_NODE = 12;
    private static final int LEVELS_PER_RANK = 1 << 24;

    private final Map<Object, Diagram<?>> constants = new HashMap<>();
    private final Map<Shape, Diagram<?>> nodes = new HashMap<>();
    private final Map<Linear, Dimension> measures = new HashMap<>();
    private final Set<Unknown> linked = new HashSet<>();
    private long steps;
    private int ranks;
    private final Region all = new Region(this, constant(true));
    private final Region none = new Region(this, constant(false));

    /** A node's level, cuts and branches. */
    private static final class Shape {
        private final long level;
        private final int[] parts;

        Shape(long level, int[] parts) {
            this.level = level;
            this.parts = parts;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Shape that && level == that.level && Arrays.equals(parts, that.parts);
        }

        @Override
        public int hashCode() {
            return 31 * Long.hashCode(level) + Arrays.hashCode(parts);
        }
    }

    /** Gives the result where it is plain without looking deeper, and always for two constants; else null. */
    interface Shortcut<A, B, R> {
        @Nullable
        Diagram<R> of(Diagram<A> left, Diagram<B> right);
    }

    /** Throws Undecided once the allowance is used up. */
    public void spend(int count) {
        Cancellation.check();
        steps += count;
        if (steps > MOST_STEPS) {
            throw new Undecided("the rules tell more cases apart than can be gone through");
        }
    }

    public void renewAllowance() {
        steps = 0;
    }

    public Region all() {
        return all;
    }

    public Region none() {
        return none;
    }

    public Dimension choice(int options) {
        return new Dimension((long) ranks++ * LEVELS_PER_RANK, options, null);
    }

    /** {@code usual} is its value in an example, where any will do. */
    public Unknown unknown(boolean whole, Interval range, Fraction usual) {
        return Unknown.given(ranks++, whole, range, usual);
    }

    /** Whether what holds of it can bear on another dimension. */
    boolean isLinked(Unknown unknown) {
        return linked.contains(unknown);
    }

    @SuppressWarnings("unchecked") // Equal values are of one type.
    public <T> Diagram<T> constant(T value) {
        Diagram<?> known = constants.get(value);
        if (known == null) {
            spend(STEPS_PER_NODE);
            known = new Diagram<>(constants.size() + nodes.size(), null, Diagram.NO_CUTS, List.of(), value);
            constants.put(value, known);
        }
        return (Diagram<T>) known;
    }

    public <T> Diagram<T> byOption(Dimension choice, IntFunction<Diagram<T>> branch) {
        return branching(
                choice,
                IntStream.range(1, choice.options).toArray(),
                IntStream.range(0, choice.options).mapToObj(branch).toList());
    }

    public Region options(Dimension choice, IntPredicate chosen) {
        return choice.options == 0 ? none : new Region(this, byOption(choice, option -> constant(chosen.test(option))));
    }

    /** In time for its runs of options, however many options there are. */
    public Region options(Dimension choice, BitSet chosen) {
        IntStream.Builder cuts = IntStream.builder();
        List<Diagram<Boolean>> branches = new ArrayList<>();
        for (int from = 0; from < choice.options; ) {
            boolean inside = chosen.get(from);
            branches.add((inside ? all : none).diagram());
            from = inside ? chosen.nextClearBit(from) : chosen.nextSetBit(from);
            from = from < 0 ? choice.options : from;
            cuts.add(from);
        }
        return new Region(
                this, node(choice, cuts.build().limit(branches.size() - 1L).toArray(), branches));
    }

    /** A branch for each value of a whole unknown whose range starts at one. */
    public <T> Diagram<T> byValue(Unknown whole, IntFunction<Diagram<T>> branch) {
        Dimension dimension = dimensionOf(Linear.of(whole));
        int last = requireNonNull(whole.range.high()).value().rounded(0).intValueExact();
        spend(last * STEPS_PER_NODE);
        return branching(
                dimension,
                IntStream.rangeClosed(2, last)
                        .map(value -> dimension.idOf(Cut.below(Fraction.of(value))))
                        .toArray(),
                IntStream.rangeClosed(1, last).mapToObj(branch).toList());
    }

    /** Where a whole unknown is one of these values, all of which lie in its range. */
    public Region among(Unknown whole, BitSet values) {
        Dimension dimension = dimensionOf(Linear.of(whole));
        IntStream.Builder cuts = IntStream.builder();
        List<Diagram<Boolean>> branches = new ArrayList<>(List.of(none.diagram()));
        for (int from = values.nextSetBit(0); from >= 0; from = values.nextSetBit(values.nextClearBit(from))) {
            cuts.add(dimension.idOf(Cut.below(Fraction.of(from))));
            cuts.add(dimension.idOf(Cut.below(Fraction.of(values.nextClearBit(from)))));
            branches.add(all.diagram());
            branches.add(none.diagram());
        }
        return new Region(this, branching(dimension, cuts.build().toArray(), branches));
    }

    /** Where the number has a sign, from -1 to 1, that is wanted. */
    public Region signed(Linear number, IntPredicate wanted) {
        if (number.isConstant()) {
            return wanted.test(number.constant().signum()) ? all : none;
        }
        Fraction lead = number.multipleOf(number.last());
        Linear scaled = number.times(Fraction.ONE.dividedBy(lead));
        Fraction threshold = scaled.constant().negated();
        var measure = new Linear(scaled.terms(), Fraction.ZERO);
        Diagram<Boolean> lower = constant(wanted.test(-lead.signum()));
        Diagram<Boolean> higher = constant(wanted.test(lead.signum()));
        Diagram<Boolean> from = choose(below(measure, Cut.above(threshold)), constant(wanted.test(0)), higher);
        return new Region(this, choose(below(measure, Cut.below(threshold)), lower, from));
    }

    /** A lone unknown is cut only inside its range, so that each of its branches holds a value. */
    private Region below(Linear measure, Cut at) {
        Unknown last = measure.last();
        boolean alone = measure.terms().size() == 1;
        UnaryOperator<Cut> placed = cut -> alone && last.whole ? cut.amongWholes() : cut;
        Cut cut = placed.apply(at);
        Interval range = alone ? last.range : Interval.ALL;
        if (range.low() != null && cut.compareTo(placed.apply(range.low())) <= 0) {
            return none;
        }
        if (range.high() != null && cut.compareTo(placed.apply(range.high())) >= 0) {
            return all;
        }
        Dimension dimension = dimensionOf(measure);
        return new Region(
                this, node(dimension, new int[] {dimension.idOf(cut)}, List.of(all.diagram(), none.diagram())));
    }

    private Dimension dimensionOf(Linear measure) {
        Dimension known = measures.get(measure);
        if (known == null) {
            boolean plain =
                    measure.terms().size() == 1 && measure.last().sources().isEmpty();
            known = new Dimension(
                    (long) measure.last().rank * LEVELS_PER_RANK + (plain ? 0 : 1 + measures.size()), 0, measure);
            measures.put(measure, known);
            if (!plain) {
                measure.terms().keySet().forEach(this::link);
            }
        }
        return known;
    }

    private void link(Unknown unknown) {
        linked.add(unknown);
        unknown.sources().forEach(this::link);
    }

    public <A, R> Diagram<R> map(Diagram<A> diagram, Function<A, R> mapping) {
        return expand(diagram, value -> constant(mapping.apply(value)));
    }

    public <A, R> Diagram<R> expand(Diagram<A> diagram, Function<A, Diagram<R>> mapping) {
        return expand(diagram, all.diagram(), (value, unused) -> mapping.apply(value));
    }

    public <A, B, R> Diagram<R> combine(Diagram<A> left, Diagram<B> right, BiFunction<A, B, R> combination) {
        return expand(left, right, (a, b) -> constant(combination.apply(a, b)));
    }

    public <A, B, R> Diagram<R> expand(Diagram<A> left, Diagram<B> right, BiFunction<A, B, Diagram<R>> combination) {
        return merge(
                left,
                right,
                (a, b) -> a.isConstant() && b.isConstant() ? combination.apply(a.value(), b.value()) : null);
    }

    /** The second where the first has the neutral value, the first where the second has, and else their combination. */
    public <T> Diagram<T> overlay(Diagram<T> first, Diagram<T> second, T neutral, BinaryOperator<T> combination) {
        int blank = constant(neutral).id;
        return merge(first, second, (a, b) -> {
            if (a.id == blank || b.id == blank) {
                return a.id == blank ? b : a;
            }
            return a.isConstant() && b.isConstant() ? constant(combination.apply(a.value(), b.value())) : null;
        });
    }

    /** The diagram inside the region, and a constant outside. */
    public <T> Diagram<T> within(Region region, Diagram<T> diagram, T outside) {
        Diagram<T> blank = constant(outside);
        return merge(
                region.diagram(),
                diagram,
                (inside, part) ->
                        part.id == blank.id ? blank : !inside.isConstant() ? null : inside.value() ? part : blank);
    }

    public <T> Diagram<T> choose(Region region, Diagram<T> inside, Diagram<T> outside) {
        Diagram<Optional<T>> chosen = within(region, map(inside, Optional::of), Optional.empty());
        return combine(chosen, outside, Optional::orElse);
    }

    /** Joins neighbours pair by pair, as adding many small diagrams to one that grows would take the square of the time. */
    public static <T> T joined(List<T> parts, BinaryOperator<T> both) {
        int half = parts.size() / 2;
        return half == 0
                ? parts.get(0)
                : both.apply(joined(parts.subList(0, half), both), joined(parts.subList(half, parts.size()), both));
    }

    public <T> Region where(Diagram<T> diagram, Predicate<T> test) {
        return new Region(this, map(diagram, test::test));
    }

    /** Each value with the region that has it. */
    public <T> Map<T, Region> cases(Diagram<T> diagram) {
        return new Partition<T>(this).of(diagram);
    }

    <A, B, R> Diagram<R> merge(Diagram<A> left, Diagram<B> right, Shortcut<A, B, R> shortcut) {
        Diagram<R> plain = shortcut.of(left, right);
        return plain != null ? plain : mergeBranches(left, right, shortcut, new HashMap<>());
    }

    private <A, B, R> Diagram<R> mergeBranches(
            Diagram<A> left, Diagram<B> right, Shortcut<A, B, R> shortcut, Map<Long, Diagram<R>> done) {
        var split = new Split<>(left, right, (a, b) -> shortcut.of(a, b) != null);
        spend(split.lefts.size());
        List<Diagram<R>> branches = new ArrayList<>(split.lefts.size());
        for (int i = 0; i < split.lefts.size(); i++) {
            Diagram<A> a = split.lefts.get(i);
            Diagram<B> b = split.rights.get(i);
            Long pair = pairOf(a, b);
            Diagram<R> merged = done.get(pair);
            if (merged == null) {
                merged = shortcut.of(a, b);
                merged = merged != null ? merged : mergeBranches(a, b, shortcut, done);
                done.put(pair, merged);
            }
            branches.add(merged);
        }
        return branching(split.dimension, split.cuts, branches);
    }

    /** The odd factor spreads the pairs over a hash table, and keeps them distinct. */
    static long pairOf(Diagram<?> left, Diagram<?> right) {
        return ((long) left.id << Integer.SIZE | right.id) * 0x9E3779B97F4A7C15L;
    }

    /** The branches may themselves test this dimension or earlier ones. */
    <T> Diagram<T> branching(Dimension dimension, int[] cuts, List<Diagram<T>> branches) {
        long first = Long.MAX_VALUE;
        for (Diagram<T> branch : branches) {
            first = Math.min(first, branch.level());
        }
        if (first == dimension.level) {
            return spliced(dimension, cuts, branches);
        }
        return first < dimension.level
                ? halving(dimension, cuts, branches, 0, cuts.length)
                : node(dimension, cuts, branches);
    }

    /** A branch that tests the dimension again gives its own branches between its two cuts. */
    private <T> Diagram<T> spliced(Dimension dimension, int[] cuts, List<Diagram<T>> branches) {
        IntStream.Builder all = IntStream.builder();
        List<Diagram<T>> parts = new ArrayList<>();
        for (int i = 0; i <= cuts.length; i++) {
            Diagram<T> branch = branches.get(i);
            if (branch.level() == dimension.level) {
                int k = i == 0 ? 0 : branch.branchAbove(cuts[i - 1]);
                for (;
                        k < branch.cuts.length && (i == cuts.length || dimension.compare(branch.cuts[k], cuts[i]) < 0);
                        k++) {
                    parts.add(branch.branches.get(k));
                    all.add(branch.cuts[k]);
                }
                branch = branch.branches.get(k);
            }
            parts.add(branch);
            if (i < cuts.length) {
                all.add(cuts[i]);
            }
        }
        spend(parts.size());
        return node(dimension, all.build().toArray(), parts);
    }

    private <T> Diagram<T> halving(Dimension dimension, int[] cuts, List<Diagram<T>> branches, int first, int last) {
        if (first == last) {
            return branches.get(first);
        }
        int middle = (first + last) / 2;
        return choose(
                new Region(this, node(dimension, new int[] {cuts[middle]}, List.of(all.diagram(), none.diagram()))),
                halving(dimension, cuts, branches, first, middle),
                halving(dimension, cuts, branches, middle + 1, last));
    }

    @SuppressWarnings("unchecked") // Nodes with the same branches are of one type.
    private <T> Diagram<T> node(Dimension dimension, int[] cuts, List<Diagram<T>> branches) {
        int[] kept = new int[cuts.length];
        List<Diagram<T>> distinct = new ArrayList<>();
        distinct.add(branches.get(0));
        for (int i = 0; i < cuts.length; i++) {
            if (branches.get(i + 1).id != branches.get(i).id) {
                kept[distinct.size() - 1] = cuts[i];
                distinct.add(branches.get(i + 1));
            }
        }
        int count = distinct.size() - 1;
        if (count == 0) {
            return distinct.get(0);
        }
        int[] parts = Arrays.copyOf(kept, 2 * count + 1);
        for (int i = 0; i <= count; i++) {
            parts[count + i] = distinct.get(i).id;
        }
        var shape = new Shape(dimension.level, parts);
        Diagram<?> known = nodes.get(shape);
        if (known == null) {
            spend(STEPS_PER_NODE + count);
            known = new Diagram<>(
                    constants.size() + nodes.size(), dimension, Arrays.copyOf(kept, count), distinct, null);
            nodes.put(shape, known);
        }
        return (Diagram<T>) known;
    }
}
