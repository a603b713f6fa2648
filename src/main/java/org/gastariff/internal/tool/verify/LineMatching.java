package org.gastariff.internal.tool.verify;

import static java.util.stream.Collectors.toSet;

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
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.facts.Excess;

/** Our lines, grouped under the invoice's claims, or at its level of detail where it has none for them. */
final class LineMatching {
    final Map<Claim, List<Line>> groups = new LinkedHashMap<>();

    /** Those with lines in the invoice's months, whom the invoice does not name. */
    final Set<String> partiesLeftOut = new TreeSet<>();

    private final List<Days> spans;
    private final List<List<String>> bundles;

    /** With {@code whole}, the claims are our own earlier lines, and all lines count. */
    LineMatching(Set<Claim> claims, List<Line> lines, boolean whole) {
        spans = claims.stream()
                .map(Claim::months)
                .distinct()
                .sorted(Comparator.comparingInt(Days::count))
                .toList();
        bundles = claims.stream()
                .map(Claim::charges)
                .distinct()
                .sorted(Comparator.comparingInt(List::size))
                .toList();
        Set<List<Object>> covered = new HashSet<>();
        int detail = whole ? ~0 : 0;
        for (Claim claim : claims) {
            groups.put(claim, new ArrayList<>());
            covered.addAll(List.of(List.of(claim.shipper(), claim.operator()), List.of(claim.currency())));
            claim.months()
                    .first()
                    .datesUntil(claim.months().last(), Period.ofMonths(1))
                    .forEach(day -> covered.add(List.of(claim.operator(), YearMonth.from(day))));
            detail |= claim.details();
        }
        Set<Integer> used = claims.stream().map(Claim::details).collect(toSet());
        List<Integer> details = Claim.DETAILS.stream().filter(used::contains).toList();
        List<Line> unclaimed = new ArrayList<>();
        for (Line line : lines) {
            if (!whole && !covered.contains(List.of(line.shipper(), line.operator()))) {
                partiesLeftOut.add(line.shipper() + " at " + line.operator());
            } else if (whole
                    || (covered.contains(List.of(line.operator(), line.month()))
                            && (line.isMoney() || covered.contains(List.of(line.currency()))))) {
                find(line, details, groups).orElse(unclaimed).add(line);
            }
        }
        for (Line line : whole ? unclaimed : placeLoosely(unclaimed, details)) {
            if (line.amount().signum() != 0) {
                groups.computeIfAbsent(Claim.of(line).keeping(detail), unused -> new ArrayList<>())
                        .add(line);
            }
        }
    }

    /**
     * An invoice may put a contract's number on a charge for flows, and may date a month's charge by the booking's start
     * or the month's. Only an excess is a day's own, unless the claim is dated the first of the month. Returns the rest.
     */
    private List<Line> placeLoosely(List<Line> unclaimed, List<Integer> details) {
        Map<Claim, List<Line>> ofBookings = new HashMap<>();
        Map<Claim, List<Line>> ofFlows = new HashMap<>();
        Map<Claim, List<Line>> ofExcesses = new HashMap<>();
        groups.forEach((claim, group) -> {
            if (group.isEmpty()) {
                Claim monthly = claim.keeping(~(Claim.START | Claim.REFERENCE));
                ofBookings.putIfAbsent(claim.keeping(~Claim.START), group);
                ofFlows.putIfAbsent(monthly, group);
                ofExcesses.putIfAbsent(
                        claim.start().endsWith("-01") ? monthly : claim.keeping(~Claim.REFERENCE), group);
            }
        });
        List<Integer> looser = Stream.concat(
                        details.stream(),
                        Stream.of(Claim.START, Claim.REFERENCE, Claim.START | Claim.REFERENCE)
                                .flatMap(dropped -> details.stream().map(kept -> kept & ~dropped)))
                .distinct()
                .toList();
        List<Line> rest = new ArrayList<>();
        for (Line line : unclaimed) {
            find(
                            line,
                            looser,
                            line.fact() instanceof Excess
                                    ? ofExcesses
                                    : line.reference().isEmpty() ? ofFlows : ofBookings)
                    .orElse(rest)
                    .add(line);
        }
        return rest;
    }

    private Optional<List<Line>> find(Line line, List<Integer> details, Map<Claim, List<Line>> among) {
        Claim whole = Claim.of(line);
        return spans.stream()
                .filter(span -> span.contains(line.start()))
                .flatMap(span -> bundles.stream()
                        .filter(bundle -> bundle.contains(line.charge()))
                        .map(bundle -> whole.covering(span, bundle)))
                .flatMap(claim -> details.stream().flatMap(kept -> Stream.ofNullable(among.get(claim.keeping(kept)))))
                .findFirst();
    }

    static BigDecimal sumOf(List<Line> lines) {
        return lines.stream().map(Line::amount).reduce(BigDecimal.valueOf(0, Line.DECIMALS), BigDecimal::add);
    }

    static BigDecimal sumOfBilled(List<BillLine> lines) {
        return lines.stream().map(BillLine::amount).reduce(BigDecimal.valueOf(0, Line.DECIMALS), BigDecimal::add);
    }
}
