package org.gastariff.internal.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gastariff.Input;
import org.gastariff.SettleOptions;
import org.gastariff.internal.api.Door;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.input.FileSource;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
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

    List<Source> sources() {
        return Door.open().sourcesOf(input());
    }

    SettleOptions options(Terminal terminal) {
        return reading.appliedTo(run.options(terminal));
    }

    RunOptions runOptions(Terminal terminal) {
        return Door.open().optionsOf(options(terminal));
    }

    /** The files that are read, and these others. */
    List<Path> files(List<Path> others) {
        List<Path> files = new ArrayList<>(new FileSource(paths).files(new Faults(), new Notices()));
        files.addAll(others);
        return files;
    }
}
