package org.gastariff.internal.tool.verify;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.report.Digest;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.QuantityAndRate;
import org.jspecify.annotations.Nullable;

/** A verification for a spreadsheet and programs. */
public record VerificationReport(Verification result) {
    private static final int MOST_ROWS_NAMED = 20;
    private static final int MOST_LINES_NAMED = 500;
    private static final int MOST_CALCULATIONS = 5;
    private static final List<String> COLUMNS = List.of(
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
            "differs",
            "point_name",
            "invoice_lines",
            "invoice_text",
            "group");

    public Grid lines() {
        return new Grid("Lines", COLUMNS, result.found().all(this::rowOf));
    }

    private List<Object> rowOf(Finding finding) {
        Claim claim = finding.claim();
        boolean agreed = finding.status() == Finding.Status.MATCHING;
        Optional<QuantityAndRate> pricing =
                finding.lines().size() > MOST_LINES_NAMED ? Optional.empty() : QuantityAndRate.of(finding.lines());
        return List.of(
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
                eachOf(finding, item -> Long.toString(item.row()), " "),
                finding.cause(),
                clausesOf(finding.lines()),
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
                String.join("; ", finding.discrepancy().inWords()),
                pointNameOf(finding),
                eachOf(finding, BillLine::position, " "),
                eachOf(finding, BillLine::charge, "; "),
                finding.isGroup() ? "only the sum of " + finding.items().size() + " invoice lines is compared" : "");
    }

    private static String clausesOf(List<Line> lines) {
        return lines.size() == 1
                ? String.join(" ", lines.get(0).clauses())
                : lines.stream()
                        .flatMap(line -> line.clauses().stream())
                        .distinct()
                        .collect(joining(" "));
    }

    /** Where the invoice names no point, the one that all our lines have. */
    private String pointNameOf(Finding finding) {
        List<Line> lines = finding.lines();
        if (!finding.claim().point().isEmpty() || lines.isEmpty()) {
            return result.pointNameOf(finding.claim());
        }
        List<Point> points = lines.get(0).fact().situation().points();
        return points.isEmpty()
                        || lines.stream()
                                .anyMatch(line ->
                                        !line.point().equals(lines.get(0).point()))
                ? ""
                : points.get(0).name();
    }

    private static Object statedBy(Finding finding, Function<BillLine, @Nullable Measure> figure) {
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
                "verdict",
                new VerificationText(result).verdict(),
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

    private static String eachOf(Finding finding, Function<BillLine, String> cell, String between) {
        return finding.items().size() == 1
                ? cell.apply(finding.items().get(0))
                : finding.items().stream()
                        .limit(MOST_ROWS_NAMED)
                        .map(cell)
                        .filter(text -> !text.isEmpty())
                        .collect(joining(between));
    }

    public Grid counts() {
        Grid grid = Grid.of("Findings", "status", "lines");

        long groups = result.rightAsGroups().size();
        for (Finding.Status status : Finding.Status.values()) {
            long count = result.found().count(status) - (status == Finding.Status.MATCHING ? groups : 0);
            if (count > 0 || (status != Finding.Status.UNRESOLVED && status.isChecked())) {
                grid.add(Text.wordOf(status), count);
            }
        }
        return groups == 0 ? grid : grid.add("matching as a group", groups);
    }

    public Grid totals() {
        Grid grid = Grid.of("Totals", "billed", "expected", "difference", "currency", "verdict");
        result.found().sums().forEach((currency, sums) -> {
            BigDecimal billed = sums.billed();
            BigDecimal expected = sums.expected();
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
}
