package org.gastariff.internal.input;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.table.Table;
import org.gastariff.internal.table.TableRow;
import org.gastariff.internal.time.GasCalendar;
import org.gastariff.internal.time.Moment;
import org.jspecify.annotations.Nullable;

/** Reads flows tables into series. Each distinct series and time is interpreted once, however many rows have it. */
final class FlowReader implements Consumer<TableRow> {
    private static final int ROWS_PER_REPORT = 1 << 18;
    private static final List<String> UNITS = List.of("kwh", "mwh", "gwh");

    /** A series as the rows name it. Which point that is depends on the day's list. */
    private static final class Named {
        private final Party party;
        private final String point;
        private final String direction;
        private @Nullable PriceList list;
        private @Nullable FlowSeries series;
        private long day = Long.MIN_VALUE;
        private long[] slots = new long[0];

        Named(Party party, String point, String direction) {
            this.party = party;
            this.point = point;
            this.direction = direction;
        }
    }

    /** A row's time, placed in the gas days of the operator that last used it. */
    private static final class When {
        private final Moment moment;
        private @Nullable Operator operator;
        /** Null on a day that is not billed. */
        private @Nullable PriceList list;

        private long day;
        private int slot;
        private boolean repeated;

        When(Moment moment) {
            this.moment = moment;
        }
    }

    /** What the readers of all tables and threads share. */
    private record Shared(
            List<Table> tables, Portfolio portfolio, Consumer<PriceList> needed, AutumnHours autumn, AtomicLong rows) {}

    private final Shared shared;
    private final int tableIndex;
    private final int quantityColumn;
    private final boolean hasUnits;
    private final Supplier<@Nullable Named> names;
    private final Supplier<@Nullable When> times;
    private final Supplier<@Nullable Integer> unitExponents;
    private int rows;

    private FlowReader(TableRow row, int tableIndex, Shared shared) {
        this.shared = shared;
        this.tableIndex = tableIndex;
        this.quantityColumn = row.table().indexOf("quantity");
        this.hasUnits = row.table().has("unit");
        this.names = row.remembered(each -> named(each, shared.portfolio), "shipper", "operator", "point", "direction");
        this.times = row.remembered(FlowReader::when, "start");
        this.unitExponents = row.remembered(FlowReader::unitExponent, "unit");
    }

    static void read(List<Table> tables, Portfolio portfolio, Consumer<PriceList> needed) {
        if (tables.isEmpty()) {
            return;
        }
        int threads = portfolio.intake().options().threads();
        Faults faults = read(tables, portfolio, needed, threads);
        if (!faults.isEmpty() && threads > 1) {
            // Which of two clashing rows is blamed must not depend on the threads' timing.
            portfolio.parties().forEach(Party::forgetFlows);
            faults = read(tables, portfolio, needed, 1);
        }
        portfolio.intake().faults().addAll(faults);
    }

    private static Faults read(List<Table> tables, Portfolio portfolio, Consumer<PriceList> needed, int threads) {
        var faults = new Faults();
        var shared = new Shared(tables, portfolio, needed, new AutumnHours(tables), new AtomicLong());
        for (int i = 0; i < tables.size(); i++) {
            int tableIndex = i;

            tables.get(i).forEachRow(threads, faults, row -> new FlowReader(row, tableIndex, shared));
        }
        shared.autumn.place(faults);
        return faults;
    }

    private static @Nullable Named named(TableRow row, Portfolio portfolio) {
        Party party = portfolio.partyOf(row);
        String point = row.name("point");
        String direction = row.read("direction", Point::directionNamed);
        return party == null || point == null || direction == null ? null : new Named(party, point, direction);
    }

    private static @Nullable When when(TableRow row) {
        Moment moment = row.moment("start");
        return moment == null ? null : new When(moment);
    }

    private static Integer unitExponent(TableRow row) {
        String unit = row.text("unit");
        int index = unit.isEmpty() ? 0 : UNITS.indexOf(Text.folded(unit));
        if (index < 0) {
            row.refuse("unit", new BadValue(Text.quoted(unit) + " is not a unit of flow", "Use kWh, MWh or GWh."));
        }
        return 3 * index;
    }

