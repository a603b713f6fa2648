package org.gastariff.internal.input;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Times;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.table.HourColumn;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.io.table.TableRow;
import org.jspecify.annotations.Nullable;

/** Reads a row of flows that has a date and a column for each hour. */
final class HoursAcross {
    private static final int A_DAY = 24;

    /** One hour's cell. */
    record Cell(String column, FlowPeriod period, Measure quantity) {}

    private final TableRow row;
    private final GasCalendar calendar;
    private final LocalDate date;
    private final List<HourColumn> columns;
    private final boolean counted;

    private HoursAcross(TableRow row, GasCalendar calendar, LocalDate date) {
        this.row = row;
        this.calendar = calendar;
        this.date = date;
        this.columns = row.table().hourColumns();
        this.counted = IntStream.range(0, columns.size())
                .allMatch(i -> !columns.get(i).isClock() && columns.get(i).number() == i + 1);
    }

    /** Empty if no hour has a quantity, or the row is at fault. Hours without one are missing. */
    static List<Cell> read(TableRow row, Times times, GasCalendar calendar) {
        List<Cell> cells = row.attempt("start", () -> new HoursAcross(row, calendar, dateOf(times, calendar)).cells());
        return cells == null || row.isFaulty() ? List.of() : cells;
    }

    private static LocalDate dateOf(Times times, GasCalendar calendar) {
        Moment start = requireNonNull(times.startIn(calendar));
        if (start.time() != null
                && !LocalTime.MIDNIGHT.equals(start.time())
                && calendar.hourAt(start).index() != 0) {
            throw new BadValue(start + " is a time, but the row has a column for each hour", "Give the date alone.");
        }
        return start.date();
    }

    private List<Cell> cells() {
        List<HourColumn> filled = columns.stream()
                .filter(column -> !row.text(column.name()).matches("[-–]?"))
                .toList();
        ZonedDateTime first = counted ? firstCounted() : requireNonNullElse(byTheClock(0), firstCounted(true));
        long hours = ChronoUnit.HOURS.between(first, first.plusDays(1));
        // On the days when the clocks change, files put the odd hour under all sorts of headings.
        boolean inOrder = hours != A_DAY && filled.size() == hours;
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < filled.size(); i++) {
            HourColumn column = filled.get(i);
            int step = inOrder ? i : columns.indexOf(column);
            ZonedDateTime start = inOrder || counted ? (step < hours ? first.plusHours(step) : null) : byTheClock(step);
            Measure quantity = FlowReader.quantityOf(row, column.name());
            if (quantity != null && start != null) {
                GasCalendar.Hour hour = calendar.hourAt(Moment.of(start.toOffsetDateTime()));
                cells.add(new Cell(column.name(), new FlowPeriod(hour.day(), hour.index(), 1, null), hourly(quantity)));
            } else if (quantity != null && quantity.number().signum() != 0) {
                row.refuse(
                        column.name(),
                        new BadValue(
                                date + " has no such hour", "Leave the cell empty; the day has " + hours + " hours."));
            }
        }
        checkSum(cells);
        return cells;
    }

    /** A unit such as kWh/d is that of the row's sum. */
    private static Measure hourly(Measure quantity) {
        Unit unit = quantity.unit();
        return unit == null || unit.per() != Unit.Per.DAY
                ? quantity
                : new Measure(
                        quantity.number(),
                        new Unit(unit.written(), unit.kind(), unit.exponent(), Unit.Per.NOTHING, ""));
    }

    /** Each hour may have been rounded by half of its last digit. */
    private void checkSum(List<Cell> cells) {
        Measure stated = cells.isEmpty() ? null : FlowReader.quantityOf(row, "quantity");
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal slack = BigDecimal.ZERO;
        for (Cell cell : cells) {
            sum = sum.add(cell.quantity.scaled());
            slack = slack.add(halfADigitOf(cell.quantity));
        }
        if (stated != null
                && !row.isFaulty()
                && stated.scaled().subtract(sum).abs().compareTo(slack.add(halfADigitOf(stated))) > 0) {
            row.refuse(
                    "quantity",
                    new BadValue(
                            stated.scaled().toPlainString() + " is not the sum of the row's hours, which is "
                                    + sum.toPlainString(),
                            "Look for an hour that is missing or misread. If the hours are right, have this column ignored.",
                            row.table().mapping("quantity", Notation.IGNORE)));
        }
    }

    private static BigDecimal halfADigitOf(Measure quantity) {
        return new Measure(BigDecimal.valueOf(5, quantity.number().scale() + 1), quantity.unit()).scaled();
    }

    private ZonedDateTime firstCounted() {
        return firstCounted(row.table().stamps().countsHoursOfGasDays());
    }

    private ZonedDateTime firstCounted(boolean ofGasDay) {
        return ofGasDay ? calendar.timeOf(date, 0) : date.atStartOfDay(zone());
    }

    private ZoneId zone() {
        return requireNonNullElse(row.table().stamps().zoneOf(row, date), calendar.zone());
    }

    /** Null if the day has no such hour. Of two columns for one time, the second is the hour that autumn repeats. */
    private @Nullable ZonedDateTime byTheClock(int position) {
        int number = columns.get(position).number();
        boolean ofGasDays = row.table().stamps().datesAreGasDaysByHeading()
                || startOf(columns.get(columns.size() - 1)) < startOf(columns.get(0));
        if (ofGasDays && !columns.get(0).isClock() && columns.get(0).number() == 0) {
            throw new BadValue(
                    "the hours from 0 may be the clock's, or count those of the gas day",
                    "Head them as times, such as 06:00, or count them from 1.");
        }
        var clock = new Moment(date, LocalTime.of(startOf(columns.get(position)), 0), zone());
        Moment start = requireNonNull(new Times(clock, null, null, null, 0, ofGasDays, false, false).startIn(calendar));
        LocalDateTime local = start.date().atTime(requireNonNull(start.time()));
        List<ZoneOffset> offsets = zone().getRules().getValidOffsets(local);
        List<HourColumn> same = columns.stream()
                .filter(column -> column.number() % A_DAY == number % A_DAY)
                .toList();
        if (offsets.size() > same.size()) {
            throw new BadValue(
                    local + " comes twice, as the clocks go back that night, and has one column",
                    "Give it two, such as 2A and 2B.");
        }
        int pass = same.indexOf(columns.get(position));
        return pass < offsets.size() && number <= A_DAY
                ? ZonedDateTime.ofStrict(local, offsets.get(pass), zone())
                : null;
    }

    /** The headings are ends if the file says so, or if the last is the time at which a day stops. */
    private int startOf(HourColumn column) {
        int first = columns.get(0).number();
        int last = columns.get(columns.size() - 1).number() % A_DAY;
        boolean ends = !column.isRange()
                && (row.table().stamps().markEnds()
                        || (first == last + 1
                                && (last == 0 || last == calendar.dayStart().getHour())));
        return Math.floorMod(column.number() - (ends ? 1 : 0), A_DAY);
    }
}
