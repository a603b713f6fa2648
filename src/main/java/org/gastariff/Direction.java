package org.gastariff;

import org.gastariff.internal.lists.Point;

/** Into or out of the operator's network. */
public enum Direction {
    /** Gas flows into the network. */
    ENTRY,
    /** Gas leaves the network. */
    EXIT;

    static Direction named(String word) {
        return Point.directionNamed(word).equals(Point.ENTRY) ? ENTRY : EXIT;
    }

    String word() {
        return this == ENTRY ? Point.ENTRY : Point.EXIT;
    }
}
