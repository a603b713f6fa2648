package org.gastariff.internal.runtime.facts;

import java.math.BigDecimal;
import java.util.List;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.input.BookingRow;
import org.gastariff.internal.language.FactType;
import org.jspecify.annotations.Nullable;

/** The days of a booking that share a month, a list, a product and the parameters. */
public final class Capacity extends Fact {
    private final BookingRow booking;
    private final @Nullable Product product;
    private final boolean booked;

    /** In a list where only a booking's length counts, the product is null or within-day. */
    public Capacity(Situation situation, BookingRow booking, @Nullable Product product) {
        this(situation, booking, product, true);
    }

    private Capacity(Situation situation, BookingRow booking, @Nullable Product product, boolean booked) {
        super(FactType.CAPACITY, situation);
        this.booking = booking;
        this.product = product;
        this.booked = booked;
    }

    /** Capacity for the day of an excess or event, which nobody booked. Its price is the basis of their charge. */
    public static Capacity dailyContract(Fact fact, String type, int units) {
        Situation at = fact.situation().onItsDay();
        var row = BookingRow.madeUp(
                "",
                fact.getPoint(),
                fact.getDirection(),
                new Span(at.days(), 0, 0),
                BigDecimal.valueOf(units),
                at.list().unit(),
                type,
                at.origin());
        return new Capacity(at, row, at.list().products().isEmpty() ? null : Product.DAY, false);
    }

    public BookingRow booking() {
        return booking;
    }

    @Override
    public String reference() {
        return booking.id();
    }

    /** In the list's unit. */
    public Fraction amount() {
        return booking.unit()
                .convert(Fraction.of(booking.capacity()), situation().list().unit());
    }

    /** The one product that these days belong to; the whole booking in a list without products. */
    public Days productPeriod() {
        Days whole = booking.span().days();
        return product == null
                ? whole
                : product.unitOf(whole, situation().days().first());
    }

    public String getType() {
        return booking.type();
    }

    public List<String> options() {
        return booking.options();
    }

    public String getProduct() {
        return product == null || situation().list().products().isEmpty() ? "" : product.word();
    }

    public int getDays() {
        return booking.span().days().count();
    }

    public boolean isWithinDay() {
        return booking.span().isWithinDay() || product == Product.WITHIN_DAY;
    }

    public int getHours() {
        Span span = booking.span();
        return span.isWithinDay() ? span.hours() : situation().list().calendar().hoursIn(span.days());
    }

    public String getStartTime() {
        Span span = booking.span();
        return situation()
                .list()
                .calendar()
                .timeOf(span.days().first(), span.firstHour())
                .toLocalTime()
                .toString();
    }

    public boolean isToEndOfDay() {
        Span span = booking.span();
        return !span.isWithinDay()
                || span.firstHour() + span.hours()
                        == situation().list().calendar().hoursIn(span.days());
    }

    public boolean isBooked() {
        return booked;
    }

    public boolean isContract() {
        return !booked;
    }

    /** For each of the list's units; 0 where there is none. */
    public Fraction premium() {
        BigDecimal premium = booking.deal().premium();
        return premium == null
                ? Fraction.ZERO
                : situation().list().unit().convert(Fraction.of(premium), booking.unit());
    }

    public String getBookedOn() {
        return booking.bookedOn().toString();
    }

    public boolean isFirst() {
        return situation().days().first().equals(booking.span().days().first());
    }

    @Override
    public boolean isFirstInMonth() {
        return isFirst() || situation().days().first().getDayOfMonth() == 1;
    }

    public String getProductFirstMonth() {
        return Days.monthName(productPeriod().first());
    }

    public String getProductLastMonth() {
        return Days.monthName(productPeriod().last());
    }

    @Override
    public String toString() {
        return describedAs(booked ? "booking " + Text.quoted(booking.id()) : "a daily contract");
    }

    /** With its type, length, place and days after this name. */
    public String describedAs(String name) {
        Span span = booking.span();
        String length = span.isWithinDay()
                ? Text.count(span.hours(), "hour") + " from " + getStartTime()
                : Text.count(getDays(), "day");
        String options = booking.options().isEmpty() ? "" : ", " + String.join(" ", booking.options());
        return name + " (" + booking.type() + ", " + length + options + ")" + whereAndWhen();
    }
}
