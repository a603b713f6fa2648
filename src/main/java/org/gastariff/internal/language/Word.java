package org.gastariff.internal.language;

import static org.gastariff.internal.language.FactType.CAPACITY;
import static org.gastariff.internal.language.FactType.EVENT;
import static org.gastariff.internal.language.FactType.EXCESS;
import static org.gastariff.internal.language.FactType.FLOW;
import static org.gastariff.internal.language.FactType.PRICED;
import static org.gastariff.internal.language.FactType.ROW;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gastariff.internal.base.Text;

/** Every figure that a rule can name, with what it takes. Words has its meaning, and docs/rules.md lists them. */
public enum Word {
    CELL("figure", Nature.TABLE, Set.of(ROW), "A cell of a table", Argument.COLUMN),
    POINT_FIGURE("pointFigure", Nature.TABLE, FactType.LOCATED, "A cell of points.csv", Argument.COLUMN),
    CAPACITY_OF(
            "capacity",
            Nature.AMOUNT,
            Set.of(CAPACITY, EXCESS, FactType.INVOICE),
            "A booking's, what was booked under an excess, or an invoice's mean, in the list's unit"),
    PREMIUM("premium", Nature.AMOUNT, Set.of(CAPACITY), "For each of the list's units and the whole booking"),
    LINKED_CAPACITY(
            "linkedCapacity",
            Nature.AMOUNT,
            Set.of(CAPACITY),
            "The part that the shipper's bookings in the other direction at that point match",
            Argument.POINT),
    LINKED_QUANTITY(
            "linkedQuantity",
            Nature.QUANTITY,
            Set.of(FLOW),
            "The kWh that the shipper's flow in the other direction at that point matches, day by day",
            Argument.POINT),
    AMOUNT("amount", Nature.AMOUNT, Set.of(FactType.INVOICE), "The sum of the month's other lines"),
    AMOUNT_OF("amountOf", Nature.AMOUNT, Set.of(FactType.INVOICE), "Those of one charge", Argument.CHARGE),
    ENTRY_QUANTITY("entryQuantity", Nature.AMOUNT, Set.of(FactType.INVOICE), "The month's kWh at entries"),
    EXIT_QUANTITY("exitQuantity", Nature.AMOUNT, Set.of(FactType.INVOICE), "The month's kWh at exits"),
    QUANTITY(
            "quantity",
            Nature.QUANTITY,
            Set.of(FLOW, EVENT, FactType.INVOICE),
            "A flow's or an invoice's kWh, or an event's quantity"),
    COST("cost", Nature.AMOUNT, Set.of(EVENT), "An event's cost"),
    HIGHEST_EXCESS("highestExcess", Nature.OVERRUN, Set.of(EXCESS), "The highest hour, in the list's unit"),
    TOTAL_EXCESS("totalExcess", Nature.OVERRUN, Set.of(EXCESS), "The sum of the hours, in the list's unit"),
    DAYS("days", Nature.BILLED_TIME, PRICED, "Those that this fact bills"),
    HOURS("hours", Nature.BILLED_TIME, Set.of(CAPACITY), "Those that this fact bills"),
    DAYS_IN_MONTH("daysInMonth", Nature.CALENDAR, PRICED, "Of the calendar month"),
    DAYS_IN_YEAR("daysInYear", Nature.CALENDAR, PRICED, "Of the calendar year"),
    HOURS_IN_YEAR("hoursInYear", Nature.CALENDAR, PRICED, "Of the calendar year"),
    SHARE_OF_YEAR("shareOfYear", Nature.BILLED_TIME, PRICED, "`billedDays` / `daysInYear`"),
    SHARE_OF_DAY(
            "shareOfDay",
            Nature.BILLED_TIME,
            Set.of(CAPACITY),
            "`billedHours` / the gas day's 23, 24 or 25; 1 for whole days"),
    SHARE_OF_MONTH(
            "shareOfMonth",
            Nature.BILLED_TIME,
            Set.of(CAPACITY),
            "`billedDays` / the booking's days in this month; 1 unless the month is cut"),
    SHARE_OF_BOOKING("shareOfBooking", Nature.BILLED_TIME, Set.of(CAPACITY), "`billedDays` / the whole booking's"),
    SHARE_OF_PRODUCT(
            "shareOfProduct",
            Nature.BILLED_TIME,
            Set.of(CAPACITY),
            "`billedDays` / `productDays`; for daily products, their number"),
    PRODUCT_DAYS("productDays", Nature.CALENDAR, Set.of(CAPACITY), "Of the one product that these days belong to"),
    PRODUCT_DAYS_IN_FIRST_MONTH("productDaysInFirstMonth", Nature.CALENDAR, Set.of(CAPACITY), "Of the same product"),
    PRODUCT_DAYS_IN_LAST_MONTH("productDaysInLastMonth", Nature.CALENDAR, Set.of(CAPACITY), "Of the same product"),
    PARAMETER(
            "parameter",
            Nature.PARAMETER,
            Set.of(),
            "Its value on the day. Without one, the input is refused by name and day",
            Argument.PARAMETER),
    MONTHLY_MEAN(
            "monthlyMean",
            Nature.AMOUNT,
            Set.of(),
            "The mean of one or more parameters over the month's days that have them",
            Argument.PARAMETER),
    MEAN_TRADE_PRICE("meanTradePrice", Nature.TRADES, Set.of(), "Of the day's trades, weighted by quantity"),
    LOWEST_YELLOW_ZONE_PRICE("lowestYellowZonePrice", Nature.TRADES, Set.of(), "Of the day's trades"),
    HIGHEST_YELLOW_ZONE_PRICE("highestYellowZonePrice", Nature.TRADES, Set.of(), "Of the day's trades"),
    VALUE(
            "value",
            Nature.VALUE,
            Set.of(),
            "A working value. It is worked out only if something uses it",
            Argument.VALUE),
    DAILY_CONTRACT(
            "dailyContract",
            Nature.AMOUNT,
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

    /** What a word's figure follows from. */
    public enum Nature {
        /** A cell of the list's own. */
        TABLE,
        /** A length of time that no cut of a month changes. */
        CALENDAR,
        /** The time that the fact bills. */
        BILLED_TIME,
        /** The gas that the fact bills. */
        QUANTITY,
        /** How far a flow is above the bookings. */
        OVERRUN,
        /** Any other number of the input, or one that is worked out from those. */
        AMOUNT,
        TRADES,
        PARAMETER,
        VALUE
    }

    private final String word;
    private final Nature nature;
    private final String about;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed.
    private final Set<FactType> subjects;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed.
    private final List<Argument> texts;

    Word(String word, Nature nature, Set<FactType> subjects, String about, Argument... texts) {
        this.nature = nature;
        this.word = word;
        this.subjects = subjects;
        this.about = about;
        this.texts = List.of(texts);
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

    public Nature nature() {
        return nature;
    }

    /** Whether its names are those of parameters. */
    public boolean readsParameters() {
        return texts.contains(Argument.PARAMETER);
    }

    public boolean readsTrades() {
        return nature == Nature.TRADES;
    }

    /** Whether it is above zero for every input. */
    public boolean isPositive() {
        return nature == Nature.CALENDAR || nature == Nature.BILLED_TIME || nature == Nature.OVERRUN;
    }

    /** Whether a month of such facts that is cut shares it out among its parts. An event's quantity holds in each. */
    public boolean isSharedOut(FactType of) {
        return nature == Nature.BILLED_TIME || (nature == Nature.QUANTITY && of != EVENT);
    }

    /** Such as {@code dailyContract($x, "type", "charge")}. */
    public String usage() {
        List<String> arguments = new ArrayList<>();
        if (!subjects.isEmpty()) {
            FactType only = subjects.size() > 1 ? FLOW : subjects().get(0);
            arguments.add(
                    only == ROW
                            ? "$row"
                            : only == EXCESS ? "$x" : "$" + Text.wordOf(only).charAt(0));
        }
        texts.forEach(text -> arguments.add('"' + Text.wordOf(text) + '"'));
        return spellings().get(0) + "(" + String.join(", ", arguments) + ")";
    }
}
