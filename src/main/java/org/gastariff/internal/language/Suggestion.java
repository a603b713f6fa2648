package org.gastariff.internal.language;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.lists.PriceList;

/**
 * Something that can be written at a place.
 *
 * @param caption what is shown and searched
 * @param value what is inserted
 * @param meta what kind of thing it is
 */
public record Suggestion(String caption, String value, String meta, String about) {
    public static List<Suggestion> allOf(Collection<String> words, String kind) {
        return words.stream().map(word -> new Suggestion(word, word, kind, "")).toList();
    }

    /** The names are the keys, and what they are about the values. */
    public static List<Suggestion> allOf(Map<String, String> abouts, String kind) {
        return abouts.entrySet().stream()
                .map(each -> new Suggestion(each.getKey(), each.getKey(), kind, each.getValue()))
                .toList();
    }

    /** By their labels, with their ids as the values. */
    public static List<Suggestion> pointsOf(PriceList list) {
        return list.points().all().stream()
                .map(point -> new Suggestion(point.label(), point.id(), "point", ""))
                .distinct()
                .toList();
    }

    Suggestion quoted() {
        return new Suggestion(caption, '"' + value + '"', meta, about);
    }
}
