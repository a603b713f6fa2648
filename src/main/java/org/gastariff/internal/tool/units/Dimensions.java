package org.gastariff.internal.tool.units;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.lists.CapacityUnit;

/**
 * A unit: a multiple of a product of bases. Capacity is a base of its own, so that a price for a year can be told from one
 * for a product; it equals energy by time wherever two units are compared.
 *
 * @param powers by base: one of those below, a currency's code, or a counted thing such as "meter"
 */
record Dimensions(Fraction scale, Map<String, Integer> powers) {
    static final String ENERGY = "kWh";
    static final String CAPACITY = "kWh/h";
    static final String TIME = "h";

    static final Dimensions ONE = new Dimensions(Fraction.ONE, Map.of());
    static final Dimensions PERCENT = ONE.scaled(Fraction.of(1, 100));
    static final Dimensions KWH = of(ENERGY);
    static final Dimensions HOUR = of(TIME);
    static final Dimensions DAY = HOUR.scaled(Fraction.of(24));
    static final Dimensions YEAR = DAY.scaled(Fraction.of(365));
    static final Dimensions MONTH = YEAR.scaled(Fraction.of(1, 12));

    static Dimensions of(String base) {
        return new Dimensions(Fraction.ONE, Map.of(base, 1));
    }

    static Dimensions of(CapacityUnit unit) {
        return of(CAPACITY).scaled(unit.kwhPerHour(24));
    }

    Dimensions scaled(Fraction by) {
        return new Dimensions(scale.times(by), powers);
    }

    Dimensions times(Dimensions other) {
        return joined(other, scale.times(other.scale), 1);
    }

    Dimensions per(Dimensions other) {
        return joined(other, scale.dividedBy(other.scale), -1);
    }

    private Dimensions joined(Dimensions other, Fraction together, int sign) {
        Map<String, Integer> sum = new TreeMap<>(powers);
        other.powers.forEach((base, power) -> sum.merge(base, sign * power, Integer::sum));
        sum.values().removeIf(power -> power == 0);
        return new Dimensions(together, sum);
    }

    int power(String base) {
        return powers.getOrDefault(base, 0);
    }

    private static boolean isCurrency(String base) {
        return base.matches("[A-Z]{3}|kr");
    }

    private static boolean isCounted(String base) {
        return !isCurrency(base) && !List.of(ENERGY, CAPACITY, TIME).contains(base);
    }

    List<String> currencies() {
        return powers.keySet().stream().filter(Dimensions::isCurrency).toList();
    }

    /** Whether it is a number, a count, a time or one of their ratios. */
    boolean isPlain() {
        return powers.keySet().stream().allMatch(base -> base.equals(TIME) || isCounted(base));
    }

    /** What this has beyond the other. A count needs no counterpart, but meters are not priced by the point. */
    Dimensions beyond(Dimensions other) {
        Dimensions ratio = per(other);
        int capacity = ratio.power(CAPACITY);
        Dimensions rest = ratio.times(
                new Dimensions(Fraction.ONE, Map.of(CAPACITY, -capacity, ENERGY, capacity, TIME, -capacity)));
        Map<String, Integer> left = new TreeMap<>(rest.powers);
        long signs = left.keySet().stream()
                .filter(Dimensions::isCounted)
                .map(base -> rest.power(base) > 0)
                .distinct()
                .count();
        left.keySet().removeIf(base -> signs < 2 && isCounted(base));
        return new Dimensions(rest.scale, left);
    }

    /** Whether the two differ by a number at most. */
    boolean isKindOf(Dimensions other) {
        return beyond(other).powers.isEmpty();
    }

    /** Whether it is the other times this power of a time. */
    boolean hasTime(int power, Dimensions other) {
        return beyond(other).powers.equals(Map.of(TIME, power));
    }

    boolean fits(Dimensions other) {
        return beyond(other).equals(ONE);
    }

    /** As a list would write it. */
    @Override
    public String toString() {
        List<String> bases = powers.keySet().stream()
                .sorted(Comparator.comparing((String base) -> power(base) < 0)
                        .thenComparing(base -> !isCurrency(base))
                        .thenComparing(TIME::equals))
                .toList();
        List<Map.Entry<String, Fraction>> spellings = List.of(Map.entry("", scale));
        for (String base : bases) {
            spellings = spellings.stream()
                    .flatMap(start -> multiplesOf(base).map(multiple -> continued(start, multiple, power(base))))
                    .toList();
        }
        Map.Entry<String, Fraction> best = spellings.stream()
                .filter(each -> each.getValue().equals(Fraction.ONE))
                .findFirst()
                .orElse(spellings.get(0));
        String words = best.getKey().replaceFirst("^·", "").replaceFirst("^\\(([^()]*)\\)$", "$1");
        if (!best.getValue().equals(Fraction.ONE)) {
            return equals(PERCENT) ? "%" : "units of " + (best.getValue().exactText() + " " + words).strip();
        }
        return words.isEmpty() ? "plain numbers" : words.replaceFirst("^/", "1/");
    }

    private static Map.Entry<String, Fraction> continued(
            Map.Entry<String, Fraction> start, Map.Entry<String, Fraction> multiple, int power) {
        Fraction left = start.getValue();
        for (int i = 0; i < Math.abs(power); i++) {
            left = power > 0 ? left.dividedBy(multiple.getValue()) : left.times(multiple.getValue());
        }
        return Map.entry(start.getKey() + ((power > 0 ? "·" : "/") + multiple.getKey()).repeat(Math.abs(power)), left);
    }

    private static Stream<Map.Entry<String, Fraction>> multiplesOf(String base) {
        if (base.equals(CAPACITY)) {
            return Stream.of(CapacityUnit.values())
                    .map(unit -> Map.entry("(" + unit.word() + ")", unit.kwhPerHour(24)));
        }
        if (base.equals(TIME)) {
            return Stream.of(
                    Map.entry("h", HOUR.scale),
                    Map.entry("d", DAY.scale),
                    Map.entry("month", MONTH.scale),
                    Map.entry("a", YEAR.scale));
        }
        if (base.equals(ENERGY)) {
            return Stream.of(
                    Map.entry("kWh", Fraction.ONE),
                    Map.entry("MWh", Fraction.of(1000)),
                    Map.entry("GWh", Fraction.of(1_000_000)));
        }
        return base.equals("EUR")
                ? Stream.of(Map.entry(base, Fraction.ONE), Map.entry("ct", PERCENT.scale))
                : Stream.of(Map.entry(base, Fraction.ONE));
    }
}
