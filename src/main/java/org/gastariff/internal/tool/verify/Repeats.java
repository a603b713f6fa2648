package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.table.Schema;

/**
 * Refuses what is given twice among invoices or billed lines, as all of it would be credited. Files are compared by
 * what they bill to one shipper in one month, so neither their format nor the order of their lines matters.
 */
final class Repeats {
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, Set<String>> numbers = new HashMap<>();
    private final Notices notices;

    /** What one file bills to one shipper in one month. */
    private record Part(String file, Map<Claim, BigDecimal> amounts) {
        int details() {
            return amounts.keySet().stream().mapToInt(Claim::details).reduce(0, (a, b) -> a | b);
        }

        /** Without what adds up to nothing. */
        Map<Claim, BigDecimal> keeping(int details) {
            Map<Claim, BigDecimal> kept = new HashMap<>();
            amounts.forEach((claim, amount) -> kept.merge(claim.keeping(details), amount, BigDecimal::add));
            kept.values().removeIf(amount -> amount.signum() == 0);
            kept.replaceAll((claim, amount) -> amount.stripTrailingZeros());
            return kept;
        }
    }

    Repeats(List<Bill> bills, Notices notices) {
        this.notices = notices;
        Set<BillLine> firstLines = new HashSet<>();
        for (Bill bill : bills) {
            if (!bill.lines().isEmpty() && !firstLines.add(bill.lines().get(0))) {
                throw new InputException(Place.of(bill.file()), "this file is given twice", "Give it once.");
            }
            positions.putIfAbsent(bill.file(), positions.size());
            numbers.computeIfAbsent(bill.file(), file -> new HashSet<>())
                    .addAll(Stream.of(bill.heading().number().split(", ", -1))
                            .map(Schema::headingKey)
                            .filter(number -> !number.isEmpty())
                            .toList());
        }
    }

    void refuse(Map<Claim, List<BillLine>> claims) {
        partsOf(claims).forEach(this::compare);
    }

    /** For each shipper's month, in the order in which the files were given. */
    private List<List<Part>> partsOf(Map<Claim, List<BillLine>> claims) {
        Map<List<Object>, SortedMap<Integer, Part>> byMonth = new LinkedHashMap<>();
        claims.forEach((claim, lines) -> {
            SortedMap<Integer, Part> parts = byMonth.computeIfAbsent(
                    List.of(claim.shipper(), claim.operator(), claim.months()), unused -> new TreeMap<>());
            for (BillLine line : lines) {
                String file = line.subject().file();
                parts.computeIfAbsent(positions.getOrDefault(file, -1), unused -> new Part(file, new LinkedHashMap<>()))
                        .amounts
                        .merge(claim, line.amount(), BigDecimal::add);
            }
        });
        return byMonth.values().stream()
                .map(parts -> List.copyOf(parts.values()))
                .toList();
    }

    private void compare(List<Part> parts) {
        for (int later = 1; later < parts.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                compare(parts.get(earlier), parts.get(later), parts.subList(earlier + 1, later));
            }
        }
    }

    private void compare(Part earlier, Part later, List<Part> between) {
        int details = earlier.details() & later.details();
        Map<Claim, BigDecimal> before = earlier.keeping(details);
        Map<Claim, BigDecimal> again = later.keeping(details);
        List<Claim> shared = again.keySet().stream()
                .filter(claim -> before.getOrDefault(claim, BigDecimal.ZERO).signum()
                        == again.getOrDefault(claim, BigDecimal.ZERO).signum())
                .collect(toCollection(ArrayList::new));
        if (shared.isEmpty()) {
            return;
        }
        Map<Claim, BigDecimal> since = new HashMap<>();
        between.forEach(
                part -> part.keeping(details).forEach((claim, amount) -> since.merge(claim, amount, BigDecimal::add)));
        shared.removeIf(
                claim -> isTakenBack(requireNonNull(before.get(claim)), since.getOrDefault(claim, BigDecimal.ZERO)));
        if (shared.isEmpty()) {
            return;
        }
        Set<String> numbered = numbers.getOrDefault(earlier.file, Set.of());
        Set<String> numberedAgain = numbers.getOrDefault(later.file, Set.of());
        Claim first = shared.get(0);
        String subject = Text.printable(first.shipper()) + " at " + first.operator() + " in " + first.month();
        if (!Collections.disjoint(numbered, numberedAgain)) {
            throw refusal(
                    later,
                    "this invoice is given twice, also as " + earlier.file + ": both have one number, and bill "
                            + subject + " for the same",
                    "Give only the one that counts.");
        }
        if (before.equals(again) && (numbered.isEmpty() || numberedAgain.isEmpty())) {
            throw refusal(
                    later,
                    "this is given twice, also as " + earlier.file + ": both bill the same amounts to " + subject,
                    "Give it once. If both were billed, give any reversal between them, or each its own invoice_number.");
        }
        if (shared.stream()
                .anyMatch(
                        claim -> requireNonNull(before.get(claim)).compareTo(requireNonNull(again.get(claim))) == 0)) {
            notices.addApart(
                    NoticeKind.BILLED_TWICE,
                    Place.of(later.file),
                    "it has lines that " + earlier.file
                            + " has too, and both count as billed. If one replaces the other, give only that");
        }
    }

    private static boolean isTakenBack(BigDecimal amount, BigDecimal since) {
        return amount.add(since).signum() != amount.signum();
    }

    private static InputException refusal(Part part, String cause, String remedy) {
        return new InputException(FaultKind.REPEATED_ROW.of(Fault.at(Place.of(part.file), cause, remedy)));
    }
}
