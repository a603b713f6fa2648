package org.gastariff.internal.runtime.drools;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.gastariff.internal.language.Condition;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.GeneralReading;
import org.gastariff.internal.lists.Point;

/** Numbers a list's points so that those have one number which no reading, and no rule about capacity, can tell apart. */
final class PointKinds {
    private PointKinds() {}

    /** Empty if a rule takes something from the point itself, such as its id or a figure with its row. */
    static Map<Point, Object> of(ListModel model) {
        Set<String> named = new HashSet<>();
        Set<String> columns = new TreeSet<>();
        for (RuleModel rule : model.about(FactType.CAPACITY)) {
            List<String> compared = idsIn(rule);
            named.addAll(compared);
            if (rule.says(word -> word == Word.POINT_FIGURE || word == Word.LINKED_CAPACITY)
                    || rule.reads().stream()
                                    .filter(read -> read.field() == Field.POINT)
                                    .count()
                            != compared.size()) {
                return Map.of();
            }
            for (Value.Read read : rule.reads()) {
                if (read.field() == Field.POINT_COLUMN) {
                    String column = requireNonNull(read.column()).fixedText();
                    if (column == null) {
                        return Map.of();
                    }
                    columns.add(column);
                }
            }
        }
        Collection<GeneralReading> readings = model.generalReadings().values();
        Map<List<Object>, Integer> numbers = new HashMap<>();
        Map<Point, Object> kinds = new HashMap<>();
        for (Point point : model.list().points().all()) {
            List<Object> seen = new ArrayList<>(List.of(point.type(), named.contains(point.id()) ? point.id() : ""));
            columns.forEach(column -> seen.add(Optional.ofNullable(point.line().find(column))));
            readings.forEach(reading -> seen.add(reading.showsOn(true, point.id())));
            kinds.put(point, numbers.computeIfAbsent(seen, unused -> numbers.size()));
        }
        return kinds;
    }

    /** One for each time that the point is held equal or unequal to a text. */
    private static List<String> idsIn(RuleModel rule) {
        List<String> ids = new ArrayList<>();
        for (Condition condition : rule.conditions()) {
            for (Condition.Comparison comparison : condition.comparisons()) {
                boolean left = isThePoint(comparison.left());
                String id = (left ? comparison.right() : comparison.left()).fixedText();
                if (id != null && comparison.relation().isEquality() && (left || isThePoint(comparison.right()))) {
                    ids.add(id);
                }
            }
        }
        return ids;
    }

    private static boolean isThePoint(Value value) {
        return value instanceof Value.Read read && read.field() == Field.POINT;
    }
}
