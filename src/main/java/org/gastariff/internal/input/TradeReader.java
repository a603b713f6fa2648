package org.gastariff.internal.input;

import java.math.BigDecimal;
import java.util.Objects;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.table.Table;
import org.gastariff.internal.time.Moment;

/** Reads a trades table. */
final class TradeReader {
    private TradeReader() {}

    static void read(Table table, Portfolio portfolio) {
        table.forEachRow(portfolio.intake().faults(), row -> {
            Operator operator = row.read("operator", portfolio.intake().catalog()::operator);
            Moment day = row.moment("gas_day");
            BigDecimal price = row.number("price");
            BigDecimal quantity = row.number("quantity");
            Boolean yellowZone = row.read("yellow_zone", Text::truthOf);
            if (day != null && day.time() != null) {
                row.refuse("gas_day", new BadValue(day + " is a time, not a gas day", "Give the date alone."));
            }
            if (quantity != null && quantity.signum() <= 0) {
                row.refuse("quantity", new BadValue("a trade's quantity must be above zero"));
            }
            if (!row.isFaulty() && operator != null && day != null && price != null && quantity != null) {
                portfolio
                        .market(operator)
                        .add(day.date(), new TradeRow(price, quantity, Objects.equals(yellowZone, true)));
            }
        });
    }
}
