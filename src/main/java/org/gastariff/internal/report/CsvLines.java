package org.gastariff.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Summary;

/** Charge lines as CSV. Most cells repeat, so each is encoded once. */
public final class CsvLines implements LineWriter {
    private static final int MOST_REMEMBERED = 50_000;

    private final CsvWriter csv;
    private final Map<Object, byte[]> known = new HashMap<>();
    private final Object[] above = new Object[COLUMNS.size()];
    private final byte[][] encodedAbove = new byte[COLUMNS.size()][];
    private int column;

    public CsvLines(OutputStream out) throws IOException {
        csv = new CsvWriter(out);
        csv.row(COLUMNS);
    }

    @Override
    public void write(ChargeLine line) throws IOException {
        column = 0;
        repeating(line.shipper());
        repeating(line.operator());
        repeating(line.priceList());
        repeating(line.month());
        repeating(line.charge());
        csv.cell(CsvWriter.encoded(line.reference()));
        repeating(line.point());
        repeating(line.direction());
        repeating(line.start());
        repeating(line.end());
        // With two decimals, this is the plain form, and quicker to get.
        csv.cell(line.amount().toString().getBytes(UTF_8));
        repeating(line.currency());
        repeating(line.clauses());
        csv.endRow();
    }

    @SuppressWarnings("ReferenceEquality")
    private void repeating(Object cell) {
        if (cell != above[column]) {
            byte[] encoded = known.get(cell);
            if (encoded == null) {
                encoded = CsvWriter.encoded(
                        cell instanceof List<?> words
                                ? words.stream().map(Object::toString).collect(joining(" "))
                                : cell);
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
