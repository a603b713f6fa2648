package org.gastariff.internal.tool.verify;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Unit;
import org.jspecify.annotations.Nullable;

/**
 * One line of an invoice, in the operator's own words. What it does not state is empty or null.
 *
 * @param position the line's number on the invoice
 * @param texts all its free text, each piece once: the charge's name first, then descriptions, notes, properties and
 *     identifiers, or a table's unused cells that hold words
 * @param product null unless quantity × rate, as they stand, fail to give the amount
 * @param credit whether the invoice marks it as one
 */
public record BillLine(
        Place place,
        String position,
        String shipper,
        String operator,
        @Nullable Days period,
        String charge,
        List<String> texts,
        BigDecimal amount,
        String currency,
        Detail detail,
        @Nullable Measure quantity,
        @Nullable Measure rate,
        @Nullable LineProduct product,
        boolean credit) {

    public static final List<String> COLUMNS = List.of(
            "shipper",
            "operator",
            "month",
            "charge",
            "amount",
            "currency",
            "reference",
            "point",
            "direction",
            "start",
            "end",
            "quantity",
            "unit",
            "rate");

    /** What within its months the line is about. */
    public record Detail(
            String reference,
            String contract,
            String point,
            String direction,
            @Nullable Moment day) {}

    static BigDecimal sumOf(List<BillLine> lines) {
        return lines.stream().map(BillLine::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    BillLine asCredit() {
        return with(amount.negate(), true);
    }

    BillLine with(BigDecimal otherAmount, boolean isCredit) {
        return new BillLine(
                place,
                position,
                shipper,
                operator,
                period,
                charge,
                texts,
                otherAmount,
                currency,
                detail,
                quantity,
                rate,
                product,
                isCredit);
    }

    /** In the order of {@link #COLUMNS}. */
    public List<Object> cells() {
        Moment day = detail.day;
        Days days = day != null ? Days.of(day.date()) : period;
        boolean wholeMonth = days == null || days.equals(Days.of(YearMonth.from(days.first())));
        Unit unit = quantity == null ? null : quantity.unit();
        return List.of(
                shipper,
                operator,
                period == null ? "" : YearMonth.from(period.first()),
                charge,
                amount,
                currency,
                detail.reference,
                detail.point,
                detail.direction,
                days == null || wholeMonth ? "" : days.first(),
                days == null || wholeMonth ? "" : days.last(),
                quantity == null ? "" : quantity.number(),
                unit == null ? "" : unit.written(),
                rate == null ? "" : rate.number());
    }
}
