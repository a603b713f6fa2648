package org.gastariff.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.gastariff.Internals;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.internal.engine.Engine;
import org.gastariff.internal.report.CsvLines;
import org.gastariff.internal.report.Digest;
import org.gastariff.internal.report.JsonLines;
import org.gastariff.internal.report.LineWriter;
import org.gastariff.internal.report.SettlementPage;
import org.gastariff.internal.report.TextSummary;
import org.gastariff.internal.report.XlsxLines;
import org.gastariff.result.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "settle", description = "Price everything in the input.")
final class SettleCommand implements Job {
    @Mixin
    InputArguments input = new InputArguments();

    @Mixin
    OutputOptions output = OutputOptions.forReports();

    private @Nullable Summary summary;

    @Override
    public int run(Terminal terminal) throws IOException {
        SettleOptions options = input.options(terminal);
        output.check(input.files());
        Tariffs tariffs = input.run.rules.tariffs();
        output.write(
                terminal,
                (format, out) -> summary = format == OutputOptions.Format.HTML
                        ? writePage(tariffs, options, out)
                        : writeLines(tariffs, options, writerOf(format, out)),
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

    private Summary writeLines(Tariffs tariffs, SettleOptions options, LineWriter writer) throws IOException {
        Summary result = tariffs.settle(input.input(), options, line -> {
            try {
                writer.write(line);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
        writer.finish(result);
        return result;
    }

    private Summary writePage(Tariffs tariffs, SettleOptions options, OutputStream out) throws IOException {
        Engine engine = Internals.engineOf(tariffs);
        SettlementPage.Made made = SettlementPage.of(
                engine,
                engine.read(input.sources(), Internals.optionsOf(options)),
                () -> InputArguments.fingerprintsOf(input.files()));
        made.page().write(out);
        return made.summary();
    }
}
