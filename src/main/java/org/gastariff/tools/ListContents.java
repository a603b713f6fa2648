package org.gastariff.tools;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gastariff.internal.api.AddedLater;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.ListDescription;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.result.Reading;

/**
 * What a list offers and declares. Maps keep the list's order.
 * @param operator its id; for a list that binds several, all their ids with spaces between
 * @param products empty where only a booking's length counts
 * @param options the meaning of each
 * @param clauses the title of each
 * @param eventKinds the meaning of each
 */
public record ListContents(
        String id,
        String title,
        String operator,
        LocalDate validFrom,
        LocalDate validTo,
        String currency,
        String capacityUnit,
        boolean unchecked,
        List<NetworkPoint> points,
        List<String> capacityTypes,
        List<String> products,
        Map<String, String> options,
        List<String> charges,
        Map<String, String> clauses,
        List<DeclaredParameter> parameters,
        Map<String, String> eventKinds,
        List<Reading> readings) {

    /** The ids of the operators that it binds. */
    public List<String> operators() {
        return List.of(operator.split(" ", -1));
    }

    /**
     * A point in one direction.
     *
     * @param operator who sells it; empty in a list of one operator
     */
    public record NetworkPoint(
            String id,
            String name,
            String direction,
            String type,
            @AddedLater String operator) {
        /** In a list of one operator. */
        public NetworkPoint(String id, String name, String direction, String type) {
            this(id, name, direction, type, "");
        }
    }

    /** A parameter; {@code values} says in words which are valid. */
    public record DeclaredParameter(String name, String about, String values, Optional<String> byDefault) {}

    static Report<List<ListContents>> report(Catalog catalog) {
        return new Report<>(() -> catalog.lists().stream().map(ListContents::of).toList(), List.of())
                .asText(() -> ListDescription.overview(catalog).toText());
    }

    static Report<ListContents> report(Rulebook rules) {
        return new Report<>(() -> of(rules.list()), List.of())
                .asText(() ->
                        ListDescription.of(rules).stream().map(Grid::toText).collect(joining("\n")));
    }

    private static ListContents of(PriceList list) {
        Map<String, String> events = new LinkedHashMap<>();
        list.events().forEach((kind, spec) -> events.put(kind, spec.about()));
        return new ListContents(
                list.id(),
                list.title(),
                String.join(" ", list.operators()),
                list.validity().first(),
                list.validity().last(),
                list.currency(),
                list.unit().word(),
                list.unchecked(),
                list.points().all().stream()
                        .map(point -> new NetworkPoint(
                                point.id(),
                                point.name(),
                                point.direction(),
                                point.type(),
                                list.isShared() ? point.operator() : ""))
                        .toList(),
                List.copyOf(list.capacityTypes()),
                list.products().stream().map(Product::word).toList(),
                Collections.unmodifiableMap(list.options()),
                list.namesOf(true),
                Collections.unmodifiableMap(list.clauses()),
                list.parameters().values().stream()
                        .map(spec -> new DeclaredParameter(
                                spec.name(),
                                spec.about(),
                                spec.range(),
                                Optional.ofNullable(spec.byDefault()).map(ParameterValue::value)))
                        .toList(),
                Collections.unmodifiableMap(events),
                List.copyOf(list.readings().values()));
    }
}
