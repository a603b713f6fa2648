package org.gastariff.internal.language;

/** Whether a condition holds. UNSURE means that it depends on something undefined. */
public enum Truth {
    NO,
    UNSURE,
    YES;

    public static Truth of(boolean holds) {
        return holds ? YES : NO;
    }

    public Truth and(Truth other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Truth or(Truth other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public Truth negated() {
        return this == UNSURE ? this : of(this == NO);
    }
}
