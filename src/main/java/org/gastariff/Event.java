package org.gastariff;

import java.math.BigDecimal;
import java.util.List;
import org.gastariff.internal.input.Schemas;

/** A row of the events table. Immutable. Each list declares its kinds, and what they take. */
public final class Event {
    private final Cells cells;

    private Event(Cells cells) {
        this.cells = cells;
    }

    public static Event of(String id, String shipper, String operator, String kind, GasPeriod period) {
        return new Event(Cells.of(Schemas.EVENTS, id, shipper, operator, kind, period.start.toString())
                .with("end", period.end));
    }

    public Event quantity(BigDecimal quantity) {
        return new Event(cells.with("quantity", quantity));
    }

    public Event cost(BigDecimal cost) {
        return new Event(cells.with("cost", cost));
    }

    public Event point(String point) {
        return new Event(cells.with("point", point));
    }

    public Event direction(Direction direction) {
        return new Event(cells.with("direction", direction.word()));
    }

    List<String> cells() {
        return cells.values();
    }

    @Override
    public String toString() {
        return "Event" + cells();
    }
}
