package org.gastariff.internal.input;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.io.table.Standing;
import org.gastariff.internal.io.table.Table;
import org.jspecify.annotations.Nullable;

/** Decides between rows for the same thing: an hour's flow, a booking or an event. */
final class Rivals {
    /** The value of a cancelled row is null where it may be any. */
    record Claim<T>(T thing, @Nullable Object value, Origin origin) {
        Standing standing() {
            return origin.standing();
        }
    }

    /** Words the refusal of a row, given the other. */
    interface Clash {
        Fault of(Origin row, Origin other, boolean sameValue);
    }

    private final ReadingContext context;
    private final Map<Table, Long> repeated = new HashMap<>();
    private final Map<Table, Long> replaced = new HashMap<>();

    Rivals(ReadingContext context) {
        this.context = context;
    }

    /**
     * The row that counts, or null if a cancellation does. Equal rows count once if they are in different tables; in one,
     * they may be two things.
     */
    @SuppressWarnings("ReferenceEquality")
    <T> @Nullable Claim<T> winnerOf(List<Claim<T>> claims, Clash clash) {
        Set<Standing> standings = claims.stream().map(Claim::standing).collect(toSet());
        Map<Table, Claim<T>> byTable = new HashMap<>();
        List<Claim<T>> cancellations = new ArrayList<>();
        Claim<T> winner = null;
        for (Claim<T> claim : claims) {
            if (standings.stream().anyMatch(other -> other.replaces(claim.standing()))) {
                replace(claim.origin);
            } else if (claim.standing().isCancelled()) {
                cancellations.add(claim);
            } else {
                winner = winner == null ? claim : winner;
                Claim<T> other = requireNonNullElse(byTable.putIfAbsent(claim.origin.table(), claim), winner);
                if (other != claim) {
                    compare(claim, other, clash);
                }
            }
        }
        for (Claim<T> cancelled : cancellations) {
            if (winner != null && (cancelled.value == null || cancelled.value.equals(winner.value))) {
                refuse(Fault.at(
                        cancelled.origin.place(""),
                        "the row is cancelled, but the same is in force in " + winner.origin.place(""),
                        "Remove the row whose status is out of date, or number them in a column 'version'."));
            }
        }
        return winner;
    }

    private <T> void compare(Claim<T> claim, Claim<T> other, Clash clash) {
        boolean same = Objects.equals(claim.value, other.value);
        if (same && !claim.origin.table().equals(other.origin.table())) {
            repeat(claim.origin);
        } else {
            refuse(clash.of(claim.origin, other.origin, same));
        }
    }

    void refuseMixed(Fault fault) {
        context.faults().add(fault);
    }

    void refuse(Fault fault) {
        context.faults().add(FaultKind.REPEATED_ROW.of(fault));
    }

    void repeat(Origin row) {
        count(repeated, row, " that another table has too, with the same values");
    }

    void replace(Origin row) {
        if (!row.standing().isCancelled()) {
            row.table().noteReplaced(row.rowId());
            count(replaced, row, " that a final row or a later version replaces");
        }
    }

    private void count(Map<Table, Long> counts, Origin row, String why) {
        context.notices()
                .count(Place.of(row.table().name()), "left out ", counts.merge(row.table(), 1L, Long::sum), why);
    }
}
