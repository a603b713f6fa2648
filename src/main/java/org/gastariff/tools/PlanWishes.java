package org.gastariff.tools;

import java.math.BigDecimal;
import java.util.List;
import org.gastariff.internal.api.AddedLater;

/**
 * What a plan must allow for.
 *
 * @param marginPercent by how much every flow may be higher
 * @param products those that may be bought; empty for all, and for any length where a list prices by length
 * @param withExisting whether the table that is written also holds the input's bookings
 * @param maxBookings the most new bookings for each shipper, point and direction; 0 for any number
 * @param withAlternatives whether plans with at most 1, 2, 3, 5, 10 and 20 of them are priced too
 */
public record PlanWishes(
        BigDecimal marginPercent,
        List<String> products,
        boolean withExisting,
        @AddedLater int maxBookings,
        @AddedLater boolean withAlternatives) {
    public PlanWishes {
        products = List.copyOf(products);
    }

    /** With any number of bookings, and no alternatives. */
    public PlanWishes(BigDecimal marginPercent, List<String> products, boolean withExisting) {
        this(marginPercent, products, withExisting, 0, false);
    }

    /** The same with this {@link #maxBookings()}. */
    public PlanWishes atMost(int bookings) {
        return new PlanWishes(marginPercent, products, withExisting, bookings, withAlternatives);
    }

    /** The same with {@link BookingPlan#alternatives() alternatives}. */
    public PlanWishes andAlternatives() {
        return new PlanWishes(marginPercent, products, withExisting, maxBookings, true);
    }

    /** No margin, every product, and a table with the existing bookings. */
    public static PlanWishes defaults() {
        return new PlanWishes(BigDecimal.ZERO, List.of(), true);
    }
}
