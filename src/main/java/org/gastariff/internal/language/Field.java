package org.gastariff.internal.language;

import static java.util.stream.Collectors.toCollection;
import static org.gastariff.internal.language.FactType.CAPACITY;
import static org.gastariff.internal.language.FactType.EVENT;
import static org.gastariff.internal.language.FactType.EXCESS;
import static org.gastariff.internal.language.FactType.FLOW;
import static org.gastariff.internal.language.FactType.INVOICE;
import static org.gastariff.internal.language.FactType.LOCATED;
import static org.gastariff.internal.language.FactType.PARAMETER;
import static org.gastariff.internal.language.FactType.PRICED;
import static org.gastariff.internal.language.FactType.ROW;
import static org.gastariff.internal.language.Field.Basis.INPUT;
import static org.gastariff.internal.language.Field.Basis.MARKET;
import static org.gastariff.internal.language.Field.Basis.MATCH;
import static org.gastariff.internal.language.Field.Basis.PERIOD;
import static org.gastariff.internal.language.Field.Basis.SITE;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.MonthNames;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.jspecify.annotations.Nullable;

/** Every field that a condition can name: whose it is, its type and its values. docs/rules.md lists them. */
public enum Field {
    POINT(LOCATED, "point", Type.TEXT, SITE, "The id in points.csv; empty for an event without a point"),
    DIRECTION(LOCATED, "direction", Type.TEXT, SITE, "`\"entry\"` or `\"exit\"`; empty for an event without one"),
    POINT_TYPE(LOCATED, "pointType", Type.TEXT, SITE, "The column `type` of points.csv"),
    POINT_COLUMN(LOCATED, "pointColumn", Type.CELL, SITE, "Any column of points.csv"),
    MONTH(PRICED, "month", Type.TEXT, PERIOD, "`\"January\"` to `\"December\"`"),
    TRADES(LOCATED, "trades", Type.COUNT, MARKET, "How many trades the gas day has"),
    YELLOW_ZONE_TRADES(LOCATED, "yellowZoneTrades", Type.COUNT, MARKET, "How many of them are in the yellow zone"),
    WEEKDAY(
            EnumSet.of(CAPACITY, FLOW, EXCESS),
            "weekday",
            Type.TEXT,
            PERIOD,
            "`\"Monday\"` to `\"Sunday\"`. A list that reads it prices day by day"),
    TYPE(CAPACITY, "type", Type.TEXT, INPUT, "The capacity type"),
    PRODUCT(CAPACITY, "product", Type.TEXT, PERIOD, "As booked or inferred; empty in a list without products"),
    OPTIONS(CAPACITY, "options", Type.OPTIONS, INPUT, "As booked"),
    BOOKED_CAPACITY(CAPACITY, "capacity", Type.NUMBER, INPUT, "In the list's unit; above 0"),
    DAYS(CAPACITY, "days", Type.COUNT, INPUT, "The length of the whole booking; within-day is 1"),
    HOURS(CAPACITY, "hours", Type.COUNT, INPUT, "The length of the whole booking"),
    WITHIN_DAY(CAPACITY, "withinDay", Type.TRUTH, PERIOD, "Booked by the hour, or as that product"),
    TO_END_OF_DAY(CAPACITY, "toEndOfDay", Type.TRUTH, PERIOD, "The booking ends with a gas day"),
    START_TIME(CAPACITY, "startTime", Type.TIME, PERIOD, "A local time such as `\"14:00\"`"),
    PRODUCT_FIRST_MONTH(
            CAPACITY, "productFirstMonth", Type.TEXT, PERIOD, "Of the one product that these days belong to"),
    PRODUCT_LAST_MONTH(CAPACITY, "productLastMonth", Type.TEXT, PERIOD, "Of the same product"),
    BOOKED(CAPACITY, "booked", Type.TRUTH, PERIOD, "`false` for the daily contract that `dailyContract` prices"),
    PREMIUM(CAPACITY, "premium", Type.NUMBER, INPUT, "For each of the list's units; 0 where none is given"),
    BOOKED_ON(CAPACITY, "bookedOn", Type.DATE, INPUT, "Such as `\"2026-01-31\"`; the first day where none is given"),
    FIRST(EnumSet.of(CAPACITY, EVENT), "first", Type.TRUTH, PERIOD, "This part holds the first day"),
    FIRST_IN_MONTH(
            EnumSet.of(CAPACITY, FLOW, EVENT),
            "firstInMonth",
            Type.TRUTH,
            PERIOD,
            "This part is the first in its month"),
    FLOW_QUANTITY(FLOW, "quantity", Type.NUMBER, INPUT, "The kWh of this part; 0 or more"),
    FLOW_MONTH_TOTAL(FLOW, "monthTotal", Type.NUMBER, INPUT, "The kWh of the series' whole month"),
    HIGHEST(EXCESS, "highest", Type.NUMBER, INPUT, "The highest hour, in the list's unit; above 0"),
    TOTAL(EXCESS, "total", Type.NUMBER, INPUT, "The sum of the hours, in the list's unit"),
    COVER(EXCESS, "capacity", Type.NUMBER, INPUT, "What was booked in that highest hour; 0 or more"),
    COVER_OPTIONS(EXCESS, "options", Type.OPTIONS, INPUT, "Those of all bookings at the point on that day"),
    HIGHEST_OF_MONTH(
            EXCESS,
            "highestOfMonth",
            Type.TRUTH,
            INPUT,
            "No day of the month has a higher one here, and no earlier day one as high"),
    KIND(EVENT, "kind", Type.TEXT, INPUT, "As list.yaml declares it"),
    EVENT_QUANTITY(EVENT, "quantity", Type.NUMBER, INPUT, "0 where none is given"),
    COST_GIVEN(EVENT, "costGiven", Type.TRUTH, INPUT, "The event has a cost"),
    EVENT_MONTH_TOTAL(
            EVENT,
            "monthTotal",
            Type.NUMBER,
            INPUT,
            "Unsigned: the shipper's events of this kind and sign in the month"),
    FROM_SHIPPER(
            EVENT,
            "fromShipper",
            Type.TRUTH,
            INPUT,
            "The quantity is not negative: gas goes from the shipper to the operator"),
    PART_MONTH(EVENT, "partMonth", Type.TRUTH, PERIOD, "The event leaves out days of this month"),
    AMOUNT(INVOICE, "amount", Type.NUMBER, INPUT, "The sum of the month's other lines, net"),
    INVOICE_QUANTITY(INVOICE, "quantity", Type.NUMBER, INPUT, "The kWh of all flows"),
    ENTRY_QUANTITY(INVOICE, "entryQuantity", Type.NUMBER, INPUT, "Those at entries"),
    EXIT_QUANTITY(INVOICE, "exitQuantity", Type.NUMBER, INPUT, "Those at exits"),
    INVOICE_CAPACITY(
            INVOICE, "capacity", Type.NUMBER, INPUT, "All bookings in the list's unit, as a mean over the month"),
    NAME(PARAMETER, "name", Type.TEXT, MATCH, "A parameter without a value or default does not match"),
    VALUE(PARAMETER, "value", Type.CELL, MATCH, "`\"true\"`, `\"false\"`, a choice or a number"),
    PARAMETER_NUMBER(PARAMETER, "number", Type.NUMBER, MATCH, "The value of a parameter of type `number`"),
    TABLE(ROW, "table", Type.TEXT, MATCH, "The name of a CSV file in the list's folder, without `.csv`"),
    KEY(ROW, "key", Type.CELL, MATCH, "The row's first column"),
    COLUMN(ROW, "column", Type.CELL, MATCH, "Any column of the row"),
    ROW_NUMBER(ROW, "number", Type.NUMBER, MATCH, "A column that must hold a number"),
    /** What the pattern DailyContract tests. */
    CONTRACT(EnumSet.noneOf(FactType.class), "contract", Type.TRUTH, PERIOD, ""),
    /** What a pattern's own name, such as $c, stands for in a text or a comparison. */
    ITSELF(EnumSet.noneOf(FactType.class), "", Type.TEXT, MATCH, "");

