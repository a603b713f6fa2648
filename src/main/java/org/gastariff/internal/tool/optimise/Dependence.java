package org.gastariff.internal.tool.optimise;

import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.Word;

/** What a field or word can make a booking's price depend on, besides its point, its product and the day that is billed. */
enum Dependence {
    NONE(""),
    /** Among those of the same point, or at other points. */
    OTHER_BOOKINGS("depends on the shipper's other bookings"),
    SIZE("is not proportional to a booking's capacity"),
    ID("depends on a booking's id"),
    DAY_OF_BOOKING("depends on the day of booking"),
    LENGTH("depends on a booking's length"),
    /** A run of products may then cost something else than its products one by one. */
    WHOLE_BOOKING("depends on a booking's whole run"),
    /** In a list without products, that is the whole booking. */
    WHOLE_PRODUCT("depends on a booking's whole run");

    private final String phrase;

    Dependence(String phrase) {
        this.phrase = phrase;
    }

    /** To go after the name of a rule. */
    String phrase() {
        return phrase;
    }

    static Dependence of(Field field) {
        return switch (field) {
            case BOOKED_CAPACITY -> SIZE;
            case DAYS -> LENGTH;
            case HOURS, FIRST, FIRST_IN_MONTH -> WHOLE_BOOKING;
            case PRODUCT_FIRST_MONTH, PRODUCT_LAST_MONTH -> WHOLE_PRODUCT;
            case BOOKED_ON -> DAY_OF_BOOKING;
            case ITSELF -> ID;
            case AMOUNT, INVOICE_CAPACITY -> OTHER_BOOKINGS;
            // The same for all bookings of one product at one point on one day.
            case POINT,
                    DIRECTION,
                    POINT_TYPE,
                    POINT_COLUMN,
                    MONTH,
                    TRADES,
                    YELLOW_ZONE_TRADES,
                    WEEKDAY,
                    TYPE,
                    PRODUCT,
                    OPTIONS,
                    WITHIN_DAY,
                    TO_END_OF_DAY,
                    START_TIME,
                    BOOKED,
                    CONTRACT,
                    PREMIUM,
                    NAME,
                    VALUE,
                    PARAMETER_NUMBER,
                    TABLE,
                    KEY,
                    COLUMN,
                    ROW_NUMBER -> NONE;
            // No plan changes a flow or an event, and every plan leaves no excess.
            case FLOW_QUANTITY,
                    FLOW_MONTH_TOTAL,
                    INVOICE_QUANTITY,
                    ENTRY_QUANTITY,
                    EXIT_QUANTITY,
                    KIND,
                    EVENT_QUANTITY,
                    COST_GIVEN,
                    EVENT_MONTH_TOTAL,
                    FROM_SHIPPER,
                    PART_MONTH,
                    HIGHEST,
                    TOTAL,
                    COVER,
                    COVER_OPTIONS,
                    HIGHEST_OF_MONTH -> NONE;
        };
    }

    static Dependence of(Word word) {
        return switch (word) {
            case LINKED_CAPACITY, AMOUNT, AMOUNT_OF -> OTHER_BOOKINGS;
            case SHARE_OF_MONTH, SHARE_OF_BOOKING -> WHOLE_BOOKING;
            case SHARE_OF_PRODUCT, PRODUCT_DAYS, PRODUCT_DAYS_IN_FIRST_MONTH, PRODUCT_DAYS_IN_LAST_MONTH ->
                WHOLE_PRODUCT;
            // Proportion follows these through the arithmetic.
            case CAPACITY_OF, DAYS, HOURS, SHARE_OF_YEAR, VALUE -> NONE;
            // The same for all bookings at one point on one day.
            case CELL,
                    POINT_FIGURE,
                    PREMIUM,
                    SHARE_OF_DAY,
                    DAYS_IN_MONTH,
                    DAYS_IN_YEAR,
                    HOURS_IN_YEAR,
                    PARAMETER,
                    MONTHLY_MEAN,
                    MEAN_TRADE_PRICE,
                    LOWEST_YELLOW_ZONE_PRICE,
                    HIGHEST_YELLOW_ZONE_PRICE -> NONE;
            // No plan changes a flow or an event, and every plan leaves no excess.
            case LINKED_QUANTITY,
                    ENTRY_QUANTITY,
                    EXIT_QUANTITY,
                    QUANTITY,
                    COST,
                    DAILY_CONTRACT,
                    HIGHEST_EXCESS,
                    TOTAL_EXCESS -> NONE;
        };
    }
}
