package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.QuantityAndRate;
import org.gastariff.internal.runtime.facts.Capacity;

/**
 * Gives each invoice line of one claim its own counterpart: by what else it states, and then by its amount. Lines that
 * only a guess could part stay together.
 */
final class Pairing {
    private static final int MOST_COMBINED = 12;

    /** What an invoice may sum our lines by. */
    private static final List<Function<Line, Object>> SUMS = List.of(
            Line::charge,
            Line::direction,
            Line::point,
            line -> List.of(line.point(), line.direction()),
            Line::reference,
            Line::month,
            Pairing::typeOf,
            line -> line.fact() instanceof Capacity capacity ? capacity.getProduct() : "");

    private final BigDecimal tolerance;
    private final List<Function<Match, List<Match>>> steps = List.of(
            match -> byNames(match, Item::references, Line::reference),
            match -> byNames(match, Item::points, Line::point),
            Pairing::withoutReversals,
            match -> byKey(match, Item::days, line -> Optional.of(new Days(line.start(), line.end()))),
            Pairing::byStart,
            match -> byKey(match, Pairing::quantityOf, Pairing::quantityOf),
            Pairing::byType,
            this::byAmount,
            this::bySums,
            this::byCombination,
            Pairing::singly);

    Pairing(BigDecimal tolerance) {
        this.tolerance = tolerance;
    }

    List<Match> split(Match whole) {
        List<Item> items = whole.items();
        if (items.isEmpty()
                || (items.size() == 1
                        && items.get(0).references().isEmpty()
                        && items.get(0).points().isEmpty())) {
            return List.of(whole);
        }
        List<Line> due = whole.lines().stream()
                .filter(line -> line.amount().signum() != 0)
                .toList();
        List<Match> matches = List.of(whole.with(items, due.isEmpty() ? whole.lines() : due));
        for (Function<Match, List<Match>> step : steps) {
            matches = matches.stream()
                    .flatMap(match -> step.apply(match).stream())
                    .filter(match -> !match.items().isEmpty() || !match.lines().isEmpty())
                    .toList();
        }
        return matches;
    }

    boolean isWithinTolerance(BigDecimal difference, int items) {
        return difference.abs().compareTo(items <= 1 ? tolerance : tolerance.multiply(BigDecimal.valueOf(items))) <= 0;
    }

    /** The parts with these keys, and last all the rest. */
    private static <K> List<Match> parted(
            Match match, Map<K, List<Item>> items, Map<K, List<Line>> lines, Predicate<K> own) {
        List<Match> parts = new ArrayList<>();
        items.forEach((key, some) -> {
            if (own.test(key)) {
                parts.add(match.with(some, lines.getOrDefault(key, List.of())));
            }
        });
        return withRest(match, parts);
    }

