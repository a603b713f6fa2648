package org.gastariff.internal.tool.entsog;

import java.time.LocalDate;
import java.util.List;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Product;
import org.jspecify.annotations.Nullable;

/** What a printed price is multiplied by, besides the capacity. */
enum Basis {
    PRODUCT("the whole product", "shareOfProduct($c)"),
    YEAR("a year", "shareOfYear($c)"),
    MONTH("a month", "billedDays($c).dividedBy(daysInMonth($c))"),
    DAY("a day", "billedDays($c)"),
    HOUR("an hour", "billedHours($c)");

    final String time;
    final String figure;

    Basis(String time, String figure) {
        this.time = time;
        this.figure = figure;
    }

    /** How the unit of these prices ends. */
    static String unitOf(List<PriceCalendar.Price> prices) {
        List<Basis> bases = prices.stream()
                .filter(price -> price.amount().signum() > 0)
                .map(PriceCalendar.Price::basis)
                .distinct()
                .toList();
        if (bases.size() != 1) {
            return "/period";
        }
        return switch (bases.get(0)) {
            case PRODUCT -> "";
            case YEAR -> "/a";
            case MONTH -> "/month";
            case DAY -> "/d";
            case HOUR -> "/h";
        };
    }

    /** Null where the unit's time does not suit the product. */
    static @Nullable Basis of(Product product, String per) {
        if (per.equals("h") || per.equals("d")) {
            return per.equals("h") ? HOUR : DAY;
        }
        if (product == Product.WITHIN_DAY) {
            return per.isEmpty() ? HOUR : null;
        }
        if (per.isEmpty() || product.word().startsWith(per)) {
            return product == Product.DAY ? DAY : PRODUCT;
        }
        return per.equals("y") ? YEAR : per.equals("m") ? MONTH : null;
    }

    /** The price's share for so many hours of a day in this product period. */
    Fraction shareOf(int hours, LocalDate day, int productDays) {
        return switch (this) {
            case PRODUCT -> Fraction.of(1, productDays);
            case YEAR -> Fraction.of(1, day.lengthOfYear());
            case MONTH -> Fraction.of(1, day.lengthOfMonth());
            case DAY -> Fraction.ONE;
            case HOUR -> Fraction.of(hours);
        };
    }
}
