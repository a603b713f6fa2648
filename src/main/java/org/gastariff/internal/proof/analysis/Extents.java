package org.gastariff.internal.proof.analysis;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.Range;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.runtime.pricing.Figure;
import org.gastariff.internal.runtime.pricing.Words;
import org.jspecify.annotations.Nullable;

/** Tells whether a figure can leave its term's range through the rules' own fault. */
final class Extents implements Figure.Reader<Extents.Extent> {
    /**
     * Bounds, not always the tightest, of a figure that rests on the rules, the calendar and defaults alone.
     *
     * @param ofInput it rests on a number in the input instead: outside its range, that input is refused
     */
    record Extent(@Nullable Fraction least, @Nullable Fraction most, boolean ofInput) {}

    private static final Extent ANY = new Extent(null, null, false);
    private static final Extent OF_INPUT = new Extent(null, null, true);
    private static final int LONGEST_BOOKING = Limits.BOOKING_YEARS * 366;

    private final PriceList list;
    private final int shortestProduct;
    private final int longestProduct;
    private final Function<String, Collection<Diagram<TermFigure>>> termsOfValue;
    private final Set<String> underWay = new HashSet<>();

    /** Without products, a booking of any length counts as one. */
    Extents(PriceList list, List<Product> products, Function<String, Collection<Diagram<TermFigure>>> termsOfValue) {
        this.list = list;
        this.shortestProduct =
                products.stream().mapToInt(Product::fewestDays).min().orElse(1);
        this.longestProduct =
                products.stream().mapToInt(Product::mostDays).max().orElse(LONGEST_BOOKING);
        this.termsOfValue = termsOfValue;
    }

    boolean mayLeave(Range range, Figure figure) {
        Extent extent = figure.read(this);
        return !extent.ofInput
                && (extent.least == null
                        || extent.most == null
                        || !range.contains(extent.least)
                        || !range.contains(extent.most));
    }

    private static Extent between(int least, int most) {
        return new Extent(Fraction.of(least), Fraction.of(most), false);
    }

    @Override
    public Extent number(Fraction number) {
        return new Extent(number, number, false);
    }

    @Override
    public Extent faulty(Figure.Faulty figure) {
        return ANY;
    }

    /** Each operator is monotone in each side, so its extremes lie at the corners. */
    @Override
    public Extent apply(FigureOperator operator, Extent left, Extent right) {
        if (left.ofInput || right.ofInput) {
            return OF_INPUT;
        }
        if (left.least == null
                || left.most == null
                || right.least == null
                || right.most == null
                || (operator == FigureOperator.DIVIDED_BY && right.least.signum() * right.most.signum() <= 0)) {
            return ANY;
        }
        List<Fraction> corners = List.of(
                operator.apply(left.least, right.least),
                operator.apply(left.least, right.most),
                operator.apply(left.most, right.least),
                operator.apply(left.most, right.most));
        return new Extent(Collections.min(corners), Collections.max(corners), false);
    }

    @Override
    public Extent call(Figure.Call word) {
        return switch (word.word()) {
            case DAYS -> between(1, 31);
            case HOURS -> between(1, 31 * 24 + 1);
            case DAYS_IN_MONTH -> between(28, 31);
            case DAYS_IN_YEAR -> between(365, 366);
            case HOURS_IN_YEAR -> Words.HOURS_IN_YEAR.read(this);
            case SHARE_OF_YEAR -> Words.SHARE_OF_YEAR.read(this);
            case SHARE_OF_DAY -> new Extent(Fraction.of(1, GasCalendar.MOST_HOURS), Fraction.ONE, false);
            case SHARE_OF_MONTH -> new Extent(Fraction.of(1, 31), Fraction.ONE, false);
            case SHARE_OF_BOOKING -> new Extent(Fraction.of(1, LONGEST_BOOKING), Fraction.ONE, false);
            case SHARE_OF_PRODUCT -> new Extent(Fraction.of(1, longestProduct), Fraction.of(31), false);
            case PRODUCT_DAYS -> between(shortestProduct, longestProduct);
            case PRODUCT_DAYS_IN_FIRST_MONTH, PRODUCT_DAYS_IN_LAST_MONTH -> between(1, Math.min(31, longestProduct));
            case PARAMETER ->
                list.parameter(word.names().get(0))
                        .defaultNumber()
                        .map(this::number)
                        .orElse(OF_INPUT);
            case VALUE -> ofValue(word.names().get(0));
            case CELL, POINT_FIGURE -> ANY;
            case CAPACITY_OF,
                    PREMIUM,
                    LINKED_CAPACITY,
                    LINKED_QUANTITY,
                    AMOUNT,
                    AMOUNT_OF,
                    ENTRY_QUANTITY,
                    EXIT_QUANTITY,
                    QUANTITY,
                    COST,
                    HIGHEST_EXCESS,
                    TOTAL_EXCESS,
                    MONTHLY_MEAN,
                    MEAN_TRADE_PRICE,
                    LOWEST_YELLOW_ZONE_PRICE,
                    HIGHEST_YELLOW_ZONE_PRICE,
                    DAILY_CONTRACT -> OF_INPUT;
        };
    }

    private Extent ofValue(String name) {
        if (!underWay.add(name)) {
            return OF_INPUT;
        }
        boolean alwaysOfInput = termsOfValue.apply(name).stream()
                .flatMap(term -> term.values().stream())
                .filter(term -> term.operation() != Operation.LEFT_OUT)
                .allMatch(term -> term.figure().read(this).ofInput);
        underWay.remove(name);
        return alwaysOfInput ? OF_INPUT : ANY;
    }
}
