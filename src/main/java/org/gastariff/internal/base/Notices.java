package org.gastariff.internal.base;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.fault.Place;
import org.gastariff.result.Notice;

/** Collects what a user should know about a run that is not refused, each thing once. Thread-safe. */
public final class Notices {
    private record Seen(Place first, long times) {}

    private final Map<String, Seen> byMessage = new HashMap<>();

    public void add(String message) {
        add(Place.of(""), message);
    }

    public synchronized void add(Place place, String message) {
        Seen seen = byMessage.get(message);
        if (seen == null) {
            byMessage.put(message, new Seen(place, 1));
        } else if (!place.equals(seen.first)) {
            byMessage.put(message, new Seen(place.compareTo(seen.first) < 0 ? place : seen.first, seen.times + 1));
        }
    }

    /** In an order that does not depend on threads. */
    public synchronized List<Notice> toList() {
        return byMessage.isEmpty()
                ? List.of()
                : byMessage.entrySet().stream()
                        .map(entry -> new Notice(entry.getValue().first, entry.getKey(), entry.getValue().times))
                        .sorted(Comparator.comparing(Notice::place).thenComparing(Notice::message))
                        .toList();
    }
}
