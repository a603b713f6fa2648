package org.gastariff.internal.tool.verify;

import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.result.ChargeLine;

/**
 * What an invoice line is for. Reference, point, direction and start are empty where the invoice does not say.
 *
 * @param months whole gas months, usually one
 * @param charges ours, in order; for an unknown name, that name
 */
public record Claim(
        String shipper,
        String operator,
        Days months,
        List<String> charges,
        String currency,
        String reference,
        String point,
        String direction,
        String start) {
    static final int REFERENCE = 1;
    static final int START = 8;

    /** The ways of leaving out some of the four details, the most specific first. A set bit keeps a detail. */
    static final List<Integer> DETAILS = IntStream.range(0, 16)
            .boxed()
            .sorted(Comparator.comparingInt((Integer kept) -> -(kept & REFERENCE))
                    .thenComparingInt(kept -> -Integer.bitCount(kept)))
            .toList();

    static Claim of(ChargeLine line) {
        return new Claim(
                line.shipper(),
                line.operator(),
                Days.of(line.month()),
                List.of(line.charge()),
                line.currency(),
                line.reference(),
                line.point(),
                line.direction(),
                line.start().toString());
    }

    /** The first. */
    public YearMonth month() {
        return YearMonth.from(months.first());
    }

    public String charge() {
        return String.join("+", charges);
    }

    int details() {
        return (reference.isEmpty() ? 0 : REFERENCE)
                | (point.isEmpty() ? 0 : 2)
                | (direction.isEmpty() ? 0 : 4)
                | (start.isEmpty() ? 0 : START);
    }

    Claim keeping(int details) {
        if ((details() & ~details) == 0) {
            return this;
        }
        return new Claim(
                shipper,
                operator,
                months,
                charges,
                currency,
                (details & REFERENCE) == 0 ? "" : reference,
                (details & 2) == 0 ? "" : point,
                (details & 4) == 0 ? "" : direction,
                (details & START) == 0 ? "" : start);
    }

    Claim covering(Days otherMonths, List<String> otherCharges) {
        return new Claim(shipper, operator, otherMonths, otherCharges, currency, reference, point, direction, start);
    }

    Claim at(String otherReference, String otherPoint, String otherDirection) {
        return new Claim(
                shipper, operator, months, charges, currency, otherReference, otherPoint, otherDirection, start);
    }

    /** For people. */
    String subject() {
        return subject(point);
    }

    String subject(String pointName) {
        YearMonth last = YearMonth.from(months.last());
        return Text.printable(Stream.of(
                        shipper,
                        operator,
                        month() + (last.equals(month()) ? "" : " to " + last),
                        charge(),
                        reference,
                        point.isEmpty() ? "" : pointName,
                        direction,
                        start)
                .filter(part -> !part.isEmpty())
                .collect(joining(", ")));
    }
}
