package org.gastariff.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Format;
import org.gastariff.result.Summary;

/** Takes a run's lines one at a time, and then its summary. It leaves its stream open. */
public interface LineWriter {
    List<String> COLUMNS = List.of(
            "shipper",
            "operator",
            "price_list",
            "month",
            "charge",
            "reference",
            "point",
            "direction",
            "start",
            "end",
            "amount",
            "currency",
            "clauses");

    /** The last column, in a forecast alone. */
    String ESTIMATE = "estimate";

    /** For any format but HTML, whose {@link SettlementPage} needs more than the lines. */
    static LineWriter of(Format format, boolean forecast, OutputStream out) throws IOException {
        return switch (format) {
            case CSV -> new CsvLines(out, forecast);
            case JSON -> new JsonLines(out);
            case XLSX -> new XlsxLines(out, forecast);
            case TEXT -> new TextSummary(out);
            case HTML, XML -> throw new IllegalArgumentException("charge lines have no " + format + " form");
        };
    }

    void write(ChargeLine line) throws IOException;

    void finish(Summary summary) throws IOException;

    /** The summary is asked for after the last line. */
    static Summary writeAll(List<LineWriter> writers, Iterator<? extends ChargeLine> lines, Supplier<Summary> summary)
            throws IOException {
        LineWriter[] each = writers.toArray(LineWriter[]::new);
        while (lines.hasNext()) {
            ChargeLine line = lines.next();
            for (LineWriter writer : each) {
                writer.write(line);
            }
        }
        Summary result = summary.get();
        for (LineWriter writer : each) {
            writer.finish(result);
        }
        return result;
    }

    static List<String> withEstimate(List<String> columns, boolean forecast) {
        return forecast ? Stream.concat(columns.stream(), Stream.of(ESTIMATE)).toList() : columns;
    }

    /** For people. */
    static String chargeOf(ChargeLine line) {
        return line.charge() + (line.isEstimate() ? " (estimate)" : "");
    }

    /** In the order of {@link #COLUMNS}. */
    static List<Object> cellsOf(ChargeLine line) {
        return List.of(
                line.shipper(),
                line.operator(),
                line.priceList(),
                line.month(),
                line.charge(),
                line.reference(),
                line.point(),
                line.direction(),
                line.start(),
                line.end(),
                line.amount(),
                line.currency(),
                String.join(" ", line.clauses()));
    }
}
