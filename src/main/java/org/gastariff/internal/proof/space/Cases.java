package org.gastariff.internal.proof.space;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Sample;
import org.gastariff.internal.proof.regions.Search;
import org.jspecify.annotations.Nullable;

/** Says which facts lie in a region. From one of them, each respect is widened as far as it takes in no other fact. */
public final class Cases {
    private static final int MOST_GROUPS = 4;

    private final Space space;
    private final Facets facets;

    /** Once the rules have been read over this space. */
    public Cases(Space space) {
        this.space = space;
        this.facets = new Facets(space);
    }

    /** Facts outside {@code relevant} may be counted in or left out, as is shorter. Throws Undecided. */
    public String inWords(Region region, Region relevant) {
        Region others = space.possible().and(relevant).minus(region);
        List<Facet<?>> all = facets.tellingApart(region);
        List<Group> groups = new ArrayList<>();
        Region members = space.possible().and(region);
        Region left = members;
        for (Sample sample = find(left); sample != null && groups.size() < MOST_GROUPS; sample = find(left)) {
            groups.add(new Group(all, sample, members, others));
            left = left.minus(groups.get(groups.size() - 1).without(-1));
        }
        for (Group group : List.copyOf(groups)) {
            Region own = groups.stream()
                    .filter(other -> !other.equals(group))
                    .map(other -> other.without(-1))
                    .reduce(members.and(group.without(-1)), Region::minus);
            if (find(own) == null) {
                groups.remove(group);
            }
        }
        return groups.stream().map(group -> group.inWords(members)).distinct().collect(joining("; "))
                + (find(left) == null ? "" : "; and further cases");
    }

    private @Nullable Sample find(Region region) {
        return Search.inBoth(space.possible(), region, 0);
    }

    /** The facts that have, in each respect, one of some values. */
    private final class Group {
        private final List<Facet<?>> all;
        private final List<Region> sides = new ArrayList<>();
        private final boolean exact;
        private final Region others;

        Group(List<Facet<?>> all, Sample sample, Region members, Region outside) {
            this.all = all;
            all.forEach(facet -> sides.add(facet.at(sample, space.diagrams)));
            exact = find(outside.and(without(-1))) == null;
            others = outside.minus(without(-1));
            // First only among values that members have, or a value that does not matter could bar one that does.
            for (int i = 0; i < all.size(); i++) {
                Region widest = avoiding(all.get(i), others.and(without(i)));
                sides.set(i, widest.outside().isNone() ? widest : widest.minus(avoiding(all.get(i), members)));
            }
            for (int i = 0; i < all.size(); i++) {
                sides.set(i, avoiding(all.get(i), others.and(without(i))));
            }
        }

        private <T> Region avoiding(Facet<T> facet, Region unwanted) {
            Set<T> excluded = new HashSet<>(facet.valuesIn(unwanted));
            return space.diagrams.where(facet.values(), value -> !excluded.contains(value));
        }

        Region without(int side) {
            return IntStream.range(0, sides.size())
                    .filter(i -> i != side)
                    .mapToObj(sides::get)
                    .reduce(space.diagrams.all(), Region::and);
        }

        String inWords(Region members) {
            Map<Facet.Place, List<String>> words = new EnumMap<>(Facet.Place.class);
            for (int i = all.size() - 1; i >= 0; i--) {
                if (!sides.get(i).outside().isNone()) {
                    words.computeIfAbsent(all.get(i).place(), unused -> new ArrayList<>())
                            .add(wordsOf(
                                    all.get(i),
                                    members.and(without(-1)),
                                    sides.get(i).outside()));
                }
            }
            String before = String.join("", words.getOrDefault(Facet.Place.BEFORE_SUBJECT, List.of()));
            String site = String.join("", words.getOrDefault(Facet.Place.SITE, List.of()));
            boolean directed = !site.isEmpty() && !site.startsWith(" ");
            String subject = space.type() == FactType.CAPACITY
                    ? "bookings"
                    : space.type() == FactType.EXCESS ? "overruns" : Text.wordOf(space.type()) + "s";
            String noun = !directed
                    ? subject + site
                    : space.type() == FactType.CAPACITY && !before.isEmpty()
                            ? site
                            : site.replaceFirst("^\\w+", "$0 " + subject);
            return Stream.concat(
                            Stream.of(
                                    (exact ? words.isEmpty() ? "all " : "" : "some ") + (before + " " + noun).strip()),
                            words.getOrDefault(Facet.Place.AFTER, List.of()).stream())
                    .distinct()
                    .collect(joining(", "));
        }

        private <T> String wordsOf(Facet<T> facet, Region members, Region excluded) {
            return facet.wording().apply(facet.valuesIn(members), facet.valuesIn(excluded));
        }
    }
}
