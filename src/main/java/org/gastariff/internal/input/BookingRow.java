package org.gastariff.internal.input;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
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

    /** Capacity that is in no bookings table, with nothing agreed for it. */
    public static BookingRow madeUp(
            String id,
            String point,
            String direction,
            Span span,
            BigDecimal capacity,
            CapacityUnit unit,
            String type,
            Origin origin) {
        return new BookingRow(id, point, direction, span, capacity, unit, type, null, List.of(), Deal.NONE, origin);
    }

    /** As a row of a clean bookings table. */
    public List<Object> cells(Party party) {
        Days days = span.days();
        IntFunction<Object> time = hour -> party.operator()
                .calendar()
                .timeOf(days.first(), hour)
                .toOffsetDateTime()
                .toString();
        Map<String, Object> cells = new HashMap<>(deal.cells());
        cells.put("id", id);
        cells.put("shipper", party.shipper());
        cells.put("operator", party.operator().id());
        cells.put("point", point);
        cells.put("direction", direction);
        cells.put("start", span.isWithinDay() ? time.apply(span.firstHour()) : days.first());
        cells.put("end", span.isWithinDay() ? time.apply(span.firstHour() + span.hours()) : days.last());
        cells.put("capacity", capacity);
        cells.put("capacity_type", type);
        cells.put("product", product == null ? "" : product.word());
        cells.put("options", String.join(" ", options));
        cells.put("unit", unit().word());
        return Schemas.BOOKINGS.rowOf(cells);
    }

    /** Without a date, its first day. */
    public LocalDate bookedOn() {
        return requireNonNullElse(deal.bookedOn(), span.days().first());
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
                deal.withoutPremium(bookedOn()),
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
