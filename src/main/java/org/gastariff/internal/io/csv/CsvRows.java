package org.gastariff.internal.io.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Splits delimited bytes into cells (RFC 4180, with any line ending). It is our own because a CSV library makes a
 * string of every cell, which would be most of the work of settling a year of hourly flows.
 */
final class CsvRows implements Rows {
    private static final int MOST_DIGITS = Limits.WHOLE_DIGITS;

    private final CsvSheet sheet;
    private final Supplier<CsvSheet.@Nullable Chunk> chunks;
    private final Encoding encoding;
    private final byte delimiter;
    private final byte[] buffer;
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private CsvSheet.@Nullable Chunk chunk;
    private InputStream in = InputStream.nullInputStream();
    private long unread;
    private int position;
    private int limit;
    private int width;
    private int row;
    private long chunkId;

    CsvRows(CsvSheet sheet, Encoding encoding, Supplier<CsvSheet.@Nullable Chunk> chunks) {
        this.sheet = sheet;
        this.encoding = encoding;
        this.chunks = chunks;
        this.delimiter = (byte) sheet.delimiter();
        this.buffer = new byte[(int) Math.min(4L * Limits.ROW_BYTES, 2 * sheet.size() + 8)];
    }

    @Override
    public boolean next() {
        while (true) {
            // A whole row is always in the buffer, so splitting never has to resume.
            if (limit - position <= Limits.ROW_BYTES && !fill()) {
                return false;
            }
            row++;
            splitRow();
            if (!isBlank()) {
                return true;
            }
        }
    }

    private boolean fill() {
        try {
            while (unread > 0 || position >= limit) {
                if (unread == 0 && !openNextChunk()) {
                    return false;
                }
                int kept = Math.max(0, limit - position);
                System.arraycopy(buffer, limit - kept, buffer, 0, kept);
                int wanted = (int) Math.min(buffer.length - 1 - kept, unread);
                int read = in.readNBytes(buffer, kept, wanted);
                unread = read < wanted ? 0 : unread - read;
                position = 0;
                limit = kept + read;
                buffer[limit] = '\n';
                if (limit > 0) {
                    break;
                }
            }
            return true;
        } catch (CharacterCodingException damaged) {
            throw new InputException(Place.of(sheet.name()), "is not valid UTF-16 text", "Save it again as UTF-8.");
        } catch (IOException failure) {
            throw Content.unreadable(sheet.name(), failure);
        }
    }

    private boolean openNextChunk() throws IOException {
        in.close();
        if (chunk != null) {
            sheet.finished(chunk, row);
        }
        chunk = chunks.get();
        if (chunk == null) {
            return false;
        }
        in = encoding.openAt(chunk.from());
        unread = chunk.to() - Math.max(chunk.from(), encoding.markLength());
        chunkId = (long) chunk.index() << Integer.SIZE;
        row = 0;
        return true;
    }

    private void splitRow() {
        byte[] bytes = buffer;
        byte separator = delimiter;
        int highestMark = Math.max(separator, '\r');
        int at = position;
        int cells = 0;
        byte b;
        do {
            if (cells == starts.length) {
                grow();
            }
            int start = at;
            b = bytes[at];
            if (b == '"' || (b == ' ' && bytes[at + 1] == '"')) {
                at = unquote(b == '"' ? at : at + 1, cells);
                b = bytes[at];
            } else {
                while (b > highestMark || (b != separator && b != '\n' && b != '\r')) {
                    b = bytes[++at];
                }
                starts[cells] = start;
                ends[cells] = at;
            }
            cells++;
            at++;
        } while (b == separator);
        if (at - position > Limits.ROW_BYTES) {
            throw refusal("the row is longer than the limit of " + Limits.ROW_BYTES + " bytes", "");
        }
        position = b == '\r' && at < limit && bytes[at] == '\n' ? at + 1 : at;
        width = cells;
    }

