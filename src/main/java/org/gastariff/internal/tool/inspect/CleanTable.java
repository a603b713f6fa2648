package org.gastariff.internal.tool.inspect;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.input.BookingRow;
import org.gastariff.internal.input.EventRow;
import org.gastariff.internal.input.FlowSeries;
import org.gastariff.internal.input.Market;
import org.gastariff.internal.input.ParameterRow;
import org.gastariff.internal.input.Party;
import org.gastariff.internal.input.Portfolio;
import org.gastariff.internal.input.ReadingContext;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.report.CsvWriter;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.tool.verify.Bill;
import org.gastariff.internal.tool.verify.BillLine;
import org.gastariff.internal.tool.verify.Mapping;

/** A table's rows as they were understood, in the order of its schema's columns, with their period and sums. */
public final class CleanTable {
    private static final int DECIMALS_OF_A_SHARE = 12;

    private record Sum(long rows, BigDecimal total) {}

    private final List<Iterable<List<Object>>> parts = new ArrayList<>();
    private final List<List<Object>> rows = new ArrayList<>();
    private final SortedMap<String, Sum> sums = new TreeMap<>();
    private Days period = Days.NONE;

    private CleanTable() {
        parts.add(rows);
    }

    static CleanTable of(Table table, ReadingContext context) {
        var clean = new CleanTable();
        if (table.schema().equals(Mapping.SCHEMA)) {
            table.forEachRow(
                    context.faults(),
                    row -> clean.add(
                            Days.NONE,
                            "names",
                            BigDecimal.ZERO,
                            table.schema().columns().stream().map(row::text).toArray()));
        } else {
            clean.add(Portfolio.ofTables(List.of(table), context, list -> {}));
        }
        return clean;
    }

    static CleanTable of(Bill bill, RunOptions options) {
        var clean = new CleanTable();
        for (BillLine line : bill.lines()) {
            Object[] cells = line.cells().toArray();
            cells[0] = line.shipper().isEmpty() ? options.shipper() : line.shipper();
            cells[1] = line.operator().isEmpty()
                    ? options.notation().supplied().getOrDefault("operator", "")
                    : line.operator();
            clean.add(
                    requireNonNullElse(line.period(), Days.NONE),
                    ("amount " + line.currency()).strip(),
                    line.amount(),
                    cells);
        }
        return clean;
    }

    private void add(Portfolio portfolio) {
        for (Party party : portfolio.parties()) {
            party.bookings().forEach(booking -> add(party, booking));
            party.events().forEach(event -> add(party, event));
            party.series().forEach(series -> add(party, series));
        }
        for (Operator operator : portfolio.context().catalog().operators()) {
            Market market = portfolio.market(operator);
            market.parameters().forEach(row -> add(operator, row));
            market.trades()
                    .forEach((day, trades) -> trades.forEach(trade -> add(
                            Days.of(day),
                            "quantity",
                            trade.quantity(),
                            operator.id(),
                            day,
                            trade.price(),
                            trade.quantity(),
                            trade.yellowZone())));
        }
    }

    private void add(Party party, BookingRow booking) {
        add(
                booking.span().days(),
                booking.direction() + " capacity in " + booking.unit().word(),
                booking.capacity(),
                booking.cells(party).toArray());
    }

    private static Object timeOf(GasCalendar calendar, LocalDate day, int hour) {
        return calendar.timeOf(day, hour).toOffsetDateTime();
    }

    private void add(Party party, EventRow event) {
        add(
                event.days(),
                "quantity of " + event.kind(),
                requireNonNullElse(event.quantity(), BigDecimal.ZERO),
                event.id(),
                party.shipper(),
                party.operator().id(),
                event.kind(),
                event.days().first(),
                event.days().last(),
                requireNonNullElse(event.quantity(), ""),
                event.point(),
                event.direction(),
                requireNonNullElse(event.cost(), ""));
    }

    private void add(Operator operator, ParameterRow row) {
        boolean starts = !row.days().first().equals(Days.ALL.first());
        boolean ends = !row.days().last().equals(Days.ALL.last());
        add(
                starts ? row.days() : Days.NONE,
                row.setting().name(),
                BigDecimal.ZERO,
                operator.id(),
                row.setting().name(),
                requireNonNullElse(row.setting().number(), row.setting().value()),
                starts ? row.days().first() : "",
                ends ? row.days().last() : "",
                row.shipper(),
                row.point(),
                row.direction(),
                row.reference());
    }

    /** There may be millions, so the rows are made when they are printed. */
    private void add(Party party, FlowSeries series) {
        GasCalendar calendar = party.operator().calendar();
        for (FlowSeries.FlowDay day : series.days()) {
            int[] hours = IntStream.range(0, day.isDaily() ? 1 : calendar.hoursIn(day.day()))
                    .filter(day::has)
                    .toArray();
            count(
                    Days.of(day.day()),
                    "kWh at " + series.point() + " " + series.direction(),
                    hours.length,
                    decimalOf(day.total()));
            parts.add(() -> IntStream.of(hours)
                    .mapToObj(hour -> List.of(
                            party.shipper(),
                            party.operator().id(),
                            series.point(),
                            series.direction(),
                            day.isDaily() ? day.day() : timeOf(calendar, day.day(), hour),
                            decimalOf(day.isDaily() ? day.total() : day.inHour(hour, 1)),
                            "kWh",
                            "",
                            (Object) ""))
                    .iterator());
        }
    }

    private static BigDecimal decimalOf(Fraction kwh) {
        BigDecimal exact = kwh.rounded(Limits.DECIMALS);
        return new BigDecimal((Fraction.of(exact).equals(kwh) ? exact : kwh.rounded(DECIMALS_OF_A_SHARE))
                .stripTrailingZeros()
                .toPlainString());
    }

    private void add(Days days, String summed, BigDecimal figure, Object... cells) {
        rows.add(List.of(cells));
        count(days, summed, 1, figure);
    }

    private void count(Days days, String summed, int count, BigDecimal figure) {
        period = days.isEmpty()
                ? period
                : period.isEmpty()
                        ? days
                        : new Days(Days.earlier(period.first(), days.first()), Days.later(period.last(), days.last()));
        sums.merge(summed, new Sum(count, figure), (a, b) -> new Sum(a.rows + b.rows, a.total.add(b.total)));
    }

    Optional<Days> period() {
        return Optional.of(period).filter(days -> !days.isEmpty());
    }

    Grid sums() {
        Grid grid = Grid.of("", "of", "rows", "sum");
        boolean hasFigures = sums.values().stream().anyMatch(sum -> sum.total.signum() != 0);
        sums.forEach((summed, sum) -> grid.add(summed, sum.rows, hasFigures ? sum.total : ""));
        return grid;
    }

    public void writeTo(CsvWriter csv) throws IOException {
        for (Iterable<List<Object>> part : parts) {
            for (List<Object> row : part) {
                csv.row(row);
            }
        }
    }
}
