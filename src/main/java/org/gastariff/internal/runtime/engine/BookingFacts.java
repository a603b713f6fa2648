package org.gastariff.internal.runtime.engine;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.gastariff.fault.InputException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.input.BookingRow;
import org.gastariff.internal.input.Scope;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.lists.CapacityTypes;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.internal.runtime.facts.Cutting;
import org.gastariff.internal.runtime.facts.Needs;
import org.jspecify.annotations.Nullable;

/** Cuts a booking where its month, list, product or a parameter changes. */
final class BookingFacts {
    private BookingFacts() {}

    static void add(Account account, BookingRow booking, Batch batch) {
        for (Account.Stretch stretch :
                RowFaults.stretches(account, booking.span().days(), booking.origin())) {
            PriceList list = stretch.list();
            Point point = RowFaults.point(
                    account.operator().pointsIn(list), booking.point(), booking.direction(), booking.origin());
            requireOffered(list, booking);
            if (booking.statedUnit() == null && booking.unit() != list.unit()) {
                batch.notice(
                        NoticeKind.UNIT_ASSUMED,
                        booking.origin(),
                        "a booking without a unit is in " + booking.unit().word() + ", although " + list + " sells "
                                + list.unit().word());
            }
            Product product = productOf(account, list, booking, batch);
            var scope = new Scope(
                    list,
                    point.operator(),
                    account.shipper(),
                    point.id(),
                    point.direction(),
                    booking.id(),
                    booking.bookedOn());
            Rulebook rules = account.engine().rulebook(list);
            Needs needs = rules.needsOf(FactType.CAPACITY);
            noteDeal(booking, list, needs, batch);
            LocalDate day = stretch.days().first();
            while (true) {
                LocalDate last = Days.earlier(stretch.days().last(), Days.endOfMonth(day));
                if (product == Product.WEEK) {
                    last = Days.earlier(
                            last, product.unitOf(booking.span().days(), day).last());
                }
                List<Cutting.Piece> pieces = needs.cutting("").piecesOf(new Days(day, last), account.market(), scope);
                for (int i = 0; i < pieces.size(); i++) {
                    Days days = pieces.get(i).days();
                    var situation = account.situationOf(scope, List.of(point), days, days.first(), booking.origin());
                    batch.add(rules, new Capacity(situation, booking, product), pieces.get(i));
                }
                if (!last.isBefore(stretch.days().last())) {
                    break;
                }
                day = last.plusDays(1);
            }
        }
    }

    private static void noteDeal(BookingRow booking, PriceList list, Needs needs, Batch batch) {
        BigDecimal premium = booking.deal().premium();
        if (premium != null && premium.signum() > 0 && !needs.readsPremium()) {
            batch.notice(
                    NoticeKind.PREMIUM_NOT_CHARGED,
                    booking.origin(),
                    list + " has no clause on auction premiums, so the booking's premium is not charged");
        }
        if (booking.deal().bookedOn() == null && needs.byDayOfBooking()) {
            batch.notice(
                    NoticeKind.BOOKING_DAY_ASSUMED,
                    booking.origin(),
                    list
                            + " prices by the day of booking; without booked_on, that is taken as the booking's first day");
        }
    }

    private static void requireOffered(PriceList list, BookingRow booking) {
        if (!list.capacityTypes().contains(booking.type())) {
            String advice = CapacityTypes.USUAL.contains(booking.type())
                    ? "It offers: " + String.join(", ", list.capacityTypes()) + "."
                    : Spelling.advice(booking.type(), list.capacityTypes());
            throw RowFaults.refusal(
                    booking.origin(),
                    "capacity_type",
                    FaultKind.NOT_OFFERED.of(
                            new BadValue(list + " offers no capacity of type " + Text.quoted(booking.type()), advice)));
        }
        for (String option : booking.options()) {
            if (!list.options().containsKey(option)) {
                throw RowFaults.refusal(
                        booking.origin(),
                        "options",
                        BadValue.unknown(
                                option, "an option of " + list, list.options().keySet()));
            }
        }
    }

    private static @Nullable Product productOf(Account account, PriceList list, BookingRow booking, Batch batch) {
        Product stated = booking.product();
        boolean byLength = list.products().isEmpty();
        if (byLength && !(list.wholeDayWithinDay() && stated == Product.WITHIN_DAY)) {
            return null;
        }
        Span span = booking.span();
        if (stated != null) {
            if (!byLength && !list.products().contains(stated)) {
                throw unsold(list, booking, "sells no " + stated.word() + " product");
            }
            if (!stated.tiles(span)) {
                throw RowFaults.refusal(
                        booking.origin(),
                        "product",
                        new BadValue(
                                (span.isWithinDay() ? "a booking of hours" : span.days()) + " is not made of whole "
                                        + stated.word() + " products",
                                "Correct the dates, or leave the product empty to have it inferred."));
            }
            return stated;
        }
        for (Product product : list.products()) {
            if (product.tiles(span)) {
                if (product == Product.DAY && span.days().count() > 1) {
                    batch.notice(
                            NoticeKind.PRICED_AS_DAYS,
                            booking.origin(),
                            "the booking fits none of the longer products of " + list
                                    + ", so it is priced as single days"
                                    + CheaperSplit.adviceOn(account, list, booking));
                }
                return product;
            }
        }
        throw unsold(
                list,
                booking,
                span.isWithinDay() ? "sells no within-day product" : "sells no product that fits " + span.days());
    }

    private static InputException unsold(PriceList list, BookingRow booking, String what) {
        return RowFaults.refusal(
                booking.origin(),
                "product",
                FaultKind.NOT_OFFERED.of(new BadValue(
                        list + " " + what,
                        "It sells: "
                                + list.products().stream().map(Product::word).collect(joining(", ")) + ".")));
    }
}
