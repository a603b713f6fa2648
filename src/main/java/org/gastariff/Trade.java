package org.gastariff;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.gastariff.internal.input.Schemas;

/** A row of the trades table. Immutable. */
public final class Trade {
    private final Cells cells;

    private Trade(Cells cells) {
        this.cells = cells;
    }

    /** The price is in EUR/MWh. */
    public static Trade of(String operator, LocalDate gasDay, BigDecimal price, BigDecimal quantity) {
        return new Trade(Cells.of(Schemas.TRADES, operator, gasDay.toString(), price.toString(), quantity.toString()));
    }

    /** Marks one of the operator's own balancing trades. */
    public Trade inYellowZone() {
        return new Trade(cells.with("yellow_zone", true));
    }

    List<String> cells() {
        return cells.values();
    }

    @Override
    public String toString() {
        return "Trade" + cells();
    }
}
