package org.gastariff.result;

import java.util.List;

/**
 * What a run found besides its lines.
 *
 * @param totals one for each currency, in alphabetical order
 * @param notices what a user should know, each thing once, ordered by place
 * @param rulesFingerprint SHA-256 of the rule files; equal fingerprints mean equal rules
 */
public record Summary(long lineCount, List<Total> totals, List<Notice> notices, String rulesFingerprint) {}
