package org.gastariff.internal.base;

import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.gastariff.fault.RuleException;
import org.jspecify.annotations.Nullable;

/** A value made once. Of failures only a fault of the rules is remembered, as any other may pass. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> maker;
    private final boolean detached;
    private volatile @Nullable T value;
    private @Nullable FutureTask<T> task;

    private Lazy(Supplier<T> maker, boolean detached) {
        this.maker = maker;
        this.detached = detached;
    }

    /** Made by the first thread that asks. */
    public Lazy(Supplier<T> maker) {
        this(maker, false);
    }

    /** Made on a thread of its own, so that a caller who is interrupted leaves at once, and spoils it for nobody. */
    public static <T> Lazy<T> detached(Supplier<T> maker) {
        return new Lazy<>(maker, true);
    }

    /** Starts making a detached value, so that the caller can do something else meanwhile. */
    @SuppressWarnings("FutureReturnValueIgnored") // Any failure reaches whoever gets the value.
    public void prefetch() {
        if (value == null) {
            attempt();
        }
    }

    private synchronized FutureTask<T> attempt() {
        if (task == null) {
            task = new FutureTask<>(maker::get);
            if (detached) {
                Workers.daemon(task).start();
            }
        }
        return task;
    }

    private synchronized void forget(FutureTask<T> failed) {
        if (failed.isDone() && failed.equals(task)) {
            task = null;
        }
    }

    @Override
    public T get() {
        T known = value;
        while (known == null) {
            FutureTask<T> current = attempt();
            if (!detached) {
                current.run();
            }
            try {
                known = Workers.resultOf(current);
                value = known;
            } catch (CancellationException ofSomeCaller) {
                forget(current);
                Cancellation.check();
            } catch (RuntimeException | Error failure) {
                if (!(failure instanceof RuleException)) {
                    forget(current);
                }
                throw failure;
            }
        }
        return known;
    }
}
