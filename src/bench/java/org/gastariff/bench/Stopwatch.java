package org.gastariff.bench;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The wall times of one job, and their median. */
final class Stopwatch {
    private static final File MESSAGES = new File("target/bench/messages.txt");

    private final String job;
    private final List<Double> seconds = new ArrayList<>();

    Stopwatch(String job) {
        this.job = job;
    }

    void time(java.util.concurrent.Callable<?> work) throws Exception {
        long start = System.nanoTime();
        work.call();
        seconds.add((System.nanoTime() - start) / 1e9);
    }

    /** Times a whole process, which must succeed. */
    void run(ProcessBuilder process) throws Exception {
        run(process, 0);
    }

    /** Times a whole process, which must end with this status. */
    void run(ProcessBuilder process, int status) throws Exception {
        time(() -> {
            if (process.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .redirectError(MESSAGES)
                            .start()
                            .waitFor()
                    != status) {
                throw new IllegalStateException(process.command() + " failed; see " + MESSAGES);
            }
            return null;
        });
    }

    double median() {
        return seconds.stream().sorted().toList().get(seconds.size() / 2);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%-48s %6.2f s (%.2f to %.2f, %d runs)",
                job,
                median(),
                Collections.min(seconds),
                Collections.max(seconds),
                seconds.size());
    }
}
