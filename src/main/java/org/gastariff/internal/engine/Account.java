package org.gastariff.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.gastariff.internal.input.Market;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.time.Days;

/** A party, with all that cutting its rows into facts needs. */
public record Account(Engine engine, String shipper, Operator operator, Market market, Days billed) {
    /** The billed days of a period, cut where the list changes. Throws BadValue for a day without a list. */
    List<Stretch> stretchesOf(Days period) {
        List<Stretch> stretches = new ArrayList<>(1);
        Days rest = period.within(billed);
        while (!rest.isEmpty()) {
            PriceList list = operator.listOn(rest.first());
            Days days = rest.within(operator.daysOf(list));
            stretches.add(new Stretch(list, days));
            rest = new Days(days.last().plusDays(1), rest.last());
        }
        return stretches;
    }

    /** Days that one list prices. */
    record Stretch(PriceList list, Days days) {}
}
