package org.gastariff.internal.proof.space;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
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

    /** Where its words stand in a description. */
    enum Place {
        BEFORE_SUBJECT,
        AFTER
    }

    static Facet<String> ofTexts(Place place, Diagram<String> values, Diction diction, UnaryOperator<String> phrase) {
        return new Facet<>(place, values, (had, excluded) -> {
            if (place == Place.BEFORE_SUBJECT) {
                return diction.listing(had, " or ");
            }
            boolean negated = had.size() > excluded.size() + 1;
            return phrase.apply((negated ? "other than " : "") + diction.listing(negated ? excluded : had, " or "));
        });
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
