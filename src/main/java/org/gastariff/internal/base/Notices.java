package org.gastariff.internal.base;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gastariff.fault.Hint;
import org.gastariff.fault.Place;
import org.gastariff.result.Notice;

/** Collects what a user should know about a run that is not refused, each thing once. Thread-safe. */
public final class Notices {
    private final Map<String, Notice> byMessage = new HashMap<>();
    private final Set<Notice> apart = new HashSet<>();
    private final Map<List<String>, SortedMap<Place, Long>> counted = new HashMap<>();

    public void add(NoticeKind kind, String message) {
        add(kind, Place.of(""), message);
    }

    public void add(NoticeKind kind, Place place, String message, Hint... hints) {
        add(new Notice(place, message, 1, kind.code(), List.of(hints)));
    }

    /** One that is not merged with the same message at other places. */
    public synchronized void addApart(NoticeKind kind, Place place, String message) {
        apart.add(new Notice(place, message, 1, kind.code()));
    }

    /** Another run's, whose places mean nothing here. */
    public void repeat(Notice notice) {
        add(at(Place.of(""), 1, notice));
    }

    private synchronized void add(Notice notice) {
        Notice seen = byMessage.putIfAbsent(notice.message(), notice);
        if (seen != null && !notice.place().equals(seen.place())) {
            Place first = notice.place().compareTo(seen.place()) < 0 ? notice.place() : seen.place();
            byMessage.put(notice.message(), at(first, seen.times() + 1, notice));
        }
    }

    public static Notice at(Place place, long times, Notice notice) {
        return new Notice(place, notice.message(), times, notice.code(), notice.hints());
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
        if (byMessage.isEmpty() && apart.isEmpty() && counted.isEmpty()) {
            return List.of();
        }
        List<Notice> notices = new ArrayList<>(byMessage.values());
        notices.addAll(apart);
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
