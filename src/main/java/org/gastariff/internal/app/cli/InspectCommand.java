package org.gastariff.internal.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gastariff.Input;
import org.gastariff.SettleOptions;
import org.gastariff.internal.base.BadValue;
import org.gastariff.result.Format;
import org.gastariff.tools.FileInspection;
import org.gastariff.tools.Report;
import org.gastariff.tools.Tools;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", description = "Show how files are understood, or with --format csv their clean table.")
final class InspectCommand implements Job {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Input files or folders, an invoice, or its mapping.")
    List<Path> paths = new ArrayList<>();

    @Mixin
    ReadingArguments reading = new ReadingArguments();

    @Mixin
    RulesOptions rules = new RulesOptions();

    @Option(names = "--table", paramLabel = "NAME", description = "Only this table, such as flows.")
    String table = "";

    @Mixin
    OutputOptions output = new OutputOptions(Format.TEXT, Format.CSV);

    @Override
    public int run(Terminal terminal) throws IOException {
        output.check(Tools.filesOf(Input.files(paths.toArray(Path[]::new))));
        SettleOptions options = reading.appliedTo(SettleOptions.defaults().threads(rules.threads()));
        Report<FileInspection> report = rules.tools(terminal).inspect(paths, table, options);
        List<String> kinds = report.content().tables().stream()
                .map(FileInspection.InspectedTable::kind)
                .distinct()
                .toList();
        if (output.wants(Format.CSV)
                && kinds.size() > 1
                && report.content().faults().isEmpty()) {
            throw new BadValue(
                    "the files hold " + String.join(" and ", kinds) + ", and CSV is one table",
                    "Choose one with --table " + kinds.get(0) + ".");
        }
        output.write(terminal, report);
        report.content().requireNoFaults();
        return Main.DONE;
    }
}
