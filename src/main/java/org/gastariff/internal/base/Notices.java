package org.gastariff.internal.base;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gastariff.fault.Place;
import org.gastariff.result.Notice;

/** Collects what a user should know about a run that is not refused, each thing once. Thread-safe. */
public final class Notices {
    private record Seen(Place first, long times, String code) {}

    private final Map<String, Seen> byMessage = new HashMap<>();
    private final Map<List<String>, SortedMap<Place, Long>> counted = new HashMap<>();

    public void add(NoticeKind kind, String message) {
        add(kind, Place.of(""), message);
    }

    public void add(NoticeKind kind, Place place, String message) {
        add(kind.code(), place, message);
    }

    /** Another run's, whose places mean nothing here. */
    public void repeat(Notice notice) {
        add(notice.code(), Place.of(""), notice.message());
    }

    private synchronized void add(String code, Place place, String message) {
        Seen seen = byMessage.get(message);
        if (seen == null) {
            byMessage.put(message, new Seen(place, 1, code));
        } else if (!place.equals(seen.first)) {
            byMessage.put(
                    message, new Seen(place.compareTo(seen.first) < 0 ? place : seen.first, seen.times + 1, code));
        }
    }

    /** A number of rows, which adds up over all files; the message is the three parts in a row. */
    public synchronized void count(Place place, String before, long rows, String after) {
        if (rows > 0) {
            counted.computeIfAbsent(List.of(before, after), unused -> new TreeMap<>())
                    .put(place, rows);
        }
    }

    /** In an order that does not depend on threads. */
    public synchronized List<Notice> toList() {
        if (byMessage.isEmpty() && counted.isEmpty()) {
            return List.of();
        }
        List<Notice> notices = new ArrayList<>();
        byMessage.forEach((message, seen) -> notices.add(new Notice(seen.first, message, seen.times, seen.code)));
        counted.forEach((words, byPlace) -> notices.add(new Notice(
                byPlace.firstKey(),
                words.get(0)
                        + Text.count(
                                byPlace.values().stream()
                                        .mapToLong(Long::longValue)
                                        .sum(),
                                "row")
                        + words.get(1),
                byPlace.size(),
                NoticeKind.ROWS_LEFT_OUT.code())));
        notices.sort(Comparator.comparing(Notice::place).thenComparing(Notice::message));
        return List.copyOf(notices);
    }
}
