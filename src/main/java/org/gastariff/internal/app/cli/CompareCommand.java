package org.gastariff.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.report.CsvWriter;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.tool.compare.Comparison;
import org.gastariff.result.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Show what the rules in use do to the money, compared with other rules.")
final class CompareCommand implements Job {
    @Mixin
    InputArguments input = new InputArguments();

    @Option(
            names = "--against",
            required = true,
            paramLabel = "DIR|LIST",
            description =
                    "A rules folder, or a list that then prices all its operator's days. It is 'before'; the rules in use are 'after'.")
    Path against = Path.of("");

    @Mixin
    OutputOptions output = new OutputOptions(Format.TEXT, Format.CSV, Format.JSON);

    @Override
    public int run(Terminal terminal) throws IOException {
        output.check(input.files(List.of()));
        Engine after = input.run.rules.engine();
        RunOptions options = input.runOptions(terminal);
        List<ListFiles> old = input.run.rules.named(against.toString());
        boolean isOneList = !Files.isDirectory(against)
                || (Files.exists(against.resolve(ListFiles.DESCRIPTOR)) && !isInForce(old.get(0), after));
        Comparison comparison = isOneList
                ? Comparison.against(old.get(0), after, input.sources(), options)
                : Comparison.of(Engine.of(old, RulesOptions.backend()), after, input.sources(), options);
        Map<String, Grid> views = comparison.views();
        String text = "Before: " + against + "\nAfter:  "
                + input.run.rules.folder().map(Path::toString).orElse("the lists in the jar") + "\n\n"
                + views.values().stream()
                        .filter(grid -> !grid.rows().isEmpty())
                        .map(grid -> grid.limited(40).toText() + "\n")
                        .collect(joining())
                + Text.count(comparison.changedLines(), "line") + " changed.\n";
        output.write(
                terminal,
                (format, out) -> {
                    switch (format) {
                        case CSV -> CsvWriter.write(comparison.flat(), out);
                        case JSON -> {
                            Map<String, Object> all = Json.object(
                                    "before_fingerprint",
                                    comparison.beforeFingerprint(),
                                    "after_fingerprint",
                                    after.fingerprint(),
                                    "changed_lines",
                                    comparison.changedLines());
                            views.forEach((view, grid) -> all.put(view + "s", grid));
                            Json.write(all, out);
                        }
                        default -> out.write(text.getBytes(UTF_8));
                    }
                },
                () -> text);
        terminal.notices(comparison.notices());
        if (isOneList && comparison.changedLines() == 0 && options.assumed().isEmpty()) {
            terminal.say("notice: 'after' is the list in force on the input's days; --assume LIST chooses another");
        }
        return Main.DONE;
    }

    /** An earlier state of a list in use prices its own days only. */
    private static boolean isInForce(ListFiles list, Engine engine) {
        return engine.catalog().lists().stream()
                .anyMatch(
                        other -> other.id().equals(list.id()) && !other.files().equals(list));
    }
}
