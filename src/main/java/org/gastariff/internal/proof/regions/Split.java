package org.gastariff.internal.proof.regions;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;

/** Two diagrams, cut alike along the first dimension that either branches on. */
final class Split<A, B> {
    private static final int FAR_FEWER = 16;

    final Dimension dimension;
    final int[] cuts;
    final List<Diagram<A>> lefts = new ArrayList<>();
    final List<Diagram<B>> rights = new ArrayList<>();

    /**
     * Where one has far fewer branches, the other is left whole under those of them that settle the matter alone. So the
     * region of one point costs no time for all the other points.
     */
    Split(Diagram<A> left, Diagram<B> right, BiPredicate<Diagram<A>, Diagram<B>> isSettled) {
        dimension = requireNonNull(left.level() <= right.level() ? left.dimension : right.dimension);
        int[] ours = cutsOf(left);
        int[] theirs = cutsOf(right);
        boolean leftIsCoarse = isCoarser(ours, theirs);
        boolean rightIsCoarse = isCoarser(theirs, ours);
        int[] merged = new int[ours.length + theirs.length];
        int count = 0;
        int i = 0;
        int k = 0;
        while (true) {
            Diagram<A> a = ours.length == 0 ? left : left.branches.get(i);
            Diagram<B> b = theirs.length == 0 ? right : right.branches.get(k);
            if (leftIsCoarse && isSettled.test(a, right)) {
                b = right;
                k = after(ours, i, right);
            } else if (rightIsCoarse && isSettled.test(left, b)) {
                a = left;
                i = after(theirs, k, left);
            }
            lefts.add(a);
            rights.add(b);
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

    private int[] cutsOf(Diagram<?> diagram) {
        return diagram.level() == dimension.level ? diagram.cuts : Diagram.NO_CUTS;
    }

    private static boolean isCoarser(int[] few, int[] many) {
        return few.length > 0 && few.length * FAR_FEWER < many.length;
    }

    /** The finer diagram's branch where this one of the coarser ends. */
    private static int after(int[] coarse, int branch, Diagram<?> finer) {
        return branch == coarse.length ? finer.cuts.length : finer.branchAbove(coarse[branch]);
    }
}
