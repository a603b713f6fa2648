package org.gastariff.internal.tool.verify;
import java.util.LinkedHashSet;
import java.util.ArrayList;
import java.util.TreeMap;
import java.util.HashSet;
import java.util.EnumMap;
import java.util.Comparator;
import org.gastariff.internal.base.LazyList;
import org.gastariff.internal.base.time.Days;
import java.math.BigDecimal;
import java.util.function.Supplier;
import java.util.Map;
import java.util.List;
import java.util.stream.Stream;
import java.util.Set;
import java.util.SortedMap;

/**
 * All findings of a check, by status and then party by party. Of single lines that match, which may be millions, only the
 * count and sums are kept; they are compared again for a report that lists them.
 */
public final class Findings {
    private final List<Finding> noteworthy = new ArrayList<>();
    private final Map<Finding.Status, Long> counts = new EnumMap<>(Finding.Status.class);
    private final SortedMap<String, Sums> sums = new TreeMap<>();
    private final Set<Claim> subjects = new LinkedHashSet<>();
    private final Supplier<Stream<Finding>> matching;

    /** In one currency. */
    record Sums(BigDecimal billed, BigDecimal expected) {
        Sums plus(Sums other) { return new Sums(billed.add(other.billed), expected.add(other.expected)); }
    }

    Findings(Supplier<Stream<Finding>> matching) { this.matching = matching; }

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
    List<Finding> noteworthy() { return noteworthy; }

    List<Finding> all() {
        long size = counts.values().stream().mapToLong(Long::longValue).sum();
        return new LazyList<>(Math.toIntExact(size), () -> Stream.concat(
            noteworthy.stream().filter(finding -> finding.status() != Finding.Status.MATCHING),
            count(Finding.Status.MATCHING) == 0 ? Stream.empty() : matching.get()));
    }

    long count(Finding.Status status) { return counts.getOrDefault(status, 0L); }

    SortedMap<String, Sums> sums() { return sums; }

    /** One for each party's period. */
    List<Claim> subjects() { return List.copyOf(subjects); }
}
