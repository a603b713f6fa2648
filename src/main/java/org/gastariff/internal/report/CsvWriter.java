package org.gastariff.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import org.gastariff.internal.base.Text;

/** Writes UTF-8 CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe, which our readers drop. */
public final class CsvWriter {
    private static final int FLUSH_AT = 1 << 15;

    private final OutputStream out;
    private final StringBuilder pending = new StringBuilder();
    private boolean rowStarted;

    public CsvWriter(OutputStream out) {
        this.out = out;
    }

    public static void write(Grid grid, OutputStream out) throws IOException {
        var csv = new CsvWriter(out);
        csv.row(grid.columns());
        for (List<Object> row : grid.rows()) {
            csv.row(row);
        }
        csv.flush();
    }

    public void row(List<?> cells) throws IOException {
        for (Object cell : cells) {
            if (cell instanceof String text) {
                text(text);
            } else {
                plain(cell instanceof BigDecimal number ? number.toPlainString() : cell.toString());
            }
        }
        endRow();
    }

    /** A cell that needs no guarding: a number, a date or a word of ours. */
    public void plain(String cell) {
        if (rowStarted) {
            pending.append(',');
        }
        rowStarted = true;
        pending.append(cell);
    }

    public void text(String cell) {
        String guarded = Text.startsLikeFormula(cell) ? "'" + cell : cell;
        for (int i = 0; i < guarded.length(); i++) {
            char c = guarded.charAt(i);
            // A German spreadsheet would split at a semicolon, and could find a formula behind it.
            if (c == ',' || c == '"' || c == ';' || c < ' ') {
                plain('"' + guarded.replace("\"", "\"\"") + '"');
                return;
            }
        }
        plain(guarded);
    }

    public void endRow() throws IOException {
        pending.append('\n');
        rowStarted = false;
        if (pending.length() > FLUSH_AT) {
            flush();
        }
    }

    public void flush() throws IOException {
        out.write(pending.toString().getBytes(UTF_8));
        pending.setLength(0);
    }
}
