package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.QuantityAndRate;
import org.jspecify.annotations.Nullable;

/**
 * A line's quantity × rate, held against its amount. A rate for capacity is often the list's yearly price, which gives the
 * amount only with the days and the list's own factors.
 *
 * @param product quantity × rate, without a sign
 * @param slack by how much the rounding of the two can move it
 * @param added the line's own charges, less its allowances
 * @param scales what the product may be multiplied by, where the units do not say; the likeliest first
 * @param complete whether the units leave no room for a span of time
 */
public record LineProduct(
        BigDecimal product,
        BigDecimal slack,
        BigDecimal added,
        BigDecimal stated,
        List<BigDecimal> scales,
        boolean complete) {
    private static final BigDecimal CENT = new BigDecimal("0.01");
    /** As Peppol's rule for a line allows. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.02");

    private static final List<BigDecimal> AS_IT_IS = List.of(BigDecimal.ONE);
    private static final List<BigDecimal> USUAL_SCALES =
            List.of(BigDecimal.ONE, CENT, new BigDecimal("0.001"), BigDecimal.valueOf(1000), BigDecimal.TEN);
    private static final int MOST_FACTORS = 6;
    private static final int MOST_LINES_TRIED = 40;

    /** Of an electronic invoice, whose price is for {@code base} of the quantity's unit. Null if it holds. */
    static @Nullable LineProduct of(
            Measure quantity, BigDecimal price, BigDecimal base, BigDecimal added, BigDecimal stated) {
        Unit unit = quantity.unit();
        return unlessItHolds(
                quantity,
                price,
                BigDecimal.ONE.divide(base, MathContext.DECIMAL64),
                added,
                stated,
                AS_IT_IS,
                unit == null || unit.per() == Unit.Per.NOTHING);
    }

    /** Of a table. Null if it holds. */
    static @Nullable LineProduct of(Measure quantity, Measure rate, BigDecimal stated) {
        Unit unit = quantity.unit();
        Unit per = rate.unit();
        boolean energy = unit != null && unit.kind() == Unit.Kind.ENERGY && unit.per() == Unit.Per.NOTHING;
        boolean known = energy && per != null && per.per() == Unit.Per.KWH;
        int exponent = (per == null ? 0 : per.exponent())
                + (unit != null && per != null && per.per() != Unit.Per.NOTHING ? unit.exponent() : 0);
        return unlessItHolds(
                quantity,
                rate.number(),
                BigDecimal.ONE.movePointRight(exponent),
                BigDecimal.ZERO,
                stated,
                known ? AS_IT_IS : USUAL_SCALES,
                known || (energy && per == null));
    }

    private static @Nullable LineProduct unlessItHolds(
            Measure quantity,
            BigDecimal rate,
            BigDecimal times,
            BigDecimal added,
            BigDecimal stated,
            List<BigDecimal> scales,
            boolean complete) {
        BigDecimal count = quantity.number().abs();
        boolean rounded = count.stripTrailingZeros().scale() > 0
                || quantity.scaled().abs().compareTo(count) > 0;
        BigDecimal slack = count.multiply(BigDecimal.valueOf(5, Math.max(2, rate.scale()) + 1))
                .add(rounded ? rate.abs().multiply(BigDecimal.valueOf(5, count.scale() + 1)) : BigDecimal.ZERO);
        var line = new LineProduct(
                count.multiply(rate.abs()).multiply(times), slack.multiply(times), added, stated, scales, complete);
        return line.gives(stated.subtract(added), BigDecimal.ONE) ? null : line;
    }

    private boolean gives(BigDecimal amount, BigDecimal factor) {
        // Every scale with every factor would fit too much by chance.
        return scales.stream()
                .limit(factor.compareTo(BigDecimal.ONE) == 0 ? scales.size() : 2)
                .map(factor::multiply)
                .anyMatch(times -> product.multiply(times)
                                .subtract(amount.abs())
                                .abs()
                                .compareTo(slack.multiply(times).add(ROUNDING))
                        <= 0);
    }

    Bill.Slip slipAt(Place place, String position) {
        BigDecimal priced = stated.subtract(added);
        BigDecimal nearest = Collections.min(
                scales.stream()
                        .limit(complete ? scales.size() : 1)
                        .map(product::multiply)
                        .toList(),
                Comparator.comparing(each -> each.subtract(priced.abs()).abs()));
        return new Bill.Slip(
                place,
                position.isEmpty() ? "the amount in row" : "the amount of line",
                position.isEmpty() ? Long.toString(place.row()) : position,
                stated,
                (priced.signum() < 0 ? nearest.negate() : nearest).add(added).setScale(2, RoundingMode.HALF_UP));
    }

    /** Of these invoice lines, those whose product no factor of our own lines for them explains. */
    static List<Bill.Slip> slipsIn(List<BillLine> items, List<Line> ours) {
        return items.size() == 1 && items.get(0).product() == null
                ? List.of()
                : doubtsIn(items, ours).toList();
    }

    private static Stream<Bill.Slip> doubtsIn(List<BillLine> items, List<Line> ours) {
        BigDecimal due = ours.stream().map(Line::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
        var billed = new Lazy<>(() -> BillLine.sumOf(items));
        var factors = new Lazy<>(() -> ours.stream()
                .limit(MOST_LINES_TRIED)
                .flatMap(LineProduct::factorsOf)
                .distinct()
                .toList());
        return items.stream()
                .flatMap(item -> Stream.ofNullable(item.product())
                        .filter(line -> {
                            // A wrong amount may hide a wrong factor, and then the fault is not in the multiplication.
                            boolean right = !ours.isEmpty()
                                    && billed.get()
                                                    .subtract(due)
                                                    .abs()
                                                    .compareTo(CENT.multiply(BigDecimal.valueOf(items.size())))
                                            <= 0;
                            return line.complete
                                    || (right
                                            ? !hasOurFigures(item, ours)
                                            : !ours.isEmpty() && line.gives(due, BigDecimal.ONE));
                        })
                        .filter(line -> factors.get().stream()
                                .noneMatch(factor -> line.gives(line.stated.subtract(line.added), factor)))
                        .map(line -> line.slipAt(item.place(), item.position())));
    }

    private static boolean hasOurFigures(BillLine item, List<Line> ours) {
        return ours.size() <= MOST_LINES_TRIED
                && requireNonNull(item.quantity()).number().compareTo(BigDecimal.ONE) != 0
                && QuantityAndRate.of(ours).isPresent()
                && Discrepancy.between(List.of(item), ours).equals(Discrepancy.NONE);
    }

    /** Each usual share of time, with any of the line's multipliers and discounts. */
    private static Stream<BigDecimal> factorsOf(Line line) {
        long days = new Days(line.start(), line.end()).count();
        Fraction year = Fraction.of(line.start().lengthOfYear());
        List<Fraction> factors = new ArrayList<>(List.of(
                Fraction.ONE,
                Fraction.of(days),
                Fraction.of(24 * days),
                Fraction.of(days).dividedBy(year),
                Fraction.ONE.dividedBy(year),
                Fraction.ONE.dividedBy(Fraction.of(12))));
        int shares = factors.size();
        line.parts().get(0).worked().terms().stream()
                .filter(term -> term.entry().operation() == Operation.FACTOR
                        && term.unit().isEmpty()
                        && !QuantityAndRate.counts(term))
                .filter(term -> !factors.subList(0, shares).contains(term.value()))
                .limit(MOST_FACTORS)
                .forEach(term ->
                        factors.addAll(factors.stream().map(term.value()::times).toList()));
        return factors.stream().map(factor -> factor.abs().rounded(16));
    }
}
