package org.gastariff.internal.input;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.table.Table;

/**
 * Flows in the hour that comes twice, written without an offset. Two such rows of one table and standing are the two
 * hours, in the order in which the rows around them run.
 */
final class AutumnHours {
    private record Key(FlowSeries series, GasCalendar calendar, LocalDate day, int tableIndex) {}

    private record Entry(FlowPeriod hour, long packed, FlowStore.Row row) {}

    private final FlowStore store;
    private final Map<Key, List<Entry>> rows = new LinkedHashMap<>();

    AutumnHours(FlowStore store) {
        this.store = store;
    }

    /** Is shown every hourly row of a day with 25 hours. */
    synchronized void see(FlowSeries series, FlowPeriod hour, GasCalendar calendar, long packed, FlowStore.Row row) {
        rows.computeIfAbsent(new Key(series, calendar, hour.day(), row.tableIndex()), key -> new ArrayList<>())
                .add(new Entry(hour, packed, row));
    }

    synchronized void place(Faults faults) {
        rows.forEach((key, all) -> all.stream()
                .filter(entry -> entry.hour.repeated() != null)
                .sorted(Comparator.comparingLong(entry -> entry.row.id()))
                .collect(groupingBy(entry -> entry.hour.slot(), TreeMap::new, toList()))
                .values()
                .stream()
                .flatMap(AutumnHours::pairsAmong)
                .forEach(twins -> place(key, twins, all, faults)));
        rows.clear();
    }

    /** Only two rows are a pair whatever their standings. */
    private static Stream<List<Entry>> pairsAmong(List<Entry> rows) {
        return rows.size() <= 2
                ? Stream.of(rows)
                : rows.stream()
                        .collect(groupingBy(entry -> entry.row.standing(), LinkedHashMap::new, toList()))
                        .values()
                        .stream();
    }

    private void place(Key key, List<Entry> twins, List<Entry> all, Faults faults) {
        Table table = store.tables.get(key.tableIndex);
        Moment written = requireNonNull(twins.get(0).hour.repeated());
        // Of hours named by their ends, files repeat either 02:00 or 03:00, so the other stands alone.
        boolean alone = twins.size() == 1 && table.stamps().markEnds();
        boolean backwards = twins.size() == 2 && runsBackwards(twins, all, table);
        for (int i = 0; i < twins.size(); i++) {
            Entry entry = twins.get(i);
            if (twins.size() == 2 || alone) {
                int later = alone ? 2 - key.calendar.hoursAt(written).size() : backwards ? 1 - i : i;
                store.store(
                        key.series,
                        key.series.slotsOf(key.day.toEpochDay(), store.tables),
                        new FlowPeriod(key.day, entry.hour.slot() + later, 1, null),
                        key.calendar,
                        entry.packed,
                        entry.row);
            } else {
                Moment start = Moment.of(
                        key.calendar.timeOf(key.day, entry.hour.slot()).toOffsetDateTime());
                Moment repeated = key.calendar.hoursAt(written).size() > 1
                        ? written
                        : new Moment(start.date(), start.time(), null);
                faults.add(key.calendar.repeatedHour(repeated).at(table.place(entry.row.id(), "start")));
            }
        }
    }

    /** The nearest earlier and the nearest later hour each have a say. */
    private static boolean runsBackwards(List<Entry> twins, List<Entry> all, Table table) {
        Entry first = twins.get(0);
        Comparator<Entry> byHour = Comparator.<Entry>comparingInt(entry -> entry.hour.slot());
        Comparator<Entry> byDistance = Comparator.comparingLong(entry -> Math.abs(entry.row.id() - first.row.id()));
        List<Integer> directions = new ArrayList<>();
        all.stream()
                .filter(entry -> entry.hour.slot() < first.hour.slot())
                .min(byHour.reversed().thenComparing(byDistance))
                .ifPresent(earlier -> directions.add(-sideOf(earlier, twins)));
        all.stream()
                .filter(entry -> entry.hour.slot() > first.hour.slot())
                .min(byHour.thenComparing(byDistance))
                .ifPresent(later -> directions.add(sideOf(later, twins)));
        Set<Integer> shown = Set.copyOf(directions);
        if (!shown.equals(Set.of(1)) && !shown.equals(Set.of(-1)) && first.packed != twins.get(1).packed) {
            table.say("the rows' order does not show which " + first.hour.repeated()
                    + " is the earlier, so the first is taken; write them with their offsets");
        }
        return shown.equals(Set.of(-1));
    }

    /** -1 above both rows, 1 below both, and 0 between them. */
    private static int sideOf(Entry other, List<Entry> twins) {
        return other.row.id() < twins.get(0).row.id()
                ? -1
                : other.row.id() > twins.get(1).row.id() ? 1 : 0;
    }
}
