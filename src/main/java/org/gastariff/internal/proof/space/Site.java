package org.gastariff.internal.proof.space;

import java.util.List;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.Market;
import org.gastariff.internal.input.Origin;
import org.gastariff.internal.input.Scope;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.facts.Holdings;
import org.gastariff.internal.runtime.facts.Situation;

/** Where a fact is; either may be empty for an event. */
record Site(String point, String direction) {
    private static final Market NO_MARKET = new Market();

    static List<Site> allOf(PriceList list) {
        return list.points().all().stream()
                .map(point -> new Site(point.id(), point.direction()))
                .toList();
    }

    /** For a made-up fact, whose fields can then be read as any fact's are. */
    Situation situation(PriceList list, Days days) {
        return new Situation(
                new Scope(list, "", point, direction),
                NO_MARKET,
                Holdings.NONE,
                pointsIn(list),
                days,
                days.first(),
                Origin.NOWHERE);
    }

    List<Point> pointsIn(PriceList list) {
        return list.points().find(point).stream()
                .filter(each -> direction.isEmpty() || each.direction().equals(direction))
                .toList();
    }
}
