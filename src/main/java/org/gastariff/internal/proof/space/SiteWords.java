package org.gastariff.internal.proof.space;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;

/** Names some of a space's sites, given by their positions, in the fewest words. */
final class SiteWords {
    private static final int FEWEST_OF_A_TYPE = 3;

    private final List<Site> sites;
    private final List<Optional<Point>> points;
    private final Map<String, BitSet> byDirection = new HashMap<>();
    private final Map<String, BitSet> byType = new HashMap<>();
    private final Map<List<String>, List<Integer>> byPoint = new HashMap<>();
    private final PriceList list;
    private final Diction diction;

    SiteWords(PriceList list, List<Site> sites, Diction diction) {
        this.diction = diction;
        this.list = list;
        this.sites = sites;
        this.points = sites.stream()
                .map(site -> site.pointsIn(list).stream().findFirst())
                .toList();
        for (int i = 0; i < sites.size(); i++) {
            byDirection
                    .computeIfAbsent(sites.get(i).direction(), unused -> new BitSet())
                    .set(i);
            byType.computeIfAbsent(typeOf(i), unused -> new BitSet()).set(i);
            byPoint.computeIfAbsent(pointOf(i), unused -> new ArrayList<>()).add(i);
        }
    }

    /** Such as "entry at Mallnow" or "exit except at storage points". */
    String of(BitSet had, BitSet excluded) {
        List<String> directions =
                had.stream().mapToObj(i -> sites.get(i).direction()).distinct().toList();
        var others = new BitSet();
        directions.forEach(direction -> others.or(requireNonNull(byDirection.get(direction))));
        others.and(excluded);
        String direction = directions.size() == 1 ? directions.get(0) : "";
        if (others.isEmpty()) {
            return direction;
        }
        List<String> named = namesOf(had, others, Integer.MAX_VALUE);
        List<String> spared = namesOf(others, had, named.size());
        return direction
                + (diction.prefersExceptions(spared.size(), named.size())
                        ? " except at " + diction.listing(spared, " and ")
                        : " at " + diction.listing(named, " and "));
    }

    private List<String> namesOf(BitSet chosen, BitSet others, int most) {
        Map<String, Boolean> whole = new HashMap<>();
        IntFunction<String> name = i -> {
            if (whole.computeIfAbsent(typeOf(i), type -> standsForThem(type, chosen, others))) {
                return typeOf(i) + " points";
            }
            boolean halved = requireNonNull(byPoint.get(pointOf(i))).stream().anyMatch(others::get);
            return points.get(i)
                            .map(point -> point.name() + list.sellerAfter(point))
                            .orElse("no point")
                    + (halved ? " (" + sites.get(i).direction() + ")" : "");
        };
        return chosen.stream().mapToObj(name).distinct().limit(most).toList();
    }

    private boolean standsForThem(String type, BitSet chosen, BitSet others) {
        var ofType = (BitSet) requireNonNull(byType.get(type)).clone();
        boolean mixed = ofType.intersects(others);
        ofType.and(chosen);
        return !type.isEmpty() && !mixed && ofType.cardinality() >= FEWEST_OF_A_TYPE;
    }

    private String typeOf(int site) {
        return points.get(site).map(Point::type).orElse("");
    }

    private List<String> pointOf(int site) {
        return List.of(sites.get(site).operator(), sites.get(site).point());
    }
}
