package org.gastariff.internal.io.csv;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;

/** The contents of some neighbouring columns, numbered. It can foresee the next row's from the order so far. */
final class CsvKey implements IntSupplier {
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    final int first;
    final int last;
    final ByteKeys keys = new ByteKeys();
    private final ToIntFunction<CsvKey> reading;
    private final byte delimiter;

    /** By id: the length, and then the bytes in words of eight. Empty for content that had to be quoted. */
    private long[][] words = new long[16][];

    CsvKey(int first, int last, byte delimiter, ToIntFunction<CsvKey> reading) {
        this.first = first;
        this.last = last;
        this.delimiter = delimiter;
        this.reading = reading;
    }

    @Override
    public int getAsInt() {
        return reading.applyAsInt(this);
    }

    /** Where the content of this id ends, if the bytes hold it at the position; else -1. */
    int endOf(int id, byte[] bytes, int at, int limit) {
        long[] known = id < words.length && words[id] != null ? words[id] : wordsOf(id);
        int end = known.length == 0 ? limit : at + (int) known[0];
        if (end + Long.BYTES >= limit) {
            return -1;
        }
        int next = at;
        int lastWord = known.length - 1;
        for (int word = 1; word < lastWord; word++, next += Long.BYTES) {
            if ((long) WORD.get(bytes, next) != known[word]) {
                return -1;
            }
        }
        return ((long) WORD.get(bytes, next) & ~(-1L << (Byte.SIZE * (end - next)))) == known[lastWord] ? end : -1;
    }

    private long[] wordsOf(int id) {
        byte[] key = keys.bytesOf(id);
        long[] packed = new long[2 + key.length / Long.BYTES];
        packed[0] = key.length;
        int cells = 1;
        boolean plain = true;
        for (int i = 0; i < key.length; i++) {
            packed[1 + i / Long.BYTES] |= (key[i] & 0xFFL) << (Byte.SIZE * (i % Long.BYTES));
            cells += key[i] == delimiter ? 1 : 0;
            plain &= key[i] != '"' && key[i] != '\r' && key[i] != '\n' && key[i] != 0;
        }
        if (id >= words.length) {
            words = Arrays.copyOf(words, 2 * id);
        }
        words[id] = plain && cells == last - first + 1 ? packed : new long[0];
        return words[id];
    }
}
