package org.gastariff.internal.app.cli;

import java.io.IOException;
import org.gastariff.internal.io.notation.Dates;
import org.gastariff.result.Format;
import org.gastariff.tools.ExplainedLines;
import org.gastariff.tools.LineChoice;
import org.gastariff.tools.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explain",
        description = "Show the arithmetic and clauses behind lines, and why other clauses did not apply.")
final class ExplainCommand implements Job {
    @Mixin
    InputArguments input = new InputArguments();

    @Option(names = "--reference", paramLabel = "ID", description = "The lines of this booking or event.")
    @Nullable
    String reference;

    @Option(names = "--point", description = "The lines at this point.")
    @Nullable
    String point;

    @Option(names = "--day", description = "The lines that hold this gas day.")
    @Nullable
    String day;

    @Option(names = "--charge", description = "The lines of this charge.")
    @Nullable
    String charge;

    @Option(
            names = "--why-not",
            paramLabel = "CLAUSE",
            description = "Say which condition of this clause or rule failed.")
    String whyNot = "";

    @Mixin
    OutputOptions output = new OutputOptions(Format.TEXT, Format.JSON);

    @Override
    public int run(Terminal terminal) throws IOException {
        output.check(input.files());
        LineChoice lines = LineChoice.all();
        lines = input.reading.shipper.isEmpty() ? lines : lines.shipper(input.reading.shipper);
        lines = reference == null ? lines : lines.reference(reference);
        lines = point == null ? lines : lines.point(point);
        lines = charge == null ? lines : lines.charge(charge);
        lines = day == null ? lines : lines.day(Dates.standard(day).date());
        Report<ExplainedLines> report = input.tools(terminal).explain(input.input(), lines, whyNot, input.options());
        var text = new StringBuilder(report.text());
        if (whyNot.isEmpty()) {
            report.content()
                    .unusedClauses()
                    .forEach((list, clauses) -> text.append("Clauses of " + list + " that did not apply: "
                            + String.join(", ", clauses) + ". --why-not CLAUSE says why.\n"));
        }
        output.write(terminal, report, text.toString(), "");
        terminal.notices(report.notices());
        return Main.DONE;
    }
}
