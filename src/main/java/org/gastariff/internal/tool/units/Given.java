package org.gastariff.internal.tool.units;

import java.util.List;
import java.util.function.BinaryOperator;
import org.gastariff.internal.proof.regions.Undecided;
import org.jspecify.annotations.Nullable;

/**
 * The unit of a figure.
 *
 * @param readings the units that it can be in, the likeliest first. A written 365 may be a number, or the days of a year
 * @param conversion for a lone number that nobody writes but to convert, its unit as such
 */
record Given(
        List<Dimensions> readings,
        Freedom freedom,
        @Nullable Dimensions conversion) {
    private static final int MOST_READINGS = 500;

    /** How far a figure takes the unit that is needed of it. */
    enum Freedom {
        /** It has its own. */
        NONE,
        /** A written part may be a price, and so change what is measured, but is no excuse for a wrong scale. */
        PRICE,
        /** It is all written, and takes any. */
        WRITTEN,
        /** Some of it is input of no stated unit. */
        UNKNOWN
    }

    static Given of(Dimensions... readings) {
        return of(List.of(readings));
    }

    static Given of(List<Dimensions> readings) {
        return new Given(readings, Freedom.NONE, null);
    }

    static Given taking(Freedom freedom) {
        return new Given(List.of(Dimensions.ONE), freedom, null);
    }

    /** Throws Undecided if they are too many. */
    static List<Dimensions> each(List<Dimensions> left, List<Dimensions> right, BinaryOperator<Dimensions> joined) {
        List<Dimensions> all = left.stream()
                .flatMap(one -> right.stream().map(other -> joined.apply(one, other)))
                .distinct()
                .toList();
        if (all.size() > MOST_READINGS) {
            throw new Undecided("its figures can be read in too many ways");
        }
        return all;
    }

    boolean takesAny() {
        return freedom == Freedom.WRITTEN || freedom == Freedom.UNKNOWN;
    }

    boolean isPlain() {
        return readings.get(0).isPlain();
    }

    boolean canBe(Dimensions unit) {
        return takesAny()
                || readings.stream().anyMatch(unit::fits)
                || (freedom == Freedom.PRICE && !readings.get(0).isKindOf(unit));
    }

    /** Those of the units that it can be in. */
    List<Dimensions> among(List<Dimensions> units) {
        return units.stream().filter(this::canBe).toList();
    }

    /** The reading that is easiest to put right. */
    Dimensions nearest(Dimensions unit) {
        return readings.stream().filter(unit::isKindOf).findFirst().orElse(readings.get(0));
    }
}
