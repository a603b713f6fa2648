package org.gastariff.internal.tool.verify;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.internal.runtime.facts.Excess;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Flow;
import org.gastariff.internal.runtime.facts.Situation;

/** The amounts that one miscounted hour would give a line. */
final class MiscountedHours {
    private MiscountedHours() {}

    static void addTo(Map<String, Fraction> amounts, Line line, Rulebook rules) {
        Fact fact = line.fact();
        Situation at = fact.situation();
        if (fact instanceof Capacity booking
                && line.parts().get(0).worked().terms().stream()
                        .anyMatch(term -> rules.modelOf(term.entry().rule()).says(Word.HOURS::equals))) {
            Fraction oneHour = line.parts()
                    .get(0)
                    .value()
                    .dividedBy(Fraction.of(
                            booking.isWithinDay()
                                    ? booking.getHours()
                                    : at.list().calendar().hoursIn(at.days())));
            amounts.put("an hour too many is billed", line.exact().plus(oneHour));
            amounts.put("an hour too few is billed", line.exact().minus(oneHour));
        } else if (fact instanceof Flow flow && flow.kwh().signum() > 0) {
            Fraction rate = line.parts().get(0).value().dividedBy(flow.kwh());
            forEachHour(at, (time, kwh) -> {
                amounts.put(
                        "the hour from " + time + " is counted twice",
                        line.exact().plus(kwh.times(rate)));
                amounts.put(
                        "the hour from " + time + " is left out", line.exact().minus(kwh.times(rate)));
            });
        } else if (fact instanceof Excess excess && excess.peak().hour() >= 0) {
            Fraction perUnit = at.list().unit().kwhPerHour(at.list().calendar().hoursIn(at.asOf()));
            forEachHour(
                    at,
                    (time, kwh) -> amounts.put(
                            "the excess is taken from the hour from " + time,
                            line.exact()
                                    .times(kwh.dividedBy(perUnit)
                                            .minus(excess.peak().booked()))
                                    .dividedBy(excess.highest())));
        }
    }

    /** Of hours with the same quantity only the first, unless another is on a day when the clocks change. */
    private static void forEachHour(Situation at, BiConsumer<OffsetDateTime, Fraction> visitor) {
        GasCalendar calendar = at.list().calendar();
        Set<Fraction> seen = new HashSet<>();
        for (LocalDate day : at.days().each().stream()
                .sorted(Comparator.comparing(each -> calendar.hoursIn(each) == 24))
                .toList()) {
            List<Fraction> hours = at.holdings().hoursOn(at.points().get(0), day, calendar.hoursIn(day));
            for (int hour = 0; hour < hours.size(); hour++) {
                if (seen.add(hours.get(hour))) {
                    visitor.accept(calendar.timeOf(day, hour).toOffsetDateTime(), hours.get(hour));
                }
            }
        }
    }
}
