package org.gastariff.internal.language;

import static org.gastariff.internal.language.FactType.CAPACITY;
import static org.gastariff.internal.language.FactType.EVENT;
import static org.gastariff.internal.language.FactType.EXCESS;
import static org.gastariff.internal.language.FactType.FLOW;
import static org.gastariff.internal.language.FactType.PRICED;
import static org.gastariff.internal.language.FactType.ROW;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.gastariff.internal.base.Text;

/** Every figure that a rule can name, with what it takes. Each is a method of Words, and docs/rules.md lists them. */
public enum Word {
    CELL("figure", Set.of(ROW), "A cell of a table", Argument.COLUMN),
    POINT_FIGURE("pointFigure", FactType.LOCATED, "A cell of points.csv", Argument.COLUMN),
    CAPACITY_OF(
            "capacity",
            Set.of(CAPACITY, EXCESS, FactType.INVOICE),
            "A booking's, what was booked under an excess, or an invoice's mean, in the list's unit"),
    PREMIUM("premium", Set.of(CAPACITY), "For each of the list's units and the whole booking"),
    LINKED_CAPACITY(
            "linkedCapacity",
            Set.of(CAPACITY),
            "The part that the shipper's bookings in the other direction at that point match",
            Argument.POINT),
    LINKED_QUANTITY(
            "linkedQuantity",
            Set.of(FLOW),
            "The kWh that the shipper's flow in the other direction at that point matches, day by day",
            Argument.POINT),
    AMOUNT("amount", Set.of(FactType.INVOICE), "The sum of the month's other lines"),
    AMOUNT_OF("amountOf", Set.of(FactType.INVOICE), "Those of one charge", Argument.CHARGE),
    ENTRY_QUANTITY("entryQuantity", Set.of(FactType.INVOICE), "The month's kWh at entries"),
    EXIT_QUANTITY("exitQuantity", Set.of(FactType.INVOICE), "The month's kWh at exits"),
    QUANTITY("quantity", Set.of(FLOW, EVENT, FactType.INVOICE), "A flow's or an invoice's kWh, or an event's quantity"),
    COST("cost", Set.of(EVENT), "An event's cost"),
    HIGHEST_EXCESS("highestExcess", Set.of(EXCESS), "The highest hour, in the list's unit"),
    TOTAL_EXCESS("totalExcess", Set.of(EXCESS), "The sum of the hours, in the list's unit"),
    DAYS("days", PRICED, "Those that this fact bills"),
    HOURS("hours", Set.of(CAPACITY), "Those that this fact bills"),
    DAYS_IN_MONTH("daysInMonth", PRICED, "Of the calendar month"),
    DAYS_IN_YEAR("daysInYear", PRICED, "Of the calendar year"),
    HOURS_IN_YEAR("hoursInYear", PRICED, "Of the calendar year"),
    SHARE_OF_YEAR("shareOfYear", PRICED, "`billedDays` / `daysInYear`"),
    SHARE_OF_MONTH(
            "shareOfMonth",
            Set.of(CAPACITY),
            "`billedDays` / the booking's days in this month; 1 unless the month is cut"),
    SHARE_OF_BOOKING("shareOfBooking", Set.of(CAPACITY), "`billedDays` / the whole booking's"),
    SHARE_OF_PRODUCT(
            "shareOfProduct", Set.of(CAPACITY), "`billedDays` / `productDays`; for daily products, their number"),
    PRODUCT_DAYS("productDays", Set.of(CAPACITY), "Of the one product that these days belong to"),
    PRODUCT_DAYS_IN_FIRST_MONTH("productDaysInFirstMonth", Set.of(CAPACITY), "Of the same product"),
    PRODUCT_DAYS_IN_LAST_MONTH("productDaysInLastMonth", Set.of(CAPACITY), "Of the same product"),
    PARAMETER(
            "parameter",
            Set.of(),
            "Its value on the day. Without one, the input is refused by name and day",
            Argument.PARAMETER),
    MONTHLY_MEAN(
            "monthlyMean",
            Set.of(),
            "The mean of one or more parameters over the month's days that have them",
            Argument.PARAMETER),
    MEAN_TRADE_PRICE("meanTradePrice", Set.of(), "Of the day's trades, weighted by quantity"),
    LOWEST_YELLOW_ZONE_PRICE("lowestYellowZonePrice", Set.of(), "Of the day's trades"),
    HIGHEST_YELLOW_ZONE_PRICE("highestYellowZonePrice", Set.of(), "Of the day's trades"),
    VALUE("value", Set.of(), "A working value. It is worked out only if something uses it", Argument.VALUE),
    DAILY_CONTRACT(
            "dailyContract",
            Set.of(EXCESS, EVENT),
            "What the list's own rules charge for one unit of that type on the day of the excess or event",
            Argument.TYPE,
            Argument.CHARGE);

    /** What a text in a word's brackets names. */
    public enum Argument {
        COLUMN,
        PARAMETER,
        VALUE,
        TYPE,
        POINT,
        CHARGE
    }

    private final String word;
    private final String about;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed.
    private final Set<FactType> subjects;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed.
    private final List<Argument> texts;

    Word(String word, Set<FactType> subjects, String about, Argument... texts) {
        this.word = word;
        this.subjects = subjects;
        this.about = about;
        this.texts = List.of(texts);
    }

    public String word() {
        return word;
    }

    /** The clearest first. */
    public List<String> spellings() {
        return this == DAYS
                ? List.of("billedDays", word)
                : this == HOURS ? List.of("billedHours", word) : List.of(word);
    }

    public String about() {
        return about;
    }

    /** What its first argument may be; empty if it takes no fact. */
    public List<FactType> subjects() {
        return subjects.stream().sorted().toList();
    }

    List<Argument> texts() {
        return texts;
    }

    public boolean readsTrades() {
        return this == MEAN_TRADE_PRICE || this == LOWEST_YELLOW_ZONE_PRICE || this == HIGHEST_YELLOW_ZONE_PRICE;
    }

    /** Whether it is above zero for every input. */
    public boolean isPositive() {
        return this == HIGHEST_EXCESS
                || this == TOTAL_EXCESS
                || EnumSet.range(DAYS, PRODUCT_DAYS_IN_LAST_MONTH).contains(this);
    }

    /** Whether a month that is cut shares it out among its parts. */
    public boolean isSharedOut() {
        return switch (this) {
            case DAYS,
                    HOURS,
                    SHARE_OF_YEAR,
                    SHARE_OF_MONTH,
                    SHARE_OF_PRODUCT,
                    SHARE_OF_BOOKING,
                    QUANTITY,
                    LINKED_QUANTITY -> true;
            default -> false;
        };
    }

    /** Such as {@code dailyContract($x, "type", "charge")}. */
    public String usage() {
        List<String> arguments = new ArrayList<>();
        if (!subjects.isEmpty()) {
            arguments.add(
                    switch (subjects.size() > 1 ? FLOW : subjects().get(0)) {
                        case CAPACITY -> "$c";
                        case EXCESS -> "$x";
                        case EVENT -> "$e";
                        case INVOICE -> "$i";
                        case ROW -> "$row";
                        default -> "$f";
                    });
        }
        texts.forEach(text -> arguments.add('"' + Text.wordOf(text) + '"'));
        return spellings().get(0) + "(" + String.join(", ", arguments) + ")";
    }
}
