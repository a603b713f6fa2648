package org.gastariff.internal.invoice;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.engine.Engine;
import org.gastariff.internal.engine.Line;
import org.gastariff.internal.engine.Priced;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.result.Notice;

/** An invoice held against our own settlement of the months that it covers. */
public record Verification(
        List<Finding> findings, List<Notice> notices, BigDecimal tolerance, String rulesFingerprint) {
    private static final BigDecimal CENT = BigDecimal.valueOf(1, Line.DECIMALS);
    private static final BigDecimal NOTHING = BigDecimal.valueOf(0, Line.DECIMALS);

    /** How a claim compares. */
    public enum Status {
        DIFFERING,
        DOUBLED,
        UNEXPECTED,
        MISSING,
        MATCHING
    }

    /** One claim: the invoice's lines for it, and ours. */
    record Finding(Claim claim, Status status, List<Invoice.Item> items, List<Line> lines, String cause) {
        BigDecimal billed() {
            return sumOf(items);
        }

        BigDecimal expected() {
            return Matching.sumOf(lines);
        }
    }

    /** The tolerance is for each line of the invoice. */
    public static Verification of(
            Engine engine, List<Source> sources, RunOptions given, Invoice invoice, BigDecimal tolerance) {
        RunOptions options = given.billing(invoice.period());
        Priced ours = engine.settle(sources, options);
        Set<Claim> claims = invoice.items.keySet();
        var matching = new Matching(claims, ours.lines());
        var causes = new Lazy<>(() -> new Causes(engine, sources, options, claims, ours.lines()));
        List<Finding> findings = new ArrayList<>();
        matching.groups.forEach((claim, lines) -> {
            List<Invoice.Item> items = invoice.items.getOrDefault(claim, List.of());
            Status status = statusOf(items, lines, tolerance);
            findings.add(new Finding(
                    claim,
                    status,
                    items,
                    lines,
                    status == Status.MATCHING ? "" : causeOf(claim, status, items, lines, causes)));
        });
        linkMisplaced(findings);
        findings.sort(Comparator.comparing(Finding::status));
        if (!matching.partiesLeftOut.isEmpty()) {
            invoice.notices.add("not on the invoice, and so not checked: "
                    + matching.partiesLeftOut.stream().limit(10).collect(joining(", "))
                    + (matching.partiesLeftOut.size() > 10 ? " and more" : ""));
        }
        return new Verification(
                findings,
                Stream.concat(invoice.notices.toList().stream(), ours.summary().notices().stream())
                        .toList(),
                tolerance,
                engine.fingerprint());
    }

    /** An unexpected amount that is missing elsewhere in the month is most likely ours under another name. */
    private static void linkMisplaced(List<Finding> findings) {
        Map<List<Object>, Finding> missing = new HashMap<>();
        findings.stream()
                .filter(finding -> finding.status == Status.MISSING)
                .forEach(finding -> missing.putIfAbsent(keyOf(finding, finding.expected()), finding));
        findings.replaceAll(finding -> {
            Finding twin = finding.status == Status.UNEXPECTED ? missing.get(keyOf(finding, finding.billed())) : null;
            return twin == null
                    ? finding
                    : new Finding(
                            finding.claim,
                            finding.status,
                            finding.items,
                            finding.lines,
                            "the same amount is missing as " + twin.claim.subject());
        });
    }

    private static List<Object> keyOf(Finding finding, BigDecimal amount) {
        return List.of(
                finding.claim.shipper(), finding.claim.month(), finding.claim.currency(), amount.stripTrailingZeros());
    }

    private static BigDecimal sumOf(List<Invoice.Item> items) {
        return items.stream().map(Invoice.Item::amount).reduce(NOTHING, BigDecimal::add);
    }

    private static Status statusOf(List<Invoice.Item> items, List<Line> lines, BigDecimal tolerance) {
        BigDecimal excess = sumOf(items).subtract(Matching.sumOf(lines));
        BigDecimal allowed = tolerance.multiply(BigDecimal.valueOf(Math.max(1, items.size())));
        if (excess.abs().compareTo(allowed) <= 0) {
            return Status.MATCHING;
        }
        if (items.isEmpty() || lines.isEmpty()) {
            return items.isEmpty() ? Status.MISSING : Status.UNEXPECTED;
        }
        Map<BigDecimal, Long> copies =
                items.stream().collect(groupingBy(item -> item.amount().stripTrailingZeros(), counting()));
        boolean oneTooMany = copies.entrySet().stream()
                .anyMatch(amount -> amount.getValue() > 1
                        && excess.subtract(amount.getKey()).abs().compareTo(allowed) <= 0);
        BigDecimal once = copies.keySet().stream().reduce(NOTHING, BigDecimal::add);
        boolean rightOnce = copies.size() < items.size()
                && once.subtract(Matching.sumOf(lines)).abs().compareTo(allowed) <= 0;
        return oneTooMany || rightOnce ? Status.DOUBLED : Status.DIFFERING;
    }

    private static String causeOf(
            Claim claim, Status status, List<Invoice.Item> items, List<Line> lines, Lazy<Causes> causes) {
        if (status == Status.DOUBLED) {
            return "the same amount is billed more than once";
        }
        // A wide tolerance must not make every guess fit.
        List<String> found =
                causes.get().of(claim, lines, sumOf(items), CENT.multiply(BigDecimal.valueOf(items.size())));
        if (!found.isEmpty()) {
            return String.join("; or ", found);
        }
        return switch (status) {
            case MISSING -> "the invoice has no such line";
            case UNEXPECTED -> "nothing in the input gives this charge";
            default -> "no single cause found";
        };
    }

    public boolean agrees() {
        return findings.stream().allMatch(finding -> finding.status == Status.MATCHING);
    }
}