    /** What a field's value follows from. */
    public enum Basis {
        /** The point and direction. */
        SITE,
        /** The day's trades. */
        MARKET,
        /** The fact's days and hours, and the product that they make. */
        PERIOD,
        /** Anything else in the input. The proofs give each such field a dimension. */
        INPUT,
        /** The parameter, row or fact that a pattern has matched. */
        MATCH
    }

    @SuppressWarnings("ImmutableEnumChecker") // Never changed.
    private final Set<FactType> owners;

    private final String word;
    private final Type type;
    private final Basis basis;
    private final String about;

    Field(FactType owner, String word, Type type, Basis basis, String about) {
        this(EnumSet.of(owner), word, type, basis, about);
    }

    Field(Set<FactType> owners, String word, Type type, Basis basis, String about) {
        this.owners = Collections.unmodifiableSet(owners);
        this.word = word;
        this.type = type;
        this.basis = basis;
        this.about = about;
    }

    /** By their words. */
    public static Map<String, Field> allOf(FactType owner) {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (Field field : values()) {
            if (field.owners.contains(owner)) {
                field.spellings().forEach(word -> fields.put(word, field));
            }
        }
        return fields;
    }

    public Set<FactType> owners() {
        return owners;
    }

    public String word() {
        return word;
    }

    /** The clearest first. */
    public List<String> spellings() {
        return this == DAYS
                ? List.of("bookedDays", word)
                : this == HOURS ? List.of("bookedHours", word) : List.of(word);
    }

