package org.gastariff.internal.runtime.pricing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the rules said when they fired on a fact. No figure in it holds the fact, so once the firing has ended it stands for
 * every fact that no condition can tell from that one.
 */
public final class Statements {
    final List<Entry> entries = new ArrayList<>(12);
    final BitSet calculationsSet = new BitSet();
    final List<Remark> remarks = new ArrayList<>();

    /** Null until a fact has been settled by them. */
    volatile @Nullable Routine routine;

    /** Whether other facts may come to share them. */
    boolean shared;

    public void share() {
        shared = true;
    }
}
