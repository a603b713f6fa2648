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

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.MonthNames;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.internal.runtime.facts.Event;
import org.gastariff.internal.runtime.facts.Excess;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Flow;
import org.gastariff.internal.runtime.facts.Invoice;
import org.gastariff.internal.runtime.facts.Parameter;
import org.gastariff.internal.runtime.facts.Row;
import org.jspecify.annotations.Nullable;

/** Every field that a condition can name: whose it is, its type, its values and its meaning. docs/rules.md lists them. */
public enum Field {
    POINT(LOCATED, "point", Type.TEXT, "The id in points.csv; empty for an event without a point"),
    DIRECTION(LOCATED, "direction", Type.TEXT, "`\"entry\"` or `\"exit\"`; empty for an event without one"),
    POINT_TYPE(LOCATED, "pointType", Type.TEXT, "The column `type` of points.csv"),
    POINT_COLUMN(LOCATED, "pointColumn", Type.CELL, "Any column of points.csv"),
    MONTH(PRICED, "month", Type.TEXT, "`\"January\"` to `\"December\"`"),
    TRADES(LOCATED, "trades", Type.COUNT, "How many trades the gas day has"),
    YELLOW_ZONE_TRADES(LOCATED, "yellowZoneTrades", Type.COUNT, "How many of them are in the yellow zone"),
    WEEKDAY(
            EnumSet.of(CAPACITY, FLOW, EXCESS),
            "weekday",
            Type.TEXT,
            "`\"Monday\"` to `\"Sunday\"`. A list that reads it prices day by day"),
    TYPE(CAPACITY, "type", Type.TEXT, "The capacity type"),
    PRODUCT(CAPACITY, "product", Type.TEXT, "As booked or inferred; empty in a list without products"),
    OPTIONS(CAPACITY, "options", Type.OPTIONS, "As booked"),
    BOOKED_CAPACITY(CAPACITY, "capacity", Type.NUMBER, "In the list's unit; above 0"),
    DAYS(CAPACITY, "days", Type.COUNT, "The length of the whole booking; within-day is 1"),
    HOURS(CAPACITY, "hours", Type.COUNT, "The length of the whole booking"),
    WITHIN_DAY(CAPACITY, "withinDay", Type.TRUTH, "Booked by the hour, or as that product"),
    TO_END_OF_DAY(CAPACITY, "toEndOfDay", Type.TRUTH, "The booking ends with a gas day"),
    START_TIME(CAPACITY, "startTime", Type.TIME, "A local time such as `\"14:00\"`"),
    PRODUCT_FIRST_MONTH(CAPACITY, "productFirstMonth", Type.TEXT, "Of the one product that these days belong to"),
    PRODUCT_LAST_MONTH(CAPACITY, "productLastMonth", Type.TEXT, "Of the same product"),
    BOOKED(CAPACITY, "booked", Type.TRUTH, "`false` for the yardstick that `dailyContract` prices"),
    PREMIUM(CAPACITY, "premium", Type.NUMBER, "For each of the list's units; 0 where none is given"),
    BOOKED_ON(CAPACITY, "bookedOn", Type.DATE, "Such as `\"2026-01-31\"`; the first day where none is given"),
    FIRST(EnumSet.of(CAPACITY, EVENT), "first", Type.TRUTH, "This part holds the first day"),
    FIRST_IN_MONTH(
            EnumSet.of(CAPACITY, FLOW, EVENT), "firstInMonth", Type.TRUTH, "This part is the first in its month"),
    FLOW_QUANTITY(FLOW, "quantity", Type.NUMBER, "The kWh of this part; 0 or more"),
    FLOW_MONTH_TOTAL(FLOW, "monthTotal", Type.NUMBER, "The kWh of the series' whole month"),
    HIGHEST(EXCESS, "highest", Type.NUMBER, "The highest hour, in the list's unit; above 0"),
    TOTAL(EXCESS, "total", Type.NUMBER, "The sum of the hours, in the list's unit"),
    COVER(EXCESS, "capacity", Type.NUMBER, "What was booked in that highest hour; 0 or more"),
    COVER_OPTIONS(EXCESS, "options", Type.OPTIONS, "Those of all bookings at the point on that day"),
    HIGHEST_OF_MONTH(
            EXCESS,
            "highestOfMonth",
            Type.TRUTH,
            "No day of the month has a higher one here, and no earlier day one as high"),
    KIND(EVENT, "kind", Type.TEXT, "As list.yaml declares it"),
    EVENT_QUANTITY(EVENT, "quantity", Type.NUMBER, "0 where none is given"),
    COST_GIVEN(EVENT, "costGiven", Type.TRUTH, "The event has a cost"),
    EVENT_MONTH_TOTAL(
            EVENT, "monthTotal", Type.NUMBER, "Unsigned: the shipper's events of this kind and sign in the month"),
    FROM_SHIPPER(
            EVENT,
            "fromShipper",
            Type.TRUTH,
            "The quantity is not negative: gas goes from the shipper to the operator"),
    PART_MONTH(EVENT, "partMonth", Type.TRUTH, "The event leaves out days of this month"),
    AMOUNT(INVOICE, "amount", Type.NUMBER, "The sum of the month's other lines, net"),
    INVOICE_QUANTITY(INVOICE, "quantity", Type.NUMBER, "The kWh of all flows"),
    ENTRY_QUANTITY(INVOICE, "entryQuantity", Type.NUMBER, "Those at entries"),
    EXIT_QUANTITY(INVOICE, "exitQuantity", Type.NUMBER, "Those at exits"),
    INVOICE_CAPACITY(INVOICE, "capacity", Type.NUMBER, "All bookings in the list's unit, as a mean over the month"),
    NAME(PARAMETER, "name", Type.TEXT, "A parameter without a value or default does not match"),
    VALUE(PARAMETER, "value", Type.CELL, "`\"true\"`, `\"false\"`, a choice or a number"),
    PARAMETER_NUMBER(PARAMETER, "number", Type.NUMBER, "The value of a parameter of type `number`"),
    TABLE(ROW, "table", Type.TEXT, "The name of a CSV file in the list's folder, without `.csv`"),
    KEY(ROW, "key", Type.CELL, "The row's first column"),
    COLUMN(ROW, "column", Type.CELL, "Any column of the row"),
    ROW_NUMBER(ROW, "number", Type.NUMBER, "A column that must hold a number"),
    /** What the pattern DailyContract tests. */
    CONTRACT(EnumSet.noneOf(FactType.class), "contract", Type.TRUTH, ""),
    /** What a pattern's own name, such as $c, stands for in a text or a comparison. */
    ITSELF(EnumSet.noneOf(FactType.class), "", Type.TEXT, "");

