package org.gastariff.internal.input;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.table.TableRow;
import org.gastariff.internal.lists.CapacityUnit;
import org.gastariff.internal.lists.Operator;
import org.jspecify.annotations.Nullable;

/** Reads a booking's premium and the day on which it was made. */
final class Deals {
    private static final Pattern PER_CAPACITY = Pattern.compile(
            "(?iu)([^/]+?)(?: ?(?:/|per |pro |je ) ?\\(?([km]wh ?/ ?[hd])\\)?)?(?:/(?:runtime|laufzeit))?");

    private Deals() {}

    static BookingRow.Deal read(TableRow row, Operator operator, Span span, @Nullable CapacityUnit unit) {
        if (!row.table().has("premium") && !row.table().has("booked_on")) {
            return BookingRow.Deal.NONE;
        }
        Measure given = row.measure("premium");
        String currency = operator.nearestListTo(span.days().first()).currency();
        BigDecimal premium = given == null
                ? null
                : row.attempt(
                        "premium",
                        () -> premiumOf(given, currency, requireNonNullElse(unit, CapacityUnit.KWH_PER_HOUR)));
        Moment made = row.moment("booked_on");
        if (made != null && made.date().isAfter(span.days().last().plusDays(1))) {
            row.table()
                    .say("a booking's booked_on is after its last day, first in row "
                            + row.place("").row());
        }
        return new BookingRow.Deal(premium, made == null ? null : made.date());
    }

    private static BigDecimal premiumOf(Measure given, String currency, CapacityUnit booked) {
        if (given.number().signum() < 0) {
            throw new BadValue("the premium is negative", "It is a surcharge; leave the cell empty if there is none.");
        }
        Unit unit = given.unit();
        if (unit == null) {
            return given.number();
        }
        Matcher parts = PER_CAPACITY.matcher(unit.written());
        if (!parts.matches() || (parts.group(2) != null && CapacityUnit.named(parts.group(2)) != booked)) {
            throw new BadValue(
                    unit + " does not suit the premium of a booking in " + booked.word(),
                    "Give it in " + currency + " for each " + booked.word() + " and the booking's whole run.");
        }
        return new Measure(given.number(), Unit.named(parts.group(1))).in(currency);
    }
}
