package org.gastariff.verdicts;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Counts what was tried, and keeps the seeds on which a property failed. */
final class Score {
    private final Map<String, Integer> counts = new TreeMap<>();
    private final Map<String, Set<Long>> failures = new TreeMap<>();

    void count(String what) {
        count(what, 1);
    }

    void count(String what, int more) {
        counts.merge(what, more, Integer::sum);
    }

    int countOf(String what) {
        return counts.getOrDefault(what, 0);
    }

    /** Prints the evidence of a seed's first failure of each property at once, as a long run may be cut short. */
    void judge(String property, long seed, boolean holds, Supplier<String> evidence) {
        count("judged: " + property);
        if (!holds
                && failures.computeIfAbsent(property, unused -> new TreeSet<>()).add(seed)) {
            System.out.println("=== False with -Dverdicts.seed=" + seed + " -Dverdicts.lists=1: " + property + "\n"
                    + evidence.get());
        }
    }

    Map<String, Set<Long>> failures() {
        return failures;
    }

    @Override
    public String toString() {
        return counts.entrySet().stream()
                .map(count -> "%9d %s%n".formatted(count.getValue(), count.getKey()))
                .collect(joining());
    }
}
