package org.gastariff;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.Optional;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.io.table.Cells;

/**
 * The gas allocated to a shipper at a point in one hour or gas day: a row of the flows table. Immutable. It is checked
 * when it is settled.
 *
 * <pre>{@code
 * Flow flow = Flow.daily("Acme", "my-operator", "North", Direction.ENTRY, gasDay, new BigDecimal("1200000"));
 * }</pre>
 */
public final class Flow extends InputRow {
    Flow(Cells row) {
        super(row);
    }

    private Flow(String shipper, String operator, String point, Direction direction, Moment start, BigDecimal kwh) {
        this(Cells.of(
                Schemas.FLOWS,
                Map.of(
                        "shipper",
                        shipper,
                        "operator",
                        operator,
                        "point",
                        point,
                        "direction",
                        direction.word(),
                        "start",
                        start,
                        "quantity",
                        kwh)));
    }

    /** Says that the quantity is in cubic metres, each of so many kWh gross. */
    public Flow inCubicMetres(BigDecimal calorificValue) {
        return new Flow(row.with("unit", "m3").with("calorific_value", calorificValue));
    }

    /**
     * The flow of one hour.
     *
     * @param point a point's id, name or alias
     * @param hour its start; the offset tells apart the two hours that autumn's clocks repeat
     * @param kwh not negative
     */
    public static Flow hourly(
            String shipper, String operator, String point, Direction direction, OffsetDateTime hour, BigDecimal kwh) {
        return new Flow(shipper, operator, point, direction, Moment.of(hour), kwh);
    }

    /**
     * The flow of one gas day, which is spread evenly where a list measures hours.
     *
     * @param point a point's id, name or alias
     * @param kwh not negative
     */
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
        return read("direction", Direction::named);
    }

    /** Empty for an hourly flow. */
    public Optional<LocalDate> gasDay() {
        return periodOf("start", "start").firstDay();
    }

    /** Empty for a daily flow. */
    public Optional<OffsetDateTime> hour() {
        return periodOf("start", "start").start();
    }

    /** In kWh, or in cubic metres if there is a calorific value. */
    public BigDecimal quantity() {
        return read("quantity", InputRow::numberOf);
    }

    public Optional<BigDecimal> calorificValue() {
        return find("calorific_value", InputRow::numberOf);
    }
}
