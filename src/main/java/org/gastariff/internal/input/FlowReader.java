package org.gastariff.internal.input;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Cancellation;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Times;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.table.CellCache;
import org.gastariff.internal.io.table.Stamps;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.io.table.TableRow;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.jspecify.annotations.Nullable;

/**
 * Reads flows tables into series. Each distinct series and time is interpreted once, however many rows have it, and a
 * row of one hour or day goes straight to its slot.
 */
final class FlowReader implements Consumer<TableRow> {
    private static final int ROWS_PER_REPORT = 1 << 18;

    /** A series, with where its last row went. */
    private static final class Named {
        private final FlowStore.Name name;
        private final MidnightFlows midnights;
        private @Nullable PriceList list;
        private @Nullable FlowSeries series;
        private long day = Long.MIN_VALUE;
        private long[] slots = new long[0];

        Named(FlowStore.Name name, MidnightFlows midnights) {
            this.name = name;
            this.midnights = midnights;
        }
    }

    /** A row's time, placed in the gas days of the operator that last used it. */
    private static final class When {
        private final Times times;
        private @Nullable Operator operator;
        private @Nullable FlowPeriod period;
        /** Null unless the period is one slot of a billed day, and needs no more care. */
        private @Nullable PriceList list;

        private long day;

        /** Its slot, if it is such a period and an hour; else -1. */
        private int hour = -1;

        When(Times times) {
            this.times = times;
        }
    }

    /** What the readers of one table share. */
    private record Shared(
            Portfolio portfolio,
            FlowStore store,
            int tableIndex,
            Map<FlowStore.Name, MidnightFlows> midnights,
            AtomicLong rows) {}

    private final Shared shared;
    private final int quantityColumn;
    private final CellCache<Named> names;
    private final CellCache<When> times;
    private final CellCache<Boolean> areKwh;
    private final boolean alwaysKwh;
    private final IntSupplier shortcut;
    private int unreported;

    private FlowReader(TableRow row, Shared shared) {
        Table table = row.table();
        boolean plain = table.units().leavesPlain("quantity");
        Volumes.noteUnused(table);
        // A doubt about this concerns the file, and so must not wait for a row.
        table.stamps().markEnds();
        boolean careful = shared.store.contested.isCollecting()
                || !table.hourColumns().isEmpty()
                || (plain && !table.has("unit") && Volumes.hasFactors(table));
        this.shared = shared;
        this.quantityColumn = table.indexOf("quantity");
        this.names = row.remembered(each -> named(each, shared), List.of("shipper", "operator", "point", "direction"));
        this.times = row.remembered(FlowReader::when, Stamps.COLUMNS);
        this.areKwh = row.remembered(each -> !careful && table.units().areKwh(each, "quantity"), List.of("unit"));
        this.alwaysKwh = plain && !table.has("unit") && !careful;
        this.shortcut = alwaysKwh ? row.shortcut(names, times, "quantity", this::takeHour) : () -> 0;
    }

    static void read(List<Table> tables, Portfolio portfolio, Rivals rivals, Consumer<PriceList> needed) {
        if (tables.isEmpty()) {
            return;
        }
        int threads = portfolio.context().options().threads();
        var store = new FlowStore(tables, portfolio, new ContestedFlows(), needed);
        Faults faults = read(store, portfolio, threads);
        if (!faults.isEmpty()
                && threads > 1
                && tables.stream().anyMatch(table -> table.sheet().isFile())) {
            // Which rows are blamed must not depend on the threads' timing.
            portfolio.parties().forEach(Party::forgetFlows);
            store = new FlowStore(tables, portfolio, new ContestedFlows(), needed);
            faults = read(store, portfolio, 1);
        }
        portfolio.context().faults().addAll(faults);
        if (!faults.isFull() && store.contested.startCollecting()) {
            read(store, portfolio, 1);
            store.contested.decide(rivals, tables);
        }
    }

    /** The cancelled rows come last, as they matter only where they meet another. */
    private static Faults read(FlowStore store, Portfolio portfolio, int threads) {
        var faults = new Faults();
        var rows = new AtomicLong();
        for (boolean cancelled : new boolean[] {false, true}) {
            Faults found = cancelled ? new Faults() : faults;
            for (int i = 0; i < store.tables.size(); i++) {
                var shared = new Shared(portfolio, store, i, Collections.synchronizedMap(new LinkedHashMap<>()), rows);
                if (cancelled) {
                    store.tables.get(i).forEachCancelledRow(row -> new FlowReader(row, shared));
                } else {
                    store.tables.get(i).forEachRow(threads, found, row -> new FlowReader(row, shared));
                }
                shared.midnights.forEach((name, waiting) -> waiting.place(name, store, shared.tableIndex, found));
            }
            store.autumn.place(found);
        }
        return faults;
    }

    private static @Nullable Named named(TableRow row, Shared shared) {
        Party party = shared.portfolio.partyOf(row);
        String point = row.name("point");
        String direction = row.read("direction", Point::directionNamed);
        if (party == null || point == null || direction == null) {
            return null;
        }
        var name = new FlowStore.Name(party, point, direction);
        return new Named(name, shared.midnights.computeIfAbsent(name, unused -> new MidnightFlows()));
    }

    private static @Nullable When when(TableRow row) {
        Times times = row.times();
        return times == null ? null : new When(times);
    }

    @Override
    public void accept(TableRow row) {
        read(row);
        unreported += row.isFaulty() ? 1 : 1 + shortcut.getAsInt();
        if (unreported >= ROWS_PER_REPORT) {
            Cancellation.check();
            shared.portfolio.context().options().progress().report("flows read", shared.rows.addAndGet(unreported), 0);
            unreported = 0;
        }
    }

