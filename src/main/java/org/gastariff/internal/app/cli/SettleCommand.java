package org.gastariff.internal.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.SettleOptions;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.report.TextSummary;
import org.gastariff.result.Settlement;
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

    private @Nullable Summary summary;

    @Override
    public int run(Terminal terminal) throws IOException {
        if (billed.isEmpty() && (rebill || mapping != null)) {
            throw new BadValue("--rebill and --mapping need --billed");
        }
        SettleOptions options = input.options(terminal);
        output.check(input.files(
                Stream.concat(billed.stream(), Stream.ofNullable(mapping)).toList()));
        Tools tools = input.run.rules.tools();
        if (billed.isEmpty()) {
            output.write(
                    terminal,
                    (format, out) -> summary = tools.settle(input.input(), options, format, out),
                    () -> TextSummary.overview(requireNonNull(summary)));
        } else {
            Invoices before = Invoices.files(billed.toArray(Path[]::new));
            Report<Settlement> correction =
                    tools.correct(input.input(), mapping == null ? before : before.mapping(mapping), rebill, options);
            output.write(terminal, correction);
            summary = correction.content().summary();
        }
        terminal.notices(requireNonNull(summary).notices());
        return Main.DONE;
    }
}
