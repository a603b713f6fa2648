package org.gastariff.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Stream;

/** Runs a command in this JVM, as the launcher would. */
public record Cli(int status, String out, String err) {
    public static Cli run(Object... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = Main.run(
                new Terminal(out, err, false),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    public static Cli settle(Object... arguments) {
        return run(Stream.concat(Stream.of("settle", "--format", "csv"), Stream.of(arguments))
                .toArray());
    }

    /** The output of a run that must have had this status. */
    public String exiting(int expected) {
        assertThat(status).as(out + err).isEqualTo(expected);
        return out;
    }

    public String done() {
        return exiting(0);
    }

    /** The message of a run that must have been refused cleanly. */
    public String refusal() {
        assertThat(exiting(2)).isEmpty();
        assertThat(err).doesNotContain("Exception", "\tat ");
        return err;
    }

    /** These columns of each row of CSV output, with spaces between. No cell before them may hold a comma. */
    public List<String> rows(String... columns) {
        assertThat(status).as(err).isLessThan(2);
        List<String> header = List.of(out.lines().findFirst().orElseThrow().split(","));
        return out.lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> Stream.of(columns)
                        .map(column -> cells[header.indexOf(column)])
                        .collect(joining(" "))
                        .strip())
                .toList();
    }
}
