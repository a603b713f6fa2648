package org.gastariff.internal.runtime.pricing;

/** The inputs for which something holds: for the engine its one fact or none, and for the proofs a region. */
public interface InputSet<S extends InputSet<S>> {
    S and(S other);

    S or(S other);

    S minus(S other);

    boolean isNone();

    /** The sets that one fact makes. */
    enum OfOne implements InputSet<OfOne> {
        THE_FACT,
        NONE;

        @Override
        public OfOne and(OfOne other) {
            return isNone() ? this : other;
        }

        @Override
        public OfOne or(OfOne other) {
            return isNone() ? other : this;
        }

        @Override
        public OfOne minus(OfOne other) {
            return other.isNone() ? this : NONE;
        }

        @Override
        public boolean isNone() {
            return this == NONE;
        }
    }
}
