package org.gastariff;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.Schemas;
import org.jspecify.annotations.Nullable;

/** A row of the trades table. Immutable. */
public final class Trade {
    final Cells row;

    Trade(Cells row) {
        this.row = row;
    }

    /** The price is in EUR/MWh. */
    public static Trade of(String operator, LocalDate gasDay, BigDecimal price, BigDecimal quantity) {
        return new Trade(Cells.of(Schemas.TRADES, operator, gasDay.toString(), price.toString(), quantity.toString()));
    }

    /** Marks one of the operator's own balancing trades. */
    public Trade inYellowZone() {
        return new Trade(row.with("yellow_zone", true));
    }

    public String operator() {
        return row.text("operator");
    }

    public LocalDate gasDay() {
        return LocalDate.parse(row.text("gas_day"));
    }

    public BigDecimal price() {
        return new BigDecimal(row.text("price"));
    }

    public BigDecimal quantity() {
        return new BigDecimal(row.text("quantity"));
    }

    public boolean isInYellowZone() {
        return row.find("yellow_zone").filter(Text::truthOf).isPresent();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trade that && cells().equals(that.cells());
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
        return "Trade" + cells();
    }
}
