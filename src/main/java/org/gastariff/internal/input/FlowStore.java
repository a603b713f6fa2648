package org.gastariff.internal.input;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.jspecify.annotations.Nullable;

/** Puts flows into their series. The readers of all tables and threads share one. */
final class FlowStore {
    /** A series as the rows name it. Which point that is depends on the day's list. */
    record Name(Party party, String point, String direction) {}

    /** A complaint about one column of a row. */
    record Complaint(String column, BadValue problem) {}

    final List<Table> tables;
    final AutumnHours autumn = new AutumnHours(this);
    private final Portfolio portfolio;
    private final Consumer<PriceList> needed;

    FlowStore(List<Table> tables, Portfolio portfolio, Consumer<PriceList> needed) {
        this.tables = tables;
        this.portfolio = portfolio;
        this.needed = needed;
    }

    /** Null on a day that is not billed. */
    @Nullable
    PriceList listOn(LocalDate day, Operator operator) {
        return portfolio.context().options().billed().contains(day) ? operator.listOn(day) : null;
    }

    /** Null if the list has no such point. */
    @Nullable
    FlowSeries findSeries(Name name, PriceList list) {
        for (Point point : list.points().find(name.point)) {
            if (point.direction().equals(name.direction)) {
                needed.accept(list);
                return name.party.seriesAt(point);
            }
        }
        return null;
    }

    /** Takes any row, and spreads a longer period evenly over its hours. */
    @Nullable
    Complaint add(Name name, FlowPeriod period, Measure quantity, int tableIndex, long rowId) {
        GasCalendar calendar = name.party.operator().calendar();
        String column = "quantity";
        try {
            BigDecimal kwh = period.kwhOf(quantity, calendar);
            Fraction hourly = Fraction.of(kwh).dividedBy(Fraction.of(period.hours(calendar)));
            if (period.count() > 1) {
                tables.get(tableIndex)
                        .say(
                                NoticeKind.SPREAD_EVENLY,
                                "a flow over several hours or days is spread evenly over its hours, which gives the least possible excess");
            }
            for (FlowPeriod part : period.parts(calendar)) {
                column = "start";
                PriceList list = listOn(part.day(), name.party.operator());
                if (list != null) {
                    column = "point";
                    List<Point> directions = list.points().named(name.point);
                    column = "direction";
                    FlowSeries series = name.party.seriesAt(list.points().towards(directions, name.direction));
                    needed.accept(list);
                    column = "start";
                    put(
                            series,
                            part,
                            calendar,
                            period.count() == 1
                                    ? series.packed(kwh)
                                    : series.packed(hourly.times(Fraction.of(part.hours(calendar)))),
                            tableIndex,
                            rowId);
                }
            }
            return null;
        } catch (BadValue problem) {
            return new Complaint(column, problem);
        }
    }

    private void put(
            FlowSeries series, FlowPeriod part, GasCalendar calendar, long packed, int tableIndex, long rowId) {
        if (!part.isDaily() && calendar.hoursIn(part.day()) == GasCalendar.MOST_HOURS) {
            autumn.see(series, part, calendar, packed, tableIndex, rowId);
        }
        if (part.repeated() == null) {
            store(series.slotsOf(part.day().toEpochDay(), tables), part, calendar, packed, tableIndex, rowId);
        }
    }

    static void store(long[] slots, FlowPeriod part, GasCalendar calendar, long packed, int tableIndex, long rowId) {
        if (!FlowSeries.put(slots, part.slot(), packed, tableIndex, rowId)) {
            throw FaultKind.REPEATED_ROW.of(new BadValue(
                    startOf(part, calendar) + ": the " + (part.isDaily() ? "day" : "hour")
                            + " is repeated for this shipper, point and direction",
                    "Remove one of the rows, or add them up."));
        }
        if (FlowSeries.isMixed(slots, part.slot())) {
            throw new BadValue(
                    startOf(part, calendar)
                            + ": the gas day has both a daily and an hourly flow for this shipper, point and direction",
                    "Give each day in one way.");
        }
    }

    private static String startOf(FlowPeriod part, GasCalendar calendar) {
        return (part.isDaily()
                        ? part.day()
                        : calendar.timeOf(part.day(), part.slot()).toLocalDateTime())
                .toString();
    }
}
