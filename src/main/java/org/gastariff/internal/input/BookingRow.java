package org.gastariff.internal.input;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.lists.CapacityUnit;
import org.jspecify.annotations.Nullable;

/**
 * A booking as read. Its point, type and options are checked later, against each list that prices it.
 *
 * @param product null if it is to be inferred
 */
public record BookingRow(
        String id,
        String point,
        String direction,
        Span span,
        BigDecimal capacity,
        @Nullable CapacityUnit statedUnit,
        String type,
        @Nullable Product product,
        List<String> options,
        Deal deal,
        Origin origin) {
    /**
     * What was agreed for this booking alone.
     *
     * @param premium for each unit of its capacity, and its whole run
     */
    public record Deal(
            @Nullable BigDecimal premium, @Nullable LocalDate bookedOn) {
        public static final Deal NONE = new Deal(null, null);
    }

    /** Without a date, its first day. */
    public LocalDate bookedOn() {
        return requireNonNullElse(deal.bookedOn, span.days().first());
    }

    public BookingRow withoutPremium() {
        return new BookingRow(
                id,
                point,
                direction,
                span,
                capacity,
                statedUnit,
                type,
                product,
                options,
                new Deal(null, bookedOn()),
                origin);
    }

    /** The same for other days. */
    public BookingRow during(Days days, Product sold) {
        return new BookingRow(
                id, point, direction, new Span(days, 0, 0), capacity, statedUnit, type, sold, options, deal, origin);
    }

    public CapacityUnit unit() {
        return statedUnit != null ? statedUnit : CapacityUnit.KWH_PER_HOUR;
    }
}
