package org.gastariff.internal.runtime.engine;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.input.FlowSeries;
import org.gastariff.internal.input.Origin;
import org.jspecify.annotations.Nullable;

/** Counts the hours that a series lacks between its first and its last, and from there to the end of that month. */
final class MissingHours {
    private static final int FEWEST_DAYS_FOR_A_PATTERN = 2;

    private final GasCalendar calendar;
    private FlowSeries.@Nullable FlowDay previous;
    private GasCalendar.@Nullable Hour firstMissing;
    private @Nullable Origin nearFirst;
    private long missing;
    private long present;
    private long days;

    /** Hours since the last one seen; they count only if another follows. */
    private long pending;

    MissingHours(GasCalendar calendar) {
        this.calendar = calendar;
    }

    void see(FlowSeries.FlowDay day) {
        int hours = calendar.hoursIn(day.day());
        days++;
        if (previous != null && Days.numberOf(previous.day()) + 1 < Days.numberOf(day.day())) {
            var skipped = new Days(previous.day().plusDays(1), day.day().minusDays(1));
            lack(skipped.first(), 0, calendar.hoursIn(skipped));
        }
        if (pending == 0 && day.isComplete(hours)) {
            present += hours;
            previous = day;
            return;
        }
        for (int hour = 0; hour < hours; hour++) {
            if (day.has(hour)) {
                present++;
                missing += pending;
                pending = 0;
                previous = day;
            } else if (previous != null) {
                lack(day.day(), hour, 1);
            }
        }
    }

    private void lack(LocalDate day, int hour, int count) {
        if (firstMissing == null) {
            firstMissing = new GasCalendar.Hour(day, hour);
            nearFirst = requireNonNull(previous).origin();
        }
        pending += count;
    }

    /** {@code goesOn} tells whether flow is to be expected on a day. */
    void report(String shipper, FlowSeries series, Predicate<LocalDate> goesOn, BiConsumer<Origin, String> notices) {
        String subject = "the flows of " + Text.quoted(shipper) + " at " + series.point() + " " + series.direction();
        if (previous != null) {
            LocalDate last = previous.day();
            var rest = new Days(last.plusDays(1), Days.endOfMonth(last));
            boolean isSeries = present >= calendar.hoursIn(last) && days >= FEWEST_DAYS_FOR_A_PATTERN;
            boolean restIsDue = isSeries && !rest.isEmpty() && goesOn.test(rest.first());
            if (restIsDue || (pending > 0 && (isSeries || rest.isEmpty()))) {
                notices.accept(
                        previous.origin(),
                        subject + " stop at "
                                + calendar.timeOf(last, calendar.hoursIn(last) - (int) pending)
                                        .toOffsetDateTime()
                                + ", and so lack "
                                + Text.count(pending + (rest.isEmpty() ? 0 : calendar.hoursIn(rest)), "hour")
                                + " at the end of " + YearMonth.from(last) + "; missing hours count as no flow");
            }
        }
        if (missing > 0) {
            GasCalendar.Hour first = requireNonNull(firstMissing);
            notices.accept(
                    requireNonNull(nearFirst),
                    subject + " lack " + Text.count(missing, "hour") + ", first "
                            + calendar.timeOf(first.day(), first.index()).toOffsetDateTime()
                            + "; missing hours count as no flow"
                            + (present == days && days >= FEWEST_DAYS_FOR_A_PATTERN
                                    ? ". Each day has a single hour: if these are daily quantities, write their dates without a time"
                                    : ""));
        }
    }
}
