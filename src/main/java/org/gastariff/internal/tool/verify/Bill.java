package org.gastariff.internal.tool.verify;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/**
 * One invoice or credit note, as it states itself. What it does not state is empty.
 *
 * @param slips where its own arithmetic does not hold
 * @param ours whether it is a file of our own charge lines
 */
public record Bill(
        String file, Heading heading, Standing standing, List<BillLine> lines, List<Slip> slips, boolean ours) {
    /** The parties are a name and then the lines of an address. */
    public record Heading(String number, @Nullable LocalDate date, List<String> seller, List<String> buyer) {}

    /**
     * What ties it to other documents.
     *
     * @param preceding the numbers of the invoices that it names
     * @param gross with VAT, and negative for a credit; null if it is not stated
     */
    public record Standing(
            DocumentKind kind,
            List<String> preceding,
            @Nullable BigDecimal gross,
            BigDecimal prepaid) {}

    /** A stated figure that its parts do not give. A letter translates {@code what}, and leaves {@code which} as it is. */
    public record Slip(Place place, String what, String which, BigDecimal stated, BigDecimal computed) {
        public String label() {
            return (what + " " + which).strip();
        }

        String labelIn(LetterLanguage words) {
            return (words.word(what) + " " + which).strip();
        }

        @Override
        public String toString() {
            return place + ": the invoice's arithmetic does not hold: " + Text.quoted(label()) + " is "
                    + stated.toPlainString() + ", where its parts give " + computed.toPlainString();
        }
    }

    BigDecimal net() {
        return BillLine.sumOf(lines);
    }

    Bill with(List<BillLine> otherLines, List<Slip> moreSlips) {
        return new Bill(
                file,
                heading,
                standing,
                otherLines,
                Stream.concat(slips.stream(), moreSlips.stream()).toList(),
                ours);
    }
}
