package org.gastariff.internal.lists;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;

/** A list's points, each with the operator that sells it. */
public final class Points {
    /** The column of points.csv and aliases.csv in a list that has 'operators'. */
    public static final String OPERATOR = "operator";

    /** In aliases.csv: a published series that is known, and is no tariff point. */
    private static final String NO_POINT = "none";

    private final RuleTable table;
    private final List<Point> all = new ArrayList<>();
    private final Map<String, PointNames> byOperator = new LinkedHashMap<>();
    private final PointNames first;

    /** Only {@code bySeller} does a column 'operator' say whose a row is; another list's rules may use that heading. */
    Points(ListFiles files, List<String> operators, boolean bySeller) {
        table = RuleTable.read(files, ListFiles.POINTS);
        table.require("id", "direction");
        if (operators.size() > 1 && !table.has(OPERATOR)) {
            table.require(OPERATOR);
        }
        operators.forEach(
                operator -> byOperator.put(operator, new PointNames(files.id(), operator, byOperator.values())));
        first = byOperator.values().iterator().next();
        for (RuleTable.Line line : table.lines()) {
            Point point = pointOf(line, bySeller && table.has(OPERATOR) ? sellerIn(line) : operators.get(0));
            of(point.operator()).add(point);
            all.add(point);
        }
        all.forEach(point -> of(point.operator()).register(point.name(), point.id(), point.line()));
        if (files.texts().containsKey(ListFiles.ALIASES)) {
            RuleTable aliases = RuleTable.read(files, ListFiles.ALIASES);
            aliases.require("alias", "point");
            aliases.lines().forEach(line -> registerAlias(line, bySeller));
        }
    }

    private Points(Points whole, Predicate<Point> kept) {
        table = whole.table;
        whole.all.stream().filter(kept).forEach(all::add);
        whole.byOperator.forEach((operator, names) -> byOperator.put(operator, names.only(kept, byOperator.values())));
        first = byOperator.values().iterator().next();
    }

    public Points only(Predicate<Point> kept) {
        return new Points(this, kept);
    }

    private String sellerIn(RuleTable.Line line) {
        String operator = Text.folded(line.cell(OPERATOR));
        if (!byOperator.containsKey(operator)) {
            throw new RuleException(BadValue.unknown(
                            line.cell(OPERATOR), "declared under 'operators' in list.yaml", byOperator.keySet())
                    .at(line.placeOf(OPERATOR)));
        }
        return operator;
    }

    private static Point pointOf(RuleTable.Line line, String operator) {
        String id = line.cell("id");
        String name = line.cells().getOrDefault("name", "");
        try {
            if (id.isEmpty()) {
                throw new BadValue("the point has no id");
            }
            String direction = Point.directionNamed(line.cell("direction"));
            return new Point(
                    operator,
                    id,
                    name.isEmpty() ? id : name,
                    direction,
                    line.cells().getOrDefault("type", ""),
                    line);
        } catch (BadValue problem) {
            throw new RuleException(problem.at(line.place()));
        }
    }

    /** A row without an operator holds for each that has the point. */
    private void registerAlias(RuleTable.Line line, boolean bySeller) {
        String id = line.cell("point");
        boolean ofOne = bySeller && !requireNonNullElse(line.find(OPERATOR), "").isEmpty();
        Collection<PointNames> meant = ofOne ? List.of(of(sellerIn(line))) : byOperator.values();
        List<PointNames> having =
                meant.stream().filter(names -> !names.withId(id).isEmpty()).toList();
        if (!having.isEmpty()) {
            having.forEach(names -> names.register(line.cell("alias"), id, line));
        } else if (id.equals(NO_POINT)) {
            meant.forEach(names -> names.addUntariffed(line.cell("alias")));
        } else {
            List<String> ids =
                    meant.stream().flatMap(names -> names.ids().stream()).toList();
            throw new RuleException(
                    BadValue.unknown(id, "an id in points.csv", ids).at(line.place()));
        }
    }

    public List<Point> all() {
        return Collections.unmodifiableList(all);
    }

    public RuleTable table() {
        return table;
    }

    /** This operator's, or the first operator's if the list does not bind that one. */
    public PointNames of(String operator) {
        return byOperator.size() == 1 ? first : byOperator.getOrDefault(operator, first);
    }

    /** All that the name stands for, at whichever operator. */
    public List<Point> findAtAny(String name) {
        return byOperator.values().stream()
                .flatMap(names -> names.find(name).stream())
                .toList();
    }

    /** The same, but throws BadValue if there is none. */
    public List<Point> namedAtAny(String name) {
        List<Point> found = findAtAny(name);
        return found.isEmpty() ? first.named(name) : found;
    }
}
