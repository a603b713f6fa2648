package org.gastariff.internal.base;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on a few threads and gives their results in the tasks' order. Only a few results wait at any time, so
 * memory does not grow with the run. The threads end when idle, so an abandoned iterator leaks nothing.
 */
public final class Workers<T> implements Iterator<T>, AutoCloseable {
    private static final int WAITING_PER_THREAD = 4;

    private final Iterator<? extends Supplier<T>> tasks;
    private final Deque<FutureTask<T>> started = new ArrayDeque<>(1);
    private final int threads;
    private @Nullable ExecutorService pool;

    public Workers(Iterator<? extends Supplier<T>> tasks, int threads) {
        this.tasks = tasks;
        this.threads = threads;
    }

    public static <T> List<T> runAll(List<? extends Supplier<T>> tasks, int threads) {
        List<T> results = new ArrayList<>();
        try (var workers = new Workers<>(tasks.iterator(), threads)) {
            workers.forEachRemaining(results::add);
        }
        return results;
    }

    @Override
    public boolean hasNext() {
        return !started.isEmpty() || tasks.hasNext();
    }

    @Override
    public T next() {
        Cancellation.check();
        if (threads == 1) {
            return tasks.next().get();
        }
        while (started.size() < threads * WAITING_PER_THREAD && tasks.hasNext()) {
            Supplier<T> work = tasks.next();
            if (started.isEmpty() && !tasks.hasNext()) {
                return work.get();
            }
            var task = new FutureTask<>(work::get);
            started.add(task);
            pool().execute(task);
        }
        // The caller is one of the threads: it takes up waiting tasks until the next result is there.
        FutureTask<T> first = started.remove();
        first.run();
        for (Iterator<FutureTask<T>> later = started.iterator(); !first.isDone() && later.hasNext(); ) {
            later.next().run();
        }
        return resultOf(first);
    }

    private ExecutorService pool() {
        if (pool == null) {
            var executor = new java.util.concurrent.ThreadPoolExecutor(
                    threads - 1, threads - 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Workers::daemon);
            executor.allowCoreThreadTimeOut(true);
            pool = executor;
        }
        return pool;
    }

    @Override
    public void close() {
        // Only our own threads can be running one, and they stop at their next check.
        started.forEach(task -> task.cancel(true));
        if (pool != null) {
            pool.shutdown();
        }
    }

    public static Thread daemon(Runnable work) {
        var thread = new Thread(work, "gastariff-worker");
        thread.setDaemon(true);
        thread.setContextClassLoader(Workers.class.getClassLoader());
        return thread;
    }

    /** Waits for a task, and throws what it threw. */
    public static <T> T resultOf(Future<T> task) {
        try {
            return task.get();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(failure);
        }
    }
}
