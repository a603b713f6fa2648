package org.gastariff.internal.lists;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.BadValue;

/**
 * How a list holds a flow against the bookings.
 *
 * @param perDay day by day instead of hour by hour
 * @param withinDayCoversAll whether a within-day booking in a daily unit covers all its quantity, not its hours' share
 * @param pools for each point whose flow and bookings count at another, that one
 */
public record ExcessMeasure(boolean perDay, boolean withinDayCoversAll, Map<Point, Point> pools) {
    static ExcessMeasure read(Keys root, Points points, CapacityUnit unit) {
        if (!unit.isDaily() && isSecond(root, ListKey.WITHIN_DAY_COVERS, "its-hours", "all")) {
            throw root.get(ListKey.WITHIN_DAY_COVERS)
                    .refusal("'all' has no effect here, as " + unit.word() + " is no daily unit", "Remove it.");
        }
        return new ExcessMeasure(
                isSecond(root, ListKey.EXCESS_PER, "hour", "day"),
                isSecond(root, ListKey.WITHIN_DAY_COVERS, "its-hours", "all"),
                root.find(ListKey.EXCESS_POOLED_AT)
                        .map(column -> poolsIn(column.oneOf(points.table().columns()), points))
                        .orElse(Map.of()));
    }

    private static boolean isSecond(Keys root, ListKey key, String usual, String other) {
        return root.find(key)
                .filter(choice -> choice.oneOf(List.of(usual, other)).equals(other))
                .isPresent();
    }

    private static Map<Point, Point> poolsIn(String column, Points points) {
        Map<Point, Point> pools = new HashMap<>();
        for (Point point : points.all()) {
            String name = point.line().cell(column);
            try {
                PointNames own = points.of(point.operator());
                Point pool = name.isEmpty() ? point : own.named(name, point.direction());
                String further = pool.line().cell(column);
                if (!further.isEmpty() && !own.named(further).contains(pool)) {
                    throw new BadValue(pool.label() + " is itself pooled at " + further, "Name " + further + " here.");
                }
                if (!pool.equals(point)) {
                    pools.put(point, pool);
                }
            } catch (BadValue problem) {
                throw new RuleException(problem.at(point.line().placeOf(column)));
            }
        }
        return pools;
    }

    /** Where the point's excess is measured. */
    public Point poolOf(Point point) {
        return pools.getOrDefault(point, point);
    }
}
