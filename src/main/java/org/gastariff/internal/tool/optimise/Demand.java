package org.gastariff.internal.tool.optimise;

import static java.util.Map.entry;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.gastariff.fault.InputException;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.input.FlowSeries;
import org.gastariff.internal.input.Party;
import org.gastariff.internal.lists.CapacityTypes;
import org.gastariff.internal.lists.CapacityUnit;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.runtime.engine.FlowFacts;
import org.gastariff.internal.runtime.engine.Overshoot;

/**
 * One shipper's flows at one point and direction, in kWh/h by gas day.
 *
 * @param needs what existing bookings leave uncovered in the day's worst hour, rounded up; only days that need some
 */
record Demand(
        String shipper,
        Operator operator,
        String point,
        String direction,
        SortedMap<LocalDate, Long> needs,
        SortedMap<LocalDate, Fraction> flows,
        Map<LocalDate, Fraction> existing) {
    static Demand of(Party party, FlowSeries series, FlowFacts facts, Fraction margin) {
        var demand = new Demand(
                party.shipper(),
                party.operator(),
                series.point(),
                series.direction(),
                new TreeMap<>(),
                new TreeMap<>(),
                new HashMap<>());
        for (FlowFacts.Stretch stretch : facts.stretchesOf(series)) {
            UnaryOperator<Fraction> inKwhPerHour =
                    amount -> stretch.list().unit().convert(amount, CapacityUnit.KWH_PER_HOUR);
            for (FlowSeries.FlowDay day : stretch.days()) {
                demand.flows.put(day.day(), inKwhPerHour.apply(stretch.level(day)));
                Overshoot over = stretch.overshoot(day, Fraction.ONE.plus(margin));
                if (over != null) {
                    demand.needs.put(day.day(), wholeNeed(inKwhPerHour.apply(over.highest()), day));
                }
            }
            stretch.period()
                    .each()
                    .forEach(day -> demand.existing.put(
                            day, inKwhPerHour.apply(stretch.cover().allDay(day))));
        }
        return demand;
    }

    private static long wholeNeed(Fraction need, FlowSeries.FlowDay day) {
        if (need.ceiling().precision() > Limits.WHOLE_DIGITS) {
            throw new InputException(
                    day.origin().place("quantity"),
                    "the flow needs a capacity beyond the limit of " + Limits.WHOLE_DIGITS + " digits",
                    "");
        }
        return need.ceiling().longValueExact();
    }

    /** As a row of the bookings table, by column. */
    Map<String, Object> row(String id, Purchase purchase) {
        return Map.ofEntries(
                entry("id", id),
                entry("shipper", shipper),
                entry("operator", operator.id()),
                entry("point", point),
                entry("direction", direction),
                entry("start", purchase.days().first()),
                entry("end", purchase.days().last()),
                entry("capacity", purchase.capacity()),
                entry("capacity_type", CapacityTypes.FIRM),
                entry("product", purchase.productWord()),
                entry("unit", CapacityUnit.KWH_PER_HOUR.word()));
    }

    @Override
    public String toString() {
        return shipper + ", " + operator.id() + ", " + point + " " + direction;
    }
}
