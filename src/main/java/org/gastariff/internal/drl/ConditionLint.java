package org.gastariff.internal.drl;

import static java.util.stream.Collectors.toCollection;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.facts.Parameter;
import org.gastariff.internal.facts.Row;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.time.MonthNames;
import org.gastariff.internal.time.Product;
import org.jspecify.annotations.Nullable;

/** Finds what Drools would accept in a condition and then silently never match. */
final class ConditionLint {
    private static final Pattern NAME = Pattern.compile("(?<![\\w$\"])(?:(\\$\\w+)\\s*\\.\\s*)?([A-Za-z]\\w*)");
    private static final Pattern DOUBLE = Pattern.compile("(?<![\\w.])(\\d*\\.\\d++(?!B)|\\d+[dDfFeE])");
    private static final Pattern DIVISION = Pattern.compile("/");
    private static final Pattern SINGLE_EQUALS = Pattern.compile("(?<![=!<>])=(?!=)");
    private static final Pattern AGAINST_NUMBER = Pattern.compile(
            "(?<![\\w$.])(\\w+)\\s*(?:\\(\"_*\"\\))?\\s*(?:[=!<>]=|[<>]|in\\s*\\()\\s*(-?\\d[\\w.]*|true|false)");
    private static final Pattern TEXT_IN_ORDER = Pattern.compile("[<>]=?\\s*\"");
    private static final Set<String> KEYWORDS = Set.of("in", "not", "contains", "excludes", "matches", "true", "false");

    private final Lint lint;
    private final PriceList list;
    private final Condition condition;
    private final SortedMap<String, Method> fields;

    ConditionLint(Lint lint, Condition condition) {
        this.lint = lint;
        this.list = lint.list;
        this.condition = condition;
        this.fields = Vocabulary.fieldsOf(condition.type().text());
    }

    void check() {
        for (Snippet constraint : condition.constraints()) {
            checkNames(constraint);
            checkNumbers(constraint);
        }
        condition.comparisons().forEach(this::checkValues);
        String naming = condition.is(Parameter.class) ? "name" : condition.is(Row.class) ? "table" : "";
        if (!naming.isEmpty() && condition.valuesOf(naming).isEmpty()) {
            lint.report(
                    condition.whole(),
                    "the pattern does not say which " + condition.type().text() + " it means",
                    "Start it with " + naming + " == \"...\".");
        }
        for (Call call : Call.in(condition.whole())) {
            if (call.name().equals("pointColumn")) {
                call.string(0)
                        .ifPresent(column ->
                                lint.among(column, list.points().table().columns(), "a column of points.csv"));
            } else if (!call.isMethod() && fields.containsKey(call.name())) {
                lint.tablesOf(condition)
                        .forEach(table -> call.string(0)
                                .ifPresent(
                                        column -> lint.among(column, table.columns(), "a column of " + table.path())));
            }
        }
    }

    private void checkNames(Snippet constraint) {
        for (Matcher name = constraint.matcher(NAME); name.find(); ) {
            String variable = name.group(1);
            Snippet word = constraint.group(name, 2);
            if (variable != null) {
                lint.rule.conditions().stream()
                        .filter(other -> other.variable().equals(variable))
                        .map(other -> other.type().text())
                        .forEach(type ->
                                lint.among(word, Vocabulary.fieldsOf(type).keySet(), "a field of " + type));
            } else if (List.of("and", "or").contains(Text.folded(word.text()))) {
                lint.report(
                        word,
                        "'" + word.text() + "' cannot stand inside brackets",
                        "Write a comma for 'and', and || for 'or'.");
            } else if (!KEYWORDS.contains(word.text()) && !fields.containsKey(word.text())) {
                lint.report(
                        word,
                        Text.quoted(word.text()) + " is not a field of "
                                + condition.type().text(),
                        Spelling.nearest(word.text(), fields.keySet())
                                .map(near -> "Did you mean '" + near + "'?")
                                .orElse("Text needs quotation marks. The fields are: "
                                        + String.join(", ", fields.keySet()) + "."));
            }
        }
    }

