package org.gastariff.internal.proof.regions;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gastariff.internal.base.Fraction;

/** One input: an option for each choice, and a value for each unknown. Those that did not matter are filled in when asked for. */
public final class Sample {
    private static final int FIRST_AT_EDGES = 12;
    private static final int EDGE_COUNTS = 32;
    private static final List<Fraction> EDGES =
            List.of(Fraction.ZERO, Fraction.ONE, Fraction.of(1, 1_000_000), Fraction.of(1_000_000_000_000L));
    private static final int MAGNITUDES = 11;
    private static final int SMALLEST_MAGNITUDE = -4;

    /** Divisible by 3, 7, 23, 24, 25 and 365, so that its shares by day and hour are decimals. */
    private static final Fraction DIVISIBLE = Fraction.of(new BigDecimal("2115.54"));

    private final int variation;
    private final Random random;
    private final Map<Dimension, Integer> options = new HashMap<>();
    private final Map<Unknown, Fraction> wishes = new HashMap<>();
    private final Map<Unknown, Fraction> values = new HashMap<>();

    /** Variation 0 takes first options and usual values, 1 divisible ones, and the others are random but repeatable. */
    Sample(int variation) {
        this.variation = variation;
        this.random = new Random(variation * 0x9E3779B97F4A7C15L);
    }

    boolean isPlain() {
        return variation < 2;
    }

    Random random() {
        return random;
    }

    void choose(Dimension choice, int from, int until) {
        options.put(choice, isPlain() ? from : from + random.nextInt(until - from));
    }

    void set(Map<Unknown, Fraction> found) {
        values.putAll(found);
    }

    Fraction wishFor(Unknown unknown) {
        // Figures fail at edges: on some one day of a month, at zero, or next to it.
        return wishes.computeIfAbsent(
                unknown,
                unused -> variation < FIRST_AT_EDGES || variation % 2 == 1
                        ? varied(unknown.usual)
                        : unknown.whole
                                ? Fraction.of(variation / 2 % EDGE_COUNTS)
                                : EDGES.get(random.nextInt(EDGES.size())));
    }

    /** Another value of its kind, such as a trade's price, for which no condition asks. */
    public Fraction varied(Fraction usual) {
        if (isPlain()) {
            return variation == 0 ? usual : usual.times(DIVISIBLE);
        }
        BigDecimal digits = BigDecimal.valueOf(1 + random.nextInt(999), 2);
        Fraction base = usual.signum() == 0 ? Fraction.ONE : usual;
        return switch (random.nextInt(4)) {
            case 0 -> usual;
            case 1 -> base.times(Fraction.of(digits.movePointLeft(1).add(new BigDecimal("0.5"))));
            default -> base.times(Fraction.of(digits.movePointRight(SMALLEST_MAGNITUDE + random.nextInt(MAGNITUDES))));
        };
    }

    public int optionOf(Dimension choice) {
        if (!options.containsKey(choice)) {
            choose(choice, 0, choice.options);
        }
        return requireNonNull(options.get(choice));
    }

    public Fraction valueOf(Unknown unknown) {
        return unknown.valueBy(
                given -> values.computeIfAbsent(given, unused -> given.range.nearest(wishFor(given), given.whole)));
    }

    Fraction valueOf(Linear measure) {
        return measure.valueBy(this::valueOf);
    }
}
