package org.gastariff;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.internal.input.BookingRow;
import org.gastariff.internal.io.notation.Numbers;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.runtime.engine.Quote;
import org.jspecify.annotations.Nullable;

/** A row of the bookings table. Immutable. It is checked when it is priced. */
public final class Booking {
    static final String UNNAMED = "shipper";

    private final Quote.Request request;

    private Booking(Quote.Request request) {
        this.request = request;
    }

    /** Firm capacity in kWh/h, with the id "quote" and the shipper "shipper" until you name them. */
    public static Booking of(
            String operator, String point, Direction direction, GasPeriod period, BigDecimal capacity) {
        return new Booking(new Quote.Request(
                "quote",
                UNNAMED,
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

    public Booking capacityType(CapacityType type) {
        return capacityType(type.word());
    }

    public Booking product(CapacityProduct product) {
        return product(product.word());
    }

    public Booking unit(BookingUnit unit) {
        return unit(unit.word());
    }

    static Booking of(Cells row) {
        GasPeriod period = GasPeriod.of(row.text("start"), row.text("end"));
        return new Booking(new Quote.Request(
                row.text("id"),
                row.text("shipper"),
                row.text("operator"),
                row.text("point"),
                Point.directionNamed(row.text("direction")),
                period.start,
                period.end,
                Numbers.standard(row.text("capacity")),
                row.text("capacity_type"),
                row.text("product"),
                row.text("options"),
                row.text("unit"),
                new BookingRow.Deal(
                        row.find("premium").map(BigDecimal::new).orElse(null),
                        row.find("booked_on").map(LocalDate::parse).orElse(null))));
    }

    public String id() {
        return request.id();
    }

    public String shipper() {
        return request.shipper();
    }

    public String operator() {
        return request.operator();
    }

    public String point() {
        return request.point();
    }

    public Direction direction() {
        return Direction.named(request.direction());
    }

    public GasPeriod period() {
        return new GasPeriod(request.start(), request.end());
    }

    public BigDecimal capacity() {
        return request.capacity();
    }

    public String capacityType() {
        return request.type().isEmpty() ? CapacityType.FIRM.word() : request.type();
    }

    /** Empty if it is to be inferred. */
    public Optional<String> product() {
        return Optional.of(request.product()).filter(word -> !word.isEmpty());
    }

    public List<String> bookedOptions() {
        return Stream.of(request.options().split(" ", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    public String unit() {
        return request.unit().isEmpty() ? BookingUnit.KWH_PER_HOUR.word() : request.unit();
    }

    public Optional<BigDecimal> premium() {
        return Optional.ofNullable(request.deal().premium());
    }

    public Optional<LocalDate> bookedOn() {
        return Optional.ofNullable(request.deal().bookedOn());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Booking that && cells().equals(that.cells());
    }

    @Override
    public int hashCode() {
        return cells().hashCode();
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