    @Override
    public void accept(TableRow row) {
        if (++rows % ROWS_PER_REPORT == 0) {
            shared.portfolio
                    .intake()
                    .options()
                    .progress()
                    .report("flows read", shared.rows.addAndGet(ROWS_PER_REPORT), 0);
        }
        Named named = names.get();
        When when = times.get();
        Integer exponent = hasUnits ? unitExponents.get() : Integer.valueOf(0);
        long whole = exponent != null && exponent == 0 ? row.wholeNumberAt(quantityColumn) : -1;
        BigDecimal decimal = whole >= 0 ? null : quantityOf(row, exponent);
        if (named == null || when == null || !locate(row, named, when) || row.isFaulty()) {
            return;
        }
        FlowSeries series = requireNonNull(named.series);
        long packed = decimal == null ? FlowSeries.packed(whole) : series.packed(decimal);
        if (when.repeated) {
            shared.autumn.add(series, named.party.operator().calendar(), when.moment, packed, tableIndex, row.rowId());
            return;
        }
        if (named.day != when.day) {
            named.slots = series.slotsOf(when.day, shared.tables);
            named.day = when.day;
        }
        BadValue clash = store(named.slots, when.slot, packed, tableIndex, row.rowId());
        if (clash != null) {
            row.refuse("start", new BadValue(when.moment + ": " + clash.reason(), clash.fix()));
        }
    }

    static @Nullable BadValue store(long[] slots, int slot, long packed, int tableIndex, long rowId) {
        if (!FlowSeries.put(slots, slot, packed, tableIndex, rowId)) {
            return new BadValue(
                    "the " + (slot == FlowSeries.WHOLE_DAY ? "day" : "hour")
                            + " is repeated for this shipper, point and direction",
                    "Remove one of the rows, or add them up.");
        }
        return FlowSeries.isMixed(slots, slot)
                ? new BadValue(
                        "the gas day has both a daily and an hourly flow for this shipper, point and direction",
                        "Give each day in one way.")
                : null;
    }

    private static @Nullable BigDecimal quantityOf(TableRow row, @Nullable Integer exponent) {
        BigDecimal quantity = row.number("quantity");
        if (quantity != null && quantity.signum() < 0) {
            row.refuse(
                    "quantity",
                    new BadValue(
                            "the flow " + quantity.toPlainString() + " is negative",
                            "Give it unsigned, under its direction."));
        }
        return quantity == null || exponent == null ? null : quantity.movePointRight(exponent);
    }

    /** False if the row is at fault or its day is not billed. */
    @SuppressWarnings("ReferenceEquality")
    private boolean locate(TableRow row, Named named, When when) {
        if (when.operator != named.party.operator() && !placeInTime(row, when, named.party.operator())) {
            return false;
        }
        PriceList list = when.list;
        return list != null && (named.list == list || findSeries(row, named, list));
    }

    private boolean placeInTime(TableRow row, When when, Operator operator) {
        try {
            List<GasCalendar.Hour> hours = when.moment.time() == null
                    ? List.of(new GasCalendar.Hour(when.moment.date(), FlowSeries.WHOLE_DAY))
                    : operator.calendar().hoursAt(when.moment);
            LocalDate day = hours.get(0).day();
            when.list = shared.portfolio.intake().options().billed().contains(day) ? operator.listOn(day) : null;
            when.day = day.toEpochDay();
            when.slot = hours.get(0).index();
            when.repeated = hours.size() > 1;
            when.operator = operator;
            return true;
        } catch (BadValue problem) {
            row.refuse("start", problem);
            return false;
        }
    }

    private boolean findSeries(TableRow row, Named named, PriceList list) {
        List<Point> directions = row.attempt("point", () -> list.points().named(named.point));
        Point point = directions == null
                ? null
                : row.attempt("direction", () -> list.points().towards(directions, named.direction));
        if (point == null) {
            return false;
        }
        shared.needed.accept(list);
        named.series = named.party.seriesAt(point);
        named.list = list;
        named.day = Long.MIN_VALUE;
        return true;
    }
}
