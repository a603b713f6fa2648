package org.gastariff.internal.tool.optimise;

import java.util.Comparator;
import java.util.stream.Stream;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.jspecify.annotations.Nullable;

/** A firm booking, in whole kWh/h. The product is null for a run of days that is none. */
public record Purchase(@Nullable Product product, Days days, long capacity) {
    static final Comparator<Purchase> LONGEST_FIRST = Comparator.comparingInt(
                    (Purchase purchase) -> -purchase.days.count())
            .thenComparing(purchase -> purchase.days.first());

    /** Named as the calendar product that it happens to be. */
    static Purchase ofAnyLength(Days days, long capacity) {
        return new Purchase(
                Stream.of(Product.YEAR, Product.QUARTER, Product.MONTH, Product.DAY)
                        .filter(each -> each.canStartOn(days.first())
                                && each.startingOn(days.first()).equals(days))
                        .findFirst()
                        .orElse(null),
                days,
                capacity);
    }

    Purchase times(long amount) {
        return new Purchase(product, days, amount);
    }

    public String productWord() {
        return product == null ? "" : product.word();
    }
}
