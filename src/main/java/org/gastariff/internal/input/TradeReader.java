package org.gastariff.internal.input;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.Objects;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.lists.Operator;

/** Reads a trades table. */
final class TradeReader {
    private static final int KWH_IN_MWH_EXPONENT = 3;

    private TradeReader() {}

    static void read(Table table, Portfolio portfolio) {
        table.forEachRow(portfolio.context().faults(), row -> {
            Operator operator = row.read("operator", portfolio.context().catalog()::operator);
            Moment day = row.moment("gas_day");
            Measure written = row.measure("price");
            BigDecimal price = written == null ? null : row.attempt("price", () -> perMwh(written));
            Measure quantity = row.measure("quantity");
            Boolean yellowZone = row.read("yellow_zone", Text::truthOf);
            if (day != null && operator != null && !namesAGasDay(day, operator.calendar())) {
                row.refuse("gas_day", new BadValue(day + " is a time, not a gas day", "Give the date alone."));
            }
            if (quantity != null && quantity.number().signum() <= 0) {
                row.refuse("quantity", new BadValue("a trade's quantity must be above zero"));
            }
            if (!row.isFaulty() && operator != null && day != null && price != null && quantity != null) {
                portfolio
                        .market(operator)
                        .add(day.date(), new TradeRow(price, quantity.scaled(), Objects.equals(yellowZone, true)));
            }
        });
    }

    private static boolean namesAGasDay(Moment day, GasCalendar calendar) {
        LocalTime time = day.time();
        return time == null
                || time.equals(LocalTime.MIDNIGHT)
                || (day.zone() == null && time.equals(calendar.dayStart()));
    }

    private static BigDecimal perMwh(Measure price) {
        Unit unit = price.unit();
        if (unit == null || (unit.isIn("EUR") && unit.per() == Unit.Per.NOTHING && unit.exponent() == 0)) {
            return price.number();
        }
        if (!unit.isIn("EUR") || unit.per() != Unit.Per.KWH) {
            throw new BadValue(unit + " is not a unit of a trade's price", "Use EUR/MWh, EUR/kWh or ct/kWh.");
        }
        return price.number().movePointRight(unit.exponent() + KWH_IN_MWH_EXPONENT);
    }
}