    public Type type() {
        return type;
    }

    public Basis basis() {
        return basis;
    }

    public String about() {
        return about;
    }

    public boolean takesColumn() {
        return this == POINT_COLUMN || this == COLUMN || this == ROW_NUMBER;
    }

    /** All that it can hold besides the empty text; null for numbers, truths, and cells, which depend on their table. */
    public @Nullable Collection<String> valuesIn(PriceList list) {
        return switch (this) {
            case POINT -> list.points().table().valuesOf("id");
            case DIRECTION -> Point.DIRECTIONS;
            case POINT_TYPE -> list.points().all().stream().map(Point::type).collect(toCollection(TreeSet::new));
            case MONTH, PRODUCT_FIRST_MONTH, PRODUCT_LAST_MONTH -> MonthNames.ALL;
            case WEEKDAY -> Days.WEEKDAYS;
            case TYPE -> list.capacityTypes();
            case PRODUCT -> list.products().stream().map(Product::word).toList();
            case OPTIONS, COVER_OPTIONS -> list.options().keySet();
            case START_TIME ->
                IntStream.range(0, 24)
                        .mapToObj(hour ->
                                list.calendar().dayStart().plusHours(hour).toString())
                        .toList();
            case KIND -> list.events().keySet();
            case NAME -> list.parameters().keySet();
            case TABLE -> list.tables().keySet();
            case POINT_COLUMN,
                    TRADES,
                    YELLOW_ZONE_TRADES,
                    BOOKED_CAPACITY,
                    DAYS,
                    HOURS,
                    WITHIN_DAY,
                    TO_END_OF_DAY,
                    BOOKED,
                    PREMIUM,
                    BOOKED_ON,
                    FIRST,
                    FIRST_IN_MONTH,
                    FLOW_QUANTITY,
                    FLOW_MONTH_TOTAL,
                    HIGHEST,
                    TOTAL,
                    COVER,
                    HIGHEST_OF_MONTH,
                    EVENT_QUANTITY,
                    COST_GIVEN,
                    EVENT_MONTH_TOTAL,
                    FROM_SHIPPER,
                    PART_MONTH,
                    AMOUNT,
                    INVOICE_QUANTITY,
                    ENTRY_QUANTITY,
                    EXIT_QUANTITY,
                    INVOICE_CAPACITY,
                    VALUE,
                    PARAMETER_NUMBER,
                    KEY,
                    COLUMN,
                    ROW_NUMBER,
                    CONTRACT,
                    ITSELF -> null;
        };
    }

    /** Its value in one of its owners. */
    public Exact of(Matchable fact) {
        return fact.read(this);
    }
}
