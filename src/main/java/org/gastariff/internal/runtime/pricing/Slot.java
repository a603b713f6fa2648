package org.gastariff.internal.runtime.pricing;

import org.jspecify.annotations.Nullable;

/** A term of a calculation, by their positions in list.yaml. */
public record Slot(int calculation, int term) {
    @Override
    public int hashCode() {
        return 31 * calculation + term;
    }

    /** Written out, as linking a record's own would slow every start. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Slot that && calculation == that.calculation && term == that.term;
    }
}
