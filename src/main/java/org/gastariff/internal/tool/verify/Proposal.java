package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.runtime.engine.Line;

/** Guesses which of our charges an invoice's unknown names stand for, from the amounts and else from the words. */
final class Proposal {
    private static final int MOST_CHARGES_COMBINED = 12;
    private static final int MOST_VOTES = 200;
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final BigDecimal CENT = new BigDecimal("0.01");

    private static final List<String> WORDS = Text.resource("/org/gastariff/charges.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .toList();

    /** The shortest first. A longer one is taken where the amounts show that one name would cover different charges. */
    private static final List<Function<Item, String>> NAMES = List.of(
            item -> item.mentions().lastingName(),
            item -> item.mentions().fullerName(),
            item -> item.line().charge());

    private static final int MOST_LINES_TRIED = 20_000;

    private final Billed billed;
    private final List<Line> ours = new ArrayList<>();
    private final Grid grid = new Grid("Proposed mapping", Mapping.SCHEMA.columns(), new ArrayList<>());

    /** Our amounts by charge, for each period and level of detail that is asked for. */
    private final Map<List<Object>, Map<Claim, SortedMap<String, BigDecimal>>> sums = new HashMap<>();

    private Proposal(Billed billed) {
        this.billed = billed;
    }

    /** In the columns of a mapping. Each guess is also added to the invoices' own mapping. */
    static Grid of(Billed billed) {
        var proposal = new Proposal(billed);
        // An input that is refused gives no amounts to go by.
        List<Parties.Entry> sample = billed.portfolio.context().faults().isEmpty() ? sampleOf(billed) : List.of();
        Map<String, List<Item>> unknown = new LinkedHashMap<>();
        try (Stream<PartyBill> parties = billed.again(sample, party -> party)) {
            parties.forEach(party -> {
                proposal.ours.addAll(party.ours());
                party.claims().forEach((claim, items) -> {
                    if (billed.isUnknown(party.operator(), claim)) {
                        unknown.computeIfAbsent(claim.operator(), unused -> new ArrayList<>())
                                .addAll(items);
                    }
                });
            });
        }
        unknown.forEach((operator, items) -> proposal.add(operator, items, 0));
        return proposal.grid;
    }

    /** The first parties with unknown names, and each further one that brings a new name. */
    private static List<Parties.Entry> sampleOf(Billed billed) {
        List<Parties.Entry> sample = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        long lines = 0;
        for (Parties.Entry entry : billed.entries) {
            Set<String> names = new HashSet<>();
            entry.shares().forEach(share -> share.lines().forEach(line -> names.add(line.charge())));
            List<String> unknown = names.stream()
                    .filter(name -> billed.mapping.of(entry.operator(), name).isEmpty())
                    .map(name ->
                            entry.operator().id() + " " + DIGITS.matcher(name).replaceAll(""))
                    .toList();
            if (seen.addAll(unknown) || (!unknown.isEmpty() && lines < MOST_LINES_TRIED)) {
                sample.add(entry);
                lines += entry.shares().stream()
                        .mapToLong(share -> share.lines().size())
                        .sum();
            }
        }
        return sample;
    }

    private void add(String operator, List<Item> unknown, int level) {
        Set<String> known =
                billed.mapping.chargesOf(billed.portfolio.context().catalog().operator(operator));
        Map<String, List<Item>> byName = unknown.stream()
                .collect(groupingBy(NAMES.get(level).andThen(Text::folded), LinkedHashMap::new, Collectors.toList()));
        for (List<Item> items : byName.values()) {
            String name = NAMES.get(level).apply(items.get(0));
            List<List<List<String>>> ballots = ballotsOf(items);
            Map<List<String>, Long> votes = ballots.stream()
                    .flatMap(List::stream)
                    .collect(groupingBy(charges -> charges, LinkedHashMap::new, Collectors.counting()));
            List<String> byWord = byWords(name, known);
            List<String> best = votes.keySet().stream()
                    .filter(charges -> charges.containsAll(byWord))
                    .max(Comparator.comparing((List<String> charges) -> votes.get(charges))
                            .thenComparing(charges -> -charges.size()))
                    .orElse(byWord);
            boolean mixed = byWord.isEmpty()
                    && ballots.stream()
                            .anyMatch(ballot ->
                                    !ballot.isEmpty() && ballot.stream().noneMatch(best::containsAll));
            if (level + 1 < NAMES.size() && (name.isEmpty() || mixed)) {
                add(operator, items, level + 1);
            } else if (!best.isEmpty()) {
                best.forEach(charge -> grid.add(name, charge, operator));
                billed.mapping.add(operator, name, best);
            }
        }
    }

    /** For each thing that is billed under one name, the sets of charges that come to its amount. */
    private List<List<List<String>>> ballotsOf(List<Item> items) {
        Map<Claim, List<Item>> things = items.stream()
                .collect(groupingBy(
                        item -> item.claim().covering(item.claim().months(), List.of()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return things.entrySet().stream()
                .limit(MOST_VOTES)
                .flatMap(thing -> {
                    List<List<String>> together = fitting(thing.getKey(), thing.getValue());
                    return together.isEmpty()
                                    || thing.getValue().stream()
                                                    .map(item -> item.line().charge())
                                                    .distinct()
                                                    .count()
                                            > 1
                            ? Stream.concat(
                                    Stream.of(together),
                                    thing.getValue().stream()
                                            .limit(MOST_CHARGES_COMBINED)
                                            .map(item -> fitting(thing.getKey(), List.of(item))))
                            : Stream.of(together);
                })
                .toList();
    }

    static List<String> byWords(String name, Set<String> known) {
        String key = Schema.headingKey(name);
        return Stream.concat(
                        WORDS.stream(),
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

    private List<List<String>> fitting(Claim claim, List<Item> items) {
        SortedMap<String, BigDecimal> due = new TreeMap<>(dueFor(claim.keeping(~Claim.REFERENCE), true));
        due.putAll(dueFor(claim, false));
        List<String> charges =
                due.keySet().stream().limit(MOST_CHARGES_COMBINED).toList();
        BigDecimal slack = CENT.multiply(BigDecimal.valueOf(items.size()));
        return new Combinations(charges.stream()
                        .map(charge -> requireNonNull(due.get(charge)))
                        .toList())
                        .giving(
                                Item.sumOf(items),
                                (difference, count) -> difference.abs().compareTo(slack) <= 0)
                        .stream()
                        .map(choice -> Combinations.chosen(charges, choice))
                        .toList();
    }

    private SortedMap<String, BigDecimal> dueFor(Claim claim, boolean onFlows) {
        return sums.computeIfAbsent(List.of(claim.months(), claim.details(), onFlows), unused -> {
                    Map<Claim, SortedMap<String, BigDecimal>> index = new HashMap<>();
                    for (Line line : ours) {
                        if (claim.months().contains(line.start())
                                && line.amount().signum() != 0
                                && line.reference().isEmpty() == onFlows) {
                            index.computeIfAbsent(
                                            Claim.of(line)
                                                    .covering(claim.months(), List.of())
                                                    .keeping(claim.details()),
                                            none -> new TreeMap<>())
                                    .merge(line.charge(), line.amount(), BigDecimal::add);
                        }
                    }
                    return index;
                })
                .getOrDefault(claim, Collections.emptySortedMap());
    }
}
