package org.gastariff.internal.input;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Times;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.table.CellCache;
import org.gastariff.internal.io.table.Stamps;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.io.table.TableRow;
import org.gastariff.internal.lists.CapacityTypes;
import org.gastariff.internal.lists.CapacityUnit;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.jspecify.annotations.Nullable;

/** Reads a bookings table. */
final class BookingReader implements Consumer<TableRow> {
    private record Where(Party party, String point, String direction) {}

    private record What(String type, @Nullable Product product, List<String> options) {}

    private record Size(BigDecimal capacity, @Nullable CapacityUnit unit) {}

    private static final List<String> WHERE = List.of("shipper", "operator", "point", "direction");
    private static final List<String> WHAT = List.of("capacity_type", "product", "options");
    private static final int MWH_EXPONENT = 3;
    private static final Pattern BETWEEN_OPTIONS = Pattern.compile("\\s+");

    private final Portfolio portfolio;
    private final Consumer<PriceList> needed;
    /** A row's start and end, with what they last came to. */
    private static final class When {
        private final Times times;
        private @Nullable GasCalendar calendar;
        private @Nullable Span span;

        When(Times times) {
            this.times = times;
        }
    }

    private final CellCache<Where> wheres;
    private final CellCache<What> whats;
    private final CellCache<When> periods;

    private BookingReader(TableRow row, Portfolio portfolio, Consumer<PriceList> needed) {
        this.portfolio = portfolio;
        this.needed = needed;
        this.wheres = row.remembered(each -> where(each, portfolio), WHERE);
        this.whats = row.remembered(BookingReader::what, WHAT);
        this.periods = row.remembered(BookingReader::when, Stamps.COLUMNS);
    }

    static void read(Table table, Portfolio portfolio, Consumer<PriceList> needed) {
        table.forEachRow(1, portfolio.context().faults(), row -> new BookingReader(row, portfolio, needed));
    }

    private static @Nullable Where where(TableRow row, Portfolio portfolio) {
        Party party = portfolio.partyOf(row);
        String point = row.name("point");
        String direction = row.read("direction", Point::directionNamed);
        return party == null || point == null || direction == null ? null : new Where(party, point, direction);
    }

    private static @Nullable When when(TableRow row) {
        Times times = row.times();
        return times == null ? null : new When(times);
    }

    private static What what(TableRow row) {
        String type = row.read("capacity_type", CapacityTypes::named);
        List<String> options = row.read("options", text -> List.of(BETWEEN_OPTIONS.split(Text.folded(text), -1)));
        return new What(
                type != null ? type : CapacityTypes.FIRM,
                row.read("product", Translations::product),
                options != null ? options : List.of());
    }

    private static @Nullable Size sizeOf(TableRow row) {
        Measure measure = row.measure("capacity");
        if (measure == null) {
            return null;
        }
        if (measure.number().signum() <= 0) {
            row.refuse(
                    "capacity",
                    new BadValue("the capacity must be above zero, not "
                            + measure.number().toPlainString()));
        }
        Unit unit = measure.unit();
        if (unit == null || unit.kind() == Unit.Kind.SCALE) {
            return new Size(measure.scaled(), null);
        }
        if (!unit.isEnergyOrItsRate() || unit.per() == Unit.Per.NOTHING) {
            row.refuse(
                    row.table().has("unit") ? "unit" : "capacity",
                    new BadValue(
                            unit + " is not a unit of capacity",
                            "Use one of: " + String.join(", ", CapacityUnit.WORDS) + "."));
        }
        boolean daily = unit.per() == Unit.Per.DAY;
        return unit.exponent() == MWH_EXPONENT
                ? new Size(measure.number(), daily ? CapacityUnit.MWH_PER_DAY : CapacityUnit.MWH_PER_HOUR)
                : new Size(measure.scaled(), daily ? CapacityUnit.KWH_PER_DAY : CapacityUnit.KWH_PER_HOUR);
    }

    private static @Nullable Span spanOf(TableRow row, Times written, GasCalendar calendar) {
        Times times = areDays(written, calendar) ? stampsAsDays(written, row) : written;
        Moment start = row.attempt("start", () -> times.startIn(calendar));
        if (start == null || (start.time() != null && row.attempt("start", () -> calendar.dayOf(start)) == null)) {
            return null;
        }
        return row.attempt("end", () -> {
            Moment end = times.endIn(calendar);
            if (end == null) {
                throw new BadValue("the cell is empty", "It needs a value.");
            }
            return Span.between(start, end, calendar);
        });
    }

    /** A date and the midnight that follows it are hours of that gas day. */
    private static boolean areDays(Times times, GasCalendar calendar) {
        Moment start = times.start();
        Moment end = times.end();
        return times.mayBeDays(calendar)
                && start != null
                && end != null
                && ((start.time() != null && end.time() != null)
                        || !(start.time() == null
                                ? start.date().plusDays(1).equals(end.date())
                                : end.date().plusDays(1).equals(start.date())));
    }

    private static Times stampsAsDays(Times stamped, TableRow row) {
        LocalDate first = requireNonNull(stamped.start()).date();
        Moment end = requireNonNull(stamped.end());
        if (!stamped.typed()
                && LocalTime.MIDNIGHT.equals(end.time())
                && end.date().isAfter(first)
                && end.date().getDayOfMonth() == first.getDayOfMonth()) {
            row.table()
                    .say(
                            "an end at 00:00 is the last gas day and is booked, although the period is then whole months and a day");
        }
        return DayColumns.asDays(stamped, row.table());
    }

    @Override
    public void accept(TableRow row) {
        String id = row.name("id");
        Where where = wheres.get();
        What what = whats.get();
        When when = periods.get();
        Size size = sizeOf(row);
        if (where == null || when == null) {
            return;
        }
        Operator operator = where.party.operator();
        if (when.span == null || !operator.calendar().equals(when.calendar)) {
            when.span = spanOf(row, when.times, operator.calendar());
            when.calendar = operator.calendar();
        }
        Span span = when.span;
        Deal deal = span == null || size == null ? Deal.NONE : Deal.read(row, operator, span, size.unit);
        if (row.isFaulty() || id == null || what == null || span == null || size == null) {
            return;
        }
        if (where.party.bookings().isEmpty()) {
            announceList(operator, span);
        }
        var origin = Origin.of(row);
        where.party
                .bookings()
                .add(new BookingRow(
                        id,
                        where.point,
                        where.direction,
                        span,
                        size.capacity,
                        size.unit,
                        Translations.capacityType(what.type, operator),
                        what.product,
                        what.options,
                        deal,
                        origin));
    }

    private void announceList(Operator operator, Span span) {
        Days billed = span.days().within(portfolio.context().options().billed());
        PriceList list = billed.isEmpty() ? null : operator.findListOn(billed.first());
        if (list != null) {
            needed.accept(list);
        }
    }
}
