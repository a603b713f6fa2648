package org.gastariff.internal.io.csv;

import java.util.Arrays;

/** Numbers distinct byte strings from 0 without allocating for one that it has seen. */
final class ByteKeys {
    private byte[][] keys = new byte[16][];
    private int[] hashes = new int[16];
    /** For each key, the one that followed it last time. Exports repeat one key or cycle through them all. */
    private int[] successors = new int[16];
    /** Open addressing; holds id + 1. */
    private int[] slots = new int[64];

    private int size;
    private int previous = -1;
    private byte[] appended = new byte[128];
    private int appendedLength;

    int idOf(byte[] bytes, int from, int to) {
        if (previous >= 0) {
            int expected = successors[previous];
            if (matches(expected, bytes, from, to)) {
                previous = expected;
                return expected;
            }
        }
        int id = lookUp(bytes, from, to);
        if (previous >= 0) {
            successors[previous] = id;
        }
        previous = id;
        return id;
    }

    /** The key that is likely to come next; -1 before the first. */
    int foreseen() {
        return previous < 0 ? -1 : successors[previous];
    }

    /** It has come. */
    void passed(int id) {
        previous = id;
    }

    byte[] bytesOf(int id) {
        return keys[id];
    }

    void startKey() {
        appendedLength = 0;
    }

    /** Parts end in a byte that text never holds, so that "ab","c" differs from "a","bc". */
    void append(byte[] bytes, int from, int to) {
        int needed = appendedLength + to - from + 1;
        if (needed > appended.length) {
            appended = Arrays.copyOf(appended, 2 * needed);
        }
        System.arraycopy(bytes, from, appended, appendedLength, to - from);
        appended[needed - 1] = 0;
        appendedLength = needed;
    }

    int idOfAppended() {
        return idOf(appended, 0, appendedLength);
    }

    private boolean matches(int id, byte[] bytes, int from, int to) {
        return Arrays.equals(keys[id], 0, keys[id].length, bytes, from, to);
    }

    private int lookUp(byte[] bytes, int from, int to) {
        int hash = 0;
        for (int at = from; at < to; at++) {
            hash = (hash ^ bytes[at]) * 0x01000193;
        }
        hash ^= hash >>> 15;
        int mask = slots.length - 1;
        for (int slot = hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
            int id = slots[slot] - 1;
            if (hashes[id] == hash && matches(id, bytes, from, to)) {
                return id;
            }
        }
        if (size == keys.length) {
            grow();
        }
        keys[size] = Arrays.copyOfRange(bytes, from, to);
        hashes[size] = hash;
        successors[size] = size;
        place(size);
        return size++;
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * size);
        hashes = Arrays.copyOf(hashes, 2 * size);
        successors = Arrays.copyOf(successors, 2 * size);
        slots = new int[8 * size];
        for (int id = 0; id < size; id++) {
            place(id);
        }
    }

    private void place(int id) {
        int mask = slots.length - 1;
        int slot = hashes[id] & mask;
        while (slots[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        slots[slot] = id + 1;
    }
}
