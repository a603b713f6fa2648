package org.gastariff.internal.tool.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.QuantityAndRate;
import org.jspecify.annotations.Nullable;

/**
 * Whether a line's stated quantity and rate are ours.
 *
 * @param quantity null if it agrees, or is not stated; likewise the rate
 */
public record Discrepancy(@Nullable Pair quantity, @Nullable Pair rate) {
    static final Discrepancy NONE = new Discrepancy(null, null);

    private static final int MOST_FACTORS = 8;
    private static final int EXTRA_DECIMALS = 2;

    /** Both in the invoice's unit. */
    public record Pair(BigDecimal billed, BigDecimal ours, String unit) {}

    static Discrepancy between(List<BillLine> items, List<Line> lines) {
        QuantityAndRate ours = items.size() == 1 ? QuantityAndRate.of(lines).orElse(null) : null;
        Measure quantity = ours == null ? null : items.get(0).quantity();
        Measure rate = ours == null ? null : items.get(0).rate();
        if (ours == null
                || (quantity != null
                        && quantity.unit() == null
                        && quantity.number().compareTo(BigDecimal.ONE) == 0)) {
            return NONE;
        }
        Unit stated = quantity == null ? null : quantity.unit();
        Fraction perStated = Fraction.of(BigDecimal.ONE.movePointRight(
                stated == null ? 0 : stated.exponent() - Unit.named(ours.unit()).exponent()));
        Fraction amount = ours.quantity().dividedBy(perStated).abs();
        Fraction days = Fraction.of(new Days(lines.get(0).start(), lines.get(0).end()).count());
        Unit ofRate = rate == null ? null : rate.unit();
        Fraction inCents = Fraction.of(ofRate != null && ofRate.written().matches("(?iu)(ct|cent|øre).*") ? 100 : 1);
        return new Discrepancy(
                unlike(
                        quantity,
                        List.of(amount, amount.times(days), days),
                        stated == null ? ours.unit() : stated.written()),
                unlike(
                        rate,
                        ratesOf(ours, lines.get(0), days)
                                .map(each ->
                                        each.times(perStated).times(inCents).abs())
                                .toList(),
                        ofRate == null ? "" : ofRate.written()));
    }

    /** An invoice may state the bare price, or have any of the other factors in it. */
    private static Stream<Fraction> ratesOf(QuantityAndRate ours, Line line, Fraction days) {
        List<Fraction> rates = new ArrayList<>(List.of(Fraction.ONE));
        line.parts().get(0).worked().terms().stream()
                .filter(term -> term.entry().operation() == Operation.FACTOR && !QuantityAndRate.counts(term))
                .limit(MOST_FACTORS)
                .forEach(term -> {
                    List<Fraction> with =
                            rates.stream().map(rate -> rate.times(term.value())).toList();
                    rates.removeIf(rate -> !term.unit().isEmpty());
                    rates.addAll(with);
                });
        return Stream.concat(Stream.of(ours.rate(), ours.rate().dividedBy(days)), rates.stream());
    }

    /** Null if one of ours is the stated figure, to its printed digits; else with the nearest of them. */
    private static @Nullable Pair unlike(@Nullable Measure stated, List<Fraction> ours, String unit) {
        if (stated == null) {
            return null;
        }
        BigDecimal billed = stated.number().abs();
        Fraction nearest = Collections.min(
                ours,
                Comparator.comparing(each -> each.minus(Fraction.of(billed)).abs()));
        int scale = Math.max(0, billed.scale());
        return nearest.rounded(scale).compareTo(billed) == 0
                ? null
                : new Pair(
                        billed,
                        new BigDecimal(nearest.rounded(scale + EXTRA_DECIMALS)
                                .stripTrailingZeros()
                                .toPlainString()),
                        unit);
    }

    /** For people; may be empty. */
    List<String> inWords() {
        List<String> words = new ArrayList<>();
        BiConsumer<String, @Nullable Pair> say = (what, pair) -> {
            if (pair != null) {
                words.add("the " + what + " differs: " + pair.billed.toPlainString() + " is billed, and ours is "
                        + (pair.ours.toPlainString() + " " + pair.unit).strip());
            }
        };
        say.accept("quantity", quantity);
        say.accept("rate", rate);
        return words;
    }
}
