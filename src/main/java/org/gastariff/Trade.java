package org.gastariff;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.io.table.Cells;

/**
 * A trade on the gas exchange, from which a list may take its balancing prices: a row of the trades table. Immutable.
 *
 * <pre>{@code
 * Trade trade = Trade.of("my-operator", gasDay, new BigDecimal("21.35"), new BigDecimal("720000"));
 * }</pre>
 */
public final class Trade extends InputRow {
    Trade(Cells row) {
        super(row);
    }

    /**
     * A trade for delivery on one gas day.
     *
     * @param price in EUR/MWh
     * @param quantity above zero; it weighs the trade among those of its day
     */
    public static Trade of(String operator, LocalDate gasDay, BigDecimal price, BigDecimal quantity) {
        return new Trade(Cells.of(
                Schemas.TRADES, Map.of("operator", operator, "gas_day", gasDay, "price", price, "quantity", quantity)));
    }

    /** Marks one of the operator's own balancing trades. */
    public Trade inYellowZone() {
        return new Trade(row.with("yellow_zone", true));
    }

    public String operator() {
        return row.text("operator");
    }

    public LocalDate gasDay() {
        return read("gas_day", InputRow::momentOf).date();
    }

    public BigDecimal price() {
        return read("price", InputRow::numberOf);
    }

    public BigDecimal quantity() {
        return read("quantity", InputRow::numberOf);
    }

    public boolean isInYellowZone() {
        return row.find("yellow_zone").filter(Text::truthOf).isPresent();
    }
}
