package org.gastariff.internal.base;
import java.util.stream.Stream;
import java.util.Iterator;
import java.util.function.Supplier;
import java.util.List;
import java.util.function.Function;

import java.util.Spliterator;
import java.util.AbstractList;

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

    public static <F, T> List<T> mapped(List<F> list, Function<F, T> mapping) {
        return new LazyList<>(list.size(), () -> list.stream().map(mapping));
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
