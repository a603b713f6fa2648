package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.internal.runtime.engine.Line;

/** Invoice lines beside those of ours that they stand for. Either side may be empty. */
record Match(Claim claim, List<Item> items, List<Line> lines) {
    /** What is billed above what is due. */
    BigDecimal excess() {
        return Item.sumOf(items).subtract(LineMatching.sumOf(lines));
    }

    Match with(List<Item> someItems, List<Line> someLines) {
        return new Match(claim, someItems, someLines);
    }

    boolean hasCredit() {
        return items.size() == 1
                ? items.get(0).amount().signum() < 0
                : items.stream().anyMatch(item -> item.amount().signum() < 0);
    }

    boolean isManyToMany() {
        return items.size() > 1 && lines.size() > 1;
    }

    /** Whether one invoice line stands for all of ours, and the others only correct it. */
    boolean isOneLineCorrected() {
        List<String> charging = items.stream()
                .filter(item -> item.amount().signum() > 0)
                .map(item -> item.line().place().file())
                .toList();
        return Set.copyOf(charging).size() == charging.size()
                && lines.stream().allMatch(line -> line.amount().signum() >= 0);
    }

    /** One for each claim, and for each of our lines that no claim covers. With {@code joining}, a vague claim may join an exact one. */
    static List<Match> allOf(Map<Claim, List<Item>> claims, LineMatching matching, List<Line> ours, boolean joining) {
        Map<Claim, List<Line>> groups = matching.groupsOf(ours);
        List<Match> matches = new ArrayList<>(claims.size());
        Set<Claim> idle = new LinkedHashSet<>();
        claims.forEach((claim, items) -> {
            List<Line> lines = groups.remove(claim);
            matches.add(new Match(claim, items, lines == null ? List.of() : lines));
            if (lines == null) {
                idle.add(claim);
            }
        });
        groups.forEach((claim, lines) -> matches.add(new Match(claim, List.of(), lines)));
        return joining && !idle.isEmpty()
                ? joined(matches, idle, matching.among(idle).groupsOf(ours))
                : matches;
    }

    private static List<Match> joined(List<Match> apart, Set<Claim> idle, Map<Claim, List<Line>> wanted) {
        Map<Claim, Match> matches = new LinkedHashMap<>();
        IdentityHashMap<Line, Claim> owners = new IdentityHashMap<>();
        for (Match match : apart) {
            matches.put(match.claim, match);
            match.lines.forEach(line -> owners.put(line, match.claim));
        }
        for (Claim claim : idle) {
            join(
                    requireNonNull(matches.get(claim)),
                    wanted.getOrDefault(claim, List.of()).stream()
                            .flatMap(line -> Stream.ofNullable(owners.get(line)))
                            .distinct()
                            .map(matches::get)
                            .filter(owner -> !owner.items.isEmpty())
                            .toList(),
                    matches);
        }
        return List.copyOf(matches.values());
    }

    /**
     * More exact claims have taken all that a vague one covers, as with a credit that names only the point. It belongs
     * to the only such claim, or to the only one whose excess it takes back.
     */
    private static void join(Match vague, List<Match> owners, Map<Claim, Match> matches) {
        List<Match> fitting = owners.size() == 1 || !vague.hasCredit()
                ? owners
                : owners.stream()
                        .filter(owner -> owner.excess().add(vague.excess()).signum() == 0)
                        .toList();
        if (fitting.size() == 1) {
            Match owner = fitting.get(0);
            matches.remove(vague.claim);
            matches.put(
                    owner.claim,
                    owner.with(
                            Stream.concat(owner.items.stream(), vague.items.stream())
                                    .toList(),
                            owner.lines));
        }
    }
}
