package org.gastariff.internal.lists;

import java.util.ArrayList;
import java.util.Collection;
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
import org.jspecify.annotations.Nullable;

/**
 * One operator's points in a list, found by id, name or alias in any letter case. A name stands for at most one point in
 * each direction, and the two may have different ids.
 */
public final class PointNames {
    private final String listId;
    private final String operator;
    private final Collection<PointNames> ofAllOperators;
    private final Map<String, List<Point>> byId = new HashMap<>();
    private final Map<String, List<Point>> byName = new HashMap<>();
    private final Set<String> spellings = new TreeSet<>();
    private final Set<String> untariffed = new TreeSet<>();

    PointNames(String listId, String operator, Collection<PointNames> ofAllOperators) {
        this.listId = listId;
        this.operator = operator;
        this.ofAllOperators = ofAllOperators;
    }

    PointNames only(Predicate<Point> kept, Collection<PointNames> others) {
        var some = new PointNames(listId, operator, others);
        byId.forEach(
                (id, points) -> some.byId.put(id, points.stream().filter(kept).toList()));
        byName.forEach((name, points) ->
                some.byName.put(name, points.stream().filter(kept).toList()));
        return some;
    }

    void add(Point point) {
        List<Point> directions = byId.computeIfAbsent(point.id(), id -> new ArrayList<>());
        if (inDirection(directions, point.direction()) != null) {
            throw new RuleException(
                    point.line().place(), point.label() + " " + point.direction() + " is there twice", "");
        }
        directions.add(point);
        register(point.id(), point.id(), point.line());
    }

    /** The name is to stand for the point with this id, in each of its directions. */
    void register(String name, String id, RuleTable.Line line) {
        List<Point> named = byName.computeIfAbsent(Text.folded(name), unused -> new ArrayList<>());
        for (Point point : withId(id)) {
            Point before = inDirection(named, point.direction());
            if (before == null) {
                named.add(point);
            } else if (!before.equals(point)) {
                throw new RuleException(
                        line.place(),
                        Text.quoted(name) + " already names " + before.label(),
                        "Each id, name and alias must name one point in each direction.");
            }
        }
        byName.put(name, named); // Spares the folding where input writes it alike.
        spellings.add(name);
    }

    void addUntariffed(String name) {
        untariffed.add(Text.folded(name));
    }

    Set<String> ids() {
        return byId.keySet();
    }

    /** Every id, name and alias, as written. */
    public Set<String> names() {
        return Collections.unmodifiableSet(spellings);
    }

    /** The point in each of its directions; empty if there is none. */
    public List<Point> withId(String id) {
        return byId.getOrDefault(id, List.of());
    }

    /** What the name stands for in each direction; empty if it is unknown. */
    public List<Point> find(String name) {
        List<Point> found = byName.get(name);
        return found != null ? found : byName.getOrDefault(Text.folded(name), List.of());
    }

    public @Nullable Point find(String name, String direction) {
        return inDirection(find(name), direction);
    }

    private static @Nullable Point inDirection(List<Point> points, String direction) {
        for (Point point : points) {
            if (point.direction().equals(direction)) {
                return point;
            }
        }
        return null;
    }

    /** The published series that are known, and are no tariff points. */
    public Set<String> untariffed() {
        return Collections.unmodifiableSet(untariffed);
    }

    public boolean isKnownAsUntariffed(String name) {
        return untariffed.contains(Text.folded(name));
    }

    /** As {@link #find(String)}, but throws BadValue if the name is unknown. */
    public List<Point> named(String name) {
        List<Point> found = find(name);
        if (found.isEmpty()) {
            throw FaultKind.UNKNOWN_NAME.of(unknown(name));
        }
        return found;
    }

    private BadValue unknown(String name) {
        String cause = Text.quoted(name) + " is not a point of " + owner();
        List<String> others = ofAllOperators.stream()
                .filter(other -> !other.find(name).isEmpty())
                .map(other -> other.operator)
                .toList();
        if (!others.isEmpty()) {
            return new BadValue(cause, "It is sold by " + String.join(" and ", others) + ".");
        }
        return Spelling.nearest(name, spellings)
                .map(nearest -> new BadValue(cause, "Did you mean " + Text.quoted(nearest) + "?"))
                .orElseGet(() -> new BadValue(
                        cause, "The list's description shows its points.", Setting.DESCRIBED_LIST.hint(listId)));
    }

    private String owner() {
        return ofAllOperators.size() > 1 ? operator + " in " + listId : listId;
    }

    /** Of a name's points, the one in this direction. Throws BadValue if there is none. */
    public Point towards(List<Point> directions, String direction) {
        Point point = inDirection(directions, direction);
        if (point == null) {
            Point only = directions.get(0);
            throw FaultKind.NOT_OFFERED.of(new BadValue(
                    owner() + " has no " + direction + " at " + only.label() + ", only an " + only.direction()));
        }
        return point;
    }

    public Point named(String name, String direction) {
        return towards(named(name), direction);
    }
}
