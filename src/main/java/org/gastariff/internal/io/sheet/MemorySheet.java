package org.gastariff.internal.io.sheet;

import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/** Rows that a program supplies. Numbers and dates in them are in the standard form. */
public final class MemorySheet implements Sheet {
    private final String name;
    private final Supplier<Rows> opener;

    private MemorySheet(String name, Supplier<Rows> opener) {
        this.name = name;
        this.opener = opener;
    }

    public MemorySheet(String name, List<String> header, Iterable<? extends List<String>> rows) {
        this(name, () -> new Cursor(header, rows.iterator(), () -> {}));
    }

    public MemorySheet(String name, List<String> header, Supplier<? extends Stream<? extends List<String>>> rows) {
        this(name, () -> {
            Stream<? extends List<String>> stream = rows.get();
            return new Cursor(header, stream.iterator(), stream::close);
        });
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Rows rows() {
        return opener.get();
    }

    private static final class Cursor implements Rows {
        private final Iterator<? extends List<String>> remaining;
        private final Runnable closing;
        private List<String> cells;

        /** The header is row 0, so that rows are numbered as the caller counts them. */
        private long row = -1;

        Cursor(List<String> header, Iterator<? extends List<String>> remaining, Runnable closing) {
            this.cells = header;
            this.remaining = remaining;
            this.closing = closing;
        }

        @Override
        public boolean next() {
            if (row >= 0) {
                if (!remaining.hasNext()) {
                    return false;
                }
                cells = remaining.next();
            }
            row++;
            return true;
        }

        @Override
        public void close() {
            closing.run();
        }

        @Override
        public long rowId() {
            return row;
        }

        @Override
        public int width() {
            return cells.size();
        }

        @Override
        public String text(int column) {
            return column < 0 || column >= cells.size() ? "" : Text.cleaned(cells.get(column));
        }

        @Override
        public @Nullable Object given(int column) {
            return column >= 0 && cells instanceof TypedCells typed ? typed.value(column) : null;
        }

        @Override
        public boolean isTyped(int column) {
            return true;
        }
    }
}
