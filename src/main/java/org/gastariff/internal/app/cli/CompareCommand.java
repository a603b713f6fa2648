package org.gastariff.internal.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.result.Format;
import org.gastariff.tools.CostChange;
import org.gastariff.tools.Report;
import org.gastariff.tools.Tools;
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
            paramLabel = "DIR|LIST",
            description =
                    "A rules folder, or a list that then prices all its operator's days. It is 'before'; the rules in use are 'after'.")
    Path against = Path.of("");

    @Mixin
    OutputOptions output = new OutputOptions(Format.TEXT, Format.CSV, Format.JSON);

    @Override
    public int run(Terminal terminal) throws IOException {
        output.check(input.files());
        RulesOptions rules = input.run.rules;
        Tariffs after = rules.tariffs();
        SettleOptions options = input.options();
        Tariffs before = rules.named(against.toString());
        boolean isOneList =
                !Files.isDirectory(against) || (RulesOptions.isOneList(against) && !isInForce(before, after));
        Tools tools = rules.tools(after, terminal);
        Report<CostChange> report = isOneList
                ? tools.compare(before, before.listIds().get(0), input.input(), options)
                : tools.compare(before, input.input(), options);
        String text = "Before: " + against + "\nAfter:  "
                + rules.folder().map(Path::toString).orElse("the lists in the jar") + "\n\n" + report.text();
        output.write(terminal, report, text, text);
        terminal.notices(report.notices());
        if (isOneList
                && report.content().changedLines() == 0
                && options.assumedLists().isEmpty()) {
            terminal.say("notice: 'after' is the list in force on the input's days; --assume LIST chooses another");
        }
        return Main.DONE;
    }

    /** An earlier state of a list in use prices its own days only. */
    private static boolean isInForce(Tariffs list, Tariffs inUse) {
        String id = list.listIds().get(0);
        return inUse.listIds().contains(id) && !inUse.only(id).fingerprint().equals(list.fingerprint());
    }
}
