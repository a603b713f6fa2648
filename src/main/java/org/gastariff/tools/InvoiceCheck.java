package org.gastariff.tools;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Supplier;
import org.gastariff.fault.Place;
import org.gastariff.internal.api.AddedLater;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.report.CsvWriter;
import org.gastariff.internal.tool.verify.BillLine;
import org.gastariff.internal.tool.verify.Claim;
import org.gastariff.internal.tool.verify.Letter;
import org.gastariff.internal.tool.verify.LetterLanguage;
import org.gastariff.internal.tool.verify.Verification;
import org.gastariff.internal.tool.verify.VerificationReport;
import org.gastariff.internal.tool.verify.VerificationText;
import org.jspecify.annotations.Nullable;

/**
 * Invoices compared with the price list.
 *
 * @param arithmetic where the invoices' own sums do not hold
 * @param proposedMapping as CSV, if the operator's names had to be guessed; else empty
 */
public record InvoiceCheck(boolean agrees, List<CheckedLine> lines, List<String> arithmetic, String proposedMapping) {
    private static final int MOST_LINES_COPIED = 10_000;

    /**
     * What is billed for one thing, beside what is due. What the invoice does not tell apart is empty.
     *
     * @param status matching, differing, doubled, unexpected, missing, unresolved, correction or not-checked
     * @param cause the likely one, in words
     * @param group the places of the invoice's lines, if only their sum was compared; empty for a single line
     */
    public record CheckedLine(
            String status,
            String shipper,
            String operator,
            YearMonth month,
            String charge,
            String reference,
            String point,
            String direction,
            BigDecimal billed,
            BigDecimal expected,
            String currency,
            String cause,
            @AddedLater List<Place> group) {

        /** With no group. */
        public CheckedLine(
                String status,
                String shipper,
                String operator,
                YearMonth month,
                String charge,
                String reference,
                String point,
                String direction,
                BigDecimal billed,
                BigDecimal expected,
                String currency,
                String cause) {
            this(
                    status, shipper, operator, month, charge, reference, point, direction, billed, expected, currency,
                    cause, List.of());
        }
    }

    static Report<InvoiceCheck> report(Verification result, Invoices.@Nullable Letter letter) {
        return report(result, letter, () -> checkOf(result));
    }

    static <T> Report<T> report(Verification result, Invoices.@Nullable Letter letter, Supplier<T> content) {
        var forms = new VerificationReport(result);
        var report = new Report<>(content, result.notices())
                .asText(new VerificationText(result)::text)
                .inShort(new VerificationText(result)::overview)
                .asCsv(forms::lines)
                .asJson(forms::json)
                .asXlsx(forms::sheets);
        if (letter == null) {
            return report;
        }
        var details = new Letter.Details(
                new LetterLanguage(letter.language()).language(),
                letter.sender(),
                letter.recipient(),
                letter.invoiceNumber(),
                letter.date(),
                Letter.replyDay(letter.date(), letter.replyBy()));
        return report.asHtml(onDraft -> Letter.of(result, details, onDraft).html());
    }

    static InvoiceCheck checkOf(Verification result) {
        List<CheckedLine> lines = result.found().all(finding -> {
            Claim claim = finding.claim();
            return new CheckedLine(
                    Text.wordOf(finding.status()),
                    claim.shipper(),
                    claim.operator(),
                    claim.month(),
                    claim.charge(),
                    claim.reference(),
                    claim.point(),
                    claim.direction(),
                    finding.billed(),
                    finding.expected(),
                    claim.currency(),
                    finding.cause(),
                    finding.isGroup()
                            ? finding.items().stream().map(BillLine::place).toList()
                            : List.of());
        });
        // A short list need not keep the input in memory.
        return new InvoiceCheck(
                result.agrees(),
                lines.size() > MOST_LINES_COPIED ? lines : lines.stream().toList(),
                result.slips().stream().map(Object::toString).toList(),
                result.restsOnAGuess() ? CsvWriter.textOf(result.proposal()) : "");
    }
}
