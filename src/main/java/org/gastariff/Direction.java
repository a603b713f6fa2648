package org.gastariff;

import org.gastariff.internal.lists.Point;

/** Into or out of the operator's network. */
public enum Direction {
    ENTRY,
    EXIT;

    String word() {
        return this == ENTRY ? Point.ENTRY : Point.EXIT;
    }
}
