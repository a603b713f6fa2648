package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.runtime.engine.Line;

/** Guesses which of our charges an invoice's unknown names stand for, from the amounts and else from the words. */
final class Proposal {
    private static final int MOST_CHARGES_COMBINED = 12;
    private static final BigDecimal CENT = new BigDecimal("0.01");

    private Proposal() {}

    /** In the columns of a mapping. Each guess is also added to the invoices' own mapping. */
    static Grid of(Billed billed, Map<Claim, List<BillLine>> claims) {
        Grid grid = new Grid("Proposed mapping", Mapping.SCHEMA.columns(), new ArrayList<>());
        Map<List<String>, List<Claim>> byName = claims.keySet().stream()
                .filter(billed::isUnknown)
                .collect(groupingBy(
                        claim -> List.of(claim.operator(), claim.charge()), LinkedHashMap::new, Collectors.toList()));
        byName.forEach((name, own) -> {
            Set<String> known = Mapping.chargesOf(
                    billed.portfolio.context().catalog().operator(name.get(0)).lists());
            List<String> byWord = byWords(name.get(1), known);
            Map<List<String>, Long> votes = own.stream()
                    .flatMap(claim -> fitting(claim, requireNonNull(claims.get(claim)), billed.ours.lines()).stream())
                    .collect(groupingBy(charges -> charges, LinkedHashMap::new, Collectors.counting()));
            List<String> best = votes.keySet().stream()
                    .filter(charges -> charges.containsAll(byWord))
                    .max(Comparator.comparing((List<String> charges) -> votes.get(charges))
                            .thenComparing(charges -> -charges.size()))
                    .orElse(byWord);
            best.forEach(charge -> grid.add(name.get(1), charge, name.get(0)));
            if (!best.isEmpty()) {
                billed.mapping.add(name.get(0), name.get(1), best);
            }
        });
        return grid;
    }

    static List<String> byWords(String name, Set<String> known) {
        String key = Schema.headingKey(name);
        return Stream.concat(
                        Text.resource("/org/gastariff/charges.txt").lines().filter(line -> !line.startsWith("#")),
                        known.stream()
                                .sorted(Comparator.comparingInt(charge -> -charge.length()))
                                .map(charge -> charge + " | " + Schema.headingKey(charge)))
                .map(line -> line.split(" \\| ", -1))
                .filter(entry -> known.contains(entry[0])
                        && Stream.of(entry[1].split(" ", -1)).anyMatch(key::contains))
                .map(entry -> entry[0])
                .limit(1)
                .toList();
    }

    /** The sets of charges whose lines for this claim come to what it bills. */
    private static List<List<String>> fitting(Claim claim, List<BillLine> items, List<Line> lines) {
        var sums = new TreeMap<String, BigDecimal>();
        for (Line line : lines) {
            Claim own = Claim.of(line).covering(claim.months(), claim.charges());
            int details = claim.details() & (line.reference().isEmpty() ? ~Claim.REFERENCE : ~0);
            if (claim.months().contains(line.start())
                    && line.amount().signum() != 0
                    && own.keeping(details).equals(claim.keeping(details))) {
                sums.merge(line.charge(), line.amount(), BigDecimal::add);
            }
        }
        List<String> charges =
                sums.keySet().stream().limit(MOST_CHARGES_COMBINED).toList();
        BigDecimal amount = LineMatching.sumOfBilled(items);
        return IntStream.range(1, 1 << charges.size())
                .mapToObj(chosen -> IntStream.range(0, charges.size())
                        .filter(i -> (chosen >> i & 1) == 1)
                        .mapToObj(charges::get)
                        .toList())
                .filter(some -> some.stream()
                                .map(charge -> requireNonNull(sums.get(charge)))
                                .reduce(amount.negate(), BigDecimal::add)
                                .abs()
                                .compareTo(CENT.multiply(BigDecimal.valueOf(items.size())))
                        <= 0)
                .toList();
    }
}
