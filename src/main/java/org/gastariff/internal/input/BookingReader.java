package org.gastariff.internal.input;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.CapacityTypes;
import org.gastariff.internal.lists.CapacityUnit;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.table.Table;
import org.gastariff.internal.table.TableRow;
import org.gastariff.internal.time.Days;
import org.gastariff.internal.time.Moment;
import org.gastariff.internal.time.Product;
import org.gastariff.internal.time.Span;
import org.jspecify.annotations.Nullable;

/** Reads a bookings table. */
final class BookingReader implements Consumer<TableRow> {
    private record Where(Party party, String point, String direction) {}

    private record What(
            String type,
            @Nullable Product product,
            List<String> options,
            @Nullable CapacityUnit unit) {}

    private static final Pattern BETWEEN_OPTIONS = Pattern.compile("\\s+");

    private final Portfolio portfolio;
    private final Consumer<PriceList> needed;
    private final Supplier<@Nullable Where> wheres;
    private final Supplier<@Nullable What> whats;
    private final Supplier<@Nullable Moment> starts;
    private final Supplier<@Nullable Moment> ends;

    private BookingReader(TableRow row, Portfolio portfolio, Consumer<PriceList> needed) {
        this.portfolio = portfolio;
        this.needed = needed;
        this.wheres = row.remembered(each -> where(each, portfolio), "shipper", "operator", "point", "direction");
        this.whats = row.remembered(BookingReader::what, "capacity_type", "product", "options", "unit");
        this.starts = row.remembered(each -> each.moment("start"), "start");
        this.ends = row.remembered(each -> each.moment("end"), "end");
    }

    static void read(Table table, Portfolio portfolio, Consumer<PriceList> needed) {
        table.forEachRow(1, portfolio.intake().faults(), row -> new BookingReader(row, portfolio, needed));
    }

    private static @Nullable Where where(TableRow row, Portfolio portfolio) {
        Party party = portfolio.partyOf(row);
        String point = row.name("point");
        String direction = row.read("direction", Point::directionNamed);
        return party == null || point == null || direction == null ? null : new Where(party, point, direction);
    }

    private static What what(TableRow row) {
        String type = row.read("capacity_type", CapacityTypes::named);
        List<String> options = row.read("options", text -> List.of(BETWEEN_OPTIONS.split(Text.folded(text), -1)));
        CapacityUnit unit = row.read("unit", CapacityUnit::named);
        return new What(
                type != null ? type : CapacityTypes.FIRM,
                row.read("product", Product::named),
                options != null ? options : List.of(),
                unit);
    }

    @Override
    public void accept(TableRow row) {
        String id = row.name("id");
        Where where = wheres.get();
        What what = whats.get();
        Moment start = starts.get();
        Moment end = ends.get();
        BigDecimal capacity = row.number("capacity");
        if (capacity != null && capacity.signum() <= 0) {
            row.refuse("capacity", new BadValue("the capacity must be above zero, not " + capacity.toPlainString()));
        }
        if (where == null || start == null || end == null) {
            return;
        }
        Operator operator = where.party.operator();
        Span span = row.attempt("start", () -> operator.calendar().dayOf(start)) == null
                ? null
                : row.attempt("end", () -> Span.between(start, end, operator.calendar()));
        if (row.isFaulty() || id == null || what == null || span == null || capacity == null) {
            return;
        }
        if (where.party.bookings().isEmpty()) {
            announceList(operator, span);
        }
        var origin = new Origin(row.table(), row.rowId());
        where.party
                .bookings()
                .add(new BookingRow(
                        id,
                        where.point,
                        where.direction,
                        span,
                        capacity,
                        what.unit,
                        what.type,
                        what.product,
                        what.options,
                        origin));
    }

    private void announceList(Operator operator, Span span) {
        Days billed = span.days().within(portfolio.intake().options().billed());
        PriceList list = billed.isEmpty() ? null : operator.findListOn(billed.first());
        if (list != null) {
            needed.accept(list);
        }
    }
}
