package org.gastariff.internal.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.Readings;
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
                        list.isShared()
                                ? Text.count(list.operators().size(), "operator")
                                : list.operators().get(0),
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
                        list.isShared() ? "see below" : list.operators().get(0),
                        list.validity(),
                        list.currency(),
                        list.calendar().dayStart() + " " + list.calendar().zone(),
                        list.unit().word(),
                        String.join(" ", list.capacityTypes()),
                        list.products().stream().map(Product::word).collect(joining(" ")));
        Grid operators = Grid.of("Operators", "operator", "name", "also known as");
        if (list.isShared()) {
            list.head()
                    .sellers()
                    .forEach(seller -> operators.add(seller.id(), seller.name(), String.join(", ", seller.aliases())));
        }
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
        list.readings().values().forEach(reading -> readings.add(reading.id(), Readings.textOf(reading)));
        Grid lacking = Grid.of("Not priced", "charge", "why");
        list.notPriced().forEach(lacking::add);
        return Stream.of(about, operators, points(list), clauses(rules), options, parameters, events, readings, lacking)
                .filter(grid -> !grid.rows().isEmpty())
                .toList();
    }

    private static Grid points(PriceList list) {
        Grid grid = Grid.of("Points", "operator", "id", "name", "direction", "type");
        for (Point point : list.points().all()) {
            grid.add(
                    point.operator(),
                    point.id(),
                    point.name().equals(point.id()) ? "" : point.name(),
                    point.direction(),
                    point.type());
        }
        return list.isShared() ? grid : grid.without("operator");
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
