package org.gastariff.internal.base;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A list that may be too long to hold. Going through it makes its items anew; only asking by index keeps them. */
public final class LazyList<T> extends AbstractList<T> {
    private final int size;
    private final Supplier<Stream<T>> items;
    private final Lazy<List<T>> kept;

    public LazyList(int size, Supplier<Stream<T>> items) {
        this.size = size;
        this.items = items;
        this.kept = new Lazy<>(() -> items.get().toList());
    }

    @Override
    public T get(int index) {
        return kept.get().get(index);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Iterator<T> iterator() {
        return items.get().iterator();
    }

    @Override
    public Spliterator<T> spliterator() {
        return items.get().spliterator();
    }
}
