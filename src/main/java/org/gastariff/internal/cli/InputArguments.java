package org.gastariff.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.Input;
import org.gastariff.Internals;
import org.gastariff.SettleOptions;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Sha256;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.FileSource;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.table.Content;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input files of a command, and how to read them. */
final class InputArguments {
    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "A folder of tables, single tables, a workbook, or published exports.")
    List<Path> paths = new ArrayList<>();

    @Mixin
    RunArguments run = new RunArguments();

    @Option(
            names = "--shipper",
            paramLabel = "NAME",
            description = "The shipper of published exports. In explain, also whose lines to show.")
    String shipper = "";

    @Option(
            names = "--skip-unknown",
            description = "Pass over exported rows of operators and points that have no list.")
    boolean skipUnknown;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where a file does not show it.")
    @Nullable
    String decimal;

    @Option(
            names = "--dates",
            paramLabel = "day-first|month-first",
            description = "The order in 01/02/2018, where a file does not show it.")
    @Nullable
    String dates;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of text that is neither Unicode nor Windows-1252.")
    @Nullable
    String encoding;

    Input input() {
        return Input.files(paths.toArray(Path[]::new));
    }

    List<Source> sources() {
        return Internals.sourcesOf(input());
    }

    SettleOptions options(Terminal terminal) {
        SettleOptions options = run.options(terminal).exportShipper(shipper);
        options = skipUnknown ? options.skippingUnknown() : options;
        options = decimal == null ? options : options.decimalComma(isFirst("--decimal", decimal, "comma", "point"));
        options = dates == null ? options : options.dayFirst(isFirst("--dates", dates, "day-first", "month-first"));
        try {
            return encoding == null ? options : options.encoding(Charset.forName(encoding));
        } catch (IllegalArgumentException unknown) {
            throw new InputException(
                    Place.of("--encoding"),
                    Text.quoted(String.valueOf(encoding)) + " is not a known encoding",
                    "Write it like ISO-8859-2 or IBM850.");
        }
    }

    RunOptions runOptions(Terminal terminal) {
        return Internals.optionsOf(options(terminal));
    }

    private static boolean isFirst(String option, String word, String first, String second) {
        if (!word.equals(first) && !word.equals(second)) {
            throw BadValue.unknown(word, "a choice for " + option, List.of(first, second));
        }
        return word.equals(first);
    }

    /** The files that are read, and these others. */
    List<Path> files(@Nullable Path... others) {
        List<Path> files = new ArrayList<>(new FileSource(paths).files(new Faults(), new Notices()));
        Stream.of(others).flatMap(Stream::ofNullable).forEach(files::add);
        return files;
    }

    static Grid fingerprintsOf(List<Path> files) {
        Grid grid = Grid.of("", "of", "SHA-256");
        for (Path file : files) {
            if (!Files.isRegularFile(file)) {
                grid.add(file.toString(), "not a file, so it cannot be read again");
                continue;
            }
            try (InputStream in = Files.newInputStream(file)) {
                grid.add(String.valueOf(file.getFileName()), Sha256.of(in));
            } catch (IOException failure) {
                throw Content.unreadable(file.toString(), failure);
            }
        }
        return grid;
    }
}
