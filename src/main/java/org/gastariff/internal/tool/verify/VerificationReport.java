package org.gastariff.internal.tool.verify;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.report.Digest;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.QuantityAndRate;
import org.jspecify.annotations.Nullable;

/** A verification for a terminal, a spreadsheet and programs. */
public record VerificationReport(Verification result) {
    private static final int MOST_IN_TERMINAL = 20;
    private static final int MOST_LINES_NAMED = 500;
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
                "calculation",
                "quantity",
                "unit",
                "rate",
                "billed_quantity",
                "billed_rate",
                "differs");
        for (Verification.Finding finding : result.findings()) {
            Claim claim = finding.claim();
            boolean agreed = finding.status() == Verification.Status.MATCHING;
            Optional<QuantityAndRate> pricing =
                    finding.lines().size() > MOST_LINES_NAMED ? Optional.empty() : QuantityAndRate.of(finding.lines());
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
                    finding.difference(),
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
                                    .collect(joining(" + ")),
                    pricing.<Object>map(each -> Grid.figure(each.quantity())).orElse(""),
                    pricing.map(QuantityAndRate::unit).orElse(""),
                    pricing.<Object>map(each -> Grid.figure(each.rate())).orElse(""),
                    statedBy(finding, BillLine::quantity),
                    statedBy(finding, BillLine::rate),
                    String.join("; ", finding.discrepancy().inWords()));
        }
        return grid;
    }

    private static Object statedBy(Verification.Finding finding, Function<BillLine, @Nullable Measure> figure) {
        Measure stated =
                finding.items().size() == 1 ? figure.apply(finding.items().get(0)) : null;
        return stated == null ? "" : stated.number();
    }

    public Grid slips() {
        Grid grid = Grid.of("Arithmetic", "place", "what", "stated", "computed");
        result.slips().forEach(slip -> grid.add(slip.place().toString(), slip.label(), slip.stated(), slip.computed()));
        return grid;
    }

    public Map<String, Object> json() {
        return Json.object(
                "agrees",
                result.agrees(),
                "totals",
                totals(),
                "lines",
                lines(),
                "arithmetic",
                slips(),
                "proposed_mapping",
                result.proposal(),
                "rules_fingerprint",
                result.rulesFingerprint());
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
            if (status == Verification.Status.CORRECTION
                    && result.findings().stream().noneMatch(finding -> finding.status() == status)) {
                continue;
            }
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
        return Stream.concat(
                        Stream.of(totals(), counts(), lines(), Digest.notices(result.notices())),
                        Stream.of(slips(), result.proposal())
                                .filter(grid -> !grid.rows().isEmpty()))
                .toList();
    }

    public String verdict() {
        return "The invoice " + (result.disputed().isEmpty() ? "agrees" : "does not agree")
                + " with the price list, to within " + result.tolerance().toPlainString() + " a line"
                + (result.restsOnAGuess() ? ", by a proposed mapping that you must confirm." : ".")
                + (result.slips().isEmpty() ? "" : " Its own sums do not add up.");
    }

    public String overview() {
        return result.slips().stream()
                        .map(slip -> Text.printable(slip.toString()) + ".\n\n")
                        .collect(joining())
                + (result.restsOnAGuess() ? result.proposal().toText() + "\n" : "")
                + counts().toText() + "\n" + totals().toText() + "\n" + verdict() + "\n";
    }

    public String text() {
        List<Verification.Finding> disputed = result.findings().stream()
                .filter(finding -> finding.status() != Verification.Status.MATCHING)
                .toList();
        return disputed.stream()
                        .limit(MOST_IN_TERMINAL)
                        .map(finding -> finding.status() + " " + finding.claim().subject() + "\n"
                                + caseOf(finding).indent(2) + "\n")
                        .collect(joining())
                + (disputed.size() > MOST_IN_TERMINAL
                        ? "And " + (disputed.size() - MOST_IN_TERMINAL) + " more, which the other formats list.\n\n"
                        : "")
                + overview();
    }

    public static String caseOf(Verification.Finding finding) {
        if (finding.status() == Verification.Status.CORRECTION) {
            return "Billed " + finding.billed().toPlainString() + " (invoice row " + rowsOf(finding) + "); "
                    + finding.cause() + ".\n";
        }
        List<Line> lines = finding.lines();
        return "Billed " + finding.billed().toPlainString()
                + (finding.items().isEmpty() ? "" : " (invoice row " + rowsOf(finding) + ")")
                + ", expected " + finding.expected() + " "
                + Text.printable(finding.claim().currency()) + ".\n"
                + finding.discrepancy().inWords().stream()
                        .map(words -> "T" + words.substring(1) + ".\n")
                        .collect(joining())
                + "Likely cause: " + finding.cause() + ".\n"
                + (lines.isEmpty() ? "" : "Our calculation:\n")
                + lines.stream()
                        .limit(MOST_CALCULATIONS)
                        .map(line -> line.explain().text().indent(2))
                        .collect(joining())
                + lines.stream()
                        .skip(MOST_CALCULATIONS)
                        .limit(MOST_LINES_NAMED)
                        .map(line -> "  " + line + "\n")
                        .collect(joining());
    }
}
