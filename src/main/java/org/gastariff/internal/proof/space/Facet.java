package org.gastariff.internal.proof.space;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Sample;

/**
 * One respect in which facts differ, such as their month.
 *
 * @param wording from the values that some cases have and those that they exclude, each in their natural order
 */
record Facet<T>(Place place, Diagram<T> values, BiFunction<List<T>, List<T>, String> wording) {
    private static final int MOST_NAMED = 8;

    /** Where its words stand in a description. */
    enum Place {
        BEFORE_SUBJECT,
        AFTER
    }

    static Facet<String> ofTexts(Place place, Diagram<String> values, String name) {
        return new Facet<>(place, values, (had, excluded) -> {
            boolean negated = had.size() > excluded.size() + 1;
            String listed = listing(negated ? excluded : had, " or ");
            return place == Place.BEFORE_SUBJECT
                    ? (negated ? listing(had, " or ") : listed)
                    : name + (negated ? " other than " : " ") + listed;
        });
    }

    static String listing(List<String> names, String last) {
        if (names.size() > MOST_NAMED) {
            return String.join(", ", names.subList(0, MOST_NAMED - 1)) + last + (names.size() - MOST_NAMED + 1)
                    + " more";
        }
        return names.size() < 2
                ? String.join("", names)
                : String.join(", ", names.subList(0, names.size() - 1)) + last + names.get(names.size() - 1);
    }

    /** Those that occur in the region, in their natural order. */
    List<T> valuesIn(Region region) {
        Diagrams diagrams = region.diagrams();
        Set<Optional<T>> found =
                new HashSet<>(diagrams.within(region, diagrams.map(values, Optional::of), Optional.<T>empty())
                        .values());
        return values.values().stream()
                .filter(value -> found.contains(Optional.of(value)))
                .toList();
    }

    Region at(Sample sample, Diagrams diagrams) {
        return diagrams.where(values, values.at(sample)::equals);
    }
}
