package org.gastariff.internal.app.cli;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "prices", description = "Price one unit of every calendar product, at every point and of every type.")
final class PricesCommand implements Job {
    @Parameters(paramLabel = "LIST", description = "A list's id or folder.")
    String list = "";

    @Mixin
    RunArguments run = new RunArguments();

    @Mixin
    OutputOptions output = OutputOptions.forReports();

    @Override
    public int run(Terminal terminal) throws IOException {
        output.check(List.of());
        RulesOptions.Pair alone = run.rules.pair(list, list);
        output.write(terminal, run.rules.tools(alone.after(), terminal).prices(alone.afterId(), run.options()));
        return Main.DONE;
    }
}
