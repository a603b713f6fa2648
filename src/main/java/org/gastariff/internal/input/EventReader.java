package org.gastariff.internal.input;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.io.table.TableRow;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.jspecify.annotations.Nullable;

/** Reads an events table. */
final class EventReader {
    private EventReader() {}

    static void read(Table table, Portfolio portfolio) {
        table.forEachRow(portfolio.context().faults(), row -> read(row, portfolio));
    }

    private static void read(TableRow row, Portfolio portfolio) {
        String id = row.name("id");
        Party party = portfolio.partyOf(row);
        String kind = row.read("kind", Text::folded);
        Measure measured = row.measure("quantity");
        Measure paid = row.measure("cost");
        if (paid != null && paid.number().signum() < 0) {
            row.refuse("cost", new BadValue("the cost is negative", "Give it unsigned; the quantity's sign counts."));
        }
        String point = row.text("point");
        String direction = requireNonNullElse(row.read("direction", Point::directionNamed), "");
        Days days = party == null ? null : DayColumns.read(row, party.operator().calendar(), false);
        if (id == null || party == null || kind == null || days == null) {
            return;
        }
        PriceList list = party.operator().nearestListTo(days.first());
        BigDecimal quantity = measured == null
                ? null
                : row.attempt("quantity", () -> inUnitOf(list.events().get(kind), measured, row));
        BigDecimal cost = paid == null ? null : row.attempt("cost", () -> paid.in(list.currency()));
        if (!row.isFaulty()) {
            party.events().add(new EventRow(id, kind, days, quantity, cost, point, direction, false, Origin.of(row)));
        }
    }

    /** An event that is billed by the month may go on in another row of the same id, as when its quantity changes. */
    static void linkRows(Party party) {
        List<EventRow> events = party.events();
        events.sort(Comparator.comparing(EventRow::id)
                .thenComparing(event -> event.days().first()));
        for (int i = 1; i < events.size(); i++) {
            EventRow before = events.get(i - 1);
            EventRow event = events.get(i);
            EventSpec spec = party.operator()
                    .nearestListTo(event.days().first())
                    .events()
                    .get(event.kind());
            if (event.id().equals(before.id())
                    && event.kind().equals(before.kind())
                    && spec != null
                    && spec.period() == EventSpec.Period.MONTHS
                    && event.days()
                            .first()
                            .isAfter(Days.endOfMonth(before.days().last()))) {
                events.set(i, event.continuing());
            }
        }
    }

    /** An unknown kind is refused when it is priced. */
    private static BigDecimal inUnitOf(@Nullable EventSpec spec, Measure measure, TableRow row) {
        Unit stated = measure.unit();
        if (spec == null || stated == null || stated.kind() == Unit.Kind.SCALE) {
            return measure.scaled();
        }
        Unit expected = Optional.of(Unit.named(spec.unit()))
                .filter(Unit::isEnergyOrItsRate)
                .orElse(null);
        String counted = spec.unit().isEmpty() ? "has no unit" : "is in " + spec.unit();
        boolean bothEnergy = expected != null && stated.kind() == Unit.Kind.ENERGY;
        if (expected != null && bothEnergy && stated.per() == expected.per()) {
            return measure.number().movePointRight(stated.exponent() - expected.exponent());
        }
        // One heading serves all kinds, so its plain kWh says little about a kind that counts something else.
        boolean harmless = expected == null
                ? stated.exponent() == 0
                : bothEnergy && stated.exponent() == expected.exponent() && stated.per() == Unit.Per.NOTHING;
        if (!harmless) {
            throw new BadValue(
                    stated + " does not suit an event of kind " + spec.kind(), "Its quantity " + counted + ".");
        }
        row.table()
                .say("the quantity of " + spec.kind() + " is taken as written, whatever " + stated + " means: it "
                        + counted);
        return measure.number();
    }
}
