package org.gastariff.internal.input;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.table.Column;
import org.gastariff.internal.io.table.TableRow;
import org.gastariff.internal.lists.CapacityUnit;
import org.gastariff.internal.lists.Operator;
import org.jspecify.annotations.Nullable;

/**
 * What was agreed for one booking alone: its cells in the columns that were added later, each read by its kind.
 *
 * @param cells by column, without the empty ones
 */
public record Deal(Map<String, Object> cells) {
    public static final Deal NONE = new Deal(Map.of());

    private static final String PREMIUM = "premium";
    private static final String BOOKED_ON = "booked_on";
    private static final Column[] COLUMNS = Schemas.BOOKINGS.declared().stream()
            .filter(column -> column.need() == Column.Need.ADDED_LATER)
            .toArray(Column[]::new);
    private static final Pattern PER_CAPACITY = Pattern.compile(
            "(?iu)([^/]+?)(?: ?(?:/|per |pro |je ) ?\\(?([km]wh ?/ ?[hd])\\)?)?(?:/(?:runtime|laufzeit))?");

    static Deal read(TableRow row, Operator operator, Span span, @Nullable CapacityUnit unit) {
        Deal deal = NONE;
        for (Column column : COLUMNS) {
            String name = column.name();
            if (!row.text(name).isEmpty()) {
                deal = deal.with(
                        name, name.equals(PREMIUM) ? premiumIn(row, operator, span, unit) : cellIn(row, column));
            }
        }
        LocalDate made = deal.bookedOn();
        if (made != null && made.isAfter(span.days().last().plusDays(1))) {
            row.table()
                    .say("a booking's booked_on is after its last day, first in row "
                            + row.place("").row());
        }
        return deal;
    }

    private static @Nullable Object cellIn(TableRow row, Column column) {
        return switch (column.kind()) {
            case TEXT -> row.name(column.name());
            case NUMBER -> row.number(column.name());
            case DATE ->
                Optional.ofNullable(row.moment(column.name())).map(Moment::date).orElse(null);
        };
    }

    private static @Nullable BigDecimal premiumIn(
            TableRow row, Operator operator, Span span, @Nullable CapacityUnit unit) {
        Measure given = row.measure(PREMIUM);
        return given == null
                ? null
                : row.attempt(
                        PREMIUM,
                        () -> premiumOf(
                                given,
                                operator.nearestListTo(span.days().first()).currency(),
                                requireNonNullElse(unit, CapacityUnit.KWH_PER_HOUR)));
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

    /** Null empties the cell. */
    private Deal with(String column, @Nullable Object cell) {
        Map<String, Object> changed = new HashMap<>(cells);
        changed.compute(column, (name, before) -> cell);
        return new Deal(Map.copyOf(changed));
    }

    Deal withoutPremium(LocalDate bookedOn) {
        return with(PREMIUM, null).with(BOOKED_ON, bookedOn);
    }

    /** For each unit of its capacity, and its whole run. */
    public @Nullable BigDecimal premium() {
        return (BigDecimal) cells.get(PREMIUM);
    }

    public @Nullable LocalDate bookedOn() {
        return (LocalDate) cells.get(BOOKED_ON);
    }
}
