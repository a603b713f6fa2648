package org.gastariff.verdicts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.lists.ListKey;

/** A way to change a list. Whether it does harm is for settle to say. */
enum Edit {
    KEY,
    NESTED_KEY,
    CELL,
    ROW,
    ADDED_RULE,
    DROPPED_RULE,
    FIGURE,
    CONDITION,
    RESPELLING;

    /** These leave the rules as they are, so Drools has nothing to compile. */
    static final List<Edit> OF_DATA = List.of(KEY, NESTED_KEY, NESTED_KEY, NESTED_KEY, CELL, ROW);

    static final List<Edit> OF_RULES = List.of(DROPPED_RULE, FIGURE, FIGURE, CONDITION, CONDITION, RESPELLING);

    private static final List<ListKey> SECTIONS =
            List.of(ListKey.CHARGES, ListKey.CHARGES, ListKey.VALUES, ListKey.PARAMETERS, ListKey.EVENTS);

    private static final List<List<String>> ALTERNATIVES = List.of(
            Phrases.RELATIONS.stream().map(sign -> " " + sign + " ").toList(),
            List.of("Capacity(", "Booking("),
            List.of(" not Row", " exists Row"),
            List.of(" not Parameter", " exists Parameter"),
            List.of("\"North\"", "\"South\"", "\"East\""),
            List.of("\"index\"", "\"fuel-price\"", "\"agreed\""),
            List.of("\"firm\"", "\"interruptible\""),
            List.of("\"March\"", "\"April\""),
            List.of(" || ", " && "),
            List.of("firstInMonth", "first"),
            List.of("monthTotal", "quantity"));

    private static final List<List<String>> OTHER_WORDS = List.of(
            Phrases.FIGURES.stream().map(Phrases::quoted).toList(),
            List.of(".min(", ".max(", ".plus(", ".minus(", ".times(", ".dividedBy("),
            List.of(".factor(", ".add(", ".atLeast(", ".atMost(", ".mustExceed("),
            List.of("billedDays(", "shareOfYear(", "daysInMonth(", "daysInYear("),
            List.of("shareOfMonth(", "shareOfBooking(", "shareOfProduct(", "productDays(", "billedHours("),
            List.of("highestExcess(", "totalExcess("),
            List.of("parameter(", "monthlyMean("),
            List.of("lowestYellowZonePrice(", "highestYellowZonePrice(", "meanTradePrice("));

    /** Each pair means the same, or nearly. */
    private static final List<List<String>> SPELLINGS = List.of(
            List.of("(\\w+) <= (\\d+)(?=[,)])", "!($1 > $2)"),
            List.of("(\\w+) > (\\d+)(?=[,)])", "$1 >= $2 + 1"),
            List.of("(\\w+) == (\"\\w+\")", "$1 in ($2)"),
            List.of("\"0\\.5\"", "\"50%\""),
            List.of("shareOfYear\\((\\$\\w)\\)", "billedDays($1).dividedBy(daysInYear($1))"),
            List.of("shareOfYear\\((\\$\\w)\\)", "billedDays($1).dividedBy(\"365\")"),
            List.of("billedHours\\((\\$\\w)\\)", "billedDays($1).times(\"24\")"),
            List.of("\\.reducedBy\\(\"10%\"\\)", ".times(\"0.9\")"),
            List.of("\"base\", (\\w+\\(\\$f\\))", "\"base\", $1.max(\"0\")"),
            List.of(
                    "\"base\", (\\w+\\(\\$f\\))",
                    "\"base\", $1.plus(parameter(\"index\")).minus(parameter(\"index\"))"),
            List.of("\"base\", (\\w+\\(\\$f\\))", "\"base\", $1.times($1).dividedBy($1)"),
            List.of("(?<=Capacity|Flow|Excess)\\(\\)", "(weekday == \"Monday\" || weekday != \"Monday\")"),
            List.of(
                    "(?<=Capacity|Flow|Excess)\\(\\)|(?<=Event)\\((kind[^)]*)\\)",
                    "$0 not Parameter(name == \"index\", number < 0, number > 0)"),
            List.of("Not on offer", "Not sold"));

    /** A changed copy. An added rule is its last. */
    DrawnList of(DrawnList list, Dice dice) {
        DrawnList edited = list.copy();
        for (int attempt = 0; attempt < 20 && edited.toString().equals(list.toString()); attempt++) {
            change(dice).apply(edited);
        }
        return edited;
    }

    private UnaryOperator<DrawnList> change(Dice dice) {
        return switch (this) {
            case KEY -> list -> redraw(list, dice.of(ListKey.values()), dice);
            case NESTED_KEY -> list -> redraw(list, dice.any(SECTIONS), dice);
            case CELL -> list -> changeCell(list, dice);
            case ROW -> list -> changeRows(list, dice);
            case ADDED_RULE -> list -> addRule(list, dice);
            case DROPPED_RULE -> list -> dropRule(list, dice);
            case FIGURE -> list -> reword(list, dice, dice.any(OTHER_WORDS));
            case CONDITION ->
                list -> dice.percent(30) ? moveThreshold(list, dice) : reword(list, dice, dice.any(ALTERNATIVES));
            case RESPELLING -> list -> respell(list, dice);
        };
    }

