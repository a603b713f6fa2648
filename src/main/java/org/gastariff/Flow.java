package org.gastariff;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.gastariff.internal.time.Moment;

/** A row of the flows table. Immutable. */
public final class Flow {
    private final List<String> cells;

    private Flow(String shipper, String operator, String point, Direction direction, Moment start, BigDecimal kwh) {
        cells = List.of(shipper, operator, point, direction.word(), start.toString(), kwh.toString());
    }

    public static Flow hourly(
            String shipper, String operator, String point, Direction direction, OffsetDateTime hour, BigDecimal kwh) {
        return new Flow(shipper, operator, point, direction, Moment.of(hour), kwh);
    }

    public static Flow daily(
            String shipper, String operator, String point, Direction direction, LocalDate gasDay, BigDecimal kwh) {
        return new Flow(shipper, operator, point, direction, Moment.of(gasDay), kwh);
    }

    List<String> cells() {
        return cells;
    }

    @Override
    public String toString() {
        return "Flow" + cells;
    }
}
