package org.gastariff.internal.io.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.gastariff.internal.base.BadValue;
import org.jspecify.annotations.Nullable;

/** A cursor over a sheet. It throws InputException when the file itself cannot be read further. */
public interface Rows extends AutoCloseable {
    /** Moves to the next row that is not blank. */
    boolean next();

    /** Grows with the row's position in the sheet. */
    long rowId();

    int width();

    /** The trimmed cell; empty if the column is negative or beyond the row. Throws BadValue if it is unreadable. */
    String text(int column);

    /** For looking ahead: a cell that is unreadable is "?", and is reported when it is needed. */
    default String looseText(int column) {
        try {
            return text(column);
        } catch (BadValue unreadable) {
            return "?";
        }
    }

    default List<String> looseTexts() {
        return IntStream.range(0, width()).mapToObj(this::looseText).toList();
    }

    /** Whether the cell is merged with the one above, whose text it has. */
    default boolean isMergedFromAbove(int column) {
        return false;
    }

    /** Whether the cell is a real number or date, whose text is in the standard form whatever the file's habits. */
    default boolean isTyped(int column) {
        return false;
    }

    /** The number or moment that a program gave for the cell, whose text says the same; else anything or null. */
    default @Nullable Object given(int column) {
        return null;
    }

    /** A shortcut for the commonest number, plain digits; -1 means that the cell must be read as text. */
    default long wholeNumber(int column) {
        return -1;
    }

    /** Numbers the distinct contents of these columns from 0, so that each needs interpreting only once. */
    default IntSupplier keyOf(int... columns) {
        Map<List<Object>, Integer> seen = new HashMap<>();
        int[] present = Arrays.stream(columns).filter(column -> column >= 0).toArray();
        return () -> {
            List<Object> key = new ArrayList<>(2 * present.length);
            for (int column : present) {
                key.add(isTyped(column));
                key.add(text(column));
            }
            return seen.computeIfAbsent(key, unused -> seen.size());
        };
    }

    /** Takes a row as the numbers of two keys and a whole number. False leaves it for {@link #next}. */
    interface Taker {
        boolean take(int first, int second, long number, long rowId);
    }

    /** Each call hands over those of the following rows that need no ordinary reading, and says how many. */
    default IntSupplier shortcut(
            IntSupplier firstKey, IntSupplier secondKey, int numberColumn, int columns, Taker taker) {
        return () -> 0;
    }

    @Override
    default void close() {}
}
