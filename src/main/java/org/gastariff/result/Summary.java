package org.gastariff.result;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a run found besides its lines.
 *
 * @param totals one for each currency, in alphabetical order
 * @param notices what a user should know, each thing once, ordered by place
 * @param rulesFingerprint SHA-256 of the rule files; equal fingerprints mean equal rules
 * @param listFingerprints by id, that of each list that priced something. Other lists may come or change without changing
 *     these. Empty in a summary that an earlier release stored, and so no part of {@code equals}
 */
public record Summary(
        long lineCount,
        List<Total> totals,
        List<Notice> notices,
        String rulesFingerprint,
        Map<String, String> listFingerprints) {
    /** Without the lists' own fingerprints. */
    public Summary(long lineCount, List<Total> totals, List<Notice> notices, String rulesFingerprint) {
        this(lineCount, totals, notices, rulesFingerprint, Map.of());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Summary that
                && lineCount == that.lineCount
                && totals.equals(that.totals)
                && notices.equals(that.notices)
                && rulesFingerprint.equals(that.rulesFingerprint);
    }

    @Override
    public int hashCode() {
        return Objects.hash(lineCount, totals, notices, rulesFingerprint);
    }
}
