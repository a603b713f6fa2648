package org.gastariff.internal.proof.analysis;

import org.gastariff.internal.language.Rule;

/** A failure that depends on the input's figures, so that only trying can tell. {@code term} is empty unless it is a range's. */
record Risk(Kind kind, Rule rule, String what, String term) {
    enum Kind {
        RANGE,
        BOUNDS,
        OTHER
    }
}