    private void checkNumbers(Snippet constraint) {
        constraint
                .all(DOUBLE)
                .forEach(number -> lint.report(
                        number,
                        "the decimal " + number.text()
                                + " would become a double, which is not exact and may never match",
                        "Write " + number.text() + "B."));
        constraint
                .all(DIVISION)
                .forEach(sign -> lint.report(
                        sign, "a division in a condition is not exact", "Multiply the other side instead."));
        constraint
                .all(SINGLE_EQUALS)
                .forEach(sign -> lint.report(sign, "a single = compares nothing", "Write ==, >= or <=."));
        constraint
                .all(TEXT_IN_ORDER)
                .forEach(sign -> lint.report(
                        sign,
                        "text would be compared by its letters, not as a number",
                        "List months and times with 'in (...)'. A number needs no quotation marks."));
        if (constraint.code().matches("\\d+B?")) {
            lint.report(
                    constraint, "a number stands alone after a comma", "Write decimals with a point, such as 1.5B.");
        }
        for (Matcher match = constraint.matcher(AGAINST_NUMBER); match.find(); ) {
            Method field = fields.get(match.group(1));
            if (field != null && field.getReturnType() == String.class) {
                lint.report(
                        constraint.group(match, 2),
                        match.group(1) + " is text",
                        "Compare it by == or 'in (...)', with each value in quotation marks.");
            }
        }
    }

    private void checkValues(Condition.Comparison comparison) {
        Method field = fields.get(comparison.field());
        if (field == null) {
            return;
        }
        for (Snippet value : comparison.values()) {
            String misuse = misuseOf(field.getReturnType(), comparison.operator());
            List<Point> meant =
                    comparison.field().equals("point") ? list.points().find(value.unquoted()) : List.of();
            if (!misuse.isEmpty()) {
                lint.report(value, comparison.field() + " cannot be compared like this", misuse);
            } else if (!meant.isEmpty() && !meant.get(0).id().equals(value.unquoted())) {
                lint.report(
                        value,
                        "rules name a point by its id",
                        "Write \"" + meant.get(0).id() + "\".");
            } else if (!value.unquoted().isEmpty()) {
                valuesOf(comparison)
                        .ifPresent(
                                valid -> lint.among(value, valid, "a value of " + comparison.field() + " in " + list));
            }
        }
    }

    private static String misuseOf(Class<?> type, String operator) {
        boolean membership = operator.endsWith("contains") || operator.equals("excludes");
        if (type == List.class) {
            return membership ? "" : "Use 'contains' or 'not contains'.";
        }
        if (type != String.class) {
            return "Leave out the quotation marks.";
        }
        return membership ? "Use == or 'in'." : "";
    }

    /** All that the field can hold, where that is known. */
    private Optional<Collection<String>> valuesOf(Condition.Comparison comparison) {
        return Optional.ofNullable(
                switch (comparison.field()) {
                    case "point" -> list.points().table().valuesOf("id");
                    case "pointType" ->
                        list.points().all().stream().map(Point::type).collect(toCollection(TreeSet::new));
                    case "pointColumn" -> cells(List.of(list.points().table()), table -> comparison.column());
                    case "direction" -> Point.DIRECTIONS;
                    case "type" -> list.capacityTypes();
                    case "options" -> list.options().keySet();
                    case "product" ->
                        list.products().stream().map(Product::word).toList();
                    case "month", "productFirstMonth", "productLastMonth" -> MonthNames.ALL;
                    case "startTime" ->
                        IntStream.range(0, 24)
                                .mapToObj(hour -> list.calendar()
                                        .dayStart()
                                        .plusHours(hour)
                                        .toString())
                                .toList();
                    case "kind" -> list.events().keySet();
                    case "name" -> list.parameters().keySet();
                    case "value" -> choices();
                    case "table" -> list.tables().keySet();
                    case "key" ->
                        cells(lint.tablesOf(condition), table -> table.columns().get(0));
                    case "column" -> cells(lint.tablesOf(condition), table -> comparison.column());
                    default -> null;
                });
    }

    private @Nullable Set<String> choices() {
        List<ParameterSpec> named = condition.valuesOf("name").stream()
                .flatMap(name -> Stream.ofNullable(list.parameters().get(name)))
                .toList();
        return named.isEmpty()
                ? null
                : named.stream().flatMap(spec -> spec.choices().stream()).collect(toCollection(TreeSet::new));
    }

    private static @Nullable Set<String> cells(List<RuleTable> tables, Function<RuleTable, String> column) {
        Set<String> cells = new TreeSet<>();
        tables.stream()
                .filter(table -> table.columns().contains(column.apply(table)))
                .forEach(table -> cells.addAll(table.valuesOf(column.apply(table))));
        return cells.isEmpty() ? null : cells;
    }
}
