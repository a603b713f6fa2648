package org.gastariff.tools;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.internal.api.AddedLater;
import org.gastariff.internal.report.Page;
import org.gastariff.internal.tool.diff.Change;
import org.gastariff.internal.tool.diff.Diff;

/**
 * How two lists differ in what they charge and refuse.
 *
 * <pre>{@code
 * ListDiff diff = tools.diff(older, "acme-2026", "acme-2027").content();
 * diff.changes().forEach(change -> log.info("{}: {} to {}", change.cases(), change.before(), change.after()));
 * }</pre>
 *
 * @param provedSame whether every input has the same lines by both, or is refused by both
 * @param doubts why it is not proved that they agree in all else
 * @param rewordings changed notices, readings, reasons and clause numbers, which have no say in {@code provedSame}
 */
public record ListDiff(
        boolean provedSame,
        List<ListChange> changes,
        List<String> doubts,
        @AddedLater List<ListChange> rewordings) {

    /** With no rewordings. */
    public ListDiff(boolean provedSame, List<ListChange> changes, List<String> doubts) {
        this(provedSame, changes, doubts, List.of());
    }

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

    private static List<ListChange> of(List<Change> changes) {
        return changes.stream()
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
    }

    static Report<ListDiff> report(Diff diff) {
        return new Report<>(
                        () -> new ListDiff(
                                diff.isProvedSame(), of(diff.changes()), diff.doubts(), of(diff.rewordings())),
                        List.of())
                .asText(diff::text)
                .inShort(() -> Stream.concat(Stream.of(diff.verdict()), diff.remarks().stream())
                        .collect(joining("\n", "", "\n")))
                .asCsv(diff::grid)
                .asJson(diff::json)
                .asXlsx(diff::sheets)
                .asPage(() -> diff.addTo(new Page("From " + diff.before() + " to " + diff.after()), ""));
    }
}
