package org.gastariff.internal.io.csv;

import org.gastariff.internal.base.Limits;
import org.gastariff.internal.io.sheet.Rows;

/**
 * Reads rows of two keys and a whole number without splitting them, so long as each key is the one that followed its
 * predecessor last time. Nearly all rows of an export are such. Any other is left for the ordinary reading.
 */
final class PredictedRows {
    private final CsvKey one;
    private final CsvKey two;
    private final int numberColumn;
    private final int width;
    private final byte delimiter;
    private final Rows.Taker taker;

    /** Where the last call stopped. */
    int position;

    PredictedRows(CsvKey one, CsvKey two, int numberColumn, int width, byte delimiter, Rows.Taker taker) {
        this.one = one;
        this.two = two;
        this.numberColumn = numberColumn;
        this.width = width;
        this.delimiter = delimiter;
        this.taker = taker;
    }

    /** The number of rows that were taken. There is a line end at the limit. */
    int take(byte[] bytes, int from, int limit, long lastRowId) {
        position = from;
        int taken = 0;
        while (takeOne(bytes, limit, lastRowId + taken + 1)) {
            taken++;
        }
        return taken;
    }

    private boolean takeOne(byte[] bytes, int limit, long rowId) {
        int first = one.keys.foreseen();
        int second = two.keys.foreseen();
        long number = 0;
        int at = position;
        for (int column = 0; (first | second) >= 0 && at < limit; column++, at++) {
            if (column == one.first) {
                at = one.endOf(first, bytes, at, limit);
                column = one.last;
            } else if (column == two.first) {
                at = two.endOf(second, bytes, at, limit);
                column = two.last;
            } else if (column == numberColumn) {
                int start = at;
                for (int digit = bytes[at] - '0'; digit >= 0 && digit <= 9; digit = bytes[++at] - '0') {
                    number = number * 10 + digit;
                }
                at = at == start || at - start > Limits.WHOLE_DIGITS ? -1 : at;
            } else {
                at = endOfUnused(bytes, at);
            }
            if (at < 0 || column == width - 1) {
                return at >= 0 && finish(bytes, at, limit, first, second, number, rowId);
            }
            if (bytes[at] != delimiter) {
                return false;
            }
        }
        return false;
    }

    private int endOfUnused(byte[] bytes, int from) {
        int at = from;
        for (byte b = bytes[at]; b != delimiter && b != '\n' && b != '\r'; b = bytes[++at]) {
            if (b == '"') {
                return -1;
            }
        }
        return at;
    }

    private boolean finish(byte[] bytes, int at, int limit, int first, int second, long number, long rowId) {
        int end = bytes[at] == '\r' ? at + 1 : at;
        if (end >= limit
                || bytes[end] != '\n'
                || end - position >= Limits.ROW_BYTES
                || !taker.take(first, second, number, rowId)) {
            return false;
        }
        one.keys.passed(first);
        two.keys.passed(second);
        position = end + 1;
        return true;
    }
}
