package org.gastariff;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.time.Moment;

/** A row of the flows table. Immutable. */
public final class Flow {
    private final Cells cells;

    private Flow(Cells cells) {
        this.cells = cells;
    }

    private Flow(String shipper, String operator, String point, Direction direction, Moment start, BigDecimal kwh) {
        this(Cells.of(Schemas.FLOWS, shipper, operator, point, direction.word(), start.toString(), kwh.toString()));
    }

    /** Says that the quantity is in cubic metres, each of so many kWh gross. */
    public Flow inCubicMetres(BigDecimal calorificValue) {
        return new Flow(cells.with("unit", "m3").with("calorific_value", calorificValue));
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
        return cells.values();
    }

    @Override
    public String toString() {
        return "Flow" + cells();
    }
}
