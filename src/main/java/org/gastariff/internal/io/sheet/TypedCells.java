package org.gastariff.internal.io.sheet;

import java.util.AbstractList;
import java.util.List;

/** A program's row. It reads as text, and keeps its numbers and dates, so that they need not be written and parsed. */
public final class TypedCells extends AbstractList<String> {
    private final Object[] cells;

    public TypedCells(Object[] cells) {
        this.cells = cells;
    }

    /** A copy of a row, with one cell changed. */
    public static TypedCells of(List<String> row, int column, Object cell) {
        Object[] changed = row instanceof TypedCells typed ? typed.cells.clone() : row.toArray(new Object[0]);
        changed[column] = cell;
        return new TypedCells(changed);
    }

    Object value(int column) {
        return cells[column];
    }

    @Override
    public String get(int column) {
        return cells[column].toString();
    }

    @Override
    public int size() {
        return cells.length;
    }
}
