package org.gastariff.internal.proof.space;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.PlainWords;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Linear;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Stretches;
import org.gastariff.internal.proof.regions.Unknown;

/** The respects in which the facts of a space differ, by the names that an author knows. */
final class Facets {

    private final Space space;
    private final List<Facet<?>> general = new ArrayList<>();
    private final List<Facet<?>> particular = new ArrayList<>();
    private final Diction diction;
    private final Map<Linear, String> nouns;
    private final Map<Linear, UnaryOperator<String>> numbers = new HashMap<>();

    Facets(Space space, Diction diction) {
        this.space = space;
        this.diction = diction;
        this.nouns = space.markets().numbers();
        nouns.forEach((number, name) -> numbers.put(number, said -> diction.ofMarket(name, said)));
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
                .forEach((name, values) -> general.add(
                        Facet.ofTexts(Facet.Place.AFTER, values, diction, said -> diction.ofMarket(name, said))));
    }

    private void add(Field field) {
        Diagram<Object> values = space.field(field);
        UnaryOperator<String> phrase = said -> diction.of(field, said);
        Diagrams diagrams = space.diagrams;
        for (Object value : values.values()) {
            if (value instanceof Quotient number) {
                numbers.putIfAbsent(number.top(), phrase);
                nouns.putIfAbsent(number.top(), PlainWords.headingOf(field));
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
                        diction,
                        phrase));
    }

    /** By name, which is empty for a number that has none. */
    private Map<String, Fraction> termsOf(Linear measure) {
        Map<String, Fraction> terms = new LinkedHashMap<>();
        Linear rest = measure;
        // A total is a sum of several unknowns.
        for (Map.Entry<Linear, String> total : nouns.entrySet()) {
            SortedMap<Unknown, Fraction> parts = total.getKey().terms();
            Fraction factor = parts.size() < 2
                    ? Fraction.ZERO
                    : rest.terms()
                            .getOrDefault(parts.lastKey(), Fraction.ZERO)
                            .dividedBy(requireNonNull(parts.get(parts.lastKey())));
            if (factor.signum() != 0
                    && rest.terms()
                            .entrySet()
                            .containsAll(total.getKey().times(factor).terms().entrySet())) {
                terms.put(total.getValue(), factor);
                rest = rest.minus(total.getKey().times(factor));
            }
        }
        rest.terms().forEach((number, factor) -> terms.put(nouns.getOrDefault(Linear.of(number), ""), factor));
        return terms;
    }

    /** Those first that a description had best do without. */
    List<Facet<?>> tellingApart(Region region) {
        List<Facet<?>> all = new ArrayList<>(general);
        Stretches.of(region).forEach((measure, values) -> {
            UnaryOperator<String> phrase = numbers.getOrDefault(measure, said -> diction.ofSum(termsOf(measure), said));
            all.add(new Facet<>(
                    Facet.Place.AFTER,
                    values,
                    (had, excluded) -> phrase.apply(Stretches.inWords(
                            measure,
                            values.values().stream()
                                    .filter(each -> !excluded.contains(each))
                                    .toList()))));
        });
        all.addAll(particular);
        return all;
    }
}
