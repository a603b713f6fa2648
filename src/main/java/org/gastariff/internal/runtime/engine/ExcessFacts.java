package org.gastariff.internal.runtime.engine;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.input.FlowSeries;
import org.gastariff.internal.lists.CapacityUnit;
import org.gastariff.internal.runtime.facts.Excess;

/** Makes an Excess for each day on which a series, or a pool of them, is above the bookings. */
final class ExcessFacts {
    private record Found(FlowFacts.Stretch stretch, FlowSeries.FlowDay day, Overshoot over) {
        Fraction kwhPerHour() {
            return stretch.list().unit().convert(over.highest(), CapacityUnit.KWH_PER_HOUR);
        }
    }

    private ExcessFacts() {}

    static void add(FlowFacts flows, List<FlowFacts.Stretch> stretches, Batch batch) {
        List<Found> all = new ArrayList<>();
        Map<YearMonth, Found> highest = new HashMap<>();
        for (FlowFacts.Stretch stretch : stretches) {
            boolean spread = stretch.list().excessPerDay();
            for (FlowSeries.FlowDay day : stretch.days()) {
                if (day.isDaily() && !spread) {
                    spread = true;
                    batch.notice(
                            NoticeKind.SPREAD_EVENLY,
                            day.origin(),
                            "daily quantities are spread evenly over the hours, which gives the least possible excess");
                }
                Overshoot over = stretch.overshoot(day);
                if (over != null) {
                    var found = new Found(stretch, day, over);
                    all.add(found);
                    highest.merge(
                            YearMonth.from(day.day()),
                            found,
                            (a, b) -> b.kwhPerHour().compareTo(a.kwhPerHour()) > 0 ? b : a);
                }
            }
        }
        for (Found found : all) {
            LocalDate day = found.day.day();
            batch.item(() -> batch.add(
                    flows.rulesOf(found.stretch),
                    new Excess(
                            flows.situationOf(found.stretch, found.day, day),
                            found.over.peak(),
                            found.over.total(),
                            found.stretch.cover().optionsOn(day),
                            requireNonNull(highest.get(YearMonth.from(day)))
                                    .day
                                    .day()
                                    .equals(day))));
        }
    }
}
