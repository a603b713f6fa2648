package org.gastariff.internal.app.workbench;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.ReentrantLock;
import org.gastariff.internal.base.Workers;
import org.jspecify.annotations.Nullable;

/** A process that runs drafts. Only a process can be stopped whatever a rule is doing. */
final class Worker implements AutoCloseable {
    private static final Duration START_ALLOWANCE = Duration.ofSeconds(20);

    private final ReentrantLock turn = new ReentrantLock(true);
    private volatile @Nullable Process process;
    private volatile boolean closed;

    /** The first question of each kind has the process load its classes, and is given more time. */
    private final Set<Route> warmed = EnumSet.noneOf(Route.class);

    /** Questions wait their turn; one that takes too long has the process stopped. */
    Answer ask(Question question, Duration limit) throws IOException {
        turn.lock();
        try {
            Process running = process;
            Process answering = running == null || !running.isAlive() ? start() : running;
            boolean fresh = warmed.add(question.route());
            var exchange = new FutureTask<>(() -> exchange(answering, question));
            Workers.daemon(exchange).start();
            return exchange.get(
                    limit.plus(fresh ? START_ALLOWANCE : Duration.ZERO).toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException endless) {
            stop();
            throw new Refusal(
                    Refusal.UNPROCESSABLE,
                    "The work was stopped after " + limit.toSeconds()
                            + " seconds. Use fewer files or months. In rules of your own, look for Row patterns that multiply each other.");
        } catch (ExecutionException | InterruptedException died) {
            stop();
            throw new Refusal(
                    Refusal.UNPROCESSABLE,
                    "The process that runs the rules ended, perhaps for lack of memory. The draft is kept.");
        } finally {
            turn.unlock();
        }
    }

    private Process start() throws IOException {
        if (closed) {
            throw new IOException("the workbench is stopping");
        }
        Process started = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:+DisplayVMOutputToStderr",
                        "-Xlog:disable",
                        "-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider",
                        "-Dslf4j.internal.verbosity=ERROR",
                        "-cp",
                        System.getProperty("java.class.path"),
                        WorkerMain.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        process = started;
        warmed.clear();
        return started;
    }

    private static Answer exchange(Process worker, Question question) throws IOException, ClassNotFoundException {
        var out = new ObjectOutputStream(worker.getOutputStream());
        out.writeObject(question);
        out.flush();
        return (Answer) new ObjectInputStream(worker.getInputStream()).readObject();
    }

    private void stop() {
        Process running = process;
        process = null;
        if (running != null) {
            running.destroyForcibly();
        }
    }

    @Override
    public void close() {
        closed = true;
        stop();
    }
}
