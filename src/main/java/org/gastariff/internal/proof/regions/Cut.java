package org.gastariff.internal.proof.regions;

import org.gastariff.internal.base.Fraction;

/** A place on the number line: just below a value, or just above it. */
public record Cut(Fraction value, boolean above) implements Comparable<Cut> {
    public static Cut below(Fraction value) {
        return new Cut(value, false);
    }

    public static Cut above(Fraction value) {
        return new Cut(value, true);
    }

    boolean isBelow(Fraction number) {
        int order = value.compareTo(number);
        return order < 0 || (order == 0 && !above);
    }

    /** The same place among the whole numbers. */
    Cut amongWholes() {
        return below(above || !value.isWhole() ? value.floor().plus(Fraction.ONE) : value.floor());
    }

    @Override
    public int compareTo(Cut other) {
        int order = value.compareTo(other.value);
        return order != 0 ? order : Boolean.compare(above, other.above);
    }
}
