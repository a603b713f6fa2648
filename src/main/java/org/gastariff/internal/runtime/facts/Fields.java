package org.gastariff.internal.runtime.facts;

import java.math.BigDecimal;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.Matchable;
import org.gastariff.internal.lists.RuleTable;

/** The meaning of each field that a condition can name. */
final class Fields {
    private Fields() {}

    static Exact read(Field field, Matchable fact) {
        return switch (field) {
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
            case POINT_COLUMN, COLUMN, ROW_NUMBER -> throw new IllegalStateException(field + " takes a column");
        };
    }

    private static Exact numberOr(Parameter parameter, Exact otherwise) {
        BigDecimal number = parameter.number();
        return number == null ? otherwise : Exact.of(Fraction.of(number));
    }

    /** The value of a field that takes a column. */
    static Exact cell(Field field, Matchable fact, Exact column) {
        try {
            if (field == Field.POINT_COLUMN) {
                return Exact.of(((Fact) fact).pointColumn(column.asText()));
            }
            RuleTable.Line line = ((Row) fact).line();
            Exact cell = Exact.of(line.cell(column.asText()));
            return field == Field.COLUMN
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
