package org.gastariff.tools;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.api.Internals;
import org.gastariff.internal.input.Portfolio;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.report.DraftStamp;
import org.gastariff.internal.report.FlowCharts;
import org.gastariff.internal.report.LineWriter;
import org.gastariff.internal.report.SettlementPage;
import org.gastariff.internal.report.TextSummary;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.Run;
import org.gastariff.result.Format;
import org.gastariff.result.Settlement;
import org.gastariff.result.Summary;

/** The formats of charge lines. */
final class Settlements {
    private Settlements() {}

    /** One run serves all outputs, and keeps no line. */
    static Report<Summary> stream(
            Engine engine, List<Source> sources, RunOptions options, boolean onDraft, Map<Format, OutputStream> outputs)
            throws IOException {
        outputs.keySet().forEach(Report::requireLibraryFor);
        Portfolio portfolio = Internals.guarded(() -> engine.read(sources, options));
        List<LineWriter> writers = new ArrayList<>();
        for (Map.Entry<Format, OutputStream> output : outputs.entrySet()) {
            writers.add(
                    output.getKey() == Format.HTML
                            ? new SettlementPage(
                                    "Settlement",
                                    most -> FlowCharts.of(engine, portfolio, most),
                                    sources,
                                    output.getValue())
                            : LineWriter.of(output.getKey(), options.forecast(), output.getValue()));
        }
        try (var run = new Run(engine, portfolio)) {
            Summary summary =
                    LineWriter.writeAll(writers, run, () -> onDraft ? DraftStamp.on(run.summary()) : run.summary());
            return new Report<>(() -> summary, summary.notices()).asText(() -> TextSummary.overview(summary));
        }
    }

    static Report<Settlement> report(String title, Settlement settlement, List<Source> sources, boolean forecast) {
        var report = new Report<>(() -> settlement, settlement.summary().notices())
                .inShort(() -> TextSummary.overview(settlement.summary()));
        for (Format format : List.of(Format.TEXT, Format.CSV, Format.JSON, Format.XLSX, Format.HTML)) {
            report.as(
                    format,
                    out -> LineWriter.writeAll(
                            List.of(
                                    format == Format.HTML
                                            ? new SettlementPage(
                                                    title, most -> new FlowCharts.Drawn(List.of(), 0), sources, out)
                                            : LineWriter.of(format, forecast, out)),
                            settlement.lines().iterator(),
                            () -> report.stamped(settlement.summary())));
        }
        return report;
    }
}
