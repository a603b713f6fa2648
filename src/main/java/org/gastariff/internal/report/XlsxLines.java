package org.gastariff.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.QuantityAndRate;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Summary;

/** A settlement as a workbook: summary, lines, notices and readings. */
public final class XlsxLines implements LineWriter {
    /** A sheet ends at 1,048,576 rows, so lines go on in another. */
    private static final int ROWS_PER_SHEET = 1_000_000;

    private static final List<String> HEADINGS = Stream.concat(COLUMNS.stream(), Stream.of("quantity", "unit", "rate"))
            .toList();
    private static final int ROWS_PER_FLUSH = 5000;

    private final boolean forecast;
    private final Spreadsheet book;
    private final Spreadsheet.Tab summaryTab;
    private final Digest digest = new Digest(0);
    private Spreadsheet.Tab lines;
    private int lineSheets = 1;

    XlsxLines(OutputStream out, boolean forecast) {
        this.forecast = forecast;
        book = new Spreadsheet(out);
        summaryTab = book.tab("Summary");
        lines = book.tab("Lines");
        lines.list(LineWriter.withEstimate(HEADINGS, forecast));
    }

    @Override
    public void write(ChargeLine line) throws IOException {
        if (lines.rowCount() > ROWS_PER_SHEET) {
            lines.finish();
            lines = book.tab("Lines " + ++lineSheets);
            lines.list(LineWriter.withEstimate(HEADINGS, forecast));
        }
        digest.add(line);
        List<Object> cells = new ArrayList<>(LineWriter.cellsOf(line));
        (line instanceof Line own ? QuantityAndRate.of(List.of(own)) : Optional.<QuantityAndRate>empty())
                .ifPresent(pricing -> cells.addAll(
                        List.of(Grid.figure(pricing.quantity()), pricing.unit(), Grid.figure(pricing.rate()))));
        if (forecast) {
            cells.addAll(Collections.nCopies(HEADINGS.size() - cells.size(), ""));
            cells.add(line.isEstimate());
        }
        lines.row(cells);
        if (lines.rowCount() % ROWS_PER_FLUSH == 0) {
            lines.flush();
        }
    }

    @Override
    public void finish(Summary summary) throws IOException {
        lines.finish();
        if (DraftStamp.isOn(summary)) {
            summaryTab.row(List.of(DraftStamp.TEXT));
        }
        Digest.warnings(summary).forEach(warning -> summaryTab.row(List.of(warning)));
        Stream.of(Digest.totals(summary), digest.byShipper(), digest.byMonth(), digest.byCharge())
                .forEach(summaryTab::section);
        summaryTab.row(List.of("Fingerprint of the rules: " + summary.rulesFingerprint()));
        summary.listFingerprints()
                .forEach((list, sum) -> summaryTab.row(List.of("Fingerprint of " + list + ": " + sum)));
        summaryTab.finish();
        for (Grid grid : List.of(Digest.notices(summary.notices()), digest.readingsUsed())) {
            Spreadsheet.Tab tab = book.tab(grid.title().replace(" used", ""));
            tab.table(grid);
            tab.finish();
        }
        book.finish();
    }
}
