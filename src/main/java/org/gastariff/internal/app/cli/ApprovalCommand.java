package org.gastariff.internal.app.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.internal.api.Door;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.input.FileSource;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.tool.approval.Approval;
import org.gastariff.internal.tool.compare.Comparison;
import org.gastariff.internal.tool.scenarios.ScenarioFile;
import org.gastariff.result.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "approval",
        description = "Write the page on which a list is approved: changes, money, readings, proofs and scenarios.")
final class ApprovalCommand implements Job {
    @Parameters(index = "0", paramLabel = "OLD", description = "A list's id or folder.")
    String before = "";

    @Parameters(index = "1", paramLabel = "NEW", description = "The same.")
    String after = "";

    @Parameters(
            index = "2..*",
            paramLabel = "INPUT",
            description = "Input that both lists then price, whatever its days.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "FILE.html")
    Path out = Path.of("");

    @Option(
            names = "--fixtures",
            paramLabel = "DIR",
            description = "The scenarios. Default: fixtures/ beside the rules folder.")
    @Nullable
    Path fixtures;

    @Mixin
    RunArguments run = new RunArguments();

    @Mixin
    ReadingArguments reading = new ReadingArguments();

    @Override
    public int run(Terminal terminal) throws IOException {
        var output = new OutputOptions(Format.TEXT, Format.HTML);
        output.format = "html";
        output.files.add(out);
        var input = new FileSource(paths);
        output.check(input.files(new Faults(), new Notices()));
        List<ListFiles> pair = run.rules.pair(before, after);
        Map<String, String> scenarios = new TreeMap<>();
        (fixtures != null
                        ? Stream.of(fixtures)
                        : run.rules.allFixtures().stream().filter(Files::isDirectory))
                .forEach(folder -> scenarios.putAll(ScenarioFile.textsIn(folder)));
        Approval approval = Approval.of(
                run.rules.engine(),
                pair.get(0),
                pair.get(1),
                scenarios,
                paths.isEmpty() ? List.of() : List.of(input),
                Door.open().optionsOf(reading.appliedTo(run.options(terminal))));
        output.write(
                terminal,
                (format, stream) -> approval.page().write(stream),
                () -> Stream.concat(Stream.of(approval.diff().verdict()), approval.objections().stream())
                        .collect(joining("\n", "", "\n")));
        Comparison money = approval.money();
        terminal.notices(money == null ? List.of() : money.notices());
        return approval.objections().isEmpty() ? Main.DONE : Main.FOUND;
    }
}
