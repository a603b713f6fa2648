package org.gastariff.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.engine.Engine;
import org.gastariff.internal.engine.Run;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.invoice.Billed;
import org.gastariff.internal.invoice.Correction;
import org.gastariff.internal.report.CsvLines;
import org.gastariff.internal.report.Digest;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.JsonLines;
import org.gastariff.internal.report.LineWriter;
import org.gastariff.internal.report.SettlementPage;
import org.gastariff.internal.report.TextSummary;
import org.gastariff.internal.report.XlsxLines;
import org.gastariff.result.Settlement;
import org.gastariff.result.Summary;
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
        RunOptions options = input.runOptions(terminal);
        List<Path> files = input.files(
                Stream.concat(billed.stream(), Stream.ofNullable(mapping)).toList());
        output.check(files);
        Engine engine = input.run.rules.engine();
        Settlement correction = billed.isEmpty()
                ? null
                : Correction.of(
                        engine,
                        input.sources(),
                        options,
                        billed.stream().map(Billed.Document::of).toList(),
                        mapping == null ? null : Billed.Document.of(mapping),
                        rebill);
        output.write(
                terminal,
                (format, out) -> {
                    if (format == OutputOptions.Format.HTML) {
                        Supplier<Grid> inputs = () -> InputArguments.fingerprintsOf(files);
                        SettlementPage.Made made = correction != null
                                ? SettlementPage.of("Correction", correction, inputs)
                                : SettlementPage.of(engine, engine.read(input.sources(), options), inputs);
                        made.page().write(out);
                        summary = made.summary();
                    } else if (correction != null) {
                        summary = writerOf(format, out)
                                .writeAll(correction.lines().iterator(), correction::summary);
                    } else {
                        try (Run run = engine.start(input.sources(), options)) {
                            summary = writerOf(format, out).writeAll(run, run::summary);
                        }
                    }
                },
                () -> Digest.totals(requireNonNull(summary)).toText() + "\n" + TextSummary.closing(summary) + "\n");
        terminal.notices(requireNonNull(summary).notices());
        return Main.DONE;
    }

    static LineWriter writerOf(OutputOptions.Format format, OutputStream out) throws IOException {
        return switch (format) {
            case CSV -> new CsvLines(out);
            case JSON -> new JsonLines(out);
            case XLSX -> new XlsxLines(out);
            default -> new TextSummary(out);
        };
    }
}
