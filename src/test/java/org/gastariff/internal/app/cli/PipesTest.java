package org.gastariff.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.gastariff.internal.base.Sha256;
import org.gastariff.internal.base.Workers;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What comes through a pipe can be read only once, however many outputs and runs a command has. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PipesTest extends Scratch {
    private static final Path INPUT = TOY.resolve("bookings.csv");

    private Path pipe(String name, Path content) throws IOException {
        Path pipe = folder.resolve(name);
        assertThat(new ProcessBuilder("mkfifo", pipe.toString())
                        .start()
                        .onExit()
                        .join()
                        .exitValue())
                .isZero();
        Workers.daemon(new FutureTask<>(() -> Files.write(pipe, Files.readAllBytes(content))))
                .start();
        return pipe;
    }

    private Cli run(Object... arguments) {
        return Cli.run(Stream.concat(Stream.of(arguments), Stream.of("--rules", TOY.resolve("rules")))
                .toArray());
    }

    private Path out(String name) {
        return folder.resolve(name);
    }

    private Path invoiceWith(String amount) throws IOException {
        String lines = run("settle", INPUT, "--format", "csv").done();
        assertThat(lines).contains(",200.00,");
        return file("invoice.csv", lines.replace(",200.00,", "," + amount + ","));
    }

    @Test
    void oneSettlementFillsEveryOutput() throws IOException {
        String overview = run(
                        "settle",
                        pipe("pipe", INPUT),
                        "--out",
                        out("a.html"),
                        "--out",
                        out("a.csv"),
                        "--out",
                        out("b.csv"),
                        "--out",
                        out("a.json"))
                .done();

        assertThat(overview).contains("320.00", "2 charge lines");
        assertThat(text("a.csv"))
                .isEqualTo(run("settle", INPUT, "--format", "csv").done())
                .isEqualTo(text("b.csv"));
        assertThat(text("a.json"))
                .isEqualTo(run("settle", INPUT, "--format", "json").done());
        assertThat(text("a.html")).contains("320.00", Sha256.of(Files.readAllBytes(INPUT)));
    }

    @Test
    void aCorrectionHasTheFingerprintOfWhatWasPiped() throws IOException {
        run(
                        "settle",
                        pipe("pipe", INPUT),
                        "--billed",
                        pipe("billed", invoiceWith("150.00")),
                        "--out",
                        out("a.csv"),
                        "--out",
                        out("a.html"))
                .done();

        assertThat(text("a.csv")).contains(",50.00,");
        assertThat(text("a.html")).contains(Sha256.of(Files.readAllBytes(INPUT)));
    }

    @Test
    void theSearchForACauseSettlesThePipedInputAgain() throws IOException {
        Path invoice = invoiceWith("213.17");
        run("verify", pipe("pipe", INPUT), "--invoice", invoice, "--out", out("a.csv"), "--out", out("a.json"))
                .exiting(1);

        assertThat(text("a.csv"))
                .contains("13.17")
                .isEqualTo(run("verify", INPUT, "--invoice", invoice, "--format", "csv")
                        .exiting(1));
    }

    @Test
    void aComparisonPricesItWithBothLists() throws IOException {
        copy(TOY.resolve("rules"), "rules");
        edit(TOY_DRL, "\"100%\"", "\"50%\"");

        assertThat(run("compare", pipe("pipe", INPUT), "--against", rules(), "--format", "csv")
                        .rows("view", "difference"))
                .contains("total 100.00");
    }

    @Test
    void itIsInspectedAsAFileIs() throws IOException {
        assertThat(run("inspect", pipe("pipe", INPUT), "--format", "csv").rows("id"))
                .containsExactly("short", "long");
    }

    @Test
    void aReaderThatHasGoneGetsNoMessage() throws IOException {
        Path pipe = out("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString())
                        .start()
                        .onExit()
                        .join()
                        .exitValue())
                .isZero();
        var reader = CompletableFuture.runAsync(new FutureTask<>(() -> {
            Files.newInputStream(pipe).close();
            return pipe;
        }));
        var err = new ByteArrayOutputStream();
        try (var out = new FileOutputStream(pipe.toFile())) {
            reader.join();
            assertThat(Main.run(new Terminal(out, err, false), "--version")).isEqualTo(Main.REFUSED);
        }
        assertThat(err.toString(UTF_8)).isEmpty();
    }
}
