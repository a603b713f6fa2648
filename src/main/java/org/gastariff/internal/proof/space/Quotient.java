package org.gastariff.internal.proof.space;

import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.proof.regions.Linear;
import org.gastariff.internal.proof.regions.Unknown;

/** A number that depends on the input. The bottom is above zero wherever the quotient is used. */
public record Quotient(Linear top, Linear bottom) {
    private static final Linear ONE = Linear.of(Fraction.ONE);

    public static Quotient of(Linear number) {
        return new Quotient(number, ONE);
    }

    static Quotient of(Unknown unknown) {
        return of(Linear.of(unknown));
    }
}
