package org.gastariff.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.authoring.Comparison;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.engine.Engine;
import org.gastariff.internal.lists.RuleFolders;
import org.gastariff.internal.report.CsvWriter;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Json;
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
            paramLabel = "DIR",
            description = "The rules to compare with. They are 'before'; the rules in use are 'after'.")
    Path against = Path.of("");

    @Mixin
    OutputOptions output =
            new OutputOptions(OutputOptions.Format.TEXT, OutputOptions.Format.CSV, OutputOptions.Format.JSON);

    @Override
    public int run(Terminal terminal) throws IOException {
        output.check(input.files(List.of()));
        Engine before = Engine.of(RuleFolders.read(against), RulesOptions.backend());
        Engine after = input.run.rules.engine();
        Comparison comparison = Comparison.of(before, after, input.sources(), input.runOptions(terminal));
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
                                    before.fingerprint(),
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
        return Main.DONE;
    }
}
