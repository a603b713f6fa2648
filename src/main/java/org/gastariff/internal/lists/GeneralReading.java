package org.gastariff.internal.lists;

import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gastariff.internal.base.Yaml;

/**
 * Where a reading shows that is about the list, and not about one of its rules.
 *
 * @param points ids; empty for any point or none
 */
public record GeneralReading(boolean bookingsOnly, Set<String> points) {
    private static final GeneralReading EVERYWHERE = new GeneralReading(false, Set.of());
    private static final GeneralReading BOOKINGS = new GeneralReading(true, Set.of());

    /** Folders from before 'shown-on' have such readings under these ids. */
    public static final Map<String, GeneralReading> BY_CUSTOM =
            Map.of("validity", EVERYWHERE, "points", EVERYWHERE, "point-ids", EVERYWHERE, "product", BOOKINGS);

    static Map<String, GeneralReading> allIn(Keys root, Points points) {
        Map<String, GeneralReading> general = new LinkedHashMap<>();
        root.entriesOf(ListKey.READINGS).forEach((id, entry) -> {
            if (!entry.isText()) {
                EntryKeys.only(entry, EntryKeys.OfReading.values())
                        .find("shown-on")
                        .ifPresent(where -> general.put(id, of(where, points)));
            }
        });
        return general;
    }

    private static GeneralReading of(Yaml where, Points points) {
        if (where.isText()) {
            return where.oneOf(List.of("every-line", "bookings")).equals("bookings") ? BOOKINGS : EVERYWHERE;
        }
        return new GeneralReading(
                false,
                where.items().stream()
                        .flatMap(name -> name.as(points::namedAtAny).stream())
                        .map(Point::id)
                        .collect(toSet()));
    }

    public boolean showsOn(boolean booking, String point) {
        return (booking || !bookingsOnly) && (points.isEmpty() || points.contains(point));
    }
}
