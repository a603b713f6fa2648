package org.gastariff.internal.proof.space;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Sample;
import org.gastariff.internal.proof.regions.Search;
import org.jspecify.annotations.Nullable;

/**
 * Says which facts lie in a region. From one of them, each respect is widened as far as it takes in no other fact. The
 * work is done on the region's own sites, so that describing each of many points does not go through all the others.
 */
public final class Cases {
    /** What ends a description that is cut short. */
    public static final String FURTHER = "and further cases";

    private final Diction diction;

    private final Space space;
    private final Diagrams diagrams;
    private final Facets facets;
    private final SiteWords siteWords;
    private final Map<List<Region>, BitSet> sitesWith = new HashMap<>();

    /** Once the rules have been read over this space. */
    public Cases(Space space, Diction diction) {
        this.diction = diction;
        this.space = space;
        this.diagrams = space.diagrams;
        this.facets = new Facets(space, diction);
        this.siteWords = new SiteWords(space.list, space.sites(), diction);
    }

    /** Facts outside {@code relevant} may be counted in or left out, as is shorter. Throws Undecided. */
    public String inWords(Region region, Region relevant) {
        List<Facet<?>> all = facets.tellingApart(region);
        List<Group> groups = new ArrayList<>();
        Region members = space.possible().and(region);
        Region left = members;
        for (Sample sample = find(left); sample != null && groups.size() < diction.mostGroups; sample = find(left)) {
            groups.add(new Group(all, sample, members, relevant));
            left = left.minus(groups.get(groups.size() - 1).whole());
        }
        for (Group group : List.copyOf(groups)) {
            Region own = groups.stream()
                    .filter(other -> !other.equals(group))
                    .map(Group::whole)
                    .reduce(members.and(group.whole()), Region::minus);
            if (find(own) == null) {
                groups.remove(group);
            }
        }
        return diction.joined(groups.stream().map(Group::inWords).distinct().toList())
                + (find(left) == null ? "" : "; " + FURTHER);
    }

    private @Nullable Sample find(Region region) {
        return Search.inBoth(space.possible(), region, 0);
    }

    /** The facts that are at some sites, and have in each other respect one of some values. */
    private final class Group {
        private final List<Facet<?>> all;
        private final List<Region> sides = new ArrayList<>();
        private final Region members;
        private final Region relevant;
        private final BitSet ownSites;
        private final Region cell;
        private final boolean exact;
        private Region sites;
        /** The facts that it must not take in, at the region's sites or else at all. */
        private Region others;

        Group(List<Facet<?>> all, Sample sample, Region members, Region relevant) {
            this.all = all;
            this.members = members;
            this.relevant = relevant;
            this.ownSites = members.optionsOf(space.site);
            all.forEach(facet -> sides.add(facet.at(sample, diagrams)));
            var first = new BitSet();
            first.set(sample.optionOf(space.site));
            sites = diagrams.options(space.site, first);
            cell = whole();
            Region outside = outsideAt(diagrams.options(space.site, ownSites));
            exact = find(outside.and(cell)) == null;
            others = outside.minus(cell);
            widenAmongMembers(Facet.Place.AFTER);
            widenSites();
            widenAmongMembers(Facet.Place.BEFORE_SUBJECT);
            for (int i = 0; i < all.size(); i++) {
                sides.set(i, avoiding(all.get(i), others.and(without(i))));
            }
        }

        private Region outsideAt(Region where) {
            return where.and(relevant).and(space.possible()).minus(members);
        }

        /** First only among values that members have, or a value that does not matter could bar one that does. */
        private void widenAmongMembers(Facet.Place place) {
            for (int i = 0; i < all.size(); i++) {
                if (all.get(i).place() == place) {
                    Region widest = avoiding(all.get(i), others.and(without(i)));
                    sides.set(i, widest.outside().isNone() ? widest : widest.minus(avoiding(all.get(i), members)));
                }
            }
        }

        private void widenSites() {
            BitSet barred = barredSites();
            var open = (BitSet) ownSites.clone();
            open.andNot(barred);
            sites = barred.isEmpty() ? diagrams.all() : diagrams.options(space.site, open);
            others = barred.isEmpty() ? outsideAt(sites).minus(cell) : others;
        }

        /** Those at which the other respects would take in a fact that is no member. */
        private BitSet barredSites() {
            Region elsewhere = sides.stream().reduce(diagrams.all(), Region::and);
            var barred = (BitSet) sitesWith
                    .computeIfAbsent(
                            List.of(relevant, elsewhere),
                            unused -> relevant.and(space.possible())
                                    .and(elsewhere)
                                    .optionsOf(space.site))
                    .clone();
            barred.andNot(ownSites);
            barred.or(others.and(elsewhere).optionsOf(space.site));
            return barred;
        }

        private <T> Region avoiding(Facet<T> facet, Region unwanted) {
            Set<T> excluded = new HashSet<>(facet.valuesIn(unwanted));
            return diagrams.where(facet.values(), value -> !excluded.contains(value));
        }

        Region whole() {
            return without(-1);
        }

        private Region without(int side) {
            return IntStream.range(0, sides.size())
                    .filter(i -> i != side)
                    .mapToObj(sides::get)
                    .reduce(diagrams.all(), Region::and)
                    .and(sites);
        }

        List<String> inWords() {
            Region own = members.and(whole());
            List<String> before = new ArrayList<>();
            List<String> after = new ArrayList<>();
            for (int i = all.size() - 1; i >= 0; i--) {
                if (!sides.get(i).outside().isNone()) {
                    (all.get(i).place() == Facet.Place.AFTER ? after : before)
                            .add(wordsOf(all.get(i), own, sides.get(i).outside()));
                }
            }
            BitSet barred = barredSites();
            String site = barred.isEmpty() ? "" : siteWords.of(own.optionsOf(space.site), barred);
            boolean directed = !site.isEmpty() && !site.startsWith(" ");
            String subject = space.type() == FactType.CAPACITY
                    ? "bookings"
                    : space.type() == FactType.EXCESS ? "overruns" : Text.wordOf(space.type()) + "s";
            String noun = !directed
                    ? subject + site
                    : space.type() == FactType.CAPACITY && !before.isEmpty()
                            ? site
                            : site.replaceFirst("^\\w+", "$0 " + subject);
            String share = !exact ? "some " : before.isEmpty() && after.isEmpty() && barred.isEmpty() ? "all " : "";
            after.add(0, share + (String.join("", before) + " " + noun).strip());
            return after.stream().distinct().toList();
        }

        private <T> String wordsOf(Facet<T> facet, Region own, Region excluded) {
            return facet.wording().apply(facet.valuesIn(own), facet.valuesIn(excluded));
        }
    }
}