    /** An hour of a known series on a plain day, whose slot is free. */
    @SuppressWarnings("ReferenceEquality")
    private boolean takeHour(int name, int time, long kwh, long rowId) {
        Named named = names.of(name);
        When when = times.of(time);
        if (named == null || when == null || when.hour < 0 || when.list != named.list || !named.midnights.areHours()) {
            return false;
        }
        FlowSeries series = named.series;
        return series != null
                && FlowSeries.putHour(
                        slotsOf(named, series, when), when.hour, FlowSeries.packed(kwh), shared.tableIndex, rowId);
    }

    private long[] slotsOf(Named named, FlowSeries series, When when) {
        if (named.day != when.day) {
            named.slots = series.slotsOf(when.day, shared.store.tables);
            named.day = when.day;
        }
        return named.slots;
    }

    private void read(TableRow row) {
        Named named = names.get();
        When when = times.get();
        var origin = new FlowStore.Row(shared.tableIndex, row.rowId(), row.standing());
        if (named != null
                && when != null
                && !row.table().hourColumns().isEmpty()
                && readAcross(row, named, when, origin)) {
            return;
        }
        long whole = alwaysKwh || Objects.equals(areKwh.get(), true) ? row.wholeNumberAt(quantityColumn) : -1;
        Measure measure = whole >= 0 ? null : quantityOf(row, "quantity");
        if (named != null && when != null && !row.isFaulty() && (whole >= 0 || measure != null)) {
            store(row, named, when, measure, whole, origin);
        }
    }

    /** False if no hour has a quantity, so that one for the day would count. */
    private boolean readAcross(TableRow row, Named named, When when, FlowStore.Row origin) {
        List<HoursAcross.Cell> cells =
                HoursAcross.read(row, when.times, named.name.party().operator().calendar());
        for (HoursAcross.Cell cell : cells) {
            FlowStore.Complaint complaint = shared.store.add(named.name, cell.period(), cell.quantity(), origin);
            if (complaint != null) {
                row.refuse(complaint.column(), complaint.problem());
            }
        }
        return !cells.isEmpty();
    }

    private void store(
            TableRow row, Named named, When when, @Nullable Measure measure, long whole, FlowStore.Row origin) {
        GasCalendar calendar = named.name.party().operator().calendar();
        if (!named.midnights.areHours()) {
            if (when.times.mayBeDays(calendar)) {
                named.midnights.add(when.times, orWhole(measure, whole), origin);
                return;
            }
            if (when.times.hasTimeOfDay()) {
                named.midnights.sawOtherTime();
            }
        }
        try {
            FlowPeriod period = placeInTime(when, named.name.party().operator(), row.table());
            boolean plain = !origin.standing().isCancelled() && (measure == null || !Volumes.isInMegajoules(measure));
            if (!plain || !storeDirectly(named, when, period, measure, whole, origin)) {
                FlowStore.Complaint complaint = shared.store.add(named.name, period, orWhole(measure, whole), origin);
                if (complaint != null) {
                    row.refuse(complaint.column(), complaint.problem());
                }
            }
        } catch (BadValue problem) {
            row.refuse("start", problem);
        }
    }

    private static Measure orWhole(@Nullable Measure measure, long whole) {
        return measure != null ? measure : new Measure(BigDecimal.valueOf(whole), null);
    }

    static @Nullable Measure quantityOf(TableRow row, String column) {
        Measure quantity = Volumes.asEnergy(row, row.measure(column));
        Unit unit = quantity == null ? null : quantity.unit();
        if (unit != null && unit.kind() != Unit.Kind.SCALE && !unit.isEnergyOrItsRate()) {
            row.refuse(
                    row.table().has("unit") ? "unit" : column,
                    new BadValue(
                            unit + " is not a unit of flow", "Use kWh, MWh or GWh, or m³ with a calorific value."));
        }
        if (quantity != null && quantity.number().signum() < 0) {
            row.refuse(
                    column,
                    new BadValue(
                            "the flow " + quantity.number().toPlainString() + " is negative",
                            "Give it unsigned, under its direction."));
        }
        return quantity;
    }

    @SuppressWarnings("ReferenceEquality")
    private FlowPeriod placeInTime(When when, Operator operator, Table table) {
        if (when.operator != operator) {
            FlowPeriod period = FlowPeriod.of(when.times, operator.calendar(), table);
            PriceList list = shared.store.listOn(period.day(), operator);
            boolean plain = period.count() == 1
                    && period.repeated() == null
                    && (period.isDaily() || operator.calendar().hoursIn(period.day()) < GasCalendar.MOST_HOURS);
            when.list = plain ? list : null;
            when.day = period.day().toEpochDay();
            when.hour = when.list == null || period.isDaily() ? -1 : period.slot();
            when.period = period;
            when.operator = operator;
        }
        return requireNonNull(when.period);
    }

    /** False if the row needs more care. True also where there is nothing to store, as the day is not billed. */
    @SuppressWarnings("ReferenceEquality")
    private boolean storeDirectly(
            Named named, When when, FlowPeriod period, @Nullable Measure measure, long whole, FlowStore.Row row) {
        PriceList list = when.list;
        if (list == null) {
            return period.count() == 1
                    && !shared.portfolio.context().options().billed().contains(period.day());
        }
        if (named.list != list) {
            named.series = shared.store.findSeries(named.name, list);
            named.list = list;
            named.day = Long.MIN_VALUE;
        }
        FlowSeries series = named.series;
        if (series == null) {
            return false;
        }
        GasCalendar calendar = list.calendar();
        long packed = measure == null ? FlowSeries.packed(whole) : series.packed(period.kwhOf(measure, calendar));
        shared.store.store(series, slotsOf(named, series, when), period, calendar, packed, row);
        return true;
    }
}
