package org.gastariff.internal.tool.optimise;

import static java.util.Map.entry;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.gastariff.fault.InputException;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.input.BookingRow;
import org.gastariff.internal.input.Deal;
import org.gastariff.internal.input.FlowSeries;
import org.gastariff.internal.input.Origin;
import org.gastariff.internal.input.Party;
import org.gastariff.internal.lists.CapacityTypes;
import org.gastariff.internal.lists.CapacityUnit;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.engine.Account;
import org.gastariff.internal.runtime.engine.FlowFacts;
import org.gastariff.internal.runtime.engine.Overshoot;
import org.gastariff.internal.runtime.engine.Trial;
import org.jspecify.annotations.Nullable;

/**
 * One shipper's flows at one point and direction, in kWh/h by gas day.
 *
 * @param account for pricing bookings over all their days
 * @param needs what existing bookings leave uncovered in the day's worst hour, rounded up; only days that need some
 */
record Demand(
        Party party,
        Account account,
        String point,
        String direction,
        NavigableMap<LocalDate, Long> needs,
        SortedMap<LocalDate, Fraction> flows,
        Map<LocalDate, Fraction> existing) {
    static Demand of(Party party, Account account, FlowSeries series, Fraction margin) {
        var demand = new Demand(
                party,
                account.billing(Days.ALL),
                series.point(),
                series.direction(),
                new TreeMap<>(),
                new TreeMap<>(),
                new HashMap<>());
        for (FlowFacts.Stretch stretch : new FlowFacts(account).stretchesOf(series)) {
            UnaryOperator<Fraction> inKwhPerHour =
                    amount -> stretch.list().unit().convert(amount, CapacityUnit.KWH_PER_HOUR);
            for (FlowSeries.FlowDay day : stretch.days()) {
                demand.flows.put(day.day(), inKwhPerHour.apply(stretch.level(day)));
                Overshoot over = stretch.overshoot(day, Fraction.ONE.plus(margin));
                // Events may take more than is booked so far.
                Fraction owed = stretch.cover().allDay(day.day()).negated().max(Fraction.ZERO);
                Fraction need = over == null ? owed : owed.plus(over.highest());
                if (need.signum() > 0) {
                    demand.needs.put(day.day(), wholeNeed(inKwhPerHour.apply(need), day));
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

    /** From the first day in need to the last; the days of the flows if there is none. */
    Days served() {
        return needs.isEmpty()
                ? new Days(flows.firstKey(), flows.lastKey())
                : new Days(needs.firstKey(), needs.lastKey());
    }

    boolean needsAnyOf(Days days) {
        LocalDate next = needs.ceilingKey(days.first());
        return next != null && days.contains(next);
    }

    String currency() {
        return account.operator().listOn(served().first()).currency();
    }

    /** Null unless a list of this day has the point, and the currency. */
    @Nullable
    PriceList listOn(LocalDate day) {
        PriceList list = day.getYear() < Limits.FIRST_YEAR || day.getYear() > Limits.LAST_YEAR
                ? null
                : account.operator().findListOn(day);
        return list != null && pointIn(list) != null && list.currency().equals(currency()) ? list : null;
    }

    @Nullable
    Point pointIn(PriceList list) {
        return account.operator().pointsIn(list).find(point, direction);
    }

    /** Under no id, so that no parameter for one booking reaches it. */
    Trial trial(Purchase purchase, Days billed) {
        var booking = new BookingRow(
                "",
                point,
                direction,
                new Span(purchase.days(), 0, 0),
                BigDecimal.valueOf(purchase.capacity()),
                CapacityUnit.KWH_PER_HOUR,
                CapacityTypes.FIRM,
                purchase.product(),
                List.of(),
                Deal.NONE,
                Origin.NOWHERE);
        return Trial.of(account.billing(billed), booking);
    }

    /** As a row of the bookings table, by column. */
    Map<String, Object> row(String id, Purchase purchase) {
        return Map.ofEntries(
                entry("id", id),
                entry("shipper", party.shipper()),
                entry("operator", party.operator().id()),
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
        return party.shipper() + ", " + party.operator().id() + ", " + point + " " + direction;
    }
}
