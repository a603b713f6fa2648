package org.gastariff.internal.input;

import java.math.BigDecimal;
import org.gastariff.internal.base.time.Days;
import org.jspecify.annotations.Nullable;

/**
 * An event as read; point and direction may be empty.
 *
 * @param continues whether an earlier row has the same id
 */
public record EventRow(
        String id,
        String kind,
        Days days,
        @Nullable BigDecimal quantity,
        @Nullable BigDecimal cost,
        String point,
        String direction,
        boolean continues,
        Origin origin) {
    EventRow continuing() {
        return new EventRow(id, kind, days, quantity, cost, point, direction, true, origin);
    }
}
