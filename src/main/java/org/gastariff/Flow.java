package org.gastariff;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.input.Schemas;
import org.jspecify.annotations.Nullable;

/** A row of the flows table. Immutable. */
public final class Flow {
    final Cells row;

    Flow(Cells row) {
        this.row = row;
    }

    private Flow(String shipper, String operator, String point, Direction direction, Moment start, BigDecimal kwh) {
        this(Cells.of(Schemas.FLOWS, shipper, operator, point, direction.word(), start.toString(), kwh.toString()));
    }

    /** Says that the quantity is in cubic metres, each of so many kWh gross. */
    public Flow inCubicMetres(BigDecimal calorificValue) {
        return new Flow(row.with("unit", "m3").with("calorific_value", calorificValue));
    }

    public static Flow hourly(
            String shipper, String operator, String point, Direction direction, OffsetDateTime hour, BigDecimal kwh) {
        return new Flow(shipper, operator, point, direction, Moment.of(hour), kwh);
    }

    public static Flow daily(
            String shipper, String operator, String point, Direction direction, LocalDate gasDay, BigDecimal kwh) {
        return new Flow(shipper, operator, point, direction, Moment.of(gasDay), kwh);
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
        return Direction.named(row.text("direction"));
    }

    /** Of a daily flow. */
    public Optional<LocalDate> gasDay() {
        return GasPeriod.of(row.text("start"), row.text("start")).firstDay();
    }

    /** Of an hourly flow. */
    public Optional<OffsetDateTime> hour() {
        return GasPeriod.of(row.text("start"), row.text("start")).start();
    }

    /** In kWh, or in cubic metres if there is a calorific value. */
    public BigDecimal quantity() {
        return new BigDecimal(row.text("quantity"));
    }

    public Optional<BigDecimal> calorificValue() {
        return row.find("calorific_value").map(BigDecimal::new);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Flow that && cells().equals(that.cells());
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
        return "Flow" + cells();
    }
}
