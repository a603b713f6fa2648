package org.gastariff.tools;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.report.CsvWriter;
import org.gastariff.internal.tool.verify.Claim;
import org.gastariff.internal.tool.verify.Letter;
import org.gastariff.internal.tool.verify.LetterLanguage;
import org.gastariff.internal.tool.verify.Verification;
import org.gastariff.internal.tool.verify.VerificationReport;
import org.jspecify.annotations.Nullable;

/**
 * Invoices compared with the price list.
 *
 * @param arithmetic where the invoices' own sums do not hold
 * @param proposedMapping as CSV, if the operator's names had to be guessed; else empty
 */
public record InvoiceCheck(boolean agrees, List<CheckedLine> lines, List<String> arithmetic, String proposedMapping) {

    /**
     * What is billed for one thing, beside what is due. What the invoice does not tell apart is empty.
     *
     * @param status matching, differing, doubled, unexpected, missing or correction
     * @param cause the likely one, in words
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
            String cause) {}

    static Report<InvoiceCheck> report(Verification result, Catalog catalog, Invoices.@Nullable Letter letter) {
        var forms = new VerificationReport(result);
        var report = new Report<>(() -> checkOf(result), result.notices())
                .asText(forms::text)
                .inShort(forms::overview)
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
                letter.date());
        return report.asHtml(() -> Letter.of(result, catalog, details).html());
    }

    private static InvoiceCheck checkOf(Verification result) {
        return new InvoiceCheck(
                result.agrees(),
                result.findings().stream()
                        .map(finding -> {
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
                                    finding.cause());
                        })
                        .toList(),
                result.slips().stream().map(Object::toString).toList(),
                result.restsOnAGuess() ? CsvWriter.textOf(result.proposal()) : "");
    }
}
