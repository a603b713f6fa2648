package org.gastariff.internal.proof.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.Range;
import org.jspecify.annotations.Nullable;

/** Bounds, not always the tightest, of a figure that rests on the rules, the calendar and defaults alone. */
record Extent(@Nullable Fraction least, @Nullable Fraction most) {
    private static final Extent ANY = new Extent(null, null);

    /**
     * Null for a figure that rests on a number in the input: outside its range, that input is refused.
     *
     * @param ofName the extent of a parameter's default, a working value or a product's length
     */
    static @Nullable Extent of(Object makeUp, Function<Worth.Named, @Nullable Extent> ofName) {
        if (makeUp instanceof Fraction number) {
            return new Extent(number, number);
        }
        if (makeUp instanceof Worth.Step step) {
            Extent left = of(step.left(), ofName);
            Extent right = of(step.right(), ofName);
            return left == null || right == null ? null : left.with(step.method(), right);
        }
        if (makeUp instanceof Worth.Rounded rounded) {
            Extent figure = of(rounded.figure(), ofName);
            return figure == null ? null : figure.roundedTo(rounded.decimals());
        }
        return makeUp instanceof Worth.Named named ? of(named, ofName) : ANY;
    }

    private static @Nullable Extent of(Worth.Named named, Function<Worth.Named, @Nullable Extent> ofName) {
        return switch (named.word()) {
            case DAYS -> between(1, 31);
            case PRODUCT_DAYS_IN_FIRST_MONTH, PRODUCT_DAYS_IN_LAST_MONTH ->
                new Extent(Fraction.ONE, Fraction.of(31).min(longestProduct(ofName)));
            case HOURS -> between(1, 31 * 24 + 1);
            case DAYS_IN_MONTH -> between(28, 31);
            case DAYS_IN_YEAR -> between(365, 366);
            case HOURS_IN_YEAR -> between(365 * 24, 366 * 24);
            case SHARE_OF_YEAR -> new Extent(Fraction.of(1, 366), Fraction.of(31, 365));
            case SHARE_OF_MONTH -> new Extent(Fraction.of(1, 31), Fraction.ONE);
            case SHARE_OF_BOOKING -> new Extent(Fraction.of(1, Limits.BOOKING_YEARS * 366L), Fraction.ONE);
            case SHARE_OF_PRODUCT -> new Extent(Fraction.ONE.dividedBy(longestProduct(ofName)), Fraction.of(31));
            case PARAMETER, VALUE, PRODUCT_DAYS -> ofName.apply(named);
            default -> null;
        };
    }

    private static Fraction longestProduct(Function<Worth.Named, @Nullable Extent> ofName) {
        return requireNonNull(requireNonNull(ofName.apply(new Worth.Named(Word.PRODUCT_DAYS, List.of()))).most);
    }

    /** The days of one of these products; without any, of a booking. */
    static Extent ofProducts(List<Product> products) {
        return between(
                products.stream().mapToInt(Product::fewestDays).min().orElse(1),
                products.stream().mapToInt(Product::mostDays).max().orElse(Limits.BOOKING_YEARS * 366));
    }

    private static Extent between(int least, int most) {
        return new Extent(Fraction.of(least), Fraction.of(most));
    }

    static Extent any() {
        return ANY;
    }

    private Extent with(String method, Extent other) {
        if (least == null || most == null || other.least == null || other.most == null) {
            return ANY;
        }
        if (method.equals("dividedBy") && other.least.signum() * other.most.signum() <= 0) {
            return ANY;
        }
        List<Fraction> corners = new ArrayList<>();
        for (Fraction left : List.of(least, most)) {
            corners.add(Worth.apply(left, method, other.least));
            corners.add(Worth.apply(left, method, other.most));
        }
        return new Extent(Collections.min(corners), Collections.max(corners));
    }

    private Extent roundedTo(Object decimals) {
        return least != null && most != null && decimals instanceof Exact known
                ? new Extent(
                        Fraction.of(least.rounded(known.asDecimals())), Fraction.of(most.rounded(known.asDecimals())))
                : ANY;
    }

    boolean liesIn(Range range) {
        return (range.least() == null || (least != null && least.compareTo(range.least()) >= 0))
                && (range.most() == null || (most != null && most.compareTo(range.most()) <= 0));
    }
}
