package org.gastariff.internal.proof.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Linear;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Stretches;

/** The respects in which the facts of a space differ, by the names that an author knows. */
final class Facets {

    private final Space space;
    private final List<Facet<?>> general = new ArrayList<>();
    private final List<Facet<?>> particular = new ArrayList<>();
    private final Map<Linear, String> numbers;

    Facets(Space space) {
        this.space = space;
        this.numbers = space.markets().numbers();
        Stream.of(Field.values())
                .filter(field -> field.owners().contains(space.type())
                        && field != Field.BOOKED
                        && field.basis() != Field.Basis.SITE
                        && field.basis() != Field.Basis.MARKET)
                .filter(field -> space.uses(field)
                        || field == Field.KIND
                        || field == Field.TYPE
                        || (space.type() != FactType.CAPACITY && field == Field.MONTH))
                .forEach(this::add);
        Collections.reverse(general);
        space.markets()
                .choices()
                .forEach((name, values) -> general.add(Facet.ofTexts(Facet.Place.AFTER, values, name)));
    }

    private void add(Field field) {
        Diagram<Object> values = space.field(field);
        String name = field.spellings().get(0);
        Diagrams diagrams = space.diagrams;
        for (Object value : values.values()) {
            if (value instanceof Quotient number) {
                numbers.putIfAbsent(number.top(), name);
            } else if (value instanceof FieldValues.Options options) {
                options.byName()
                        .forEach((option, there) -> general.add(new Facet<>(
                                Facet.Place.AFTER,
                                there.diagram(),
                                (had, excluded) ->
                                        (excluded.contains(true) ? "without" : "with") + " the option " + option)));
            }
        }
        boolean leads = field == Field.TYPE || field == Field.KIND;
        (leads ? particular : general)
                .add(Facet.ofTexts(
                        leads ? Facet.Place.BEFORE_SUBJECT : Facet.Place.AFTER,
                        diagrams.map(values, value -> value instanceof Exact known ? known.asText() : "of whole days"),
                        name));
    }

    /** Those first that a description had best do without. */
    List<Facet<?>> tellingApart(Region region) {
        List<Facet<?>> all = new ArrayList<>(general);
        Stretches.of(region).forEach((measure, values) -> {
            String name = numbers.get(measure);
            all.add(new Facet<>(
                    Facet.Place.AFTER,
                    values,
                    (had, excluded) -> name == null
                            ? "for some of its numbers"
                            : name + " "
                                    + Stretches.inWords(
                                            measure,
                                            values.values().stream()
                                                    .filter(each -> !excluded.contains(each))
                                                    .toList())));
        });
        all.addAll(particular);
        return all;
    }
}
