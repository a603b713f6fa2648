package org.gastariff;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.io.table.Cells;

/**
 * Capacity that a shipper has booked: a row of the bookings table. Immutable; each method that takes a value gives a
 * changed copy. It is checked when it is priced, exactly as a row of a file is.
 *
 * <pre>{@code
 * Booking booking = Booking.of("my-operator", "North", Direction.ENTRY, GasPeriod.month(march), new BigDecimal("50000"))
 *         .named("B-17", "Acme")
 *         .capacityType(CapacityType.INTERRUPTIBLE);
 * Settlement price = tariffs.quote(booking);
 * }</pre>
 */
public final class Booking extends InputRow {
    static final String UNNAMED = "shipper";

    private static final String ID = "quote";

    Booking(Cells row) {
        super(row);
    }

    /**
     * Firm capacity, with the id "quote" and the shipper "shipper" until it is {@link #named}.
     *
     * @param operator an operator's id or alias
     * @param point a point's id, name or alias
     * @param period whole gas days, or whole hours of one gas day
     * @param capacity above zero, in kWh/h unless a {@link #unit(BookingUnit) unit} is given
     */
    public static Booking of(
            String operator, String point, Direction direction, GasPeriod period, BigDecimal capacity) {
        return new Booking(Cells.of(
                Schemas.BOOKINGS,
                Map.of(
                        "id",
                        ID,
                        "shipper",
                        UNNAMED,
                        "operator",
                        operator,
                        "point",
                        point,
                        "direction",
                        direction.word(),
                        "start",
                        period.start,
                        "end",
                        period.end,
                        "capacity",
                        capacity)));
    }

    /**
     * A booking from text, such as that of a form. Numbers have a decimal point. A cell that cannot be read is refused
     * with its column when the booking is priced, and makes its accessor throw {@link InputException}.
     *
     * @param cells by the names of the bookings table's columns; "id" and "shipper" may be left out
     * @throws InputException if a column is unknown, or required and missing
     */
    public static Booking of(Map<String, String> cells) {
        Map<String, String> all = new HashMap<>(cells);
        all.putIfAbsent("id", ID);
        all.putIfAbsent("shipper", UNNAMED);
        try {
            return new Booking(Cells.named(Schemas.BOOKINGS, all));
        } catch (BadValue problem) {
            throw new InputException(List.of(problem.at(Place.of(Schemas.BOOKINGS.name()))), false);
        }
    }

    private Booking with(String column, Object cell) {
        return new Booking(row.with(column, cell));
    }

    /**
     * Gives it an owner, whose flows it then covers.
     *
     * @param id its lines' reference, which may occur once for each shipper and operator
     */
    public Booking named(String id, String shipper) {
        return with("id", id).with("shipper", shipper);
    }

    /** Sets a type that the list offers, by any word that a table may use for it. */
    public Booking capacityType(String type) {
        return with("capacity_type", type);
    }

    /** Sets one of the usual types. */
    public Booking capacityType(CapacityType type) {
        return capacityType(type.word());
    }

    /** Sets the product by any word that a table may use for it. */
    public Booking product(String product) {
        return with("product", product);
    }

    /** Sets the product, of which the period must be one or more. Without one, it is the longest that fits. */
    public Booking product(CapacityProduct product) {
        return product(product.word());
    }

    /** Sets options that the list declares, in the place of any before. */
    public Booking options(String... options) {
        return with("options", String.join(" ", options));
    }

    /** Sets the capacity's unit as a table writes it, such as kWh/h, MWh/h, kWh/d or MWh/d. */
    public Booking unit(String unit) {
        return with("unit", unit);
    }

    /** Sets the capacity's unit. */
    public Booking unit(BookingUnit unit) {
        return unit(unit.word());
    }

    /** Sets an auction's surcharge in the list's currency, for each unit of the capacity and the booking's whole run. */
    public Booking premium(BigDecimal premium) {
        return with("premium", premium);
    }

    /** Sets the day on which it was made; without one, its first day counts. */
    public Booking bookedOn(LocalDate day) {
        return with("booked_on", day);
    }

    public String id() {
        return row.text("id");
    }

    public String shipper() {
        return row.text("shipper");
    }

    public String operator() {
        return row.text("operator");
    }

    public String point() {
        return row.text("point");
    }

    public Direction direction() {
        return read("direction", Direction::named);
    }

    public GasPeriod period() {
        return periodOf("start", "end");
    }

    /** In its {@link #unit()}. */
    public BigDecimal capacity() {
        return read("capacity", InputRow::numberOf);
    }

    /** As it was given, or "firm". */
    public String capacityType() {
        return row.find("capacity_type").orElse(CapacityType.FIRM.word());
    }

    /** Empty if it is to be inferred. */
    public Optional<String> product() {
        return row.find("product");
    }

    public List<String> bookedOptions() {
        return Stream.of(row.text("options").split(" ", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** As it was given, or "kWh/h". */
    public String unit() {
        return row.find("unit").orElse(BookingUnit.KWH_PER_HOUR.word());
    }

    public Optional<BigDecimal> premium() {
        return find("premium", InputRow::numberOf);
    }

    public Optional<LocalDate> bookedOn() {
        return find("booked_on", InputRow::momentOf).map(Moment::date);
    }

    Source source() {
        return Source.cells(Schemas.BOOKINGS, Schemas.BOOKINGS.name(), List.of(cells()));
    }
}
