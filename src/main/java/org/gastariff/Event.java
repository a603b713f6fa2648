package org.gastariff;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.gastariff.internal.input.Schemas;
import org.jspecify.annotations.Nullable;

/** A row of the events table. Immutable. Each list declares its kinds, and what they take. */
public final class Event {
    final Cells row;

    Event(Cells row) {
        this.row = row;
    }

    public static Event of(String id, String shipper, String operator, String kind, GasPeriod period) {
        return new Event(Cells.of(Schemas.EVENTS, id, shipper, operator, kind, period.start.toString())
                .with("end", period.end));
    }

    public Event quantity(BigDecimal quantity) {
        return new Event(row.with("quantity", quantity));
    }

    public Event cost(BigDecimal cost) {
        return new Event(row.with("cost", cost));
    }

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
        return GasPeriod.of(row.text("start"), row.find("end").orElse(row.text("start")));
    }

    public Optional<BigDecimal> quantity() {
        return row.find("quantity").map(BigDecimal::new);
    }

    public Optional<BigDecimal> cost() {
        return row.find("cost").map(BigDecimal::new);
    }

    public Optional<String> point() {
        return row.find("point");
    }

    public Optional<Direction> direction() {
        return row.find("direction").map(Direction::named);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Event that && cells().equals(that.cells());
    }

    @Override
    public int hashCode() {
        return cells().hashCode();
    }

    List<String> cells() {
        return row.values();
    }

    @Override
    public String toString() {
        return "Event" + cells();
    }
}
