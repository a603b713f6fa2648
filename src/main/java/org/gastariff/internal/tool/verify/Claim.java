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
import org.jspecify.annotations.Nullable;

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
    static final int POINT = 2;
    static final int DIRECTION = 4;
    static final int START = 8;

    /** The ways of leaving out some of the four details, the most specific first. A set bit keeps a detail. */
    static final List<Integer> DETAILS = IntStream.range(0, 16)
            .boxed()
            .sorted(Comparator.comparingInt((Integer kept) -> -(kept & REFERENCE))
                    .thenComparingInt(kept -> -Integer.bitCount(kept)))
            .toList();

    static Claim of(ChargeLine line) {
        return of(line, Days.of(line.month()), List.of(line.charge()), ~0);
    }

    /** A line's, with only these details. */
    static Claim of(ChargeLine line, Days months, List<String> charges, int details) {
        return new Claim(
                line.shipper(),
                line.operator(),
                months,
                charges,
                line.currency(),
                (details & REFERENCE) == 0 ? "" : line.reference(),
                (details & POINT) == 0 ? "" : line.point(),
                (details & DIRECTION) == 0 ? "" : line.direction(),
                (details & START) == 0 ? "" : line.start().toString());
    }

    /** Millions are looked up, and a record's own methods are slow in Java's quick compiler. */
    @Override
    public int hashCode() {
        int hash = 31 * reference.hashCode() + point.hashCode();
        hash = 31 * (31 * hash + start.hashCode()) + months.first().hashCode();
        return 31 * (31 * hash + (charges.isEmpty() ? 0 : charges.get(0).hashCode())) + shipper.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Claim that
                && reference.equals(that.reference)
                && point.equals(that.point)
                && direction.equals(that.direction)
                && start.equals(that.start)
                && months.equals(that.months)
                && charges.equals(that.charges)
                && currency.equals(that.currency)
                && shipper.equals(that.shipper)
                && operator.equals(that.operator);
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
                | (point.isEmpty() ? 0 : POINT)
                | (direction.isEmpty() ? 0 : DIRECTION)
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
                (details & POINT) == 0 ? "" : point,
                (details & DIRECTION) == 0 ? "" : direction,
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
