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

/** Where a fact is. An event may lack the point or the direction, and without a point any operator will do. */
record Site(String operator, String point, String direction) {
    static final Site NOWHERE = new Site("", "", "");

    private static final Market NO_MARKET = new Market();

    static Site of(Point point) {
        return new Site(point.operator(), point.id(), point.direction());
    }

    static List<Site> allOf(PriceList list) {
        return list.points().all().stream().map(Site::of).toList();
    }

    /** For a made-up fact, whose fields can then be read as any fact's are. */
    Situation situation(PriceList list, Days days) {
        return new Situation(
                new Scope(list, operator, "", point, direction),
                NO_MARKET,
                Holdings.NONE,
                pointsIn(list),
                days,
                days.first(),
                Origin.NOWHERE,
                false);
    }

    List<Point> pointsIn(PriceList list) {
        return list.pointsOf(operator).withId(point).stream()
                .filter(each -> direction.isEmpty() || each.direction().equals(direction))
                .toList();
    }
}
