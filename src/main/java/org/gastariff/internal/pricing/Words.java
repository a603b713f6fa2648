package org.gastariff.internal.pricing;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.facts.Capacity;
import org.gastariff.internal.facts.Event;
import org.gastariff.internal.facts.Excess;
import org.gastariff.internal.facts.Fact;
import org.gastariff.internal.facts.Flow;
import org.gastariff.internal.facts.Invoice;
import org.gastariff.internal.facts.Row;
import org.gastariff.internal.facts.Situation;
import org.gastariff.internal.input.BookingRow;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.time.Days;
import org.jspecify.annotations.Nullable;

/** The meaning of each figure that a rule can name. Emitted DRL calls these methods by the rule's own words. */
public final class Words {
    private static final int HOURS_PER_DAY = 24;

    private Words() {}

    public static Figure figure(String text) {
        return Literal.of(text);
    }

    public static Figure figure(Row row, String column) {
        return new TableCell(row.line(), column);
    }

    public static Figure pointFigure(Fact fact, String column) {
        List<Point> points = fact.situation().points();
        if (points.size() != 1) {
            throw new BadValue(
                    "pointFigure needs a fact with a point and a direction",
                    "Add the conditions point != \"\" and direction != \"\".");
        }
        return new TableCell(points.get(0).line(), column);
    }

    public static Figure capacity(Capacity booking) {
        Figure amount = Literal.of(booking.amount());
        BookingRow row = booking.booking();
        return row.unit() == booking.situation().list().unit()
                ? amount
                : Lookup.noted(
                        amount,
                        () -> "booked as " + row.capacity().toPlainString() + " "
                                + row.unit().word());
    }

    public static Figure capacity(Excess excess) {
        return Lookup.noted(
                Literal.of(excess.peak().booked()), () -> "the capacity booked when the excess was highest");
    }

    public static Figure capacity(Invoice invoice) {
        return Literal.of(invoice.meanCapacity());
    }

    public static Figure premium(Capacity booking) {
        return Literal.of(booking.premium());
    }

    public static Figure linkedCapacity(Capacity booking, String point) {
        return LinkedFigures.capacity(booking, point);
    }

    public static Figure linkedQuantity(Flow flow, String point) {
        return LinkedFigures.quantity(flow, point);
    }

    public static Figure amount(Invoice invoice) {
        return Lookup.noted(Literal.of(invoice.amount()), () -> "the sum of the month's other lines");
    }

    public static Figure amountOf(Invoice invoice, String charge) {
        return new Lookup(in -> {
            in.situation().list().calculation(charge, true);
            in.note(() -> "the sum of the month's lines of " + charge);
            return Literal.of(invoice.amountOf(charge));
        });
    }

    public static Figure entryQuantity(Invoice invoice) {
        return Literal.of(invoice.entryKwh());
    }

    public static Figure exitQuantity(Invoice invoice) {
        return Literal.of(invoice.exitKwh());
    }

    public static Figure quantity(Invoice invoice) {
        return Literal.of(invoice.kwh());
    }

    public static Figure quantity(Flow flow) {
        return Literal.of(flow.kwh());
    }

    public static Figure quantity(Event event) {
        return given(event.row().quantity(), "quantity");
    }

    public static Figure cost(Event event) {
        return given(event.row().cost(), "cost");
    }

    private static Figure given(@Nullable BigDecimal cell, String column) {
        return new Lookup(in -> {
            if (cell == null) {
                throw in.refusal("the event has no " + column, "");
            }
            return Literal.of(Fraction.of(cell));
        });
    }

    public static Figure highestExcess(Excess excess) {
        Excess.Peak peak = excess.peak();
        Situation at = excess.situation();
        return Lookup.noted(
                Literal.of(peak.flow()).minus(Literal.of(peak.booked())),
                () -> "flow minus booked capacity "
                        + (peak.hour() < 0
                                ? "over the gas day"
                                : "in the hour from "
                                        + at.list()
                                                .calendar()
                                                .timeOf(at.asOf(), peak.hour())
                                                .toOffsetDateTime()));
    }

    public static Figure totalExcess(Excess excess) {
        return Literal.of(excess.sumOfHours());
    }

    /** The days that this fact bills; within a day, one. */
    public static Figure days(Fact fact) {
        return Literal.of(fact.situation().days().count());
    }

    public static Figure hours(Capacity booking) {
        Situation at = booking.situation();
        return Literal.of(
                booking.isWithinDay()
                        ? booking.getHours()
                        : at.list().calendar().hoursIn(at.days()));
    }

    public static Figure daysInMonth(Fact fact) {
        return Literal.of(fact.situation().days().first().lengthOfMonth());
    }

    public static Figure daysInYear(Fact fact) {
        return Literal.of(fact.situation().days().first().lengthOfYear());
    }

    public static Figure hoursInYear(Fact fact) {
        return Literal.of((long) fact.situation().days().first().lengthOfYear() * HOURS_PER_DAY);
    }

    public static Figure shareOfYear(Fact fact) {
        return days(fact).dividedBy(daysInYear(fact));
    }

    /** Of the booking's days in this month; less than all only where the month is cut. */
    public static Figure shareOfMonth(Capacity booking) {
        Days month = Days.of(YearMonth.from(booking.situation().days().first()));
        return days(booking)
                .dividedBy(
                        Literal.of(booking.booking().span().days().within(month).count()));
    }

    public static Figure shareOfBooking(Capacity booking) {
        return days(booking).dividedBy(Literal.of(booking.getDays()));
    }

    public static Figure productDays(Capacity booking) {
        return Literal.of(booking.productPeriod().count());
    }

    /** For daily products, their number. */
    public static Figure shareOfProduct(Capacity booking) {
        return booking.productPeriod().count() == 1
                ? days(booking)
                : days(booking).dividedBy(productDays(booking));
    }

    public static Figure productDaysInFirstMonth(Capacity booking) {
        Days period = booking.productPeriod();
        return Literal.of(period.within(Days.of(YearMonth.from(period.first()))).count());
    }

    public static Figure productDaysInLastMonth(Capacity booking) {
        Days period = booking.productPeriod();
        return Literal.of(period.within(Days.of(YearMonth.from(period.last()))).count());
    }

    public static Figure parameter(String name) {
        return new Lookup(in -> MarketFigures.parameter(in, name));
    }

    public static Figure monthlyMean(String... parameters) {
        return new Lookup(Figure.PRODUCT, in -> MarketFigures.monthlyMean(in, List.of(parameters)));
    }

    public static Figure meanTradePrice() {
        return new Lookup(Figure.PRODUCT, MarketFigures::meanTradePrice);
    }

    public static Figure lowestYellowZonePrice() {
        return new Lookup(in -> MarketFigures.yellowZonePrice(in, Comparator.naturalOrder()));
    }

    public static Figure highestYellowZonePrice() {
        return new Lookup(in -> MarketFigures.yellowZonePrice(in, Comparator.reverseOrder()));
    }

    /** A working value that other rules set for the same fact. */
    public static Figure value(String name) {
        return new Lookup(in -> in.valueNamed(name));
    }

    /** What the list's own rules would charge for one unit of this type, booked for the fact's day. */
    public static Figure dailyContract(Fact fact, String type, String charge) {
        return new Lookup(in -> Literal.of(in.dailyContract(fact, type, charge)));
    }
}
