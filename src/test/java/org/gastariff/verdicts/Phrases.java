package org.gastariff.verdicts;

import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.Word;

/** Draws the conditions and figures of a rule about one type of fact, which the rule calls {@code $f}. */
record Phrases(Dice dice, DrawnList list, FactType type, boolean careless) {
    static final List<String> THRESHOLDS = List.of("0", "1", "2", "5", "10", "24", "100", "1000");
    static final List<String> FIGURES = List.of("0.5", "2", "3", "10", "90%", "1/12", "1.25", "40");
    static final List<String> RELATIONS = List.of("<", "<=", ">", ">=", "==", "!=");

    /** The value that any rule may read where another has set it. */
    static final String VALUE = "markup";

    String condition() {
        return switch (dice.below(10)) {
            case 0 -> "!(" + atom() + ")";
            case 1 -> "(" + atom() + " || " + atom() + ")";
            case 2 -> atom() + ", " + atom();
            case 3 -> "(" + atom() + " || " + atom() + " && " + atom() + ")";
            case 4 -> guardedShare();
            default -> atom();
        };
    }

    /** A division behind a condition that rules out zero, or only seems to. */
    private String guardedShare() {
        return compared(
                switch (type) {
                    case CAPACITY -> "premium > 0, capacity / premium";
                    case FLOW ->
                        dice.of("monthTotal > 0", "quantity > 0")
                                + dice.of(", quantity / monthTotal", ", monthTotal / quantity");
                    case EXCESS -> dice.of("capacity > 0", "options contains \"green\"") + ", highest / capacity";
                    case EVENT -> dice.of("monthTotal > 0", "!fromShipper") + ", monthTotal / quantity";
                    case INVOICE -> dice.of("entryQuantity > 0", "amount > 0") + ", exitQuantity / quantity";
                    case PARAMETER, ROW -> throw new IllegalStateException(type + " is not priced");
                });
    }

    private String atom() {
        return testOf(dice.any(fieldsOf(type)));
    }

    private static List<Field> fieldsOf(FactType owner) {
        return Stream.of(Field.values())
                .filter(field -> field.owners().contains(owner))
                .toList();
    }

    private String testOf(Field field) {
        String word = dice.any(field.spellings());
        Tree declared = list.descriptor();
        return switch (field) {
            case POINT -> dice.percent(15) ? "point matches \".*th\"" : among(word, "North", "South", "East");
            case DIRECTION -> among(word, "entry", "exit");
            case POINT_TYPE -> among(word, "border", "storage");
            case POINT_COLUMN -> compared("pointColumn(\"size\")");
            case MONTH, PRODUCT_FIRST_MONTH, PRODUCT_LAST_MONTH -> among(word, "February", "March", "April", "October");
            case WEEKDAY -> among(word, "Monday", "Saturday", "Sunday");
            case TYPE -> among(word, "firm", "interruptible");
            case PRODUCT -> declared.has("products") ? among(word, declared.items("products", String.class)) : atom();
            case OPTIONS, COVER_OPTIONS -> word + dice.of(" contains ", " not contains ") + "\"green\"";
            case KIND -> among(word, declared.at("events").keys());
            case START_TIME -> word + " " + dice.any(RELATIONS) + dice.of(" \"06:00\"", " \"14:00\"");
            case BOOKED_ON -> word + " " + dice.any(RELATIONS) + dice.of(" \"2029-12-01\"", " \"2030-03-01\"");
            case TRADES, YELLOW_ZONE_TRADES -> word + dice.of(" > 0", " == 0", " > 1");
            case DAYS, HOURS -> compared(word + dice.of("", "", "", " % 2", " * 2 - 1"));
            case BOOKED_CAPACITY,
                    PREMIUM,
                    FLOW_QUANTITY,
                    FLOW_MONTH_TOTAL,
                    HIGHEST,
                    TOTAL,
                    COVER,
                    EVENT_QUANTITY,
                    EVENT_MONTH_TOTAL,
                    AMOUNT,
                    INVOICE_QUANTITY,
                    ENTRY_QUANTITY,
                    EXIT_QUANTITY,
                    INVOICE_CAPACITY -> compared(word + arithmetic());
            case WITHIN_DAY,
                    TO_END_OF_DAY,
                    BOOKED,
                    FIRST,
                    FIRST_IN_MONTH,
                    HIGHEST_OF_MONTH,
                    COST_GIVEN,
                    FROM_SHIPPER,
                    PART_MONTH -> dice.of(word, "!" + word, word + " == true");
            case NAME -> among(word, "rebate").replace("!=", "==");
            case VALUE ->
                dice.of(
                        "name == \"rebate\", " + among(word, "true", "false"),
                        "name == \"tier\", " + among(word, "low", "high"));
            case PARAMETER_NUMBER -> "name == " + quoted(numberParameter()) + ", " + compared(word);
            case TABLE ->
                "table == \"classes\", number(\"from\") <= N, number(\"to\") > N".replace("N", "$f." + measure());
            case KEY -> "table == \"rates\", key == " + (type == FactType.INVOICE ? "\"North\"" : "$f.point");
            case COLUMN -> testOf(Field.KEY) + ", column(\"zone\") == " + quoted(dice.of("inner", "outer"));
            case ROW_NUMBER -> testOf(Field.KEY) + ", " + compared("number(\"rate\")");
            case CONTRACT, ITSELF -> throw new IllegalArgumentException(field + " has no word");
        };
    }

