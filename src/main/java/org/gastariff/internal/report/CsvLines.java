package org.gastariff.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Summary;

/** Charge lines as CSV. Most cells repeat, so each is encoded once. */
public final class CsvLines implements LineWriter {
    private static final int MOST_REMEMBERED = 50_000;

    private final CsvWriter csv;
    private final boolean forecast;
    private final Map<Object, byte[]> known = new HashMap<>();
    /** Lines share their lists of clauses. */
    private final IdentityHashMap<List<String>, byte[]> knownClauses = new IdentityHashMap<>();

    private final Object[] above = new Object[COLUMNS.size()];
    private final byte[][] encodedAbove = new byte[COLUMNS.size()][];
    private int column;

    CsvLines(OutputStream out, boolean forecast) throws IOException {
        this.forecast = forecast;
        csv = new CsvWriter(out);
        csv.row(LineWriter.withEstimate(COLUMNS, forecast));
    }

    @Override
    public void write(ChargeLine line) throws IOException {
        column = 0;
        repeating(line.shipper());
        repeating(line.operator());
        repeating(line.priceList());
        csv.month(line.month());
        repeating(line.charge());
        unique(line.reference());
        repeating(line.point());
        repeating(line.direction());
        csv.date(line.start());
        csv.date(line.end());
        csv.amount(line.amount());
        repeating(line.currency());
        List<String> clauses = line.clauses();
        byte[] cited = knownClauses.get(clauses);
        if (cited == null) {
            cited = CsvWriter.encoded(String.join(" ", clauses));
            if (knownClauses.size() < MOST_REMEMBERED) {
                knownClauses.put(clauses, cited);
            }
        }
        csv.cell(cited);
        if (forecast) {
            repeating(line.isEstimate());
        }
        csv.endRow();
    }

    /** A cell that only neighbouring lines share. */
    private void unique(String cell) {
        if (!cell.equals(above[column])) {
            above[column] = cell;
            encodedAbove[column] = CsvWriter.encoded(cell);
        }
        csv.cell(encodedAbove[column++]);
    }

    @SuppressWarnings("ReferenceEquality")
    private void repeating(Object cell) {
        if (cell != above[column]) {
            byte[] encoded = known.get(cell);
            if (encoded == null) {
                encoded = CsvWriter.encoded(cell);
                if (known.size() < MOST_REMEMBERED) {
                    known.put(cell, encoded);
                }
            }
            above[column] = cell;
            encodedAbove[column] = encoded;
        }
        csv.cell(encodedAbove[column++]);
    }

    @Override
    public void finish(Summary summary) throws IOException {
        csv.flush();
    }
}
