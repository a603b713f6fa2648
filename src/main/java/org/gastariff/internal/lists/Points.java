package org.gastariff.internal.lists;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.gastariff.fault.RuleException;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.base.Text;

/** A list's points, found by id, name or alias in any letter case. */
public final class Points {
    /** In aliases.csv: a published series that is known, and is no tariff point. */
    private static final String NO_POINT = "none";

    private final String listId;
    private final RuleTable table;
    private final List<Point> all = new ArrayList<>();
    private final Map<String, List<Point>> byName = new HashMap<>();
    private final Set<String> spellings = new TreeSet<>();
    private final Set<String> untariffed = new TreeSet<>();

    Points(ListFiles files) {
        listId = files.id();
        table = RuleTable.read(files, ListFiles.POINTS);
        table.require("id", "direction");
        Map<String, List<Point>> byId = new HashMap<>();
        for (RuleTable.Line line : table.lines()) {
            Point point = pointOf(line);
            List<Point> directions = byId.computeIfAbsent(point.id(), id -> new ArrayList<>());
            if (directions.stream().anyMatch(other -> other.direction().equals(point.direction()))) {
                throw new RuleException(line.place(), point.label() + " " + point.direction() + " is there twice", "");
            }
            directions.add(point);
            all.add(point);
            register(point.id(), directions, line);
            register(point.name(), directions, line);
        }
        if (files.texts().containsKey(ListFiles.ALIASES)) {
            registerAliases(RuleTable.read(files, ListFiles.ALIASES), byId);
        }
    }

    private Points(Points whole, Predicate<Point> kept) {
        listId = whole.listId;
        table = whole.table;
        whole.all.stream().filter(kept).forEach(all::add);
        whole.byName.forEach((name, directions) ->
                byName.put(name, directions.stream().filter(kept).toList()));
    }

    public Points only(Predicate<Point> kept) {
        return new Points(this, kept);
    }

    /** Every id, name and alias, as written. */
    public Set<String> names() {
        return Collections.unmodifiableSet(spellings);
    }

    private static Point pointOf(RuleTable.Line line) {
        String id = line.cell("id");
        String name = line.cells().getOrDefault("name", "");
        try {
            if (id.isEmpty()) {
                throw new BadValue("the point has no id");
            }
            String direction = Point.directionNamed(line.cell("direction"));
            return new Point(
                    id, name.isEmpty() ? id : name, direction, line.cells().getOrDefault("type", ""), line);
        } catch (BadValue problem) {
            throw new RuleException(problem.at(line.place()));
        }
    }

    private void registerAliases(RuleTable aliases, Map<String, List<Point>> byId) {
        aliases.require("alias", "point");
        for (RuleTable.Line line : aliases.lines()) {
            List<Point> directions = byId.get(line.cell("point"));
            if (directions != null) {
                register(line.cell("alias"), directions, line);
            } else if (line.cell("point").equals(NO_POINT)) {
                untariffed.add(Text.folded(line.cell("alias")));
            } else {
                throw new RuleException(BadValue.unknown(line.cell("point"), "an id in points.csv", byId.keySet())
                        .at(line.place()));
            }
        }
    }

    private void register(String name, List<Point> directions, RuleTable.Line line) {
        List<Point> before = byName.put(Text.folded(name), directions);
        if (before != null && !before.get(0).id().equals(directions.get(0).id())) {
            throw new RuleException(
                    line.place(),
                    Text.quoted(name) + " already names " + before.get(0).label(),
                    "Each id, name and alias must name one point.");
        }
        byName.put(name, directions); // Spares the folding where input writes it alike.
        spellings.add(name);
    }

    public List<Point> all() {
        return Collections.unmodifiableList(all);
    }

    public RuleTable table() {
        return table;
    }

    /** The point in each of its directions; empty if the name is unknown. */
    public List<Point> find(String name) {
        List<Point> found = byName.get(name);
        return found != null ? found : byName.getOrDefault(Text.folded(name), List.of());
    }

    /** The published series that are known, and are no tariff points. */
    public Set<String> untariffed() {
        return Collections.unmodifiableSet(untariffed);
    }

    public boolean isKnownAsUntariffed(String name) {
        return untariffed.contains(Text.folded(name));
    }

    public List<Point> named(String name) {
        List<Point> found = find(name);
        if (found.isEmpty()) {
            String cause = Text.quoted(name) + " is not a point of " + listId;
            throw FaultKind.UNKNOWN_NAME.of(Spelling.nearest(name, spellings)
                    .map(nearest -> new BadValue(cause, "Did you mean " + Text.quoted(nearest) + "?"))
                    .orElseGet(() -> new BadValue(
                            cause, "The list's description shows its points.", Setting.DESCRIBED_LIST.hint(listId))));
        }
        return found;
    }

    /** Of a point's directions, this one. */
    public Point towards(List<Point> directions, String direction) {
        for (Point point : directions) {
            if (point.direction().equals(direction)) {
                return point;
            }
        }
        Point only = directions.get(0);
        throw FaultKind.NOT_OFFERED.of(new BadValue(
                listId + " has no " + direction + " at " + only.label() + ", only an " + only.direction()));
    }
}
