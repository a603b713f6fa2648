package org.gastariff.internal.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gastariff.Input;
import org.gastariff.result.Format;
import org.gastariff.tools.ListApproval;
import org.gastariff.tools.Report;
import org.gastariff.tools.Tools;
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

    @Mixin
    FixturesOption fixtures = new FixturesOption();

    @Mixin
    RunArguments run = new RunArguments();

    @Mixin
    ReadingArguments reading = new ReadingArguments();

    @Override
    public int run(Terminal terminal) throws IOException {
        var output = new OutputOptions(Format.TEXT, Format.HTML);
        output.format = "html";
        output.files.add(out);
        Input input = paths.isEmpty() ? Input.empty() : Input.files(paths.toArray(Path[]::new));
        output.check(Tools.filesOf(input));
        RulesOptions.Pair lists = run.rules.pair(before, after);
        Report<ListApproval> report = run.rules
                .tools(run.rules.tariffs().with(lists.after()), terminal)
                .approval(
                        lists.before(),
                        lists.beforeId(),
                        lists.afterId(),
                        fixtures.all(run.rules),
                        input,
                        reading.appliedTo(run.options()));
        output.write(terminal, report);
        return report.content().objections().isEmpty() ? Main.DONE : Main.FOUND;
    }
}
