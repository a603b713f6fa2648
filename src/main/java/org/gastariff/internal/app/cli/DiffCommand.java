package org.gastariff.internal.app.cli;

import java.io.IOException;
import java.util.List;
import org.gastariff.tools.ListDiff;
import org.gastariff.tools.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description = "Say which cases cost something else, or are refused, by another list. It needs no input.")
final class DiffCommand implements Job {
    @Parameters(
            index = "0",
            paramLabel = "OLD",
            description = "A list's id or folder, or a rules folder that has NEW's id.")
    String before = "";

    @Parameters(index = "1", paramLabel = "NEW", description = "The same.")
    String after = "";

    @Mixin
    RulesOptions rules = new RulesOptions();

    @Mixin
    OutputOptions output = OutputOptions.forReports();

    @Override
    public int run(Terminal terminal) throws IOException {
        output.check(List.of());
        RulesOptions.Pair lists = rules.pair(before, after);
        Report<ListDiff> report =
                rules.tools(lists.after(), terminal).diff(lists.before(), lists.beforeId(), lists.afterId());
        output.write(terminal, report);
        return report.content().provedSame() ? Main.DONE : Main.FOUND;
    }
}