    private static List<Match> withRest(Match match, List<Match> parts) {
        Set<Object> used = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Match part : parts) {
            used.addAll(part.items());
            used.addAll(part.lines());
        }
        Match rest = match.with(
                match.items().stream().filter(item -> !used.contains(item)).toList(),
                match.lines().stream().filter(line -> !used.contains(line)).toList());
        return Stream.concat(parts.stream(), Stream.of(rest)).toList();
    }

    private static <T, K> Map<K, List<T>> grouped(List<T> all, Function<T, K> key) {
        return all.stream().collect(groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    /** A line that names several bookings, or points, stands for those only. */
    private static List<Match> byNames(Match match, Function<Item, Set<String>> named, Function<Line, String> name) {
        Map<Set<String>, List<Item>> items = grouped(match.items(), named);
        Map<String, Set<String>> owners = new HashMap<>();
        for (Set<String> names : items.keySet()) {
            if (names.stream().anyMatch(each -> owners.put(each, names) != null)) {
                return List.of(match);
            }
        }
        return owners.isEmpty()
                ? List.of(match)
                : parted(
                        match,
                        items,
                        grouped(match.lines(), line -> owners.getOrDefault(name.apply(line), Set.of())),
                        names -> !names.isEmpty());
    }

    /** A line and its reversal leave nothing to compare. */
    private static List<Match> withoutReversals(Match match) {
        if (!match.isManyToMany() || !match.hasCredit()) {
            return List.of(match);
        }
        Map<BigDecimal, List<Item>> items =
                grouped(match.items(), item -> item.amount().stripTrailingZeros());
        Set<BigDecimal> due = grouped(match.lines(), line -> line.amount().stripTrailingZeros())
                .keySet();
        List<Match> parts = new ArrayList<>();
        items.forEach((amount, credits) -> {
            List<Item> debits = amount.signum() < 0 && !due.contains(amount)
                    ? items.getOrDefault(amount.negate(), List.of())
                    : List.of();
            for (int i = 0; i < Math.min(credits.size(), debits.size()); i++) {
                parts.add(match.with(List.of(debits.get(i), credits.get(i)), List.of()));
            }
        });
        return withRest(match, parts);
    }

    /** Parts off each value that as many invoice lines have as lines of ours. */
    private static <K> List<Match> byKey(
            Match match, Function<Item, Optional<K>> stated, Function<Line, Optional<K>> ours) {
        if (!match.isManyToMany()) {
            return List.of(match);
        }
        Map<Optional<K>, List<Item>> items = grouped(match.items(), stated);
        Map<Optional<K>, List<Line>> lines = items.size() > 1 ? grouped(match.lines(), ours) : Map.of();
        return parted(
                match,
                items,
                lines,
                key -> key.isPresent()
                        && lines.getOrDefault(key, List.of()).size()
                                == requireNonNull(items.get(key)).size());
    }

    /** Only where both sides have the same values, since a line may as well be one day's share or of mixed types. */
    private static List<Match> byCommonKey(Match match, Function<Item, String> stated, Function<Line, String> ours) {
        if (!match.isManyToMany()) {
            return List.of(match);
        }
        Map<String, List<Item>> items = grouped(match.items(), stated);
        Map<String, List<Line>> lines = grouped(match.lines(), ours);
        return parted(match, items, lines, items.keySet().equals(lines.keySet()) ? key -> true : key -> false);
    }

    private static List<Match> byStart(Match match) {
        return byCommonKey(match, Item::day, line -> line.start().toString());
    }

    private static List<Match> byType(Match match) {
        return byCommonKey(match, item -> String.join(" ", item.mentions().types()), Pairing::typeOf);
    }

    private static String typeOf(Line line) {
        return line.fact() instanceof Capacity capacity ? capacity.getType() : "";
    }

    private static Optional<Fraction> quantityOf(Item item) {
        return Optional.ofNullable(item.line().quantity()).map(stated -> Fraction.of(stated.scaled()));
    }

    private static Optional<Fraction> quantityOf(Line line) {
        return QuantityAndRate.of(List.of(line))
                .map(ours -> ours.quantity()
                        .times(Fraction.of(BigDecimal.ONE.movePointRight(
                                Unit.named(ours.unit()).exponent()))));
    }

    /** With a credit among them, the lines for a single one of ours are a correction of it. */
    private List<Match> byAmount(Match match) {
        if (match.items().size() < 2 || (match.lines().size() < 2 && match.hasCredit())) {
            return List.of(match);
        }
        return withRest(match, pairs(match, match.lines().stream().map(List::of).toList()));
    }

    /** Those of equal amounts, but for an amount that is billed more often than it is due. */
    private List<Match> pairs(Match match, Collection<List<Line>> sums) {
        List<Item> items = match.items().stream()
                .sorted(Comparator.comparing(Item::amount))
                .toList();
        List<Map.Entry<BigDecimal, List<Line>>> due = sums.stream()
                .map(lines -> Map.entry(LineMatching.sumOf(lines), lines))
                .sorted(Map.Entry.comparingByKey())
                .toList();
        List<Match> pairs = new ArrayList<>();
        Set<BigDecimal> spare = new TreeSet<>();
        int next = 0;
        for (Item item : items) {
            while (next < due.size() && due.get(next).getKey().add(tolerance).compareTo(item.amount()) < 0) {
                next++;
            }
            if (next < due.size()
                    && isWithinTolerance(item.amount().subtract(due.get(next).getKey()), 1)) {
                pairs.add(match.with(List.of(item), due.get(next++).getValue()));
            } else {
                spare.add(item.amount());
            }
        }
        pairs.removeIf(pair -> spare.contains(pair.items().get(0).amount()));
        return pairs;
    }

    /** The invoice has a line for each point, type of capacity or the like, and at most one of them is wrong. */
    private List<Match> bySums(Match match) {
        for (int i = 0; i < SUMS.size() && match.isManyToMany(); i++) {
            Collection<List<Line>> sums = grouped(match.lines(), SUMS.get(i)).values();
            List<Match> pairs = sums.size() == match.items().size() ? pairs(match, sums) : List.of();
            if (pairs.size() >= match.items().size() - 1) {
                return withRest(match, pairs);
            }
        }
        return List.of(match);
    }

    /** Each invoice line is the sum of some of ours, or each of ours is billed in parts. */
    private List<Match> byCombination(Match match) {
        List<BigDecimal> billed = match.items().stream().map(Item::amount).toList();
        List<BigDecimal> due = match.lines().stream().map(Line::amount).toList();
        if (!match.isManyToMany()
                || Math.max(billed.size(), due.size()) > MOST_COMBINED
                || !isWithinTolerance(match.excess(), billed.size())) {
            return List.of(match);
        }
        boolean inParts = billed.size() > due.size();
        List<Integer> shares = inParts
                ? new Combinations(billed).covering(due, this::isWithinTolerance)
                : new Combinations(due).covering(billed, (difference, count) -> isWithinTolerance(difference, 1));
        List<Match> parts = new ArrayList<>();
        for (int i = 0; i < shares.size(); i++) {
            parts.add(match.with(
                    Combinations.chosen(match.items(), inParts ? shares.get(i) : 1 << i),
                    Combinations.chosen(match.lines(), inParts ? 1 << i : shares.get(i))));
        }
        return withRest(match, parts);
    }

    /** What has no counterpart stands alone, unless a credit may belong to it. */
    private static List<Match> singly(Match match) {
        if (match.items().isEmpty()) {
            return match.lines().stream()
                    .map(line -> match.with(List.of(), List.of(line)))
                    .toList();
        }
        return match.lines().isEmpty() && !match.hasCredit()
                ? match.items().stream()
                        .map(item -> match.with(List.of(item), List.of()))
                        .toList()
                : List.of(match);
    }
}
