package org.gastariff.internal.app.cli;

import java.io.IOException;
import org.gastariff.tools.Tools;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "lists",
        description = "Show the price lists; for one, its points, clauses, parameters, event kinds and readings.")
final class ListsCommand implements Job {
    @Parameters(arity = "0..1", paramLabel = "LIST")
    @Nullable
    String list;

    @Mixin
    RulesOptions rules = new RulesOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        Tools tools = rules.tools(terminal);
        terminal.print((list == null ? tools.lists() : tools.list(list)).text());
        return Main.DONE;
    }
}
