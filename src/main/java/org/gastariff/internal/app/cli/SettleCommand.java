package org.gastariff.internal.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gastariff.SettleOptions;
import org.gastariff.internal.base.BadValue;
import org.gastariff.result.Notice;
import org.gastariff.result.Summary;
import org.gastariff.tools.Invoices;
import org.gastariff.tools.Report;
import org.gastariff.tools.Tools;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "settle", description = "Price everything in the input.")
final class SettleCommand implements Job {
    @Mixin
    InputArguments input = new InputArguments();

    @Mixin
    OutputOptions output = OutputOptions.forReports();

    @Option(
            names = "--billed",
            paramLabel = "FILE",
            description =
                    "What was billed before, as charge lines or an invoice. Only the differences are given. May be repeated.")
    List<Path> billed = new ArrayList<>();

    @Option(names = "--rebill", description = "With --billed: credit each changed line in full, and bill it anew.")
    boolean rebill;

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "With --billed: translates an invoice's names, as for verify.")
    @Nullable
    Path mapping;

    @Override
    public int run(Terminal terminal) throws IOException {
        if (billed.isEmpty() && (rebill || mapping != null)) {
            throw new BadValue("--rebill and --mapping need --billed");
        }
        SettleOptions options = input.options();
        output.check(input.files(billed, mapping));
        Tools tools = input.tools(terminal);
        if (billed.isEmpty()) {
            List<Notice> notices = new ArrayList<>();
            output.write(terminal, outputs -> {
                Report<Summary> run = tools.settle(input.input(), options, outputs);
                notices.addAll(run.notices());
                return run.overview();
            });
            terminal.notices(notices);
        } else {
            Invoices before = Invoices.files(billed.toArray(Path[]::new));
            output.write(
                    terminal,
                    tools.correct(input.input(), mapping == null ? before : before.mapping(mapping), rebill, options));
        }
        return Main.DONE;
    }
}
