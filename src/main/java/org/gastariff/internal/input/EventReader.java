package org.gastariff.internal.input;

import java.math.BigDecimal;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.table.Table;
import org.gastariff.internal.table.TableRow;
import org.gastariff.internal.time.Days;

/** Reads an events table. */
final class EventReader {
    private EventReader() {}

    static void read(Table table, Portfolio portfolio) {
        table.forEachRow(portfolio.intake().faults(), row -> read(row, portfolio));
    }

    private static void read(TableRow row, Portfolio portfolio) {
        String id = row.name("id");
        Party party = portfolio.partyOf(row);
        String kind = row.read("kind", Text::folded);
        BigDecimal quantity = row.number("quantity");
        BigDecimal cost = row.number("cost");
        if (cost != null && cost.signum() < 0) {
            row.refuse("cost", new BadValue("the cost is negative", "Give it unsigned; the quantity's sign counts."));
        }
        String point = row.text("point");
        String direction = row.read("direction", Point::directionNamed);
        Days days = party == null ? null : DayColumns.read(row, party.operator().calendar());
        if (!row.isFaulty() && id != null && party != null && kind != null && days != null) {
            var origin = new Origin(row.table(), row.rowId());
            party.events()
                    .add(new EventRow(
                            id, kind, days, quantity, cost, point, direction == null ? "" : direction, origin));
        }
    }
}
