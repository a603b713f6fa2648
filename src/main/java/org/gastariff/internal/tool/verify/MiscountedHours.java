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
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.internal.runtime.facts.Excess;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Flow;
import org.gastariff.internal.runtime.facts.Situation;

/** The amounts that one miscounted hour would give a line. */
final class MiscountedHours {
    private MiscountedHours() {}

    static void addTo(Map<Cause, Fraction> amounts, Line line) {
        Fact fact = line.fact();
        Situation at = fact.situation();
        if (fact instanceof Capacity booking) {
            int hours = booking.isWithinDay()
                    ? booking.getHours()
                    : at.list().calendar().hoursIn(at.days());
            new Miscount(line, Word.HOURS::equals)
                    .addBothTo(amounts, Cause.Kind.HOUR_TOO_MANY, Cause.Kind.HOUR_TOO_FEW, hours);
        } else if (fact instanceof Flow flow && flow.kwh().signum() > 0) {
            var gas = new Miscount(line, word -> word.nature() == Word.Nature.QUANTITY);
            forEachHour(at, (time, kwh) -> {
                gas.addTo(amounts, Cause.Kind.HOUR_TWICE.of(time), flow.kwh().plus(kwh), flow.kwh());
                gas.addTo(amounts, Cause.Kind.HOUR_LEFT_OUT.of(time), flow.kwh().minus(kwh), flow.kwh());
            });
        } else if (fact instanceof Excess excess && excess.peak().hour() >= 0) {
            Fraction perUnit = at.list().unit().kwhPerHour(at.list().calendar().hoursIn(at.asOf()));
            var peak = new Miscount(line, Word.HIGHEST_EXCESS::equals);
            forEachHour(
                    at,
                    (time, kwh) -> peak.addTo(
                            amounts,
                            Cause.Kind.OTHER_PEAK.of(time),
                            kwh.dividedBy(perUnit).minus(excess.peak().booked()),
                            excess.highest()));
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
