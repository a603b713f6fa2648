package org.gastariff.tools;

import java.util.List;
import java.util.Map;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.report.JsonLines;
import org.gastariff.internal.tool.explain.Explainer;
import org.gastariff.result.ChargeLine;

/**
 * The lines that were chosen, each of which can explain itself.
 *
 * @param unusedClauses by the id of a list of these lines, its clauses that applied to none of them
 * @param whyNot for each booking, flow or event, why the clause that was asked about did or did not apply
 */
public record ExplainedLines(List<ChargeLine> lines, Map<String, List<String>> unusedClauses, List<String> whyNot) {

    static Report<ExplainedLines> report(Explainer explainer, String clause) {
        var content = new ExplainedLines(
                explainer.lines(),
                explainer.unusedClauses(),
                clause.isEmpty() ? List.of() : List.copyOf(explainer.whyNot(clause)));
        return new Report<>(() -> content, explainer.notices())
                .asText(() -> clause.isEmpty() ? explainer.text() : String.join("\n", content.whyNot))
                .asJson(() -> Json.object(
                        "lines", content.lines.stream().map(JsonLines::objectOf).toList(),
                        "why_not", content.whyNot,
                        "rules_fingerprint", explainer.summary().rulesFingerprint()));
    }
}
