package org.gastariff.internal.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Dates;
import org.gastariff.internal.io.notation.Numbers;
import org.gastariff.tools.InvoiceCheck;
import org.gastariff.tools.Invoices;
import org.gastariff.tools.Report;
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
            description = "A table, XRechnung or ZUGFeRD. May be repeated, as for a credit note.")
    List<Path> invoices = new ArrayList<>();

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description =
                    "A table of invoice_charge and charge, which translates the operator's names. Without it, one is proposed.")
    @Nullable
    Path mapping;

    @Option(
            names = "--tolerance",
            paramLabel = "AMOUNT",
            description = "The difference that each invoice line may have. Default: 0.01.")
    String tolerance = "0.01";

    @Option(
            names = "--language",
            paramLabel = "en|de",
            description = "Of the letter, which is the HTML output. Default: en.")
    String language = "en";

    @Option(
            names = "--sender",
            paramLabel = "LINE",
            description = "A line of your name and address in the letter. May be repeated.")
    List<String> sender = new ArrayList<>();

    @Option(names = "--recipient", paramLabel = "LINE", description = "The same for the operator.")
    List<String> recipient = new ArrayList<>();

    @Option(
            names = "--invoice-number",
            paramLabel = "TEXT",
            description = "For the letter, where the invoice's file does not state it.")
    String invoiceNumber = "";

    @Option(names = "--date", paramLabel = "DAY", description = "Of the letter. Default: today.")
    @Nullable
    String date;

    @Option(
            names = "--reply-by",
            paramLabel = "DAY",
            description = "By when the letter asks for a reply. Default: 14 days after its date, and not on a weekend.")
    @Nullable
    String replyBy;

    @Mixin
    OutputOptions output = OutputOptions.forReports();

    @Override
    public int run(Terminal terminal) throws IOException {
        output.check(input.files(invoices, mapping));
        Invoices given = Invoices.files(invoices.toArray(Path[]::new))
                .tolerance(Numbers.standard(tolerance))
                .letter(new Invoices.Letter(
                        language,
                        sender,
                        recipient,
                        invoiceNumber,
                        date == null
                                ? LocalDate.now(ZoneId.systemDefault())
                                : Dates.standard(date).date(),
                        replyBy == null ? null : Dates.standard(replyBy).date()));
        Report<InvoiceCheck> report = input.tools(terminal)
                .verify(input.input(), mapping == null ? given : given.mapping(mapping), input.options());
        InvoiceCheck result = report.content();
        output.write(terminal, report);

        // Text has them already, and so has the overview that is printed beside files.
        if (output.files.isEmpty() && output.format != null && !output.format.equalsIgnoreCase("text")) {
            result.arithmetic().forEach(slip -> terminal.say("notice: " + slip));
        }
        if (!result.proposedMapping().isEmpty()) {
            propose(result.proposedMapping(), terminal);
        }
        return result.agrees() ? Main.DONE : Main.FOUND;
    }

    /** A file of that name may be an earlier proposal that the user has corrected. */
    private void propose(String proposal, Terminal terminal) {
        Path invoice = invoices.get(0);
        Path file = invoice.resolveSibling(
                String.valueOf(invoice.getFileName()).replaceFirst("\\.[^.]*$", "") + "-mapping.csv");
        try {
            Files.writeString(file, proposal, StandardOpenOption.CREATE_NEW);
            terminal.say(
                    "notice: the proposed mapping is in " + file + ". Check it, and confirm it with --mapping " + file);
        } catch (IOException notWritten) {
            terminal.say("notice: the proposed mapping is not written to " + file
                    + (Files.exists(file) ? ", which exists already" : ": " + Text.reasonOf(notWritten))
                    + ". To confirm it, give these lines as a file to --mapping:\n" + proposal);
        }
    }
}
