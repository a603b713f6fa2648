package org.gastariff.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gastariff.fault.Wording;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Explanation;
import org.gastariff.result.Notice;
import org.gastariff.result.Reading;
import org.gastariff.result.Summary;

/** A settlement as one JSON document, with each line's steps. Each line stands on a line of its own. */
public final class JsonLines implements LineWriter {
    private final JsonGenerator json;
    private final Set<Reading> readings = new LinkedHashSet<>();

    public JsonLines(OutputStream out) throws IOException {
        json = Json.open(out);
        json.setPrettyPrinter(new com.fasterxml.jackson.core.util.MinimalPrettyPrinter() {
            private static final long serialVersionUID = 1;

            @Override
            public void writeArrayValueSeparator(JsonGenerator to) throws IOException {
                to.writeRaw(to.getOutputContext().getNestingDepth() <= 2 ? ",\n" : ",");
            }
        });
        json.writeStartObject();
        json.writeArrayFieldStart("lines");
    }

    @Override
    public void write(ChargeLine line) throws IOException {
        readings.addAll(line.readings());
        Json.write(json, objectOf(line));
    }

    public static Map<String, Object> objectOf(ChargeLine line) {
        Map<String, Object> object = Json.row(COLUMNS, LineWriter.cellsOf(line));
        object.putAll(Json.object(
                "clauses",
                line.clauses(),
                "unrounded",
                Json.decimal(line.unrounded()),
                "exact",
                line.unrounded(),
                "readings",
                idsOf(line.readings()),
                "parts",
                line.explain().parts().stream().map(JsonLines::objectOf).toList()));
        if (line.isEstimate()) {
            object.put(ESTIMATE, true);
        }
        return object;
    }

    private static Map<String, Object> objectOf(Explanation.Part part) {
        Map<String, Object> object =
                Json.object("price_list", part.priceList(), "start", part.start(), "end", part.end());
        object.putAll(objectOf(part.calculation()));
        return object;
    }

    private static Map<String, Object> objectOf(Explanation.Calculation calculation) {
        return Json.object(
                "name",
                calculation.name(),
                "formula",
                calculation.formula(),
                "value",
                Json.decimal(calculation.value()),
                "exact",
                calculation.value(),
                "steps",
                calculation.steps().stream().map(JsonLines::objectOf).toList());
    }

    private static Map<String, Object> objectOf(Explanation.Step step) {
        return Json.object(
                "term",
                step.term(),
                "label",
                step.label(),
                "operation",
                step.operation(),
                "formula",
                step.formula(),
                "value",
                Json.decimal(step.value()),
                "exact",
                step.value(),
                "unit",
                step.unit(),
                "clause",
                step.clause(),
                "rule",
                step.rule(),
                "file",
                step.source().file(),
                "line",
                step.source().row(),
                "overrides",
                step.overrides(),
                "readings",
                idsOf(step.readings()),
                "inputs",
                step.inputs(),
                "workings",
                step.workings().stream().map(JsonLines::objectOf).toList());
    }

    private static List<String> idsOf(List<Reading> used) {
        return used.stream().map(Reading::id).toList();
    }

    @Override
    public void finish(Summary summary) throws IOException {
        json.writeEndArray();
        if (DraftStamp.isOn(summary)) {
            json.writeBooleanField(DraftStamp.KEY, true);
        }
        for (var field : Json.object(
                        "totals",
                        Digest.totals(summary),
                        "readings",
                        Digest.readings(readings),
                        "notices",
                        summary.notices().stream()
                                .map(notice -> notice.describe(Wording.NEUTRAL))
                                .toList(),
                        "notice_codes",
                        summary.notices().stream().map(Notice::code).toList(),
                        "rules_fingerprint",
                        summary.rulesFingerprint(),
                        "list_fingerprints",
                        summary.listFingerprints())
                .entrySet()) {
            json.writeFieldName(field.getKey());
            Json.write(json, field.getValue());
        }
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
    }
}