    /** The number by which a fact falls into a class. */
    private String measure() {
        return switch (type) {
            case CAPACITY, INVOICE -> "capacity";
            case FLOW, EVENT -> "quantity";
            case EXCESS -> dice.of("highest", "capacity");
            case PARAMETER, ROW -> throw new IllegalStateException(type + " is not priced");
        };
    }

    private String arithmetic() {
        if (careless && dice.percent(25)) {
            return dice.of(" / ", " * ") + measure();
        }
        return dice.percent(80) ? "" : dice.of(" * \"50%\"", " + 5", " / 4", " - " + measure() + " * 2");
    }

    private String compared(String left) {
        return left + " " + dice.of("<", "<=", ">", ">=", dice.any(RELATIONS)) + " " + dice.any(THRESHOLDS);
    }

    private String among(String word, String... values) {
        return among(word, List.of(values));
    }

    private String among(String word, List<String> values) {
        String one = quoted(dice.any(values));
        String other = quoted(dice.any(values));
        return word
                + (one.equals(other) || dice.percent(60)
                        ? dice.of(" == ", " == ", " != ") + one
                        : dice.of(" in (", " not in (") + one + ", " + other + ")");
    }

    static String quoted(String text) {
        return '"' + text + '"';
    }

    /** A Parameter or Row pattern. A row that matches is called {@code $r}. */
    String context() {
        FactType context = dice.any(Stream.of(FactType.values())
                .filter(each -> !FactType.PRICED.contains(each))
                .toList());
        String quantifier = dice.of(
                "not ", "exists ", context == FactType.ROW ? "$r : " : "", context == FactType.ROW ? "$r : " : "");
        return quantifier + context + "(" + testOf(dice.any(fieldsOf(context))) + ")";
    }

    String constant() {
        return quoted(dice.any(FIGURES));
    }

    /** A word, perhaps with some arithmetic. */
    String figure(boolean hasRow) {
        String figure = word(hasRow);
        while (dice.percent(30)) {
            figure += step(dice.of(FigureOperator.values()), hasRow);
        }
        return figure;
    }

