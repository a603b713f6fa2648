package org.gastariff.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.AtomicFile;
import org.gastariff.internal.base.Text;
import org.gastariff.result.Notice;

/** Standard output and standard error, always in UTF-8. */
final class Terminal {
    private static final int MOST_NOTICES = 100;
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(1500);
    private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final String ERASE_LINE = "\r\u001b[K";

    private final OutputStream out;
    private final PrintStream err;
    private final boolean interactive;
    private long nextDrawing;
    private boolean progressShown;

    Terminal(OutputStream out, OutputStream err, boolean interactive) {
        this(out, err, interactive, QUIET_NANOS);
    }

    Terminal(OutputStream out, OutputStream err, boolean interactive, long quietNanos) {
        this.out = out;
        this.err = new PrintStream(err, true, UTF_8);
        this.interactive = interactive;
        this.nextDrawing = System.nanoTime() + quietNanos;
    }

    /** The reader of a pipe has gone, as {@code head} does, which needs no message. */
    static final class ClosedPipe extends IOException {
        private static final long serialVersionUID = 1;
    }

    void print(AtomicFile.Content content) throws IOException {
        eraseProgress();
        try {
            content.writeTo(out);
        } catch (IOException failure) {
            throw isPipe() ? new ClosedPipe() : failure;
        }
    }

    /** A file or device has a position, and a pipe has none. */
    private boolean isPipe() {
        try {
            return out instanceof FileOutputStream file && file.getChannel().position() < 0;
        } catch (IOException none) {
            return true;
        }
    }

    void print(String text) throws IOException {
        print(stream -> stream.write(text.getBytes(UTF_8)));
    }

    void say(String text) {
        eraseProgress();
        text.lines().forEach(line -> err.println(Text.printable(line)));
    }

    void error(String text) {
        say("error: " + text);
    }

    void refusal(TariffException refusal) {
        refusal.faults().forEach(fault -> error(fault.describe(Flags::of)));
        if (refusal.faults().size() > 1) {
            say((refusal.isTruncated() ? "These are the first " : "")
                    + refusal.faults().size() + " faults.");
        }
    }

    void notices(List<Notice> notices) {
        notices.stream().limit(MOST_NOTICES).forEach(notice -> say("notice: " + notice.describe(Flags::of)));
        if (notices.size() > MOST_NOTICES) {
            say("notice: and " + (notices.size() - MOST_NOTICES) + " more, which the JSON and xlsx outputs list");
        }
    }

    synchronized void progress(String stage, long done, long of) {
        if (interactive && System.nanoTime() - nextDrawing >= 0) {
            nextDrawing = System.nanoTime() + REDRAW_NANOS;
            progressShown = true;
            err.print(
                    ERASE_LINE + (of > 0 ? 100 * done / of + "% " : String.format(Locale.ROOT, "%,d ", done)) + stage);
        }
    }

    private synchronized void eraseProgress() {
        if (progressShown) {
            progressShown = false;
            err.print(ERASE_LINE);
        }
    }
}
