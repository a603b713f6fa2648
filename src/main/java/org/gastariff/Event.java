package org.gastariff;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.io.table.Cells;

/**
 * Something billable that is neither a booking nor a flow: a row of the events table. Each list declares its kinds, and
 * which details they take. Immutable; each method that takes a value gives a changed copy. It is checked when it is
 * settled.
 *
 * <pre>{@code
 * Event event = Event.of("E-1", "Acme", "my-operator", "imbalance", GasPeriod.day(gasDay)).quantity(new BigDecimal("-5000"));
 * }</pre>
 */
public final class Event extends InputRow {
    Event(Cells row) {
        super(row);
    }

    /**
     * An event without details.
     *
     * @param id its lines' reference
     * @param kind one that the operator's list declares
     */
    public static Event of(String id, String shipper, String operator, String kind, GasPeriod period) {
        return new Event(Cells.of(
                Schemas.EVENTS,
                Map.of(
                        "id",
                        id,
                        "shipper",
                        shipper,
                        "operator",
                        operator,
                        "kind",
                        kind,
                        "start",
                        period.start,
                        "end",
                        period.end)));
    }

    /** Sets the quantity, in the unit that the list names for the kind. */
    public Event quantity(BigDecimal quantity) {
        return new Event(row.with("quantity", quantity));
    }

    /** Sets a cost that is passed on, unsigned and in the list's currency. */
    public Event cost(BigDecimal cost) {
        return new Event(row.with("cost", cost));
    }

    /** Sets the point by its id, name or alias. */
    public Event point(String point) {
        return new Event(row.with("point", point));
    }

    public Event direction(Direction direction) {
        return new Event(row.with("direction", direction.word()));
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

    public String kind() {
        return row.text("kind");
    }

    public GasPeriod period() {
        return periodOf("start", row.text("end").isEmpty() ? "start" : "end");
    }

    public Optional<BigDecimal> quantity() {
        return find("quantity", InputRow::numberOf);
    }

    public Optional<BigDecimal> cost() {
        return find("cost", InputRow::numberOf);
    }

    public Optional<String> point() {
        return row.find("point");
    }

    public Optional<Direction> direction() {
        return find("direction", Direction::named);
    }
}
