package org.gastariff.internal.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.table.Table;
import org.gastariff.internal.time.GasCalendar;
import org.gastariff.internal.time.Moment;
import org.jspecify.annotations.Nullable;

/** Flows in the hour that comes twice, written without an offset. Two such rows are the two hours, in file order. */
final class AutumnHours {
    private record Key(FlowSeries series, GasCalendar calendar, Moment moment) {}

    private record Entry(long packed, int tableIndex, long rowId) {}

    private final List<Table> tables;
    private final Map<Key, List<Entry>> rows = new LinkedHashMap<>();

    AutumnHours(List<Table> tables) {
        this.tables = tables;
    }

    synchronized void add(
            FlowSeries series, GasCalendar calendar, Moment moment, long packed, int tableIndex, long rowId) {
        rows.computeIfAbsent(new Key(series, calendar, moment), key -> new ArrayList<>())
                .add(new Entry(packed, tableIndex, rowId));
    }

    synchronized void place(Faults faults) {
        rows.forEach((key, entries) -> {
            entries.sort(Comparator.comparingInt(Entry::tableIndex).thenComparingLong(Entry::rowId));
            List<GasCalendar.Hour> hours = key.calendar.hoursAt(key.moment);
            for (int i = 0; i < entries.size(); i++) {
                Entry entry = entries.get(i);
                BadValue problem = entries.size() == hours.size()
                        ? store(key.series, hours.get(i), entry)
                        : key.calendar.repeatedHour(key.moment);
                if (problem != null) {
                    faults.add(problem.at(tables.get(entry.tableIndex).place(entry.rowId, "start")));
                }
            }
        });
    }

    private @Nullable BadValue store(FlowSeries series, GasCalendar.Hour hour, Entry entry) {
        long[] slots = series.slotsOf(hour.day().toEpochDay(), tables);
        return FlowReader.store(slots, hour.index(), entry.packed, entry.tableIndex, entry.rowId);
    }
}
