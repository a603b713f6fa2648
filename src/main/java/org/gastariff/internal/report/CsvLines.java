package org.gastariff.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Summary;

/** Charge lines as CSV. Dates and clause lists repeat, so each is put into words once. */
public final class CsvLines implements LineWriter {
    private final CsvWriter csv;
    private final Map<Object, String> worded = new HashMap<>();

    public CsvLines(OutputStream out) throws IOException {
        csv = new CsvWriter(out);
        csv.row(COLUMNS);
    }

    @Override
    public void write(ChargeLine line) throws IOException {
        csv.text(line.shipper());
        csv.plain(line.operator());
        csv.text(line.priceList());
        csv.plain(worded.computeIfAbsent(line.month(), Object::toString));
        csv.text(line.charge());
        csv.text(line.reference());
        csv.text(line.point());
        csv.plain(line.direction());
        csv.plain(worded.computeIfAbsent(line.start(), Object::toString));
        csv.plain(worded.computeIfAbsent(line.end(), Object::toString));
        csv.plain(line.amount().toPlainString());
        csv.plain(line.currency());
        csv.text(worded.computeIfAbsent(line.clauses(), unused -> String.join(" ", line.clauses())));
        csv.endRow();
    }

    @Override
    public void finish(Summary summary) throws IOException {
        csv.flush();
    }
}
