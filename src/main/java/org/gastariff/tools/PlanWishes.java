package org.gastariff.tools;

import java.math.BigDecimal;
import java.util.List;

/**
 * What a plan must allow for.
 *
 * @param marginPercent by how much every flow may be higher
 * @param products those that may be bought; empty for all, and for any length where a list prices by length
 * @param withExisting whether the table that is written also holds the input's bookings
 */
public record PlanWishes(BigDecimal marginPercent, List<String> products, boolean withExisting) {
    public PlanWishes {
        products = List.copyOf(products);
    }

    /** No margin, every product, and a table with the existing bookings. */
    public static PlanWishes defaults() {
        return new PlanWishes(BigDecimal.ZERO, List.of(), true);
    }
}
