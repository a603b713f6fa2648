package org.gastariff.internal.io.table;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a file says of whether a row counts. */
public enum Status {
    /** Or rejected, withdrawn or replaced. */
    CANCELLED(Cue.CANCELLED),
    /** Asked for or open, and not yet agreed. */
    PENDING(Cue.PENDING),
    PRELIMINARY(Cue.PRELIMINARY),
    /** Or confirmed. */
    FINAL(Cue.FINAL);

    private final Cue cue;

    Status(Cue cue) {
        this.cue = cue;
    }

    /** Of a cell such as "storniert" or "Cancelled by shipper". Null if it is empty, unknown or says two things. */
    public static @Nullable Status of(String text) {
        List<Status> named =
                Stream.of(values()).filter(status -> status.cue.isIn(text)).toList();
        boolean plain =
                named.size() == 1 && !Cue.NEGATION.isIn(text) && !Cue.PARTLY.isIn(text) && !speaksOfACancellation(text);
        return plain ? named.get(0) : exactly(text);
    }

    /** "Cancellation rejected" leaves the row in force. */
    private static boolean speaksOfACancellation(String text) {
        String rest = Cue.CANCELLED.among(Cue.wordsOf(text)).replaceFirst("");
        return Cue.CANCELLATION.isIn(rest) || Cue.CANCELLED.isIn(rest);
    }

    /** Null unless the text is one status word, and no more. */
    static @Nullable Status exactly(String text) {
        return Stream.of(values())
                .filter(status -> status.cue.is(text))
                .findFirst()
                .orElse(null);
    }
}