    private String step(FigureOperator operator, boolean hasRow) {
        String operand = dice.percent(35) ? word(hasRow) : constant();
        return switch (operator) {
            case TIMES -> dice.of(".times(" + operand + ")", ".reducedBy(\"10%\")", ".raisedBy(\"3%\")");
            case DIVIDED_BY -> ".dividedBy(" + (careless ? operand : dice.of(constant(), "daysInMonth($f)")) + ")";
            case PLUS -> ".plus(" + operand + ")";
            case MINUS -> ".minus(" + operand + ")";
            case MIN -> ".min(" + operand + ")";
            case MAX -> ".max(" + operand + ")";
            case ROUNDED_TO -> ".roundedTo(" + dice.of("\"0\"", "\"2\"") + ")";
        };
    }

    private String word(boolean hasRow) {
        Word word = hasRow && dice.percent(50)
                ? Word.CELL
                : dice.any(Stream.of(Word.values()).filter(this::suits).toList());
        String name = dice.any(word.spellings());
        return switch (word) {
            case CELL -> "figure($r, \"rate\")";
            case POINT_FIGURE -> name + "($f, \"size\")";
            case LINKED_CAPACITY, LINKED_QUANTITY -> name + "($f, " + quoted(dice.of("North", "South")) + ")";
            case AMOUNT_OF -> name + "($f, " + quoted(dice.of("capacity", "commodity", "service")) + ")";
            case PARAMETER -> name + "(" + quoted(numberParameter()) + ")";
            case MONTHLY_MEAN -> name + dice.of("(\"index\")", "(\"index\", \"fuel-price\")");
            case MEAN_TRADE_PRICE, LOWEST_YELLOW_ZONE_PRICE, HIGHEST_YELLOW_ZONE_PRICE -> name + "()";
            case VALUE -> name + "(" + quoted(VALUE) + ")";
            case DAILY_CONTRACT -> name + "($f, " + quoted(dice.of("firm", "interruptible")) + ", \"capacity\")";
            case CAPACITY_OF,
                    PREMIUM,
                    AMOUNT,
                    ENTRY_QUANTITY,
                    EXIT_QUANTITY,
                    QUANTITY,
                    COST,
                    HIGHEST_EXCESS,
                    TOTAL_EXCESS,
                    DAYS,
                    HOURS,
                    DAYS_IN_MONTH,
                    DAYS_IN_YEAR,
                    HOURS_IN_YEAR,
                    SHARE_OF_YEAR,
                    SHARE_OF_DAY,
                    SHARE_OF_MONTH,
                    SHARE_OF_BOOKING,
                    SHARE_OF_PRODUCT,
                    PRODUCT_DAYS,
                    PRODUCT_DAYS_IN_FIRST_MONTH,
                    PRODUCT_DAYS_IN_LAST_MONTH -> name + "($f)";
        };
    }

    private boolean suits(Word word) {
        if (word == Word.VALUE) {
            return list.rules().stream()
                    .anyMatch(rule -> rule.subject() == type && rule.targets().contains(VALUE));
        }
        // Words that often end in a refusal or a fault would leave little else to see.
        boolean risky =
                word.readsTrades() || word == Word.COST || (type == FactType.EVENT && word == Word.POINT_FIGURE);
        return (word.subjects().isEmpty() || word.subjects().contains(type))
                && (!risky || dice.percent(careless ? 40 : 20));
    }

    String numberParameter() {
        return dice.of("index", "fuel-price", type == FactType.CAPACITY || careless ? "agreed" : "index");
    }

    /** What a price list would usually bill such a fact by. */
    String usualBase() {
        return switch (type) {
            case CAPACITY ->
                "capacity($f).times(" + dice.of("billedDays", "billedHours", "shareOfYear", "shareOfProduct") + "($f))";
            case FLOW, EVENT -> "quantity($f)";
            case EXCESS -> dice.of("highestExcess($f)", "totalExcess($f)");
            case INVOICE -> "amount($f)";
            case PARAMETER, ROW -> throw new IllegalStateException(type + " is not priced");
        };
    }
}
