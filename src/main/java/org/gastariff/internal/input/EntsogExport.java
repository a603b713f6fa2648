package org.gastariff.internal.input;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.Status;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.io.table.TableRow;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;

/** Reads the allocations of an ENTSOG Transparency Platform export. Its other indicators are not flows to bill. */
final class EntsogExport {
    static final Schema SCHEMA = Schema.of(
            "ENTSOG export",
            List.of("indicator", "periodFrom", "periodTo", "operatorKey", "directionKey", "unit", "value"),
            List.of("pointKey", "tsoItemIdentifier", "id", "flowStatus"),
            List.of("value"),
            List.of("periodFrom", "periodTo"));

    private static final List<String> UNITS = List.of("kwh/h", "kwh/d");

    private final ReadingContext context;
    private final ExportedFlows flows;

    private final EntsogZone zone = new EntsogZone();
    private final List<Allocation> allocations = new ArrayList<>();

    /** A row, kept until the zone of the whole file is known. */
    private record Allocation(
            long row,
            Operator operator,
            String pointKey,
            String eic,
            String direction,
            Moment from,
            Moment to,
            boolean hourly,
            BigDecimal value,
            boolean provisional) {}

    private EntsogExport(Table table, ReadingContext context) {
        this.context = context;
        this.flows = new ExportedFlows(table.name(), table, context);
    }

    static Table read(Table table, ReadingContext context) {
        var export = new EntsogExport(table, context);
        table.forEachRow(context.faults(), export::read);
        boolean utc = export.zone.isUtc(table);
        for (Allocation row : export.allocations) {
            try {
                export.add(
                        table,
                        row,
                        periodOf(row.operator.calendar(), inZone(row.from, utc), inZone(row.to, utc), row.hourly));
            } catch (BadValue problem) {
                context.faults().add(problem.at(table.place(row.row, "periodFrom")));
            }
        }
        return export.flows.table();
    }

    private static Moment inZone(Moment moment, boolean utc) {
        return utc && moment.zone() == null && moment.time() != null
                ? new Moment(moment.date(), moment.time(), ZoneOffset.UTC)
                : moment;
    }

    private void read(TableRow row) {
        if (!row.text("indicator").equalsIgnoreCase("allocation")) {
            flows.skip("indicators other than Allocation");
            return;
        }
        Operator operator = context.catalog().findOperator(row.text("operatorKey"));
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
        Measure value = row.measure("value");
        String direction = row.read("directionKey", Point::directionNamed);
        Boolean hourly = row.read("unit", EntsogExport::isHourly);
        boolean provisional = Objects.equals(row.read("flowStatus", EntsogExport::isProvisional), true);
        if (from != null && to != null && value != null && direction != null && hourly != null) {
            zone.see(row.text("id"), from, to, hourly, operator.calendar());
            allocations.add(new Allocation(
                    row.rowId(),
                    operator,
                    row.text("pointKey"),
                    row.text("tsoItemIdentifier"),
                    direction,
                    from,
                    to,
                    hourly,
                    value.scaled(),
                    provisional));
        }
    }

    private static Boolean isHourly(String unit) {
        if (!UNITS.contains(Text.folded(unit))) {
            throw new BadValue(Text.quoted(unit) + " is not a unit of allocation", "Export in kWh/h or kWh/d.");
        }
        return unit.equalsIgnoreCase(UNITS.get(0));
    }

    private static Boolean isProvisional(String text) {
        Status status = Status.of(text);
        if (status == Status.CANCELLED) {
            throw new BadValue(Text.quoted(text) + " is no status of an allocation", "Remove the row, or its status.");
        }
        return status == Status.PRELIMINARY || status == Status.PENDING;
    }

    private record Period(ZonedDateTime start, ZonedDateTime stop, Days days) {}

    /** In autumn the export has 02:00 to 02:00 and then 02:00 to 03:00, with no offset to tell them apart. */
    private static Period periodOf(GasCalendar calendar, Moment from, Moment to, boolean hourly) {
        ZonedDateTime start = instantOf(calendar, from);
        ZonedDateTime stop = instantOf(calendar, to);
        if (!(from.zone() instanceof ZoneOffset)) {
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
                    "Export in the operator's time zone, or name the export's.",
                    Setting.ZONE.hint());
        }
        var days = new Days(calendar.dayOf(first), calendar.lastDayOf(last));
        if (days.count() > Limits.BOOKING_YEARS * 366) {
            throw new BadValue("the period is longer than the limit of " + Limits.BOOKING_YEARS + " years");
        }
        return new Period(start, stop, days);
    }

    private static ZonedDateTime instantOf(GasCalendar calendar, Moment moment) {
        LocalDateTime local = moment.date().atTime(requireNonNullElse(moment.time(), calendar.dayStart()));
        return local.atZone(requireNonNullElse(moment.zone(), calendar.zone())).withZoneSameInstant(calendar.zone());
    }

    private void add(Table table, Allocation row, Period period) {
        Operator operator = row.operator;
        Days billed = period.days.within(context.options().billed());
        if (billed.isEmpty()) {
            return;
        }
        PriceList list = operator.findListOn(billed.first());
        // A list that gives way must not turn rows that were passed over before it came into a refusal.
        Optional<Point> point = (list != null
                        ? Stream.of(list)
                        : operator.lists().stream()
                                .filter(each -> !(context.options().skipUnknown()
                                        && each.head().givesWay())))
                .flatMap(each ->
                        Stream.of(row.pointKey, row.eic).flatMap(key -> operator.pointsIn(each).find(key).stream()))
                .filter(found -> found.direction().equals(row.direction))
                .findFirst();
        if (point.isEmpty()) {
            flows.unknown(
                    table.place(row.row, row.pointKey.isEmpty() ? "tsoItemIdentifier" : "pointKey"),
                    "the " + row.direction + " " + Text.quoted(row.pointKey.isEmpty() ? row.eic : row.pointKey) + " of "
                            + operator.id());
            return;
        }
        try {
            operator.listOn(billed.first());
        } catch (BadValue problem) {
            flows.refuseOnce(table.place(row.row, "periodFrom"), problem);
            return;
        }
        int count = row.hourly ? (int) ChronoUnit.HOURS.between(period.start, period.stop) : billed.count();
        IntFunction<String> start = row.hourly
                ? hour -> period.start.plusHours(hour).toOffsetDateTime().toString()
                : day -> billed.first().plusDays(day).toString();
        flows.add(new ExportedFlows.Run(row.row, operator, point.get(), count, start, row.value, row.provisional));
    }
}
