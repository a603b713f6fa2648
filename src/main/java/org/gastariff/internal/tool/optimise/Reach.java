package org.gastariff.internal.tool.optimise;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.result.Notice;
import org.jspecify.annotations.Nullable;

/**
 * The days that bookings for one demand may cover.
 *
 * @param points the demand's point in each list of these days that has it, and the same currency
 * @param cutShort whether the lists go on beyond these days
 * @param mixed whether a booking can run through lists that sell different products
 */
record Reach(
        Demand demand, Days days, Map<PriceList, Point> points, boolean cutShort, boolean mixed, List<Notice> doubts) {
    static Reach of(Demand demand, int daysBeyond) {
        Days served = demand.served();
        LocalDate first = served.first();
        LocalDate last = served.last();
        for (int i = 0; i < daysBeyond && !demand.needs().isEmpty(); i++) {
            first = first.minusDays(demand.listOn(first.minusDays(1)) == null ? 0 : 1);
            last = last.plusDays(demand.listOn(last.plusDays(1)) == null ? 0 : 1);
        }
        Map<PriceList, Point> points = new LinkedHashMap<>();
        boolean mixed = false;
        PriceList before = null;
        for (LocalDate day : new Days(first, last).each()) {
            PriceList list = demand.listOn(day);
            if (list != null) {
                points.put(list, requireNonNull(demand.pointIn(list)));
                mixed |= before != null && !before.products().equals(list.products());
            }
            before = list;
        }
        boolean cutShort = demand.listOn(first.minusDays(1)) != null || demand.listOn(last.plusDays(1)) != null;
        return new Reach(demand, new Days(first, last), points, cutShort, mixed, renamings(demand, points.values()));
    }

    /** Flows are planned for by their point's id, although one booking could cover both ids by a name that they share. */
    private static List<Notice> renamings(Demand demand, Collection<Point> points) {
        List<Notice> doubts = new ArrayList<>();
        for (PriceList list : demand.account().operator().lists()) {
            points.stream()
                    .flatMap(point -> Stream.of(point.id(), point.name()))
                    .flatMap(name -> demand.account().operator().pointsIn(list).find(name).stream())
                    .filter(other -> !other.id().equals(demand.point())
                            && other.direction().equals(demand.direction()))
                    .filter(other -> demand.party().series().stream()
                            .anyMatch(series -> series.point().equals(other.id())))
                    .forEach(other -> doubts.add(Assumptions.doubt(
                            other.line().place(),
                            "the point " + demand.point() + " is " + other.id() + " in " + list
                                    + ", and no planned booking covers both")));
        }
        return doubts;
    }

    boolean isByLength() {
        return points.keySet().stream().allMatch(list -> list.products().isEmpty());
    }

    /** Named as the calendar product that it happens to be, where only its length counts. */
    Purchase runOf(@Nullable Product product, Days run, long capacity) {
        PriceList list = demand.listOn(run.first());
        return !mixed && list != null && list.products().isEmpty()
                ? Purchase.ofAnyLength(run, capacity)
                : new Purchase(product, run, capacity);
    }
}
