package org.gastariff.internal.io.table;

import org.jspecify.annotations.Nullable;

/**
 * How a row ranks against another for the same thing.
 *
 * @param status null where its table has none
 * @param version 0 where it has none
 */
public record Standing(@Nullable Status status, long version) {
    public static final Standing UNMARKED = new Standing(null, 0);

    public boolean isCancelled() {
        return status == Status.CANCELLED;
    }

    /** A final row replaces a preliminary one, and otherwise a later version an earlier one. */
    public boolean replaces(Standing other) {
        if (status == Status.PRELIMINARY && other.status == Status.FINAL) {
            return false;
        }
        return (status == Status.FINAL && other.status == Status.PRELIMINARY)
                || (other.version > 0 && version > other.version);
    }
}
