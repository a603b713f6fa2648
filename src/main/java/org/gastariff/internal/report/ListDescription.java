package org.gastariff.internal.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.result.Reading;

/** What the command {@code lists} shows. */
public final class ListDescription {
    private ListDescription() {}

    public static Grid overview(Catalog catalog) {
        Grid grid = Grid.of("", "list", "operator", "from", "to", "currency", "title");
        catalog.lists()
                .forEach(list -> grid.add(
                        list.id(),
                        list.operator(),
                        list.validity().first(),
                        list.validity().last(),
                        list.currency(),
                        list.title()));
        return grid;
    }

    public static List<Grid> of(Rulebook rules) {
        PriceList list = rules.list();
        Grid about = Grid.of(
                        list.id() + ": " + list.title(),
                        "operator",
                        "valid",
                        "currency",
                        "gas day",
                        "unit",
                        "capacity types",
                        "products")
                .add(
                        list.operator(),
                        list.validity(),
                        list.currency(),
                        list.calendar().dayStart() + " " + list.calendar().zone(),
                        list.unit().word(),
                        String.join(" ", list.capacityTypes()),
                        list.products().stream().map(Product::word).collect(joining(" ")));
        Grid points = Grid.of("Points", "id", "name", "direction", "type");
        list.points()
                .all()
                .forEach(point -> points.add(
                        point.id(),
                        point.name().equals(point.id()) ? "" : point.name(),
                        point.direction(),
                        point.type()));
        Grid options = Grid.of("Options", "option", "meaning");
        list.options().forEach(options::add);
        Grid parameters = Grid.of("Parameters", "name", "values", "default", "meaning");
        list.parameters()
                .values()
                .forEach(spec -> parameters.add(
                        spec.name(),
                        spec.range(),
                        spec.byDefault() == null ? "" : spec.byDefault().value(),
                        spec.about()));
        Grid events = Grid.of("Event kinds", "kind", "period", "meaning");
        list.events().values().forEach(spec -> events.add(spec.kind(), Text.wordOf(spec.period()), spec.about()));
        Grid readings = Grid.of("Readings", "reading", "choice");
        list.readings().values().forEach(reading -> readings.add(reading.id(), reading.text()));
        return Stream.of(about, points, clauses(rules), options, parameters, events, readings)
                .filter(grid -> !grid.rows().isEmpty())
                .toList();
    }

    private static Grid clauses(Rulebook rules) {
        Grid grid = Grid.of("Clauses", "clause", "title and rules", "place", "readings");
        rules.list().clauses().forEach((clause, title) -> {
            grid.add(clause, title, "", "");
            rules.rules().stream()
                    .filter(rule -> rule.clause().equals(clause))
                    .forEach(rule -> grid.add(
                            "",
                            "  " + rule.name(),
                            rule.location(),
                            rule.readings().stream().map(Reading::id).collect(joining(" "))));
        });
        return grid;
    }
}