    /** Removes the quotes in place, and returns the position of the delimiter or line end after them. */
    private int unquote(int opening, int cell) {
        int written = opening;
        int at = opening + 1;
        while (at < limit && (buffer[at] != '"' || buffer[at + 1] == '"')) {
            buffer[written++] = buffer[at];
            at += buffer[at] == '"' ? 2 : 1;
        }
        if (at >= limit) {
            throw refusal("a quotation mark opens a cell and none closes it", "Close it, or double it to keep it.");
        }
        starts[cell] = opening;
        ends[cell] = written;
        Arrays.fill(buffer, written, ++at, (byte) '"');
        while (buffer[at] == ' ') {
            at++;
        }
        if (buffer[at] != delimiter && buffer[at] != '\n' && buffer[at] != '\r') {
            throw refusal("text follows a cell's closing quotation mark", "Double a mark that belongs to the text.");
        }
        return at;
    }

    private void grow() {
        if (starts.length == Limits.COLUMNS) {
            throw refusal("the row has more than the limit of " + Limits.COLUMNS + " columns", "");
        }
        starts = Arrays.copyOf(starts, Math.min(2 * starts.length, Limits.COLUMNS));
        ends = Arrays.copyOf(ends, starts.length);
    }

    private InputException refusal(String cause, String fix) {
        return new InputException(Place.of(sheet.name(), sheet.rowNumber(rowId())), cause, fix);
    }

    private boolean isBlank() {
        for (int cell = 0; cell < width; cell++) {
            for (int at = starts[cell]; at < ends[cell]; at++) {
                if (buffer[at] < 0 || buffer[at] > ' ') {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public long rowId() {
        return chunkId | row;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public String text(int column) {
        if (column < 0 || column >= width) {
            return "";
        }
        int from = starts[column];
        int length = ends[column] - from;
        for (int at = from; at < from + length; at++) {
            if (buffer[at] < 0) {
                return Text.unguarded(Text.cleaned(encoding.decode(buffer, from, length)));
            }
        }
        return length == 0 ? "" : Text.unguarded(new String(buffer, from, length, ISO_8859_1).strip());
    }

    @Override
    public long wholeNumber(int column) {
        if (column < 0 || column >= width) {
            return -1;
        }
        int to = ends[column];
        int length = to - starts[column];
        long number = 0;
        for (int at = starts[column]; at < to; at++) {
            int digit = buffer[at] - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = number * 10 + digit;
        }
        return length == 0 || length > MOST_DIGITS ? -1 : number;
    }

    @Override
    public IntSupplier keyOf(int... columns) {
        int[] present =
                Arrays.stream(columns).filter(column -> column >= 0).sorted().toArray();
        if (present.length > 0 && present[present.length - 1] - present[0] == present.length - 1) {
            return new CsvKey(
                    present[0],
                    present[present.length - 1],
                    delimiter,
                    key -> key.last < width
                            ? key.keys.idOf(buffer, starts[key.first], ends[key.last])
                            : joinedId(key.keys, present));
        }
        var keys = new ByteKeys();
        return () -> joinedId(keys, present);
    }

    @Override
    public IntSupplier shortcut(
            IntSupplier firstKey, IntSupplier secondKey, int numberColumn, int columns, Taker taker) {
        if (!(firstKey instanceof CsvKey one && secondKey instanceof CsvKey two)) {
            return () -> 0;
        }
        var foreseen = new PredictedRows(one, two, numberColumn, columns, delimiter, taker);
        return () -> {
            int taken = foreseen.take(buffer, position, limit, rowId());
            position = foreseen.position;
            row += taken;
            return taken;
        };
    }

    private int joinedId(ByteKeys keys, int[] columns) {
        keys.startKey();
        for (int column : columns) {
            keys.append(buffer, column < width ? starts[column] : 0, column < width ? ends[column] : 0);
        }
        return keys.idOfAppended();
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException failure) {
            throw Content.unreadable(sheet.name(), failure);
        }
    }
}
