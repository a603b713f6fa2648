package org.gastariff.internal.app.cli;

import java.io.IOException;
import org.gastariff.tools.CheckResult;
import org.gastariff.tools.Report;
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
        Report<CheckResult> report = rules.tools(terminal).check(lists.ids());
        terminal.print(report.text());
        CheckResult result = report.content();
        return result.faults().isEmpty() && (!requireProof || result.doubts().isEmpty()) ? Main.DONE : Main.FOUND;
    }
}
