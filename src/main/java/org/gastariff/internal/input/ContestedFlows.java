package org.gastariff.internal.input;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.io.table.Standing;
import org.gastariff.internal.io.table.Table;

/**
 * The days on which two rows of a series meet. A slot does not know its row, so the tables are then read once more, to
 * collect the rows of these days and decide between them.
 */
final class ContestedFlows {
    private record Day(FlowSeries series, GasCalendar calendar, LocalDate date) {}

    private final Map<Day, SortedMap<Integer, List<Rivals.Claim<Long>>>> days = new LinkedHashMap<>();
    private boolean collecting;

    synchronized void mark(FlowSeries series, GasCalendar calendar, LocalDate date) {
        days.computeIfAbsent(new Day(series, calendar, date), day -> new TreeMap<>());
    }

    /** False if there is nothing to collect. */
    boolean startCollecting() {
        collecting = !days.isEmpty();
        return collecting;
    }

    boolean isCollecting() {
        return collecting;
    }

    void collect(FlowSeries series, GasCalendar calendar, FlowPeriod part, long packed, Origin origin) {
        SortedMap<Integer, List<Rivals.Claim<Long>>> slots = days.get(new Day(series, calendar, part.day()));
        if (slots != null) {
            boolean blank =
                    origin.standing().isCancelled() && series.quantityOf(packed).signum() == 0;
            slots.computeIfAbsent(part.slot(), slot -> new ArrayList<>(2))
                    .add(new Rivals.Claim<>(packed, blank ? null : series.quantityOf(packed), origin));
        }
    }

    void decide(Rivals rivals, List<Table> tables) {
        days.forEach((day, claims) -> {
            if (claims.isEmpty()) {
                throw new InputException(
                        day.series.on(day.date).orElseThrow().origin().place("start"),
                        day.date + ": a flow of this gas day is repeated, and the rows cannot be read again to find it",
                        "Remove one of the rows.");
            }
            SortedMap<Integer, Rivals.Claim<Long>> winners = new TreeMap<>();
            claims.forEach((slot, rows) -> winners.compute(
                    slot,
                    (unused, none) -> rivals.winnerOf(rows, (row, other, same) -> clash(day, slot, row, other, same))));
            if (winners.size() > 1 && winners.containsKey(FlowSeries.WHOLE_DAY)) {
                decideBetweenDayAndHours(day, winners, rivals);
            }
            long[] slots = day.series.slotsOf(day.date.toEpochDay(), tables);
            FlowSeries.clear(slots);
            winners.forEach((slot, row) -> FlowSeries.put(
                    slots,
                    slot,
                    row.thing(),
                    tables.indexOf(row.origin().table()),
                    row.origin().rowId()));
        });
    }

    private static void decideBetweenDayAndHours(
            Day day, SortedMap<Integer, Rivals.Claim<Long>> winners, Rivals rivals) {
        Rivals.Claim<Long> daily = requireNonNull(winners.remove(FlowSeries.WHOLE_DAY));
        Collection<Rivals.Claim<Long>> hours = winners.values();
        boolean complete = hours.size() == day.calendar.hoursIn(day.date);
        Fraction sum =
                hours.stream().map(hour -> day.series.quantityOf(hour.thing())).reduce(Fraction.ZERO, Fraction::plus);
        if (complete && hours.stream().allMatch(hour -> hour.standing().replaces(daily.standing()))) {
            rivals.replace(daily.origin());
        } else if (complete
                && sum.equals(daily.value())
                && hours.stream()
                        .noneMatch(hour ->
                                hour.origin().table().equals(daily.origin().table()))) {
            rivals.repeat(daily.origin());
        } else if (hours.stream().allMatch(hour -> daily.standing().replaces(hour.standing()))) {
            hours.forEach(hour -> rivals.replace(hour.origin()));
            winners.clear();
            winners.put(FlowSeries.WHOLE_DAY, daily);
        } else {
            rivals.refuseMixed(Fault.at(
                    hours.iterator().next().origin().place("start"),
                    day.date
                            + ": the gas day has both a daily and an hourly flow for this shipper, point and direction; the daily one is in "
                            + daily.origin().place(""),
                    "Give each day in one way."));
        }
    }

    private static Fault clash(Day day, int slot, Origin row, Origin other, boolean sameValue) {
        boolean daily = slot == FlowSeries.WHOLE_DAY;
        boolean mayBeParts = row.table().equals(other.table()) && row.standing().equals(Standing.UNMARKED);
        return Fault.at(
                row.place("start"),
                (daily ? day.date : day.calendar.timeOf(day.date, slot).toLocalDateTime()) + ": the "
                        + (daily ? "day" : "hour")
                        + " is repeated for this shipper, point and direction, and "
                        + (sameValue ? "is also in " : "has another quantity in ") + other.place(""),
                mayBeParts
                        ? "Remove one of the rows, or add them up."
                        : "Remove the row that is out of date, or show which counts in a column 'status' or 'version'.");
    }
}
