package org.gastariff.internal.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Times;
import org.gastariff.internal.io.table.Table;

/** One table's rows of one series that are stamped midnight. They wait until it is known whether they are hours or gas days. */
final class MidnightFlows {
    private record Waiting(Times times, Measure quantity, FlowStore.Row row) {}

    private final List<Waiting> waiting = new ArrayList<>();
    private volatile boolean hasOtherTimes;

    boolean areHours() {
        return hasOtherTimes;
    }

    void sawOtherTime() {
        hasOtherTimes = true;
    }

    synchronized void add(Times times, Measure quantity, FlowStore.Row row) {
        waiting.add(new Waiting(times, quantity, row));
    }

    /** Once the table is read. One row alone is a day only if no row of the table has a time. */
    synchronized void place(FlowStore.Name name, FlowStore store, int tableIndex, Faults faults) {
        Table table = store.tables.get(tableIndex);
        GasCalendar calendar = name.party().operator().calendar();
        waiting.sort(Comparator.comparingLong(each -> each.row.id()));
        boolean severalDays = waiting.stream().map(Waiting::times).distinct().count() > 1;
        for (Waiting row : waiting) {
            FlowStore.Complaint complaint;
            try {
                boolean daily = !hasOtherTimes
                        && !table.stamps().markEnds()
                        && (severalDays || !table.stamps().hasRealTimes());
                FlowPeriod period = daily
                        ? FlowPeriod.ofStamps(row.times, calendar, table)
                        : FlowPeriod.of(row.times, calendar, table);
                complaint = store.add(name, period, row.quantity, row.row);
            } catch (BadValue problem) {
                complaint = new FlowStore.Complaint("start", problem);
            }
            if (complaint != null) {
                faults.add(complaint.problem().at(table.place(row.row.id(), complaint.column())));
            }
        }
    }
}
