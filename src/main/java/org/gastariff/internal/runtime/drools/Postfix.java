package org.gastariff.internal.runtime.drools;

import static java.util.Objects.requireNonNull;

import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.Matchable;
import org.gastariff.internal.language.Sign;
import org.jspecify.annotations.Nullable;

/**
 * A calculation in emitted DRL, written as a chain in postfix order. Nested calls would read better, but Drools takes
 * twice as long to parse each further level of them.
 */
public final class Postfix {
    private final Exact top;
    private final @Nullable Postfix below;

    private Postfix(Exact top, @Nullable Postfix below) {
        this.top = top;
        this.below = below;
    }

    public static Postfix of(Exact first) {
        return new Postfix(first, null);
    }

    public Postfix push(Exact next) {
        return new Postfix(next, this);
    }

    public Postfix apply(Sign sign) {
        Postfix left = requireNonNull(below);
        return new Postfix(sign.apply(left.top, top), left.below);
    }

    public Postfix asNumber() {
        return new Postfix(top.asNumber(), below);
    }

    /** The top names the column. */
    public Postfix cell(Field field, Matchable fact) {
        return new Postfix(fact.cell(field, top), below);
    }

    public Exact result() {
        return top;
    }
}
