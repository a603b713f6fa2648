package org.gastariff.internal.proof.regions;

import static java.util.Objects.requireNonNull;

/** A question that cannot be answered for certain. The message is the reason, in an author's words. */
public final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Undecided(String reason) {
        super(reason, null, false, false);
    }

    public String reason() {
        return requireNonNull(getMessage());
    }
}
