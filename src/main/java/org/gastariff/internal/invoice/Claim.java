package org.gastariff.internal.invoice;

import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.result.ChargeLine;

/** What an invoice line is for. Reference, point, direction and start are empty where the invoice does not say. */
record Claim(
        String shipper,
        String operator,
        YearMonth month,
        String charge,
        String currency,
        String reference,
        String point,
        String direction,
        String start) {
    /** The ways of leaving out some of the four details, the most specific first. A set bit keeps a detail. */
    static final List<Integer> DETAILS = IntStream.range(0, 16)
            .boxed()
            .sorted(Comparator.comparingInt((Integer kept) -> -(kept & Claim.REFERENCE))
                    .thenComparingInt(kept -> -Integer.bitCount(kept)))
            .toList();

    static final int REFERENCE = 1;
    static final int START = 8;

    static Claim of(ChargeLine line) {
        return new Claim(
                line.shipper(),
                line.operator(),
                line.month(),
                line.charge(),
                line.currency(),
                line.reference(),
                line.point(),
                line.direction(),
                line.start().toString());
    }

    int details() {
        return (reference.isEmpty() ? 0 : REFERENCE)
                | (point.isEmpty() ? 0 : 2)
                | (direction.isEmpty() ? 0 : 4)
                | (start.isEmpty() ? 0 : START);
    }

    Claim keeping(int details) {
        return new Claim(
                shipper,
                operator,
                month,
                charge,
                currency,
                (details & REFERENCE) == 0 ? "" : reference,
                (details & 2) == 0 ? "" : point,
                (details & 4) == 0 ? "" : direction,
                (details & START) == 0 ? "" : start);
    }

    /** For people. */
    String subject() {
        return Text.printable(Stream.of(shipper, operator, month.toString(), charge, reference, point, direction, start)
                .filter(part -> !part.isEmpty())
                .collect(joining(", ")));
    }
}
