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
 * One line of an invoice, in the operator's own words. What it does not state is empty or null. Lines share their parts,
 * so that millions fit in memory.
 *
 * @param position the line's number on the invoice
 * @param credit whether the invoice marks it as one
 */
public record BillLine(
        long row,
        String position,
        Subject subject,
        String reference,
        Time time,
        BigDecimal amount,
        Figures figures,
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

    /**
     * @param texts all its free text, each piece once: the charge's name first, then descriptions, notes, properties and
     *     identifiers, or a table's unused cells that hold words
     */
    record Subject(
            String file,
            String shipper,
            String operator,
            String charge,
            List<String> texts,
            String currency,
            String contract,
            String point,
            String direction) {
        Subject with(List<String> otherTexts, String otherCurrency) {
            return new Subject(file, shipper, operator, charge, otherTexts, otherCurrency, contract, point, direction);
        }
    }

    /** @param months the whole months of the period */
    record Time(
            @Nullable Days period,
            @Nullable Days months,
            @Nullable Moment day) {
        Time(@Nullable Days period, @Nullable Moment day) {
            this(period, period == null ? null : period.wholeMonths(), day);
        }
    }

    /** @param product null unless quantity × rate, as they stand, fail to give the amount */
    record Figures(
            @Nullable Measure quantity,
            @Nullable Measure rate,
            @Nullable LineProduct product) {
        static final Figures NONE = new Figures(null, null, null);
    }

    public Place place() {
        return Place.of(subject.file, row);
    }

    public String shipper() {
        return subject.shipper;
    }

    public String operator() {
        return subject.operator;
    }

    public String charge() {
        return subject.charge;
    }

    List<String> texts() {
        return subject.texts;
    }

    public String currency() {
        return subject.currency;
    }

    public @Nullable Days period() {
        return time.period;
    }

    @Nullable
    Measure quantity() {
        return figures.quantity;
    }

    @Nullable
    Measure rate() {
        return figures.rate;
    }

    @Nullable
    LineProduct product() {
        return figures.product;
    }

    static BigDecimal sumOf(List<BillLine> lines) {
        return lines.stream().map(BillLine::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    BillLine asCredit() {
        return with(amount.negate(), true);
    }

    BillLine with(BigDecimal otherAmount, boolean isCredit) {
        return new BillLine(row, position, subject, reference, time, otherAmount, figures, isCredit);
    }

    /** In the order of {@link #COLUMNS}. */
    public List<Object> cells() {
        Moment day = time.day;
        Days period = period();
        Measure quantity = quantity();
        Measure rate = rate();
        Days days = day != null ? Days.of(day.date()) : period;
        boolean wholeMonth = days == null || days.equals(Days.of(YearMonth.from(days.first())));
        Unit unit = quantity == null ? null : quantity.unit();
        return List.of(
                shipper(),
                operator(),
                period == null ? "" : YearMonth.from(period.first()),
                charge(),
                amount,
                currency(),
                reference,
                subject.point,
                subject.direction,
                days == null || wholeMonth ? "" : days.first(),
                days == null || wholeMonth ? "" : days.last(),
                quantity == null ? "" : quantity.number(),
                unit == null ? "" : unit.written(),
                rate == null ? "" : rate.number());
    }
}
