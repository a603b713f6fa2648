package org.gastariff.internal.invoice;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.engine.Line;
import org.gastariff.internal.report.Digest;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Page;
import org.gastariff.internal.report.SettlementPage;

/** A verification for a terminal, a spreadsheet and a page to attach to a dispute. */
public record VerificationReport(Verification result) {
    private static final int MOST_IN_TERMINAL = 20;
    private static final int MOST_ON_PAGE = 500;
    private static final int MOST_CALCULATIONS = 5;

    public Grid lines() {
        Grid grid = Grid.of(
                "Lines",
                "status",
                "shipper",
                "operator",
                "month",
                "charge",
                "reference",
                "point",
                "direction",
                "start",
                "billed",
                "expected",
                "difference",
                "currency",
                "invoice_rows",
                "cause",
                "clauses",
                "calculation");
        for (Verification.Finding finding : result.findings()) {
            Claim claim = finding.claim();
            boolean agreed = finding.status() == Verification.Status.MATCHING;
            grid.add(
                    Text.wordOf(finding.status()),
                    claim.shipper(),
                    claim.operator(),
                    claim.month(),
                    claim.charge(),
                    claim.reference(),
                    claim.point(),
                    claim.direction(),
                    claim.start().isEmpty() ? "" : LocalDate.parse(claim.start()),
                    finding.billed(),
                    finding.expected(),
                    finding.billed().subtract(finding.expected()),
                    claim.currency(),
                    rowsOf(finding),
                    finding.cause(),
                    finding.lines().stream()
                            .flatMap(line -> line.clauses().stream())
                            .distinct()
                            .collect(joining(" ")),
                    agreed || finding.lines().size() > MOST_CALCULATIONS
                            ? ""
                            : finding.lines().stream()
                                    .flatMap(line -> line.explain().parts().stream())
                                    .map(part -> part.calculation().formula())
                                    .collect(joining(" + ")));
        }
        return grid;
    }

    private static String rowsOf(Verification.Finding finding) {
        return finding.items().stream()
                .limit(MOST_IN_TERMINAL)
                .map(item -> Long.toString(item.place().row()))
                .collect(joining(" "));
    }

    public Grid counts() {
        Grid grid = Grid.of("Findings", "status", "lines");
        for (Verification.Status status : Verification.Status.values()) {
            grid.add(
                    Text.wordOf(status),
                    result.findings().stream()
                            .filter(finding -> finding.status() == status)
                            .count());
        }
        return grid;
    }

    public Grid totals() {
        Grid grid = Grid.of("Totals", "billed", "expected", "difference", "currency", "verdict");
        result.findings().stream()
                .collect(groupingBy(finding -> finding.claim().currency(), TreeMap::new, Collectors.toList()))
                .forEach((currency, findings) -> {
                    BigDecimal billed = findings.stream()
                            .map(Verification.Finding::billed)
                            .reduce(BigDecimal.ZERO, BigDecimal::add);
                    BigDecimal expected = findings.stream()
                            .map(Verification.Finding::expected)
                            .reduce(BigDecimal.ZERO, BigDecimal::add);
                    int sign = billed.compareTo(expected);
                    grid.add(
                            billed,
                            expected,
                            billed.subtract(expected),
                            currency,
                            sign > 0 ? "overcharged" : sign < 0 ? "undercharged" : "even");
                });
        return grid;
    }

    public List<Grid> sheets() {
        return List.of(totals(), counts(), lines(), Digest.notices(result.notices()));
    }

    public String verdict() {
        return "The invoice " + (result.agrees() ? "agrees" : "does not agree") + " with the price list, to within "
                + result.tolerance().toPlainString() + " a line.";
    }

    public String overview() {
        return counts().toText() + "\n" + totals().toText() + "\n" + verdict() + "\n";
    }

    private List<Verification.Finding> disputed() {
        return result.findings().stream()
                .filter(finding -> finding.status() != Verification.Status.MATCHING)
                .toList();
    }

    public String text() {
        List<Verification.Finding> disputed = disputed();
        return disputed.stream()
                        .limit(MOST_IN_TERMINAL)
                        .map(finding -> finding.status() + " " + finding.claim().subject() + "\n"
                                + caseOf(finding).indent(2) + "\n")
                        .collect(joining())
                + (disputed.size() > MOST_IN_TERMINAL
                        ? "And " + (disputed.size() - MOST_IN_TERMINAL) + " more, which --out lists.\n\n"
                        : "")
                + overview();
    }

    private static String caseOf(Verification.Finding finding) {
        List<Line> lines = finding.lines();
        return "Billed " + finding.billed().toPlainString()
                + (finding.items().isEmpty() ? "" : " (invoice row " + rowsOf(finding) + ")")
                + ", expected " + finding.expected() + " "
                + Text.printable(finding.claim().currency()) + ".\nLikely cause: " + finding.cause() + ".\n"
                + (lines.isEmpty() ? "" : "Our calculation:\n")
                + lines.stream()
                        .limit(MOST_CALCULATIONS)
                        .map(line -> line.explain().text().indent(2))
                        .collect(joining())
                + lines.stream()
                        .skip(MOST_CALCULATIONS)
                        .limit(MOST_ON_PAGE)
                        .map(line -> "  " + line + "\n")
                        .collect(joining());
    }

    /** {@code inputs} names each file that was read, with its SHA-256. */
    public Page page(Grid inputs) {
        Page page = new Page("Invoice check")
                .text("", verdict(), "Amounts are net of VAT. A positive difference is an overcharge.")
                .tables(totals(), counts());
        List<Verification.Finding> disputed = disputed();
        if (!disputed.isEmpty()) {
            page.text(
                            "Lines in dispute",
                            disputed.size() > MOST_ON_PAGE
                                    ? "The first " + MOST_ON_PAGE + " of " + disputed.size()
                                            + "; the CSV and xlsx outputs hold them all."
                                    : "A likely cause is one change to our calculation that gives the billed amount.")
                    .details(
                            List.of("finding", "line", "billed", "expected", "difference"),
                            disputed.stream()
                                    .limit(MOST_ON_PAGE)
                                    .map(finding -> new Page.Detail(
                                            List.of(
                                                    Text.wordOf(finding.status()),
                                                    finding.claim().subject(),
                                                    finding.billed(),
                                                    finding.expected(),
                                                    Grid.shown(finding.billed().subtract(finding.expected())) + " "
                                                            + finding.claim().currency()),
                                            caseOf(finding),
                                            true))
                                    .toList());
        }
        Grid agreed = Grid.of("Lines that agree", "line", "billed", "expected", "currency");
        result.findings().stream()
                .filter(finding -> finding.status() == Verification.Status.MATCHING)
                .forEach(finding -> agreed.add(
                        finding.claim().subject(),
                        finding.billed(),
                        finding.expected(),
                        finding.claim().currency()));
        return page.tables(agreed.limited(MOST_ON_PAGE))
                .tables(Digest.notices(result.notices()))
                .tables(SettlementPage.fingerprints(result.rulesFingerprint(), inputs));
    }
}
