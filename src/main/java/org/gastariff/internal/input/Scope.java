package org.gastariff.internal.input;

import java.time.LocalDate;
import org.gastariff.internal.lists.PointNames;
import org.gastariff.internal.lists.PriceList;
import org.jspecify.annotations.Nullable;

/**
 * Whom and where a fact concerns, in one list's terms. Point and direction are empty where an event gives none.
 *
 * @param reference the id of the booking or event, or empty
 * @param bookedOn null for all but a booking
 */
public record Scope(
        PriceList list,
        String operator,
        String shipper,
        String point,
        String direction,
        String reference,
        @Nullable LocalDate bookedOn) {
    public Scope(PriceList list, String operator, String shipper, String point, String direction) {
        this(list, operator, shipper, point, direction, "", null);
    }

    /** Those that its operator sells. */
    public PointNames points() {
        return list.pointsOf(operator);
    }
}