    @SuppressWarnings("ImmutableEnumChecker") // Never changed.
    private final Set<FactType> owners;

    private final String word;
    private final Type type;
    private final String about;

    Field(FactType owner, String word, Type type, String about) {
        this(EnumSet.of(owner), word, type, about);
    }

    Field(Set<FactType> owners, String word, Type type, String about) {
        this.owners = Collections.unmodifiableSet(owners);
        this.word = word;
        this.type = type;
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
            default -> null;
        };
    }

    /** Its value in one of its owners. */
    public Exact of(Object fact) {
        return switch (this) {
            case POINT -> Exact.of(((Fact) fact).getPoint());
            case DIRECTION -> Exact.of(((Fact) fact).getDirection());
            case POINT_TYPE -> Exact.of(((Fact) fact).getPointType());
            case MONTH -> Exact.of(((Fact) fact).getMonth());
            case TRADES -> Exact.of(((Fact) fact).getTrades());
            case YELLOW_ZONE_TRADES -> Exact.of(((Fact) fact).getYellowZoneTrades());
            case TYPE -> Exact.of(((Capacity) fact).getType());
            case PRODUCT -> Exact.of(((Capacity) fact).getProduct());
            case OPTIONS -> Exact.ofOptions(((Capacity) fact).options());
            case BOOKED_CAPACITY -> Exact.of(((Capacity) fact).amount());
            case DAYS -> Exact.of(((Capacity) fact).getDays());
            case HOURS -> Exact.of(((Capacity) fact).getHours());
            case WITHIN_DAY -> Exact.of(((Capacity) fact).isWithinDay());
            case TO_END_OF_DAY -> Exact.of(((Capacity) fact).isToEndOfDay());
            case START_TIME -> Exact.of(((Capacity) fact).getStartTime());
            case PRODUCT_FIRST_MONTH -> Exact.of(((Capacity) fact).getProductFirstMonth());
            case PRODUCT_LAST_MONTH -> Exact.of(((Capacity) fact).getProductLastMonth());
            case BOOKED -> Exact.of(((Capacity) fact).isBooked());
            case FIRST -> Exact.of(fact instanceof Event event ? event.isFirst() : ((Capacity) fact).isFirst());
            case WEEKDAY -> Exact.of(((Fact) fact).getWeekday());
            case CONTRACT -> Exact.of(((Capacity) fact).isContract());
            case PREMIUM -> Exact.of(((Capacity) fact).premium());
            case BOOKED_ON -> Exact.of(((Capacity) fact).getBookedOn());
            case HIGHEST_OF_MONTH -> Exact.of(((Excess) fact).isHighestOfMonth());
            case FROM_SHIPPER -> Exact.of(((Event) fact).isFromShipper());
            case PART_MONTH -> Exact.of(((Event) fact).isPartMonth());
            case AMOUNT -> Exact.of(((Invoice) fact).amount());
            case INVOICE_QUANTITY -> Exact.of(((Invoice) fact).kwh());
            case ENTRY_QUANTITY -> Exact.of(((Invoice) fact).entryKwh());
            case EXIT_QUANTITY -> Exact.of(((Invoice) fact).exitKwh());
            case INVOICE_CAPACITY -> Exact.of(((Invoice) fact).meanCapacity());
            case FIRST_IN_MONTH -> Exact.of(((Fact) fact).isFirstInMonth());
            case FLOW_QUANTITY -> Exact.of(((Flow) fact).kwh());
            case FLOW_MONTH_TOTAL -> Exact.of(((Flow) fact).monthKwh());
            case HIGHEST -> Exact.of(((Excess) fact).highest());
            case TOTAL -> Exact.of(((Excess) fact).sumOfHours());
            case COVER -> Exact.of(((Excess) fact).peak().booked());
            case COVER_OPTIONS -> Exact.ofOptions(((Excess) fact).options());
            case KIND -> Exact.of(((Event) fact).getKind());
            case EVENT_QUANTITY -> Exact.of(Fraction.of(((Event) fact).quantity()));
            case COST_GIVEN -> Exact.of(((Event) fact).isCostGiven());
            case EVENT_MONTH_TOTAL -> Exact.of(Fraction.of(((Event) fact).monthTotal()));
            case NAME -> Exact.of(((Parameter) fact).getName());
            case VALUE -> numberOr((Parameter) fact, Exact.of(((Parameter) fact).getValue()));
            case PARAMETER_NUMBER -> numberOr((Parameter) fact, Exact.ABSENT);
            case TABLE -> Exact.of(((Row) fact).getTable());
            case KEY -> Exact.of(((Row) fact).getKey());
            case ITSELF -> Exact.of(fact.toString());
            case POINT_COLUMN, COLUMN, ROW_NUMBER -> throw new IllegalStateException(this + " takes a column");
        };
    }

    private static Exact numberOr(Parameter parameter, Exact otherwise) {
        BigDecimal number = parameter.number();
        return number == null ? otherwise : Exact.of(Fraction.of(number));
    }

    /** The value of a field that takes a column. */
    public Exact cellOf(Object fact, Exact column) {
        try {
            if (this == POINT_COLUMN) {
                return Exact.of(((Fact) fact).pointColumn(column.asText()));
            }
            RuleTable.Line line = ((Row) fact).line();
            Exact cell = Exact.of(line.cell(column.asText()));
            return this == COLUMN
                    ? cell
                    : cell.asNumber().fraction() != null
                            ? cell.asNumber()
                            : Exact.undefined(
                                    Text.quoted(cell.asText()) + " in " + line.placeOf(column.asText())
                                            + " is not a number",
                                    "Correct the cell, or add a condition that leaves its row out.");
        } catch (BadValue problem) {
            return Exact.undefined(problem.reason(), problem.fix());
        }
    }
}
