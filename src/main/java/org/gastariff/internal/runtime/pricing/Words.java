package org.gastariff.internal.runtime.pricing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.BookingRow;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.internal.runtime.facts.Event;
import org.gastariff.internal.runtime.facts.Excess;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Flow;
import org.gastariff.internal.runtime.facts.Invoice;
import org.gastariff.internal.runtime.facts.Row;
import org.gastariff.internal.runtime.facts.Situation;
import org.jspecify.annotations.Nullable;

/**
 * The meaning of each figure that a rule can name. Emitted DRL calls these methods by the rule's own words. A figure reads
 * its fact only when it is worked out, so that alike facts can share it.
 */
public final class Words {
    private static final int HOURS_PER_DAY = 24;

    private Words() {}

    private static <F extends Fact> Figure amount(Class<F> type, Function<F, Fraction> number) {
        return new FactFigure(in -> number.apply(type.cast(in.fact())), false);
    }

    private static <F extends Fact> Figure count(Class<F> type, ToLongFunction<F> number) {
        return new FactFigure(in -> Fraction.of(number.applyAsLong(type.cast(in.fact()))), true);
    }

    public static Figure figure(String text) {
        return Literal.of(text);
    }

    public static Figure figure(Row row, String column) {
        return new TableCell(row.line(), column);
    }

    /** Where a list has this word, only facts at one point are alike. */
    public static Figure pointFigure(Fact fact, String column) {
        List<Point> points = fact.situation().points();
        if (points.size() != 1) {
            throw new BadValue(
                    "pointFigure needs a fact with a point and a direction",
                    "Add the conditions point != \"\" and direction != \"\".");
        }
        return new TableCell(points.get(0).line(), column);
    }

    public static Figure capacity() {
        return new FactFigure(Words::capacityIn, false);
    }

    private static Fraction capacityIn(Evaluation in) {
        if (in.fact() instanceof Capacity booking) {
            BookingRow row = booking.booking();
            if (row.unit() != booking.situation().list().unit()) {
                in.note(() -> "booked as " + row.capacity().toPlainString() + " "
                        + row.unit().word());
            }
            return booking.amount();
        }
        if (in.fact() instanceof Excess excess) {
            in.note(() -> "the capacity booked when the excess was highest");
            return excess.peak().booked();
        }
        return ((Invoice) in.fact()).meanCapacity();
    }

    public static Figure premium() {
        return amount(Capacity.class, Capacity::premium);
    }

    public static Figure linkedCapacity(String point) {
        return new Lookup(in -> LinkedFigures.capacity((Capacity) in.fact(), point));
    }

    public static Figure linkedQuantity(String point) {
        return new Lookup(in -> LinkedFigures.quantity((Flow) in.fact(), point));
    }

    public static Figure amount() {
        return new Lookup(in -> {
            in.note(() -> "the sum of the month's other lines");
            return Literal.of(((Invoice) in.fact()).amount());
        });
    }

    public static Figure amountOf(String charge) {
        return new Lookup(in -> {
            in.situation().list().calculation(charge, true);
            in.note(() -> "the sum of the month's lines of " + charge);
            return Literal.of(((Invoice) in.fact()).amountOf(charge));
        });
    }

    public static Figure entryQuantity() {
        return amount(Invoice.class, Invoice::entryKwh);
    }

    public static Figure exitQuantity() {
        return amount(Invoice.class, Invoice::exitKwh);
    }

    public static Figure quantity() {
        return new FactFigure(
                in -> in.fact() instanceof Event event
                        ? given(in, event.row().quantity(), "quantity")
                        : in.fact() instanceof Flow flow ? flow.kwh() : ((Invoice) in.fact()).kwh(),
                false);
    }

    public static Figure cost() {
        return new FactFigure(in -> given(in, ((Event) in.fact()).row().cost(), "cost"), false);
    }

    private static Fraction given(Evaluation in, @Nullable BigDecimal cell, String column) {
        if (cell == null) {
            throw in.refusal("the event has no " + column, "");
        }
        return Fraction.of(cell);
    }

    public static Figure highestExcess() {
        return new Lookup(Figure.SUM, in -> {
            Excess.Peak peak = ((Excess) in.fact()).peak();
            Situation at = in.situation();
            in.note(() -> "flow minus booked capacity "
                    + (peak.hour() < 0
                            ? "over the gas day"
                            : "in the hour from "
                                    + at.list()
                                            .calendar()
                                            .timeOf(at.asOf(), peak.hour())
                                            .toOffsetDateTime()));
            return Literal.of(peak.flow()).minus(Literal.of(peak.booked()));
        });
    }

    public static Figure totalExcess() {
        return amount(Excess.class, Excess::sumOfHours);
    }

    /** The days that this fact bills; within a day, one. */
    public static Figure days() {
        return count(Fact.class, fact -> fact.situation().days().count());
    }

    public static Figure hours() {
        return count(
                Capacity.class,
                booking -> booking.isWithinDay()
                        ? booking.getHours()
                        : booking.situation()
                                .list()
                                .calendar()
                                .hoursIn(booking.situation().days()));
    }

    public static Figure daysInMonth() {
        return count(Fact.class, fact -> fact.situation().days().first().lengthOfMonth());
    }

    public static Figure daysInYear() {
        return count(Fact.class, fact -> fact.situation().days().first().lengthOfYear());
    }

    public static Figure hoursInYear() {
        return count(Fact.class, fact -> (long) fact.situation().days().first().lengthOfYear() * HOURS_PER_DAY);
    }

    public static Figure shareOfYear() {
        return days().dividedBy(daysInYear());
    }

    /** Of the booking's days in this month; less than all only where the month is cut. */
    public static Figure shareOfMonth() {
        return days().dividedBy(count(
                Capacity.class,
                booking -> inMonthOf(
                        booking.booking().span().days(),
                        booking.situation().days().first())));
    }

    private static int inMonthOf(Days period, LocalDate day) {
        return period.within(Days.of(YearMonth.from(day))).count();
    }

    public static Figure shareOfBooking() {
        return days().dividedBy(count(Capacity.class, Capacity::getDays));
    }

    public static Figure productDays() {
        return count(Capacity.class, booking -> booking.productPeriod().count());
    }

    /** For daily products, their number. */
    public static Figure shareOfProduct() {
        Figure number = days();
        Figure share = number.dividedBy(productDays());
        return new Lookup(
                Figure.PRODUCT, in -> ((Capacity) in.fact()).productPeriod().count() == 1 ? number : share);
    }

    public static Figure productDaysInFirstMonth() {
        return count(
                Capacity.class,
                booking -> inMonthOf(
                        booking.productPeriod(), booking.productPeriod().first()));
    }

    public static Figure productDaysInLastMonth() {
        return count(
                Capacity.class,
                booking -> inMonthOf(
                        booking.productPeriod(), booking.productPeriod().last()));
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

    public static Figure value(String name) {
        return new ValueName(name);
    }

    /** What the list's own rules would charge for one unit of this type, booked for the fact's day. */
    public static Figure dailyContract(String type, String charge) {
        return new Lookup(in -> Literal.of(in.dailyContract(in.fact(), type, charge)));
    }
}
