package org.gastariff.internal.tool.verify;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.runtime.engine.Line;
import org.jspecify.annotations.Nullable;

/** Our lines, each under the most exact claim that covers it, or at the invoice's level of detail where none does. */
final class LineMatching {
    private final Set<Claim> claims;
    private final Predicate<Line> counts;

    /** The claims' periods by month and their sets of charges by charge, the smallest first. */
    private final Map<YearMonth, List<Days>> spans = new HashMap<>();

    private final Map<String, List<List<String>>> bundles = new HashMap<>();
    private final int[] details;
    private final int detailOfOthers;

    /** Of one party's claims. With {@code exact}, they are our own earlier lines, and no others are summed. */
    LineMatching(Set<Claim> claims, Predicate<Line> counts, boolean exact) {
        this.claims = claims;
        this.counts = counts;
        Set<Integer> used = new HashSet<>();
        Set<Days> allSpans = new LinkedHashSet<>();
        Set<List<String>> allBundles = new LinkedHashSet<>();
        for (Claim claim : claims) {
            used.add(claim.details());
            allSpans.add(claim.months());
            allBundles.add(claim.charges());
        }
        allSpans.stream()
                .sorted(Comparator.comparingInt(Days::count))
                .forEach(span -> span.months()
                        .forEach(month -> spans.computeIfAbsent(month, unused -> new ArrayList<>())
                                .add(span)));
        allBundles.stream()
                .sorted(Comparator.comparingInt(List::size))
                .forEach(bundle -> bundle.forEach(charge -> bundles.computeIfAbsent(charge, unused -> new ArrayList<>())
                        .add(bundle)));
        details = Claim.DETAILS.stream()
                .filter(used::contains)
                .mapToInt(Integer::intValue)
                .toArray();
        detailOfOthers = exact ? ~0 : used.stream().reduce(0, (a, b) -> a | b);
    }

    /** The same for other claims. */
    LineMatching among(Set<Claim> others) {
        return new LineMatching(others, counts, false);
    }

    /** Without the claims that cover none of these, and with one for each line that no claim covers. */
    Map<Claim, List<Line>> groupsOf(List<Line> lines) {
        Map<Claim, List<Line>> groups = new LinkedHashMap<>(2 * lines.size());
        for (Line line : lines) {
            if (counts.test(line)) {
                Claim claim = claimFor(line);
                if (claim != null || line.amount().signum() != 0) {
                    groups.computeIfAbsent(
                                    claim != null ? claim : Claim.of(line).keeping(detailOfOthers),
                                    unused -> new ArrayList<>(1))
                            .add(line);
                }
            }
        }
        return groups;
    }

    private @Nullable Claim claimFor(Line line) {
        List<Days> ofMonth = spans.getOrDefault(line.month(), List.of());
        List<List<String>> ofCharge = bundles.getOrDefault(line.charge(), List.of());
        for (int kept : details) {
            for (int span = 0; span < ofMonth.size(); span++) {
                for (int bundle = 0; bundle < ofCharge.size(); bundle++) {
                    Claim claim = Claim.of(line, ofMonth.get(span), ofCharge.get(bundle), kept);
                    if (claims.contains(claim)) {
                        return claim;
                    }
                }
            }
        }
        return null;
    }

    static BigDecimal sumOf(List<Line> lines) {
        BigDecimal sum = BigDecimal.valueOf(0, Line.DECIMALS);
        for (Line line : lines) {
            sum = sum.add(line.amount());
        }
        return sum;
    }

    static BigDecimal sumOfBilled(List<BillLine> lines) {
        BigDecimal sum = BigDecimal.valueOf(0, Line.DECIMALS);
        for (BillLine line : lines) {
            sum = sum.add(line.amount());
        }
        return sum;
    }
}
