package org.gastariff.internal.proof.regions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a diagram branches on: a choice among so many options, or a linear measure. A choice is cut at the index of an
 * option, and a measure at the id of a {@link Cut}.
 */
public final class Dimension {
    final long level;
    final int options;
    final @Nullable Linear measure;
    private final List<Cut> cuts = new ArrayList<>();
    private final Map<Cut, Integer> ids = new HashMap<>();

    Dimension(long level, int options, @Nullable Linear measure) {
        this.level = level;
        this.options = options;
        this.measure = measure;
    }

    int idOf(Cut cut) {
        return ids.computeIfAbsent(cut, added -> {
            cuts.add(added);
            return cuts.size() - 1;
        });
    }

    Cut cut(int id) {
        return cuts.get(id);
    }

    int compare(int one, int other) {
        return measure == null || one == other ? Integer.compare(one, other) : cut(one).compareTo(cut(other));
    }

    /** Of a measure: the stretch that the branch at this position covers. */
    Interval intervalOf(int[] between, int branch) {
        return new Interval(
                branch == 0 ? null : cut(between[branch - 1]), branch == between.length ? null : cut(between[branch]));
    }
}
