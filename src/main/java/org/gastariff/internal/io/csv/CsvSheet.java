package org.gastariff.internal.io.csv;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.Rows;
import org.gastariff.internal.io.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** A delimited text file. A large one is read in chunks by several threads. */
public final class CsvSheet implements Sheet {
    private static final String DELIMITERS = ",;\t|";
    private static final int CHUNK_BYTES = 2 << 20;

    private final String name;
    private final Content content;
    private final Encoding encoding;
    private final char delimiter;
    private final int[] rowsInChunk;

    private CsvSheet(String name, Content content, Encoding encoding, char delimiter) {
        this.name = name;
        this.content = content;
        this.encoding = encoding;
        this.delimiter = delimiter;
        this.rowsInChunk = new int[(int) (content.size() / CHUNK_BYTES) + 1];
    }

    /** The file read with each possible delimiter; the header tells which is right. */
    public static List<Sheet> readings(String name, Content content, @Nullable Charset stated, Notices notices) {
        try {
            var encoding = new Encoding(name, content, stated, notices);
            List<Sheet> readings = new ArrayList<>();
            for (int i = 0; i < DELIMITERS.length(); i++) {
                readings.add(new CsvSheet(name, content, encoding, DELIMITERS.charAt(i)));
            }
            return readings;
        } catch (IOException failure) {
            throw Content.unreadable(name, failure);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isFile() {
        return true;
    }

    @Override
    public Map<String, String> traits() {
        Map<String, String> traits = new LinkedHashMap<>();
        traits.put("encoding", encoding.describe());
        traits.put(
                "delimiter",
                List.of("comma", "semicolon", "tab", "bar").get(DELIMITERS.indexOf(delimiter))
                        + ", as it gives a known header");
        return traits;
    }

    @Override
    public char delimiter() {
        return delimiter;
    }

    @Override
    public Rows rows() {
        var taken = new AtomicBoolean();
        return new CsvRows(this, encoding, () -> taken.getAndSet(true) ? null : new Chunk(0, 0, Long.MAX_VALUE));
    }

    /** A chunk that ends inside a quoted cell is a fault; the caller then reads with one thread. */
    @Override
    public List<Rows> rowsInParallel(int threads) {
        if (threads == 1 || rowsInChunk.length < 3 || !encoding.allowsSeeking()) {
            return List.of(rows());
        }
        var next = new AtomicInteger();
        Supplier<@Nullable Chunk> chunks = () -> {
            int index = next.getAndIncrement();
            return index < rowsInChunk.length ? new Chunk(index, lineStartOf(index), lineStartOf(index + 1)) : null;
        };
        return Stream.<Rows>generate(() -> new CsvRows(this, encoding, chunks))
                .limit(Math.min(threads, rowsInChunk.length))
                .toList();
    }

    /** The bytes from one line start to another. */
    record Chunk(int index, long from, long to) {}

    private long lineStartOf(int chunk) {
        if (chunk == 0 || chunk == rowsInChunk.length) {
            return chunk == 0 ? 0 : Long.MAX_VALUE;
        }
        long position = (long) chunk * CHUNK_BYTES;
        try (var in = new java.io.BufferedInputStream(content.openAt(position), 512)) {
            for (int b = in.read(); b >= 0; b = in.read()) {
                position++;
                if (b == '\n') {
                    break;
                }
            }
            return position;
        } catch (IOException failure) {
            throw Content.unreadable(name, failure);
        }
    }

    long size() {
        return content.size();
    }

    void finished(Chunk chunk, int rows) {
        if (chunk.to != Long.MAX_VALUE) {
            rowsInChunk[chunk.index] = rows;
        }
    }

    @Override
    public long rowNumber(long rowId) {
        long row = (int) rowId;
        for (int chunk = 0; chunk < rowId >>> Integer.SIZE; chunk++) {
            row += rowsInChunk[chunk];
        }
        return row;
    }
}
