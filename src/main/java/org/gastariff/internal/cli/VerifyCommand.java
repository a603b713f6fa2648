package org.gastariff.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.engine.Engine;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.invoice.Invoice;
import org.gastariff.internal.invoice.Verification;
import org.gastariff.internal.invoice.VerificationReport;
import org.gastariff.internal.report.CsvWriter;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.report.Spreadsheet;
import org.gastariff.internal.table.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "verify", description = "Check an operator's invoice against the price list.")
final class VerifyCommand implements Job {
    @Mixin
    InputArguments input = new InputArguments();

    @Option(
            names = "--invoice",
            required = true,
            paramLabel = "FILE",
            description = "A table of shipper, operator, month, charge, amount and currency.")
    Path invoice = Path.of("");

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "A table of invoice_charge and charge, which translates the operator's names.")
    @Nullable
    Path mapping;

    @Option(
            names = "--tolerance",
            paramLabel = "AMOUNT",
            description = "The difference that each invoice line may have. Default: 0.01.")
    String tolerance = "0.01";

    @Mixin
    OutputOptions output = OutputOptions.forReports();

    @Override
    public int run(Terminal terminal) throws IOException {
        List<Path> files = input.files(invoice, mapping);
        output.check(files);
        BigDecimal allowed = Numbers.standard(tolerance);
        if (allowed.signum() < 0) {
            throw new BadValue("--tolerance cannot be negative");
        }
        Engine engine = input.run.rules.engine();
        RunOptions options = input.runOptions(terminal);
        Verification result = Verification.of(
                engine, input.sources(), options, Invoice.read(invoice, mapping, engine.catalog(), options), allowed);
        var report = new VerificationReport(result);
        output.write(
                terminal,
                (format, out) -> {
                    switch (format) {
                        case CSV -> CsvWriter.write(report.lines(), out);
                        case JSON ->
                            Json.write(
                                    Json.object(
                                            "agrees",
                                            result.agrees(),
                                            "totals",
                                            report.totals(),
                                            "lines",
                                            report.lines(),
                                            "rules_fingerprint",
                                            result.rulesFingerprint()),
                                    out);
                        case XLSX -> Spreadsheet.write(report.sheets(), out);
                        case HTML ->
                            report.page(InputArguments.fingerprintsOf(files)).write(out);
                        default -> out.write(report.text().getBytes(UTF_8));
                    }
                },
                report::overview);
        String leftAlone = "left alone: ";
        terminal.notices(result.notices().stream()
                .filter(notice -> Stream.of(invoice, mapping)
                        .noneMatch(file -> notice.message().startsWith(leftAlone + file + ". ")))
                .toList());
        return result.agrees() ? Main.DONE : Main.FOUND;
    }
}
