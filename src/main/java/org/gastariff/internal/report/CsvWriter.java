package org.gastariff.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;

/** Writes UTF-8 CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe, which our readers drop. */
public final class CsvWriter {
    private static final int FLUSH_AT = 1 << 16;
    private static final byte[] MONTH = "0000-00".getBytes(UTF_8);
    private static final byte[] DATE = "0000-00-00".getBytes(UTF_8);

    private final OutputStream out;
    private byte[] pending = new byte[2 * FLUSH_AT];
    private int length;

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

    public static String textOf(Grid grid) {
        var out = new ByteArrayOutputStream();
        try {
            write(grid, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString(UTF_8);
    }

    public void row(List<?> cells) throws IOException {
        for (Object cell : cells) {
            cell(encoded(cell));
        }
        endRow();
    }

    /** Strings are guarded and quoted; numbers and dates need neither. */
    static byte[] encoded(Object cell) {
        return (cell instanceof String text
                        ? quoted(Text.needsGuard(text) ? "'" + text : text)
                        : cell instanceof BigDecimal number ? number.toPlainString() : cell.toString())
                .getBytes(UTF_8);
    }

    private static String quoted(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // A German spreadsheet would split at a semicolon, and could find a formula behind it.
            if (c == ',' || c == '"' || c == ';' || c < ' ') {
                return '"' + text.replace("\"", "\"\"") + '"';
            }
        }
        return text;
    }

    void cell(byte[] encoded) {
        if (length + encoded.length >= pending.length) {
            pending = Arrays.copyOf(pending, 2 * (length + encoded.length));
        }
        System.arraycopy(encoded, 0, pending, length, encoded.length);
        length += encoded.length;
        pending[length++] = ',';
    }

    /** Like the next two, without making a string of it. Years have four digits. */
    void month(YearMonth month) {
        cell(MONTH);
        digits(month.getYear(), length - 4, 4);
        digits(month.getMonthValue(), length - 1, 2);
    }

    void date(LocalDate day) {
        cell(DATE);
        digits(day.getYear(), length - 7, 4);
        digits(day.getMonthValue(), length - 4, 2);
        digits(day.getDayOfMonth(), length - 1, 2);
    }

    private void digits(int number, int end, int count) {
        for (int at = end - 1, rest = number; at >= end - count; at--, rest /= 10) {
            pending[at] = (byte) ('0' + rest % 10);
        }
    }

    void amount(BigDecimal amount) {
        if (amount.scale() != 2
                || amount.signum() < 0
                || amount.precision() > Limits.WHOLE_DIGITS
                || pending.length - length < 2 * Limits.WHOLE_DIGITS) {
            cell(encoded(amount));
            return;
        }
        long cents = amount.scaleByPowerOfTen(2).longValue();
        int end = length + Math.max(amount.precision(), 3) + 1;
        for (int at = end - 1; at >= length; at--) {
            if (at == end - 3) {
                pending[at] = '.';
            } else {
                // Java's quick compiler calls a routine to divide longs.
                long rest = cents <= Integer.MAX_VALUE ? (int) cents / 10 : cents / 10;
                pending[at] = (byte) ('0' + cents - 10 * rest);
                cents = rest;
            }
        }
        pending[end] = ',';
        length = end + 1;
    }

    /** The row must have a cell. */
    void endRow() throws IOException {
        pending[length - 1] = '\n';
        if (length > FLUSH_AT) {
            flush();
        }
    }

    public void flush() throws IOException {
        out.write(pending, 0, length);
        length = 0;
    }
}
