package org.gastariff.internal.app.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "drl", description = "Show the DRL that a list's rule files are compiled into, and that Drools runs.")
final class DrlCommand implements Job {
    @Parameters(paramLabel = "LIST", description = "A list's id or folder.")
    String list = "";

    @Mixin
    RulesOptions rules = new RulesOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        RulesOptions.Pair alone = rules.pair(list, list);
        terminal.print(rules.tools(alone.after(), terminal).drl(alone.afterId()).text());
        return Main.DONE;
    }
}
