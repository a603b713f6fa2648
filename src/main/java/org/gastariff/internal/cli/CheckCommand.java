package org.gastariff.internal.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import org.gastariff.internal.authoring.Check;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.report.Grid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "check",
        description = "Compile the rules, and search them for traps, gaps, clashes and rules that never fire.")
final class CheckCommand implements Job {
    @Mixin
    ListChoice lists = new ListChoice();

    @Mixin
    RulesOptions rules = new RulesOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        List<ListFiles> folders = rules.files();
        Check check = Check.of(
                folders,
                lists.among(folders.stream().map(ListFiles::id).toList()),
                RulesOptions.backend(),
                rules.threads());
        terminal.print(check.faults().stream()
                        .map(fault -> Text.printable(fault.toString()) + "\n\n")
                        .collect(joining())
                + Text.count(check.faults().size(), "fault") + " in " + Text.count(check.lists(), "list") + ". "
                + Text.count(check.rules(), "rule")
                + " compiled, and were tried on " + Grid.shown(check.tried()) + " sample cases.\n");
        return check.faults().isEmpty() ? Main.DONE : Main.FOUND;
    }
}
