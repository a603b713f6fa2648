package org.gastariff.internal.input;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.time.GasCalendar;

/**
 * Flows in the hour that comes twice, written without an offset. Two such rows are the two hours, in the order in which
 * the rows around them run.
 */
final class AutumnHours {
    private record Key(FlowSeries series, GasCalendar calendar, LocalDate day) {}

    private record Entry(FlowPeriod hour, long packed, int tableIndex, long rowId) {}

    private static final Comparator<Entry> FILE_ORDER =
            Comparator.comparingInt(Entry::tableIndex).thenComparingLong(Entry::rowId);

    private final FlowStore store;
    private final Map<Key, List<Entry>> rows = new LinkedHashMap<>();

    AutumnHours(FlowStore store) {
        this.store = store;
    }

    /** Is shown every hourly row of a day with 25 hours. */
    synchronized void see(
            FlowSeries series, FlowPeriod hour, GasCalendar calendar, long packed, int tableIndex, long rowId) {
        rows.computeIfAbsent(new Key(series, calendar, hour.day()), key -> new ArrayList<>())
                .add(new Entry(hour, packed, tableIndex, rowId));
    }

    synchronized void place(Faults faults) {
        rows.forEach((key, all) -> {
            List<Entry> twins = all.stream()
                    .filter(entry -> entry.hour.repeated() != null)
                    .sorted(FILE_ORDER)
                    .toList();
            boolean backwards = twins.size() == 2 && runsBackwards(twins, all);
            for (int i = 0; i < twins.size(); i++) {
                Entry entry = twins.get(i);
                try {
                    if (twins.size() != 2) {
                        throw key.calendar.repeatedHour(requireNonNull(entry.hour.repeated()));
                    }
                    var hour = new FlowPeriod(key.day, entry.hour.slot() + (backwards ? 1 - i : i), 1, null);
                    FlowStore.store(
                            key.series.slotsOf(key.day.toEpochDay(), store.tables),
                            hour,
                            key.calendar,
                            entry.packed,
                            entry.tableIndex,
                            entry.rowId);
                } catch (BadValue problem) {
                    faults.add(problem.at(store.tables.get(entry.tableIndex).place(entry.rowId, "start")));
                }
            }
        });
    }

    /** The nearest earlier and the nearest later hour each have a say. */
    private boolean runsBackwards(List<Entry> twins, List<Entry> all) {
        Entry first = twins.get(0);
        Comparator<Entry> byHour = Comparator.comparingInt(entry -> entry.hour.slot());
        List<Integer> directions = new ArrayList<>();
        all.stream()
                .filter(entry -> entry.hour.slot() < first.hour.slot())
                .max(byHour)
                .ifPresent(earlier -> directions.add(-sideOf(earlier, twins)));
        all.stream()
                .filter(entry -> entry.hour.slot() > first.hour.slot())
                .min(byHour)
                .ifPresent(later -> directions.add(sideOf(later, twins)));
        Set<Integer> shown = Set.copyOf(directions);
        if (!shown.equals(Set.of(1)) && !shown.equals(Set.of(-1)) && first.packed != twins.get(1).packed) {
            store.tables
                    .get(first.tableIndex)
                    .say("the rows' order does not show which " + first.hour.repeated()
                            + " is the earlier, so the first is taken; write them with their offsets");
        }
        return shown.equals(Set.of(-1));
    }

    /** -1 above both rows, 1 below both, and 0 between them. */
    private static int sideOf(Entry other, List<Entry> twins) {
        return FILE_ORDER.compare(other, twins.get(0)) < 0 ? -1 : FILE_ORDER.compare(other, twins.get(1)) > 0 ? 1 : 0;
    }
}
