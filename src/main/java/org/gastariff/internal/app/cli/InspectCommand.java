package org.gastariff.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gastariff.SettleOptions;
import org.gastariff.internal.api.Door;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.input.FileSource;
import org.gastariff.internal.input.ReadingContext;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.report.CsvWriter;
import org.gastariff.internal.tool.inspect.Inspection;
import org.gastariff.result.Format;
import org.jspecify.annotations.Nullable;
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
    @Nullable
    String table;

    @Mixin
    OutputOptions output = new OutputOptions(Format.TEXT, Format.CSV);

    @Override
    public int run(Terminal terminal) throws IOException {
        var faults = new Faults();
        var notices = new Notices();
        List<Path> files = new FileSource(paths).files(faults, notices);
        output.check(files);
        RunOptions options =
                Door.open().optionsOf(reading.appliedTo(SettleOptions.defaults().threads(rules.threads())));
        var context =
                new ReadingContext(rules.engine().catalog().withNearestLists(), options.lookingOnly(), faults, notices);
        List<Inspection> all = files.stream()
                .flatMap(file -> Inspection.of(file, context).stream())
                .toList();
        List<String> kinds =
                all.stream().map(each -> each.schema().name()).distinct().toList();
        if (table != null && faults.isEmpty() && !kinds.contains(table)) {
            throw BadValue.unknown(table, "a table of these files", kinds);
        }
        List<Inspection> chosen = all.stream()
                .filter(each -> table == null || each.schema().name().equals(table))
                .toList();
        output.write(
                terminal,
                (format, out) -> {
                    if (format == Format.CSV) {
                        faults.throwIfAny();
                        writeRows(chosen, out);
                    } else {
                        out.write(chosen.stream()
                                .map(Inspection::text)
                                .collect(joining("\n"))
                                .getBytes(UTF_8));
                    }
                },
                () -> "");
        terminal.notices(notices.toList());
        faults.throwIfAny();
        return Main.DONE;
    }

    private static void writeRows(List<Inspection> chosen, OutputStream out) throws IOException {
        List<String> kinds =
                chosen.stream().map(each -> each.schema().name()).distinct().toList();
        if (kinds.size() > 1) {
            throw new BadValue(
                    "the files hold " + String.join(" and ", kinds) + ", and CSV is one table",
                    "Choose one with --table " + kinds.get(0) + ".");
        }
        var csv = new CsvWriter(out);
        csv.row(chosen.get(0).columns());
        for (Inspection each : chosen) {
            each.rows().writeTo(csv);
        }
        csv.flush();
    }
}
