package org.gastariff.internal.tool.verify;

import java.math.BigDecimal;
import java.time.Period;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.runtime.engine.Line;
import org.jspecify.annotations.Nullable;

/** Our lines, each under the most exact claim that covers it, or at the invoice's level of detail where none does. */
final class LineMatching {
    final Map<Claim, List<Line>> groups = new LinkedHashMap<>();

    /** Those with lines in the invoice's months, whom the invoice does not name. */
    final Set<String> partiesLeftOut = new TreeSet<>();

    /** The claims' periods by month and their sets of charges by charge, the smallest first. */
    private final Map<YearMonth, List<Days>> spans = new HashMap<>();

    private final Map<String, List<List<String>>> bundles = new HashMap<>();
    private final List<Integer> details;

    /** With {@code whole}, the claims are our own earlier lines, and all lines count. */
    LineMatching(Set<Claim> claims, List<Line> lines, boolean whole) {
        Set<List<Object>> covered = new HashSet<>();
        Set<Integer> used = new HashSet<>();
        for (Claim claim : claims) {
            groups.put(claim, new ArrayList<>(1));
            covered.add(List.of(claim.shipper(), claim.operator()));
            covered.add(List.of(claim.currency()));
            if (covered.add(List.of(claim.operator(), claim.months()))) {
                monthsOf(claim.months()).forEach(month -> covered.add(List.of(claim.operator(), month)));
            }
            used.add(claim.details());
        }
        claims.stream()
                .map(Claim::months)
                .distinct()
                .sorted(Comparator.comparingInt(Days::count))
                .forEach(span -> monthsOf(span)
                        .forEach(month -> spans.computeIfAbsent(month, unused -> new ArrayList<>())
                                .add(span)));
        claims.stream()
                .map(Claim::charges)
                .distinct()
                .sorted(Comparator.comparingInt(List::size))
                .forEach(bundle -> bundle.forEach(charge -> bundles.computeIfAbsent(charge, unused -> new ArrayList<>())
                        .add(bundle)));
        details = Claim.DETAILS.stream().filter(used::contains).toList();
        int detail = whole ? ~0 : used.stream().reduce(0, (a, b) -> a | b);
        Map<Claim, List<Line>> unclaimed = new LinkedHashMap<>();
        for (Line line : lines) {
            if (!whole && !covered.contains(List.of(line.shipper(), line.operator()))) {
                partiesLeftOut.add(line.shipper() + " at " + line.operator());
            } else if (whole
                    || (covered.contains(List.of(line.operator(), line.month()))
                            && (line.isMoney() || covered.contains(List.of(line.currency()))))) {
                List<Line> group = groupOf(line);
                if (group != null) {
                    group.add(line);
                } else if (line.amount().signum() != 0) {
                    unclaimed
                            .computeIfAbsent(Claim.of(line).keeping(detail), unused -> new ArrayList<>())
                            .add(line);
                }
            }
        }
        groups.putAll(unclaimed);
    }

    private static Stream<YearMonth> monthsOf(Days span) {
        return span.first().datesUntil(span.last(), Period.ofMonths(1)).map(YearMonth::from);
    }

    private @Nullable List<Line> groupOf(Line line) {
        Claim own = Claim.of(line);
        for (int kept : details) {
            Claim part = own.keeping(kept);
            for (Days span : spans.getOrDefault(line.month(), List.of())) {
                for (List<String> bundle : bundles.getOrDefault(line.charge(), List.of())) {
                    List<Line> group = groups.get(part.covering(span, bundle));
                    if (group != null) {
                        return group;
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
        return lines.stream().map(BillLine::amount).reduce(BigDecimal.valueOf(0, Line.DECIMALS), BigDecimal::add);
    }
}
