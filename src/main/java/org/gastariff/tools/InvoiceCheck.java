package org.gastariff.tools;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;

/**
 * Invoices held against the price list.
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
}
