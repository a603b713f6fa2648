package org.gastariff;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.gastariff.internal.engine.Quote;
import org.gastariff.internal.input.BookingRow;

/** A row of the bookings table. Immutable. It is checked when it is priced. */
public final class Booking {
    private final Quote.Request request;

    private Booking(Quote.Request request) {
        this.request = request;
    }

    /** Firm capacity in kWh/h, with the id "quote" and the shipper "shipper" until you name them. */
    public static Booking of(
            String operator, String point, Direction direction, GasPeriod period, BigDecimal capacity) {
        return new Booking(new Quote.Request(
                "quote",
                "shipper",
                requireNonNull(operator),
                requireNonNull(point),
                direction.word(),
                period.start,
                period.end,
                requireNonNull(capacity),
                "",
                "",
                "",
                "",
                BookingRow.Deal.NONE));
    }

    public Booking named(String id, String shipper) {
        return new Booking(request.named(requireNonNull(id), requireNonNull(shipper)));
    }

    public Booking capacityType(String type) {
        return new Booking(
                request.detailed(requireNonNull(type), request.product(), request.options(), request.unit()));
    }

    public Booking product(String product) {
        return new Booking(
                request.detailed(request.type(), requireNonNull(product), request.options(), request.unit()));
    }

    public Booking options(String... options) {
        return new Booking(
                request.detailed(request.type(), request.product(), String.join(" ", options), request.unit()));
    }

    /** kWh/h, MWh/h, kWh/d or MWh/d. */
    public Booking unit(String unit) {
        return new Booking(
                request.detailed(request.type(), request.product(), request.options(), requireNonNull(unit)));
    }

    /** An auction's surcharge, for each unit of the capacity and the booking's whole run. */
    public Booking premium(BigDecimal premium) {
        return new Booking(request.agreed(
                new BookingRow.Deal(requireNonNull(premium), request.deal().bookedOn())));
    }

    /** The day on which it was made; without one, its first day counts. */
    public Booking bookedOn(LocalDate day) {
        return new Booking(request.agreed(new BookingRow.Deal(request.deal().premium(), requireNonNull(day))));
    }

    Quote.Request request() {
        return request;
    }

    List<String> cells() {
        return request.cells();
    }

    @Override
    public String toString() {
        return "Booking" + cells();
    }
}
