package org.gastariff.internal.tool.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.internal.base.LazyList;
import org.gastariff.internal.base.time.Days;

/**
 * All findings of a check, by status and then party by party. Of single lines that match, which may be millions, only the
 * count and sums are kept; they are compared again for a report that lists them.
 */
public final class Findings {
    private final List<Finding> noteworthy = new ArrayList<>();
    private final Map<Finding.Status, Long> counts = new EnumMap<>(Finding.Status.class);
    private final SortedMap<String, Sums> sums = new TreeMap<>();
    private final Set<Claim> subjects = new LinkedHashSet<>();
    private final Billed billed;
    private final Comparison comparison;

    /** In one currency. */
    record Sums(BigDecimal billed, BigDecimal expected) {
        Sums plus(Sums other) {
            return new Sums(billed.add(other.billed), expected.add(other.expected));
        }
    }

    Findings(Billed billed, Comparison comparison) {
        this.billed = billed;
        this.comparison = comparison;
    }

    /** Of one party. */
    void add(List<Finding> findings) {
        Set<Days> months = new HashSet<>();
        for (Finding finding : findings) {
            Claim claim = finding.claim();
            counts.merge(finding.status(), 1L, Long::sum);
            sums.merge(claim.currency(), new Sums(finding.billed(), finding.expected()), Sums::plus);
            if (months.add(claim.months())) {
                subjects.add(claim);
            }
            if (finding.status() != Finding.Status.MATCHING || finding.isGroup()) {
                noteworthy.add(finding);
            }
        }
    }

    void finish() {
        Comparison.linkMisplaced(noteworthy);
        noteworthy.sort(Comparator.comparing(Finding::status));
    }

    /** All but the single lines that match. */
    List<Finding> noteworthy() {
        return noteworthy;
    }

    /** Going through the list prices the input again. The mapping runs on several threads. */
    public <T> List<T> all(Function<Finding, T> mapping) {
        long size = counts.values().stream().mapToLong(Long::longValue).sum();
        return new LazyList<>(
                Math.toIntExact(size),
                () -> Stream.concat(
                        noteworthy.stream()
                                .filter(finding -> finding.status() != Finding.Status.MATCHING)
                                .map(mapping),
                        billed.again(
                                        billed.entries.stream()
                                                .filter(entry -> !entry.shares().isEmpty())
                                                .toList(),
                                        party -> comparison
                                                .matchingOf(party)
                                                .map(mapping)
                                                .toList())
                                .flatMap(List::stream)));
    }

    long count(Finding.Status status) {
        return counts.getOrDefault(status, 0L);
    }

    SortedMap<String, Sums> sums() {
        return sums;
    }

    /** One for each party's period. */
    List<Claim> subjects() {
        return List.copyOf(subjects);
    }
}
