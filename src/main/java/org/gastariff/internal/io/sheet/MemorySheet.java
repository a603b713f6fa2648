package org.gastariff.internal.io.sheet;

import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.gastariff.internal.base.Text;

/** Rows that a program supplies. Numbers and dates in them are in the standard form. */
public record MemorySheet(String name, List<String> header, Supplier<? extends Stream<? extends List<String>>> content)
        implements Sheet {
    public MemorySheet(String name, List<String> header, Iterable<? extends List<String>> rows) {
        this(name, header, (Supplier<Stream<? extends List<String>>>)
                () -> StreamSupport.stream(rows.spliterator(), false));
    }

    @Override
    public Rows rows() {
        Stream<? extends List<String>> stream = content.get();
        Iterator<? extends List<String>> remaining = stream.iterator();
        return new Rows() {
            private List<String> cells = header;
            /** The header is row 0, so that rows are numbered as the caller counts them. */
            private long row = -1;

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
                stream.close();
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
            public boolean isTyped(int column) {
                return true;
            }
        };
    }
}
