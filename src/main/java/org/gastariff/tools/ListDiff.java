package org.gastariff.tools;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.internal.report.Page;
import org.gastariff.internal.tool.diff.Change;
import org.gastariff.internal.tool.diff.Diff;

/**
 * How two lists differ in what they charge and refuse.
 *
 * @param doubts why it is not proved that they agree in all else
 */
public record ListDiff(boolean provedSame, List<ListChange> changes, List<String> doubts) {

    /**
     * One difference, in words. What does not apply is empty.
     *
     * @param cases the bookings, flows or events that it concerns
     * @param subject the term, charge or declaration
     * @param example an input that was run through both lists, with its two results
     * @param exampleInput the same input as a scenario file gives it
     * @param certain false if it is only not proved that the lists agree here
     */
    public record ListChange(
            String cases,
            String subject,
            String before,
            String after,
            String clause,
            String example,
            String exampleInput,
            boolean certain) {}

    static Report<ListDiff> report(Diff diff) {
        List<ListChange> changes = diff.changes().stream()
                .map(change -> new ListChange(
                        change.cases(),
                        change.subject(),
                        change.before(),
                        change.after(),
                        change.clause(),
                        Objects.toString(change.shown(), ""),
                        Optional.ofNullable(change.shown())
                                .map(Change.Shown::scenario)
                                .orElse(""),
                        change.certain()))
                .toList();
        return new Report<>(() -> new ListDiff(diff.isProvedSame(), changes, diff.doubts()), List.of())
                .asText(diff::text)
                .inShort(() -> Stream.concat(Stream.of(diff.verdict()), diff.remarks().stream())
                        .collect(joining("\n", "", "\n")))
                .asCsv(diff::grid)
                .asJson(diff::json)
                .asXlsx(() -> List.of(diff.grid()))
                .asHtml(() -> diff.addTo(new Page("From " + diff.before() + " to " + diff.after()), "")
                        .html());
    }
}
