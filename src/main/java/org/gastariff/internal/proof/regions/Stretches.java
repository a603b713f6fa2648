package org.gastariff.internal.proof.regions;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.jspecify.annotations.Nullable;

/** The stretches of its numbers that a region tells apart. */
public final class Stretches {
    private Stretches() {}

    /** For each measure on which the region depends, the stretch that an input lies in. */
    public static Map<Linear, Diagram<Interval>> of(Region region) {
        Map<Dimension, NavigableSet<Integer>> cuts =
                new TreeMap<>(Comparator.comparingLong(dimension -> dimension.level));
        region.diagram().visitNodes(new HashSet<>(), node -> {
            Dimension dimension = node.dimension;
            if (dimension != null && dimension.measure != null) {
                Arrays.stream(node.cuts)
                        .forEach(cuts.computeIfAbsent(dimension, unused -> new TreeSet<>(dimension::compare))::add);
            }
        });
        Diagrams diagrams = region.diagrams();
        Map<Linear, Diagram<Interval>> stretches = new LinkedHashMap<>();
        cuts.forEach((dimension, own) -> {
            int[] ids = own.stream().mapToInt(id -> id).toArray();
            stretches.put(
                    requireNonNull(dimension.measure),
                    diagrams.branching(
                            dimension,
                            ids,
                            IntStream.rangeClosed(0, ids.length)
                                    .mapToObj(branch -> diagrams.constant(dimension.intervalOf(ids, branch)))
                                    .toList()));
        });
        return stretches;
    }

    /** Such as "28 to 89" or "above 1000"; neighbours are joined. They must be in order. */
    public static String inWords(Linear measure, List<Interval> stretches) {
        List<Interval> joined = new ArrayList<>();
        for (Interval next : stretches) {
            Interval before = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (before != null && Objects.equals(before.high(), next.low())) {
                joined.set(joined.size() - 1, new Interval(before.low(), next.high()));
            } else {
                joined.add(next);
            }
        }
        boolean whole = measure.terms().size() == 1 && measure.last().whole;
        return joined.stream()
                .map(each -> inWords(
                        each.low(),
                        whole && each.high() != null
                                ? Cut.above(each.high().value().minus(Fraction.ONE))
                                : each.high()))
                .collect(joining(" or "));
    }

    private static String inWords(@Nullable Cut low, @Nullable Cut high) {
        if (low != null && high != null && !low.above() && high.above()) {
            return low.value().equals(high.value()) ? low.value().toString() : low.value() + " to " + high.value();
        }
        return Stream.of(
                        low == null ? "" : (low.above() ? "above " : "at least ") + low.value(),
                        high == null ? "" : (high.above() ? "at most " : "below ") + high.value())
                .filter(bound -> !bound.isEmpty())
                .collect(joining(" and "));
    }
}
