package org.gastariff.internal.app.cli;

import java.io.IOException;
import java.util.List;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.tool.check.Check;
import org.gastariff.internal.tool.check.CheckReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Prove that the rules have no gap, clash or dead rule, and search them for slips.")
final class CheckCommand implements Job {
    @Mixin
    ListChoice lists = new ListChoice();

    @Mixin
    RulesOptions rules = new RulesOptions();

    @Option(names = "--require-proof", description = "Fail also if something is neither proved nor shown.")
    boolean requireProof;

    @Override
    public int run(Terminal terminal) throws IOException {
        List<ListFiles> folders = rules.files();
        Check.All check = Check.of(
                folders,
                lists.among(folders.stream().map(ListFiles::id).toList()),
                RulesOptions.backend(),
                rules.threads());
        terminal.print(CheckReport.text(check));
        boolean open = requireProof
                && check.lists().stream().anyMatch(list -> !list.doubts().isEmpty());
        return check.faults().isEmpty() && !open ? Main.DONE : Main.FOUND;
    }
}
