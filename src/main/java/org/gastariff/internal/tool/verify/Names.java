package org.gastariff.internal.tool.verify;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Names of one or more words, indexed so that finding them in a text does not depend on how many there are. */
final class Names {
    private final Map<String, Set<String>> byKey = new HashMap<>();
    private final Set<String> beginnings = new HashSet<>();

    /** The tokens from one place up to another, and the names that they spell. */
    record Found(int from, int to, Set<String> names) {}

    static Names of(Collection<String> names) {
        var index = new Names();
        names.forEach(name -> index.add(Token.keyOf(Token.allIn(name)), name));
        return index;
    }

    void add(String key, String name) {
        byKey.computeIfAbsent(key, unused -> new TreeSet<>()).add(name);
        for (int space = key.indexOf(' '); space >= 0; space = key.indexOf(' ', space + 1)) {
            beginnings.add(key.substring(0, space));
        }
    }

    Set<String> named(String key) {
        return byKey.getOrDefault(key, Set.of());
    }

    /** Also those that overlap. */
    List<Found> in(List<String> keys) {
        List<Found> found = new ArrayList<>();
        for (int from = 0; from < keys.size(); from++) {
            var key = new StringBuilder();
            for (int to = from; to < keys.size() && (to == from || beginnings.contains(key.toString())); to++) {
                Set<String> names = byKey.get(
                        key.append(to == from ? "" : " ").append(keys.get(to)).toString());
                if (names != null) {
                    found.add(new Found(from, to + 1, names));
                }
            }
        }
        return found;
    }
}
