package org.gastariff.internal.tool.verify;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.result.Notice;
import org.jspecify.annotations.Nullable;

/**
 * Invoices held against our own settlement of the months that they cover.
 *
 * @param proposal the mapping that was guessed and used; it has no rows if none was
 */
public record Verification(
        List<Bill> bills,
        List<Finding> findings,
        Grid proposal,
        List<Notice> notices,
        BigDecimal tolerance,
        String rulesFingerprint) {
    private static final BigDecimal CENT = BigDecimal.valueOf(1, Line.DECIMALS);
    private static final int MOST_PARTIES_NAMED = 10;

    /** How a claim compares. */
    public enum Status {
        DIFFERING,
        DOUBLED,
        UNEXPECTED,
        MISSING,
        /** A credit for a month whose invoice was not given. */
        CORRECTION,
        MATCHING
    }

    /** One claim: the invoice's lines for it, and ours. */
    public record Finding(
            Claim claim, Status status, List<BillLine> items, List<Line> lines, String cause, Discrepancy discrepancy) {
        public BigDecimal billed() {
            return LineMatching.sumOfBilled(items);
        }

        /** A correction cannot be checked, and so makes no difference. */
        public BigDecimal expected() {
            return status == Status.CORRECTION ? billed() : LineMatching.sumOf(lines);
        }

        public BigDecimal difference() {
            return billed().subtract(expected());
        }

        public boolean isDisputed() {
            return status != Status.MATCHING && status != Status.CORRECTION;
        }
    }

    /** What is to be checked. The tolerance is for each line of an invoice. */
    public record Request(List<Billed.Document> invoices, Billed.@Nullable Document mapping, BigDecimal tolerance) {}

    public static Verification of(Engine engine, List<Source> sources, RunOptions given, Request request) {
        if (request.tolerance.signum() < 0) {
            throw new InputException(Place.of(Setting.TOLERANCE.hint()), "the tolerance cannot be negative", "");
        }
        var billed = new Billed(engine, sources, given, request.invoices, request.mapping, false);
        Grid proposal = request.mapping == null ? Proposal.of(billed, billed.claims(given.billed())) : Grid.of("", "");
        Map<Claim, List<BillLine>> claims = billed.claims(given.billed());
        claims.forEach((claim, items) -> {
            if (billed.isUnknown(claim)) {
                billed.notices.add(
                        NoticeKind.INVOICE_CHARGE_UNKNOWN,
                        items.get(0).place(),
                        Text.quoted(claim.charge()) + " is no charge of " + claim.operator()
                                + "; a mapping translates an operator's own names",
                        Setting.MAPPING.hint());
            }
        });
        var matching = new LineMatching(claims.keySet(), billed.ours.lines(), false);
        var causes =
                new Lazy<>(() -> new Causes(engine, sources, billed.options, claims.keySet(), billed.ours.lines()));
        Set<List<Object>> corrected = monthsOnlyCorrected(claims);
        List<Finding> findings = new ArrayList<>();
        matching.groups.forEach((claim, lines) -> {
            List<BillLine> items = claims.getOrDefault(claim, List.of());
            Status status = statusOf(items, lines, request.tolerance);
            if (status == Status.MATCHING) {
                findings.add(new Finding(claim, status, items, lines, "", Discrepancy.NONE));
            } else if (!corrected.contains(monthOf(claim))) {
                Discrepancy discrepancy = Discrepancy.between(items, lines);
                findings.add(new Finding(
                        claim, status, items, lines, causeOf(claim, status, items, lines, causes), discrepancy));
            } else if (!items.isEmpty()) {
                findings.add(new Finding(
                        claim,
                        Status.CORRECTION,
                        items,
                        List.of(),
                        "it cannot be checked without the invoice that it corrects",
                        Discrepancy.NONE));
            }
        });
        linkMisplaced(findings);
        findings.sort(Comparator.comparing(Finding::status));
        if (!matching.partiesLeftOut.isEmpty()) {
            billed.notices.add(
                    NoticeKind.INVOICE_PART_UNCHECKED,
                    "not on the invoice, and so not checked: "
                            + matching.partiesLeftOut.stream()
                                    .limit(MOST_PARTIES_NAMED)
                                    .collect(joining(", "))
                            + (matching.partiesLeftOut.size() > MOST_PARTIES_NAMED ? " and more" : ""));
        }
        return new Verification(
                billed.bills, findings, proposal, billed.allNotices(), request.tolerance, engine.fingerprint());
    }

    private static List<Object> monthOf(Claim claim) {
        return List.of(claim.shipper(), claim.operator(), claim.month());
    }

    /** Those in which every claim starts from a credit that is marked as one, or that is older than other lines. */
    private static Set<List<Object>> monthsOnlyCorrected(Map<Claim, List<BillLine>> claims) {
        Map<String, YearMonth> latest = new HashMap<>();
        claims.forEach((claim, items) -> items.forEach(item ->
                latest.merge(item.place().file(), claim.month(), BinaryOperator.maxBy(Comparator.naturalOrder()))));
        Map<List<Object>, Boolean> onlyCorrected = new HashMap<>();
        claims.forEach((claim, items) -> {
            Predicate<BillLine> isLate =
                    item -> claim.month().isBefore(latest.get(item.place().file()));
            boolean corrects = items.stream().anyMatch(item -> item.amount().signum() < 0)
                    && items.stream().allMatch(item -> item.credit() || isLate.test(item));
            onlyCorrected.merge(monthOf(claim), corrects, Boolean::logicalAnd);
        });
        onlyCorrected.values().removeIf(only -> !only);
        return onlyCorrected.keySet();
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
                            "the same amount is missing as " + twin.claim.subject(),
                            finding.discrepancy);
        });
    }

    private static List<Object> keyOf(Finding finding, BigDecimal amount) {
        return List.of(
                finding.claim.shipper(), finding.claim.month(), finding.claim.currency(), amount.stripTrailingZeros());
    }

    private static Status statusOf(List<BillLine> items, List<Line> lines, BigDecimal tolerance) {
        BigDecimal excess = LineMatching.sumOfBilled(items).subtract(LineMatching.sumOf(lines));
        BigDecimal allowed = tolerance.multiply(BigDecimal.valueOf(Math.max(1, items.size())));
        if (excess.abs().compareTo(allowed) <= 0) {
            return Status.MATCHING;
        }
        if (items.isEmpty() || lines.isEmpty()) {
            return items.isEmpty() ? Status.MISSING : Status.UNEXPECTED;
        }
        Map<BigDecimal, Long> copies =
                items.stream().collect(groupingBy(item -> item.amount().stripTrailingZeros(), Collectors.counting()));
        boolean oneTooMany = copies.entrySet().stream()
                .anyMatch(amount -> amount.getValue() > 1
                        && excess.subtract(amount.getKey()).abs().compareTo(allowed) <= 0);
        BigDecimal once = copies.keySet().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        boolean rightOnce = copies.size() < items.size()
                && once.subtract(LineMatching.sumOf(lines)).abs().compareTo(allowed) <= 0;
        return oneTooMany || rightOnce ? Status.DOUBLED : Status.DIFFERING;
    }

    private static String causeOf(
            Claim claim, Status status, List<BillLine> items, List<Line> lines, Lazy<Causes> causes) {
        if (status == Status.DOUBLED) {
            return "the same amount is billed more than once";
        }
        // A wide tolerance must not make every guess fit.
        List<String> found = causes.get()
                .of(claim, lines, LineMatching.sumOfBilled(items), CENT.multiply(BigDecimal.valueOf(items.size())));
        if (!found.isEmpty()) {
            return String.join("; or ", found);
        }
        return switch (status) {
            case MISSING -> "the invoice has no such line";
            case UNEXPECTED -> "nothing in the input gives this charge";
            case MATCHING, DIFFERING, DOUBLED, CORRECTION -> "no single cause found";
        };
    }

    public List<Bill.Slip> slips() {
        return Stream.concat(
                        findings.stream().flatMap(finding -> LineProduct.slipsIn(finding.items(), finding.lines())),
                        bills.stream().flatMap(bill -> bill.slips().stream()))
                .toList();
    }

    public List<Finding> disputed() {
        return findings.stream().filter(Finding::isDisputed).toList();
    }

    public boolean restsOnAGuess() {
        return !proposal.rows().isEmpty();
    }

    public boolean agrees() {
        return disputed().isEmpty() && slips().isEmpty() && !restsOnAGuess();
    }
}
