package org.gastariff.internal.proof.space;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;

/** Names some points and directions in the fewest words. */
final class SiteWords {
    private static final int FEWEST_OF_A_TYPE = 3;

    private final PriceList list;

    SiteWords(PriceList list) {
        this.list = list;
    }

    /** Such as "entry at Mallnow" or "exit except at points of the type storage". */
    String of(List<Site> had, List<Site> excluded) {
        Set<String> directions = had.stream().map(Site::direction).collect(toSet());
        String direction = directions.size() == 1 ? directions.iterator().next() : "";
        List<Site> others = excluded.stream()
                .filter(site -> directions.contains(site.direction()))
                .toList();
        List<String> named = namesOf(had, others);
        List<String> spared = namesOf(others, had);
        return direction
                + (others.isEmpty()
                        ? ""
                        : spared.size() < named.size()
                                ? " except at " + Facet.listing(spared, " and ")
                                : " at " + Facet.listing(named, " and "));
    }

    private List<String> namesOf(List<Site> sites, List<Site> others) {
        Map<String, Long> counts = sites.stream().collect(groupingBy(this::typeOf, Collectors.counting()));
        Set<String> mixed = others.stream().map(this::typeOf).collect(toSet());
        Set<String> halved = others.stream().map(Site::point).collect(toSet());
        return sites.stream()
                .map(site -> {
                    String type = typeOf(site);
                    if (!type.isEmpty() && !mixed.contains(type) && counts.getOrDefault(type, 0L) >= FEWEST_OF_A_TYPE) {
                        return type + " points";
                    }
                    return pointOf(site).map(Point::name).orElse("no point")
                            + (halved.contains(site.point()) ? " (" + site.direction() + ")" : "");
                })
                .distinct()
                .toList();
    }

    private String typeOf(Site site) {
        return pointOf(site).map(Point::type).orElse("");
    }

    private Optional<Point> pointOf(Site site) {
        return list.points().find(site.point()).stream()
                .filter(point -> site.direction().isEmpty() || point.direction().equals(site.direction()))
                .findFirst();
    }
}
