package org.gastariff.internal.proof.space;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.input.BookingRow;
import org.gastariff.internal.lists.CapacityUnit;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.internal.runtime.facts.Situation;
import org.jspecify.annotations.Nullable;

/** A booking's period and product, and the first day of the part that is of interest. */
record Booked(Span span, @Nullable Product product, LocalDate day) {
    Capacity asFact(PriceList list) {
        Situation at = Site.NOWHERE.situation(list, Days.of(day));
        return new Capacity(
                at,
                BookingRow.madeUp("", "", "", span, BigDecimal.ONE, CapacityUnit.KWH_PER_HOUR, "", at.origin()),
                product);
    }
}
