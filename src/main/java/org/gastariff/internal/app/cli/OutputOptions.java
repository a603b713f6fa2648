package org.gastariff.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.output.TeeOutputStream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.AtomicFile;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Spool;
import org.gastariff.internal.base.Text;
import org.gastariff.result.Format;
import org.gastariff.tools.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where results go, and in which format. Nothing appears until the whole result is there. */
final class OutputOptions {
    private static final int SPOOLED_IN_MEMORY = 8 << 20;

    /** Writes a result in all the formats that are wanted, and gives what is printed if they went to files. */
    interface Writing {
        String write(Map<Format, OutputStream> outputs) throws IOException;
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "Print the result in this format, such as csv or json, not as text.")
    @Nullable
    String format;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the result to a file, whose ending gives the format. May be repeated.")
    List<Path> files = new ArrayList<>();

    private final List<Format> offered;

    OutputOptions(Format... offered) {
        this.offered = List.of(offered);
    }

    static OutputOptions forReports() {
        return new OutputOptions(Format.TEXT, Format.CSV, Format.JSON, Format.XLSX, Format.HTML);
    }

    /** Checks the choices before any work is done. No input may be written over. */
    void check(List<Path> inputs) {
        printed();
        for (Path file : files) {
            formatOf(file);
            Path folder = file.toAbsolutePath().getParent();
            if (folder == null || !Files.isDirectory(folder)) {
                throw new InputException(Place.of(file.toString()), "cannot be written: its folder does not exist", "");
            }
            if (inputs.stream().anyMatch(input -> isSame(input, file))) {
                throw new InputException(
                        Place.of(file.toString()),
                        "this is an input of the run, and would be lost",
                        "Give --out another name.");
            }
        }
    }

    private static boolean isSame(Path a, Path b) {
        try {
            return Files.isSameFile(a, b);
        } catch (IOException oneIsMissing) {
            return false;
        }
    }

    private Optional<Format> named(String word) {
        return offered.stream()
                .filter(each ->
                        each.name().equalsIgnoreCase(word) || (each == Format.TEXT && word.equalsIgnoreCase("txt")))
                .findFirst();
    }

    private Format printed() {
        String word = requireNonNullElse(format, "text");
        return named(word)
                .orElseThrow(() -> BadValue.unknown(
                        word,
                        "a format of this command",
                        offered.stream().map(Text::wordOf).toList()));
    }

    private Format formatOf(Path file) {
        String name = file.toString();
        Optional<Format> byEnding = named(name.substring(name.lastIndexOf('.') + 1));
        if (format != null
                && byEnding.filter(found -> found != Format.TEXT && found != printed())
                        .isPresent()) {
            throw new InputException(
                    Place.of(name), "the file's ending contradicts --format " + format, "Leave --format out.");
        }
        return format != null
                ? printed()
                : byEnding.orElseThrow(() -> new InputException(
                        Place.of(name),
                        "the file's ending names no format of this command",
                        "Use one of: "
                                + offered.stream()
                                        .skip(1)
                                        .map(each -> "." + Text.wordOf(each))
                                        .collect(joining(", ")) + "."));
    }

    boolean wants(Format wanted) {
        return files.isEmpty() ? printed() == wanted : files.stream().anyMatch(file -> formatOf(file) == wanted);
    }

    /** To the files, or without any to standard output. */
    void write(Terminal terminal, Writing writing) throws IOException {
        if (files.isEmpty()) {
            print(terminal, writing);
            return;
        }
        var afterFiles = new StringBuilder();
        writeFiles(files, streams -> {
            Map<Format, OutputStream> outputs = new EnumMap<>(Format.class);
            streams.forEach((file, out) -> outputs.merge(formatOf(file), out, TeeOutputStream::new));
            afterFiles.append(writing.write(outputs));
        });
        terminal.print(afterFiles.toString());
    }

    /** With its notices. */
    void write(Terminal terminal, Report<?> report) throws IOException {
        write(terminal, outputs -> {
            for (Map.Entry<Format, OutputStream> output : outputs.entrySet()) {
                report.write(output.getKey(), output.getValue());
            }
            return files.isEmpty() ? "" : report.overview();
        });
        terminal.notices(report.notices());
    }

    /** With another text than the report's own, and without its notices. */
    void write(Terminal terminal, Report<?> report, String text, String afterFiles) throws IOException {
        write(terminal, outputs -> {
            for (Map.Entry<Format, OutputStream> output : outputs.entrySet()) {
                if (output.getKey() == Format.TEXT) {
                    output.getValue().write(text.getBytes(UTF_8));
                } else {
                    report.write(output.getKey(), output.getValue());
                }
            }
            return afterFiles;
        });
    }

    static void writeFiles(List<Path> files, AtomicFile.Contents contents) {
        try {
            AtomicFile.writeAll(files, contents);
        } catch (AtomicFile.Failure failure) {
            throw new InputException(
                    Place.of(failure.file()),
                    "cannot be written: " + failure.getMessage(),
                    "Any earlier file of that name is as it was.");
        }
    }

    private void print(Terminal terminal, Writing writing) throws IOException {
        var spool = new Spool(SPOOLED_IN_MEMORY);
        writing.write(Map.of(printed(), spool));
        try (InputStream written = Channels.newInputStream(spool.written())) {
            terminal.print(written::transferTo);
        }
    }
}