    private static DrawnList redraw(DrawnList list, ListKey key, Dice dice) {
        Object drawn = new Descriptors(dice, true).valueOf(key, list.descriptor());
        graft(list.descriptor(), key.word(), drawn, dice);
        return list;
    }

    /** Takes one of the things in which the drawn value differs. */
    private static void graft(Tree tree, String key, Object drawn, Dice dice) {
        if (!(tree.get(key) instanceof Tree old && drawn instanceof Tree other)) {
            tree.set(key, drawn);
            return;
        }
        List<String> differing = Stream.concat(old.keys().stream(), other.keys().stream())
                .distinct()
                .filter(each -> !Objects.equals(old.get(each), other.get(each)))
                .toList();
        if (!differing.isEmpty()) {
            String chosen = dice.any(differing);
            graft(old, chosen, other.get(chosen), dice);
        }
    }

    private static DrawnList changeCell(DrawnList list, Dice dice) {
        List<Tree> rows = list.tables().get(dice.any(list.tables().keySet()));
        Tree row = dice.any(rows);
        String column = dice.any(row.keys());
        boolean isNumber = row.text(column, "").matches("[\\d.]+");
        String another = dice.any(rows).text(column, "");
        row.set(
                column,
                isNumber
                        ? dice.of(dice.any(Phrases.THRESHOLDS), another, row.get(column) + "1", "")
                        : dice.of(another, "Other"));
        return list;
    }

    private static DrawnList changeRows(DrawnList list, Dice dice) {
        String name = dice.any(list.tables().keySet());
        List<Tree> rows = new ArrayList<>(list.tables().get(name));
        Tree row = dice.any(rows);
        switch (dice.below(4)) {
            case 0 -> Collections.reverse(rows);
            case 1 ->
                rows.add(row.copy().set(row.keys().get(0), "Other").set("name", row.has("name") ? "Other Gate" : null));
            case 2 -> rows.add(row.copy());
            default -> rows.remove(row);
        }
        list.tables().put(name, rows);
        return list;
    }

    private static DrawnList addRule(DrawnList list, Dice dice) {
        var rules = new Rules(dice, list, false);
        switch (dice.below(6)) {
            case 0 -> rules.addException();
            case 1 ->
                rules.addVerdict(
                        dice.of(Action.Kind.NOTICE, Action.Kind.REQUIRE, Action.Kind.REFUSE, Action.Kind.EXEMPT));
            case 2, 3 ->
                list.add(dice.any(DrawnList.RECIPES.stream()
                        .filter(recipe -> !recipe.declarations().matches("(?s)(.*\n)?[\\w-]+: \\S.*"))
                        .toList()));
            default -> rules.addCharge();
        }
        return list;
    }

    private static DrawnList dropRule(DrawnList list, Dice dice) {
        DrawnRule dropped = dice.any(list.rules());
        String name = Phrases.quoted(dropped.name());
        list.rules().remove(dropped);
        list.rules()
                .replaceAll(rule -> new DrawnRule(rule.text()
                        .replace(name + ", ", "")
                        .replace(", " + name, "")
                        .replace(" @overrides(" + name + ")", "")));
        return list;
    }

    private static DrawnList reword(DrawnList list, Dice dice, List<String> words) {
        String regex = String.join("|", words.stream().map(Pattern::quote).toList());
        return replaceOne(list, dice, regex, unused -> dice.any(words));
    }

    private static DrawnList moveThreshold(DrawnList list, Dice dice) {
        return replaceOne(
                list, dice, "(?<=[<>=] )\\d+", old -> dice.of(old + ".5", old + " + 1", dice.any(Phrases.THRESHOLDS)));
    }

    private static DrawnList respell(DrawnList list, Dice dice) {
        if (dice.percent(5)) {
            Collections.reverse(list.rules());
        }
        List<String> spelling = dice.any(SPELLINGS);
        DrawnRule rule = dice.any(list.rules());
        list.rules()
                .set(
                        list.rules().indexOf(rule),
                        new DrawnRule(rule.text().replaceFirst(spelling.get(0), spelling.get(1))));
        return list;
    }

    private static DrawnList replaceOne(DrawnList list, Dice dice, String regex, UnaryOperator<String> replacement) {
        List<DrawnRule> rules =
                list.rules().stream().filter(rule -> rule.says(regex)).toList();
        if (!rules.isEmpty()) {
            DrawnRule rule = dice.any(rules);
            MatchResult match = dice.any(
                    Pattern.compile(regex).matcher(rule.text()).results().toList());
            var text = new StringBuilder(rule.text())
                    .replace(match.start(), match.end(), replacement.apply(match.group()));
            list.rules().set(list.rules().indexOf(rule), new DrawnRule(text.toString()));
        }
        return list;
    }
}
