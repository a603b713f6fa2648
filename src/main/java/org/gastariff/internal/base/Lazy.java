package org.gastariff.internal.base;

import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** A value made once, by the first thread that asks. A failure is remembered too. */
public final class Lazy<T> implements Supplier<T> {
    private final FutureTask<T> task;
    private final AtomicBoolean prefetched = new AtomicBoolean();

    public Lazy(Supplier<T> maker) {
        task = new FutureTask<>(maker::get);
    }

    /** Starts making the value on another thread, so that the caller can read its input meanwhile. */
    public void prefetch() {
        if (!task.isDone() && !prefetched.getAndSet(true)) {
            Workers.daemon(task).start();
        }
    }

    @Override
    public T get() {
        task.run();
        return Workers.resultOf(task);
    }
}
