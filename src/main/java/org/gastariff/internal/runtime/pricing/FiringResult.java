package org.gastariff.internal.runtime.pricing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gastariff.internal.runtime.facts.Fact;
import org.jspecify.annotations.Nullable;

/** What the rules said when they fired on a fact. It stands for every fact that no condition can tell from that one. */
public final class FiringResult {
    final Statements<InputSet.OfOne, List<Entry>> statements =
            new Statements<>(InputSet.OfOne.THE_FACT, FiringResult::together);
    final Procedure<InputSet.OfOne, List<Entry>> procedure;

    /** Null until a fact has been settled by it. */
    volatile @Nullable Routine routine;

    /** Whether other facts may come to share it. */
    boolean shared;

    public FiringResult(Fact first) {
        procedure = new Procedure<>(statements, first.situation().list(), first.factType());
    }

    /** Drools may fire a rule's matches in any order. */
    private static List<Entry> together(List<Entry> some, List<Entry> more) {
        List<Entry> all = new ArrayList<>(some);
        for (Entry entry : more) {
            int found = Collections.binarySearch(
                    all, entry, Comparator.comparing(each -> each.matched().toString()));
            all.add(found < 0 ? -found - 1 : found + 1, entry);
        }
        return all;
    }

    public void share() {
        shared = true;
    }
}
