package org.gastariff.internal.runtime.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.fault.InputException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.EventRow;
import org.gastariff.internal.input.Scope;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PointNames;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.facts.Cutting;
import org.gastariff.internal.runtime.facts.Event;

/** Checks a party's events against their kinds, and cuts them into months. */
final class EventFacts {
    private record Group(String kind, YearMonth month, int sign) {
        static Group of(EventRow event, YearMonth month) {
            BigDecimal quantity = event.quantity();
            return new Group(event.kind(), month, quantity == null ? 0 : quantity.signum());
        }
    }

    private final Account account;
    private final Map<Group, BigDecimal> monthTotals = new HashMap<>();

    EventFacts(Account account, List<EventRow> all) {
        this.account = account;
        for (EventRow event : all) {
            Days billed = event.days().within(account.billed());
            BigDecimal size =
                    requireNonNullElse(event.quantity(), BigDecimal.ZERO).abs();
            for (LocalDate day = billed.first();
                    !day.isAfter(billed.last());
                    day = Days.endOfMonth(day).plusDays(1)) {
                monthTotals.merge(Group.of(event, YearMonth.from(day)), size, BigDecimal::add);
            }
        }
    }

    void add(EventRow event, Batch batch) {
        YearMonth lastBilled = null;
        for (Account.Stretch stretch : RowFaults.stretches(account, event.days(), event.origin())) {
            PriceList list = stretch.list();
            EventSpec spec = specOf(list, event);
            List<Point> points = pointsOf(list, event);
            var scope = new Scope(
                    list,
                    account.operator().id(),
                    account.shipper(),
                    points.isEmpty() ? "" : points.get(0).id(),
                    points.size() == 1 ? points.get(0).direction() : event.direction(),
                    event.id(),
                    null);
            checkNeed(
                    event,
                    "direction",
                    spec.direction(),
                    !(spec.direction() == EventSpec.Need.NONE ? event.direction() : scope.direction()).isEmpty());
            if (spec.cover() != EventSpec.Cover.NONE) {
                requireHeld(event, stretch, points.get(0));
            }
            Rulebook rules = account.engine().rulebook(list);
            Cutting cutting = rules.needsOf(FactType.EVENT).cutting(event.kind());
            boolean divisible = spec.period() == EventSpec.Period.DAYS;
            LocalDate day = stretch.days().first();
            while (!day.isAfter(stretch.days().last())) {
                var month = YearMonth.from(day);
                BigDecimal total = requireNonNull(monthTotals.get(Group.of(event, month)));
                for (Cutting.Piece piece :
                        cutting.piecesOf(stretch.days().within(Days.of(month)), account.market(), scope)) {
                    Days days = divisible ? piece.days() : event.days().within(Days.of(month));
                    var fact = new Event(
                            account.situationOf(
                                    scope, points, days, piece.days().first(), event.origin()),
                            event,
                            total);
                    if (divisible) {
                        batch.add(rules, fact, piece);
                    } else if (!month.equals(lastBilled)) {
                        batch.add(rules, fact);
                    } else if (piece.primary()) {
                        batch.addRecheck(rules, fact);
                    }
                    lastBilled = month;
                }
                day = Days.endOfMonth(day).plusDays(1);
            }
        }
    }

    private void requireHeld(EventRow event, Account.Stretch stretch, Point point) {
        for (LocalDate day : stretch.days().each()) {
            Fraction left = account.positions().bookedOn(stretch.list(), point, day);
            if (left.signum() < 0) {
                throw refusal(
                        event,
                        "quantity",
                        "leaves the shipper with " + left + " "
                                + stretch.list().unit().word() + " on " + day,
                        "No more can be given away or interrupted than is booked for whole days.");
            }
        }
    }

    private List<Point> pointsOf(PriceList list, EventRow event) {
        PointNames names = account.operator().pointsIn(list);
        if (event.point().isEmpty()) {
            return List.of();
        }
        if (!event.direction().isEmpty()) {
            return List.of(RowFaults.point(names, event.point(), event.direction(), event.origin()));
        }
        List<Point> points = RowFaults.read(event.origin(), "point", () -> names.named(event.point()));
        if (points.stream().map(Point::id).distinct().count() > 1) {
            throw RowFaults.refusal(
                    event.origin(),
                    "direction",
                    new BadValue(
                            Text.quoted(event.point()) + " names an entry and an exit with different ids",
                            "Give the direction."));
        }
        return points;
    }

    private static EventSpec specOf(PriceList list, EventRow event) {
        EventSpec spec = list.events().get(event.kind());
        if (spec == null) {
            throw RowFaults.refusal(
                    event.origin(),
                    "kind",
                    BadValue.unknown(
                            event.kind(),
                            "an event kind of " + list,
                            list.events().keySet()));
        }
        Days days = event.days();
        if (spec.period() == EventSpec.Period.DAY && days.count() > 1) {
            throw refusal(event, "end", "covers one gas day", "Enter an event for each day.");
        }
        if (spec.period() == EventSpec.Period.WITHIN_MONTH && days.last().isAfter(Days.endOfMonth(days.first()))) {
            throw refusal(event, "end", "must lie in one gas month", "Enter an event for each month.");
        }
        if (days.count() > Limits.BOOKING_YEARS * 366) {
            throw refusal(event, "end", "is limited to " + Limits.BOOKING_YEARS + " years", "");
        }
        checkQuantity(spec, event);
        checkNeed(event, "cost", spec.cost(), event.cost() != null);
        checkNeed(event, "point", spec.point(), !event.point().isEmpty());
        return spec;
    }

    private static void checkQuantity(EventSpec spec, EventRow event) {
        BigDecimal quantity = event.quantity();
        if (quantity == null) {
            checkNeed(
                    event,
                    "quantity",
                    spec.quantity() == EventSpec.Quantity.OPTIONAL ? EventSpec.Need.OPTIONAL : EventSpec.Need.REQUIRED,
                    false);
        } else if (quantity.signum() < 0 && spec.quantity() != EventSpec.Quantity.SIGNED) {
            throw refusal(event, "quantity", "takes no negative quantity", "");
        } else if (spec.quantity() == EventSpec.Quantity.WHOLE
                && quantity.stripTrailingZeros().scale() > 0) {
            throw refusal(event, "quantity", "takes a whole number", "");
        }
    }

    private static void checkNeed(EventRow event, String column, EventSpec.Need need, boolean given) {
        if (need == (given ? EventSpec.Need.NONE : EventSpec.Need.REQUIRED)) {
            throw refusal(
                    event, column, (given ? "takes no " : "needs a ") + column, given ? "Leave the cell empty." : "");
        }
    }

    private static InputException refusal(EventRow event, String column, String demand, String fix) {
        return RowFaults.refusal(
                event.origin(), column, new BadValue("an event of kind " + event.kind() + " " + demand, fix));
    }
}
