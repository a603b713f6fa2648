package org.gastariff.internal.proof.regions;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Two diagrams, cut alike along the first dimension that either branches on. */
final class Split<A, B> {
    final Dimension dimension;
    final int[] cuts;
    final List<Diagram<A>> lefts = new ArrayList<>();
    final List<Diagram<B>> rights = new ArrayList<>();

    Split(Diagram<A> left, Diagram<B> right) {
        dimension = requireNonNull(left.level() <= right.level() ? left.dimension : right.dimension);
        int[] ours = left.level() == dimension.level ? left.cuts : Diagram.NO_CUTS;
        int[] theirs = right.level() == dimension.level ? right.cuts : Diagram.NO_CUTS;
        int[] merged = new int[ours.length + theirs.length];
        int count = 0;
        int i = 0;
        int k = 0;
        while (true) {
            lefts.add(ours.length == 0 ? left : left.branches.get(i));
            rights.add(theirs.length == 0 ? right : right.branches.get(k));
            if (i == ours.length && k == theirs.length) {
                break;
            }
            int order = i == ours.length ? 1 : k == theirs.length ? -1 : dimension.compare(ours[i], theirs[k]);
            merged[count++] = order <= 0 ? ours[i] : theirs[k];
            i += order <= 0 ? 1 : 0;
            k += order >= 0 ? 1 : 0;
        }
        cuts = Arrays.copyOf(merged, count);
    }
}
