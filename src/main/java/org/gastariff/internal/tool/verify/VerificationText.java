package org.gastariff.internal.tool.verify;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.runtime.engine.Line;

/** A verification for people: the verdict, the lines in dispute, and then the reasons. */
public record VerificationText(Verification result) {
    private static final int MOST_IN_TERMINAL = 20;
    private static final int MOST_LINES_NAMED = 500;
    private static final int MOST_CALCULATIONS = 5;
    private static final int LONGEST_TEXT = 50;

    public String verdict() {
        List<Finding> disputed = result.disputed();
        long grouped = result.rightAsGroups().stream()
                .mapToLong(finding -> finding.items().size())
                .sum();
        long unchecked = result.unchecked().stream()
                .mapToLong(finding -> finding.items().size())
                .sum();
        boolean inSumOnly = disputed.stream().allMatch(finding -> finding.status() == Finding.Status.UNRESOLVED);
        String guess = result.restsOnAGuess() ? ", by a proposed mapping that you must confirm." : ".";
        String lines = !disputed.isEmpty() || result.hidesPricedCharges()
                ? (inSumOnly
                                ? "The invoice cannot be confirmed line by line"
                                : "The invoice does not agree with the price list")
                        + guess
                : (result.slips().isEmpty() ? "The invoice agrees" : "Its amounts are in keeping")
                        + " with the price list" + (unchecked > 0 ? " as far as it was checked" : "")
                        + (grouped > 0
                                ? ""
                                : ", to within " + result.tolerance().toPlainString() + " a line") + guess;
        return (result.slips().isEmpty() ? "" : "The invoice's own sums do not add up. ")
                + lines
                + (grouped == 0 ? "" : " " + grouped + " of its lines were compared only as a group, by their sum.")
                + (unchecked == 0 ? "" : " " + unchecked + " of its lines could not be checked.")
                + missingInput();
    }

    private String missingInput() {
        return !result.hasBookings() && result.found().count(Finding.Status.UNEXPECTED) > 0
                ? " The input has no bookings, so a file may be missing."
                : "";
    }

    /** All but the calculations. */
    public String overview() {
        return head() + tail();
    }

    public String text() {
        List<Finding> open = result.found().noteworthy().stream()
                .filter(finding -> finding.status() != Finding.Status.MATCHING)
                .toList();
        return head()
                + open.stream()
                        .limit(MOST_IN_TERMINAL)
                        .map(finding ->
                                finding.status() + " " + finding.claim().subject(result.pointNameOf(finding.claim()))
                                        + "\n" + caseOf(finding).indent(2) + "\n")
                        .collect(joining())
                + (open.size() > MOST_IN_TERMINAL
                        ? "And " + (open.size() - MOST_IN_TERMINAL) + " more, which the other formats list.\n\n"
                        : "")
                + tail();
    }

    private String head() {
        return verdict() + "\n\n"
                + table("In dispute", result.disputed())
                + result.slips().stream()
                        .map(slip -> Text.printable(slip.toString()) + ".\n\n")
                        .collect(joining())
                + table("Right as a group, and not checked line by line", result.rightAsGroups())
                + table("Not checked", result.unchecked());
    }

    private String tail() {
        var report = new VerificationReport(result);
        return (result.restsOnAGuess() ? result.proposal().toText() + "\n" : "")
                + report.counts().toText() + "\n" + report.totals().toText();
    }

    private String table(String title, List<Finding> findings) {
        Grid grid = Grid.of(title, "line", "text", "reference", "point", "billed", "expected", "difference", "status");
        for (Finding finding : findings.subList(0, Math.min(findings.size(), MOST_IN_TERMINAL))) {
            Claim claim = finding.claim();
            String text = finding.items().size() == 1 ? finding.items().get(0).charge() : claim.charge();
            grid.add(
                    numbersOf(finding, MOST_CALCULATIONS),
                    text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text,
                    claim.reference(),
                    (result.pointNameOf(claim) + " " + claim.direction()).strip(),
                    finding.billed(),
                    finding.status().isChecked() ? finding.expected() : "",
                    finding.status().isChecked() ? finding.difference() : "",
                    Text.wordOf(finding.status()) + (finding.isGroup() ? " as a group" : ""));
        }
        return findings.isEmpty()
                ? ""
                : grid.toText()
                        + (findings.size() > MOST_IN_TERMINAL
                                ? "  and " + (findings.size() - MOST_IN_TERMINAL) + " more\n"
                                : "")
                        + "\n";
    }

    /** The invoice's own numbers, or else the rows of its file. */
    private String numbersOf(Finding finding, int most) {
        return finding.items().stream()
                        .limit(most)
                        .map(item ->
                                (result.bills().size() > 1 ? nameOf(item.place().file()) + " " : "")
                                        + (item.position().isEmpty()
                                                ? "row " + item.place().row()
                                                : item.position()))
                        .collect(joining(", "))
                + (finding.items().size() > most ? ", ..." : "");
    }

    private static String nameOf(String file) {
        return file.replaceFirst(".*[/\\\\]", "");
    }

    private String caseOf(Finding finding) {
        String billed = "Billed " + finding.billed().toPlainString()
                + (finding.items().isEmpty()
                        ? ""
                        : Text.printable(" (invoice "
                                        + (finding.items().get(0).position().isEmpty() ? "" : "line ")
                                        + numbersOf(finding, MOST_IN_TERMINAL))
                                + (finding.isGroup() ? ", as a group)" : ")"));
        if (!finding.status().isChecked()) {
            return billed + "; " + finding.cause() + ".\n";
        }
        List<Line> lines = finding.lines();
        return billed + ", expected " + finding.expected() + " "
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
