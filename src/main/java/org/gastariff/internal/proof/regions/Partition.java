package org.gastariff.internal.proof.regions;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds the regions of all of a diagram's values in one pass, as a pass for each would take the square of the time. */
final class Partition<T> {
    private final Diagrams diagrams;
    private final Map<Integer, Map<T, Region>> done = new HashMap<>();

    Partition(Diagrams diagrams) {
        this.diagrams = diagrams;
    }

    /** In the order of {@link Diagram#values}. */
    Map<T, Region> of(Diagram<T> node) {
        Map<T, Region> regions = done.get(node.id);
        if (regions != null) {
            return regions;
        }
        Map<T, Region> found = new LinkedHashMap<>();
        if (node.isConstant()) {
            found.put(node.value(), diagrams.all());
        }
        Map<T, SortedMap<Integer, Region>> byBranch = new LinkedHashMap<>();
        for (int i = 0; i < node.branches.size(); i++) {
            for (Map.Entry<T, Region> below : of(node.branches.get(i)).entrySet()) {
                byBranch.computeIfAbsent(below.getKey(), unused -> new TreeMap<>())
                        .put(i, below.getValue());
            }
        }
        byBranch.forEach((value, parts) -> found.put(value, joined(node, parts)));
        done.put(node.id, found);
        return found;
    }

    /** The node with these branches, and nothing in the others. */
    private Region joined(Diagram<T> node, SortedMap<Integer, Region> parts) {
        diagrams.spend(parts.size());
        SortedSet<Integer> starts = new TreeSet<>(Set.of(0));
        parts.keySet().forEach(branch -> starts.addAll(List.of(branch, Math.min(branch + 1, node.cuts.length))));
        return new Region(
                diagrams,
                diagrams.branching(
                        requireNonNull(node.dimension),
                        starts.stream()
                                .skip(1)
                                .mapToInt(branch -> node.cuts[branch - 1])
                                .toArray(),
                        starts.stream()
                                .map(branch -> parts.getOrDefault(branch, diagrams.none())
                                        .diagram())
                                .toList()));
    }
}
