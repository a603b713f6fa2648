package org.gastariff.internal.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.Input;
import org.gastariff.SettleOptions;
import org.gastariff.tools.Tools;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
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

    @Mixin
    ReadingArguments reading = new ReadingArguments();

    Input input() {
        return Input.files(paths.toArray(Path[]::new));
    }

    SettleOptions options() {
        return reading.appliedTo(run.options());
    }

    Tools tools(Terminal terminal) {
        return run.rules.tools(terminal);
    }

    List<Path> files() {
        return Tools.filesOf(input());
    }

    /** The files that are read, with those of an invoice. */
    List<Path> files(List<Path> invoices, @Nullable Path mapping) {
        return Stream.of(files().stream(), invoices.stream(), Stream.ofNullable(mapping))
                .flatMap(each -> each)
                .toList();
    }
}
