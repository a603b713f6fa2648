package org.gastariff.internal.input;

import java.math.BigDecimal;
import java.util.List;
import org.gastariff.internal.lists.CapacityUnit;
import org.gastariff.internal.time.Product;
import org.gastariff.internal.time.Span;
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
        Origin origin) {
    public CapacityUnit unit() {
        return statedUnit != null ? statedUnit : CapacityUnit.KWH_PER_HOUR;
    }
}
