package org.gastariff.internal.input;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.table.Standing;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PointNames;
import org.gastariff.internal.lists.PriceList;
import org.jspecify.annotations.Nullable;

/** Puts flows into their series. The readers of all tables and threads share one. */
final class FlowStore {
    /** A series as the rows name it. Which point that is depends on the day's list. */
    record Name(Party party, String point, String direction) {}

    /** A complaint about one column of a row. */
    record Complaint(String column, BadValue problem) {}

    /** A row of one of the tables. */
    record Row(int tableIndex, long id, Standing standing) {}

    final List<Table> tables;
    final ContestedFlows contested;
    final AutumnHours autumn = new AutumnHours(this);
    private final Portfolio portfolio;
    private final Consumer<PriceList> needed;

    FlowStore(List<Table> tables, Portfolio portfolio, ContestedFlows contested, Consumer<PriceList> needed) {
        this.contested = contested;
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
        Point point = name.party.operator().pointsIn(list).find(name.point, name.direction);
        if (point == null) {
            return null;
        }
        needed.accept(list);
        return name.party.seriesAt(point);
    }

    /** Takes any row, and spreads a longer period evenly over its hours. */
    @Nullable
    Complaint add(Name name, FlowPeriod period, Measure quantity, Row row) {
        GasCalendar calendar = name.party.operator().calendar();
        String column = "quantity";
        try {
            Fraction kwh = Fraction.of(period.kwhOf(quantity, calendar)).dividedBy(Volumes.divisorOf(quantity));
            Fraction hourly = kwh.dividedBy(Fraction.of(period.hours(calendar)));
            if (period.count() > 1 && !row.standing.isCancelled()) {
                tables.get(row.tableIndex)
                        .say(
                                NoticeKind.SPREAD_EVENLY,
                                "a flow over several hours or days is spread evenly over its hours, which gives the least possible excess");
            }
            for (FlowPeriod part : period.parts(calendar)) {
                column = "start";
                PriceList list = listOn(part.day(), name.party.operator());
                if (list != null) {
                    column = "point";
                    PointNames points = name.party.operator().pointsIn(list);
                    List<Point> directions = points.named(name.point);
                    column = "direction";
                    Point point = points.towards(directions, name.direction);
                    if (row.standing.isCancelled() && !name.party.hasFlows(point, part.day())) {
                        continue;
                    }
                    FlowSeries series = name.party.seriesAt(point);
                    needed.accept(list);
                    column = "start";
                    put(
                            series,
                            part,
                            calendar,
                            period.count() == 1
                                    ? series.packed(kwh)
                                    : series.packed(hourly.times(Fraction.of(part.hours(calendar)))),
                            row);
                }
            }
            return null;
        } catch (BadValue problem) {
            return new Complaint(column, problem);
        }
    }

    private void put(FlowSeries series, FlowPeriod part, GasCalendar calendar, long packed, Row row) {
        if (!part.isDaily() && calendar.hoursIn(part.day()) == GasCalendar.MOST_HOURS) {
            autumn.see(series, part, calendar, packed, row);
        }
        if (part.repeated() == null) {
            store(series, series.slotsOf(part.day().toEpochDay(), tables), part, calendar, packed, row);
        }
    }

    void store(FlowSeries series, long[] slots, FlowPeriod part, GasCalendar calendar, long packed, Row row) {
        if (contested.isCollecting()) {
            contested.collect(
                    series, calendar, part, packed, new Origin(tables.get(row.tableIndex), row.id, row.standing));
        } else if (row.standing.isCancelled()
                || !FlowSeries.put(slots, part.slot(), packed, row.tableIndex, row.id)
                || FlowSeries.isMixed(slots, part.slot())) {
            contested.mark(series, calendar, part.day());
        }
    }
}
