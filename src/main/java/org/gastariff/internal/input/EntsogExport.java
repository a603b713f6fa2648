package org.gastariff.internal.input;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.table.Schema;
import org.gastariff.internal.table.Table;
import org.gastariff.internal.table.TableRow;
import org.gastariff.internal.time.Days;
import org.gastariff.internal.time.GasCalendar;
import org.gastariff.internal.time.Moment;
import org.gastariff.internal.time.Span;

/** Reads the allocations of an ENTSOG Transparency Platform export. Its other indicators are not flows to bill. */
final class EntsogExport {
    static final Schema SCHEMA = Schema.of(
            "ENTSOG export",
            List.of("indicator", "periodFrom", "periodTo", "operatorKey", "directionKey", "unit", "value"),
            List.of("pointKey", "tsoItemIdentifier"),
            List.of("value"),
            List.of("periodFrom", "periodTo"));

    private static final List<String> UNITS = List.of("kwh/h", "kwh/d");

    private final Intake intake;
    private final ExportedFlows flows;

    private EntsogExport(Table table, Intake intake) {
        this.intake = intake;
        this.flows = new ExportedFlows(table.name(), intake);
    }

    static Table read(Table table, Intake intake) {
        var export = new EntsogExport(table, intake);
        table.forEachRow(intake.faults(), export::read);
        return export.flows.table();
    }

    private void read(TableRow row) {
        if (!row.text("indicator").equalsIgnoreCase("allocation")) {
            flows.skip("indicators other than Allocation");
            return;
        }
        Operator operator = intake.catalog().findOperator(row.text("operatorKey"));
        if (operator == null) {
            flows.unknown(row.place("operatorKey"), "the operator " + Text.quoted(row.text("operatorKey")));
            return;
        }
        if (row.text("value").isEmpty()) {
            flows.skip("allocations without a value");
            return;
        }
        Moment from = row.moment("periodFrom");
        Moment to = row.moment("periodTo");
        BigDecimal value = row.number("value");
        String direction = row.read("directionKey", Point::directionNamed);
        Boolean hourly = row.read("unit", EntsogExport::isHourly);
        if (from != null && to != null && value != null && direction != null && hourly != null) {
            try {
                add(row, operator, direction, hourly, periodOf(operator.calendar(), from, to, hourly), value);
            } catch (BadValue problem) {
                row.refuse("periodFrom", problem);
            }
        }
    }

    private static Boolean isHourly(String unit) {
        if (!UNITS.contains(Text.folded(unit))) {
            throw new BadValue(Text.quoted(unit) + " is not a unit of allocation", "Export in kWh/h or kWh/d.");
        }
        return unit.equalsIgnoreCase(UNITS.get(0));
    }

    private record Period(ZonedDateTime start, ZonedDateTime stop, Days days) {}

    /** In autumn the export has 02:00 to 02:00 and then 02:00 to 03:00, with no offset to tell them apart. */
    private static Period periodOf(GasCalendar calendar, Moment from, Moment to, boolean hourly) {
        ZonedDateTime start = instantOf(calendar, from);
        ZonedDateTime stop = instantOf(calendar, to);
        if (from.offset() == null) {
            stop = from.equals(to) ? stop.withLaterOffsetAtOverlap() : stop;
            start = from.equals(to) ? start : start.withLaterOffsetAtOverlap();
        }
        if (!stop.isAfter(start)) {
            throw Span.endBeforeStart(from, to);
        }
        Moment first = Moment.of(start.toOffsetDateTime());
        Moment last = Moment.of(stop.toOffsetDateTime());
        if (!hourly
                && (calendar.hourAt(first).index() != 0 || calendar.hourAt(last).index() != 0)) {
            throw new BadValue(
                    "a quantity in kWh/d must cover whole gas days, which start at " + calendar.dayStart(),
                    "Export in the operator's time zone.");
        }
        var days = new Days(calendar.dayOf(first), calendar.lastDayOf(last));
        if (days.count() > Limits.BOOKING_YEARS * 366) {
            throw new BadValue("the period is longer than the limit of " + Limits.BOOKING_YEARS + " years");
        }
        return new Period(start, stop, days);
    }

    private static ZonedDateTime instantOf(GasCalendar calendar, Moment moment) {
        LocalDateTime local = moment.date().atTime(requireNonNullElse(moment.time(), calendar.dayStart()));
        ZoneOffset offset = moment.offset();
        return offset == null
                ? local.atZone(calendar.zone())
                : local.atOffset(offset).atZoneSameInstant(calendar.zone());
    }

    private void add(
            TableRow row, Operator operator, String direction, boolean hourly, Period period, BigDecimal value) {
        Days billed = period.days.within(intake.options().billed());
        if (billed.isEmpty()) {
            return;
        }
        PriceList list = operator.findListOn(billed.first());
        Optional<Point> point = (list != null ? List.of(list) : operator.lists())
                .stream()
                        .flatMap(each -> Stream.of("pointKey", "tsoItemIdentifier")
                                .flatMap(column -> each.points().find(row.text(column)).stream()))
                        .filter(found -> found.direction().equals(direction))
                        .findFirst();
        if (point.isEmpty()) {
            String column = row.text("pointKey").isEmpty() ? "tsoItemIdentifier" : "pointKey";
            flows.unknown(
                    row.place(column),
                    "the " + direction + " " + Text.quoted(row.text(column)) + " of " + operator.id());
            return;
        }
        try {
            operator.listOn(billed.first());
        } catch (BadValue problem) {
            flows.refuseOnce(row.place("periodFrom"), problem);
            return;
        }
        flows.add(
                hourly
                        ? new ExportedFlows.Run(
                                row.rowId(),
                                operator,
                                point.get(),
                                (int) ChronoUnit.HOURS.between(period.start, period.stop),
                                hour -> period.start
                                        .plusHours(hour)
                                        .toOffsetDateTime()
                                        .toString(),
                                value)
                        : new ExportedFlows.Run(
                                row.rowId(),
                                operator,
                                point.get(),
                                billed.count(),
                                day -> billed.first().plusDays(day).toString(),
                                value));
    }
}
