package org.gastariff.internal.base;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Ends the work of an interrupted thread, and leaves it marked as interrupted. */
public final class Cancellation {
    private Cancellation() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the thread was interrupted");
        }
    }

    /** An interrupt also breaks the reading of files, which must not pass for their fault. */
    public static <T> T guarded(Supplier<T> work) {
        check();
        try {
            return work.get();
        } catch (RuntimeException failure) {
            check();
            throw failure;
        }
    }
}
