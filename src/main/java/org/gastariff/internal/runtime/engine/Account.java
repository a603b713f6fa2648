package org.gastariff.internal.runtime.engine;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.Market;
import org.gastariff.internal.input.Origin;
import org.gastariff.internal.input.Scope;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.facts.Situation;

/** A party, with all that cutting its rows into facts needs. */
public record Account(
        Engine engine, String shipper, Operator operator, Market market, Days billed, Positions positions) {
    /** The billed days of a period, cut where the list changes. Throws BadValue for a day without a list. */
    List<Stretch> stretchesOf(Days period) {
        Days rest = period.within(billed);
        List<Stretch> stretches = new ArrayList<>(1);
        while (!rest.isEmpty()) {
            PriceList list = operator.listOn(rest.first());
            Days days = rest.within(operator.daysOf(list));
            stretches.add(new Stretch(list, days));
            rest = days.last().isBefore(rest.last()) ? new Days(days.last().plusDays(1), rest.last()) : Days.NONE;
        }
        return stretches;
    }

    /** Of the party's flows at a point. */
    public Scope scopeAt(PriceList list, Point point) {
        return new Scope(list, operator.id(), shipper, point.id(), point.direction());
    }

    /** Of the party's whole month. */
    public Scope scopeIn(PriceList list) {
        return new Scope(list, operator.id(), shipper, "", "");
    }

    Situation situationOf(Scope scope, List<Point> points, Days days, LocalDate asOf, Origin origin) {
        return new Situation(scope, market, positions, points, days, asOf, origin, operator.isForecast(days.last()));
    }

    /** Days that one list prices. */
    record Stretch(PriceList list, Days days) {}

    /** With other lists or parameters. */
    public Account under(Operator otherOperator, Market otherMarket) {
        return new Account(engine, shipper, otherOperator, otherMarket, billed, positions);
    }

    /** With other days to bill. */
    public Account billing(Days days) {
        return new Account(engine, shipper, operator, market, days, positions);
    }
}
