package org.gastariff.internal.invoice;

import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gastariff.internal.engine.Line;
import org.gastariff.internal.facts.Excess;

/** Our lines, grouped under the invoice's claims, or at its level of detail where it has none for them. */
final class Matching {
    final Map<Claim, List<Line>> groups = new LinkedHashMap<>();
    /** Those with lines in the invoice's months, whom the invoice does not name. */
    final Set<String> partiesLeftOut = new TreeSet<>();

    Matching(Set<Claim> claims, List<Line> lines) {
        Set<List<Object>> covered = new HashSet<>();
        int detail = 0;
        for (Claim claim : claims) {
            groups.put(claim, new ArrayList<>());
            covered.add(List.of(claim.shipper(), claim.operator()));
            covered.add(List.of(claim.operator(), claim.month()));
            detail |= claim.details();
        }
        Set<Integer> used = claims.stream().map(Claim::details).collect(toSet());
        List<Integer> details = Claim.DETAILS.stream().filter(used::contains).toList();
        List<Line> unclaimed = new ArrayList<>();
        for (Line line : lines) {
            if (!covered.contains(List.of(line.shipper(), line.operator()))) {
                partiesLeftOut.add(line.shipper() + " at " + line.operator());
            } else if (covered.contains(List.of(line.operator(), line.month()))) {
                find(line, details, groups).orElse(unclaimed).add(line);
            }
        }
        placeLoosely(unclaimed, details, detail);
    }

    /**
     * An invoice may put a contract's number on a charge for flows, and may date a month's charge by the booking's
     * start or the month's. Only an excess is a day's own, unless the claim is dated the first of the month.
     */
    private void placeLoosely(List<Line> unclaimed, List<Integer> details, int detail) {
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
        List<Integer> looser = Stream.concat(details.stream(), details.stream().map(kept -> kept & ~Claim.START))
                .toList();
        for (Line line : unclaimed) {
            Optional<List<Line>> group = find(
                    line,
                    looser,
                    line.fact() instanceof Excess
                            ? ofExcesses
                            : line.reference().isEmpty() ? ofFlows : ofBookings);
            if (group.isPresent()) {
                group.get().add(line);
            } else if (line.amount().signum() != 0) {
                groups.computeIfAbsent(Claim.of(line).keeping(detail), unused -> new ArrayList<>())
                        .add(line);
            }
        }
    }

    private static Optional<List<Line>> find(Line line, List<Integer> details, Map<Claim, List<Line>> among) {
        Claim whole = Claim.of(line);
        return details.stream()
                .flatMap(kept -> Stream.ofNullable(among.get(whole.keeping(kept))))
                .findFirst();
    }

    static BigDecimal sumOf(List<Line> lines) {
        return lines.stream().map(Line::amount).reduce(BigDecimal.valueOf(0, Line.DECIMALS), BigDecimal::add);
    }
}
