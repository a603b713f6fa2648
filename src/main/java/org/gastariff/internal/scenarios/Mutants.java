package org.gastariff.internal.scenarios;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.internal.drl.Condition;
import org.gastariff.internal.drl.RuleText;
import org.gastariff.internal.drl.Rulebook;
import org.gastariff.internal.drl.Snippet;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.pricing.Literal;
import org.gastariff.internal.pricing.Rule;

/** Lists the changes to try on one list. */
final class Mutants {
    private static final Pattern COMPARISON = Pattern.compile("[=!<>]=|[<>]|\\b(not\\s+)?(in(?=\\s*\\()|contains\\b)");
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w$.])\\d+(\\.\\d+)?");
    private static final Pattern LAST_NUMBER = Pattern.compile("\\d+(\\.\\d+)?(?=\\D*$)");
    private static final Pattern BINDING = Pattern.compile("\\$\\w+\\s*:\\s*\\w+");
    private static final Map<String, String> NEIGHBOURS = Map.of(
            "==",
            "!=",
            "!=",
            "==",
            "<",
            "<=",
            "<=",
            "<",
            ">",
            ">=",
            ">=",
            ">",
            "in",
            "not in",
            "not in",
            "in",
            "contains",
            "not contains",
            "not contains",
            "contains");

    private final Rulebook rules;
    private final List<Mutant> found = new ArrayList<>();

    private Mutants(Rulebook rules) {
        this.rules = rules;
    }

    static List<Mutant> of(Rulebook rules) {
        var mutants = new Mutants(rules);
        rules.rules().forEach(mutants::mutate);
        mutants.mutate(rules.list().points().table());
        rules.list().tables().values().forEach(mutants::mutate);
        return mutants.found;
    }

    private void mutate(Rule rule) {
        RuleText text = rules.textOf(rule);
        found.add(new Mutant.Dropped(rule.source(), "drop the rule \"" + rule.name() + "\"", rule));
        for (Snippet string : text.consequence().strings()) {
            if (Literal.isFigure(string.unquoted())) {
                replace(rule, string, '"' + nudged(string.unquoted()) + '"');
            }
        }
        text.consequence().all(NUMBER).forEach(number -> replace(rule, number, nudged(number.text())));
        for (Condition condition : text.conditions()) {
            condition.whole().all(NUMBER).forEach(number -> replace(rule, number, nudged(number.text())));
            condition
                    .whole()
                    .all(COMPARISON)
                    .forEach(sign -> replace(rule, sign, requireNonNull(NEIGHBOURS.get(sign.oneLine()))));
            condition.comparisons().forEach(comparison -> mutateValues(rule, comparison));
            dropConditions(rule, text, condition);
        }
    }

    private void mutateValues(Rule rule, Condition.Comparison comparison) {
        List<Snippet> values = comparison.values();
        for (int i = 0; i < values.size(); i++) {
            Snippet value = values.get(i);
            if (values.size() > 1) {
                Snippet withComma = i == 0
                        ? value.file().part(value.from(), values.get(1).from())
                        : value.file().part(values.get(i - 1).to(), value.to());
                rewrite(rule, value, "drop " + value.text() + " from the list", withComma, "");
            } else if (comparison.field().equals("point")) {
                rules.list().points().all().stream()
                        .map(Point::id)
                        .filter(id -> !id.equals(value.unquoted()))
                        .findFirst()
                        .ifPresent(other -> replace(rule, value, '"' + other + '"'));
            }
        }
    }

    private void dropConditions(Rule rule, RuleText text, Condition condition) {
        if (!condition.equals(text.subject())) {
            rewrite(
                    rule,
                    condition.whole(),
                    "drop the condition " + condition.whole().oneLine(),
                    condition.whole(),
                    "");
        }
        for (Snippet constraint : condition.constraints()) {
            if (!constraint.matcher(BINDING).matches()) {
                rewrite(
                        rule,
                        constraint,
                        "drop the condition " + constraint.oneLine(),
                        condition.whole(),
                        condition.with(condition.constraints().stream()
                                .filter(other -> !other.equals(constraint))
                                .toList()));
            }
        }
    }

    private void replace(Rule rule, Snippet part, String replacement) {
        rewrite(rule, part, "change " + part.oneLine() + " to " + replacement, part, replacement);
    }

    private void rewrite(Rule rule, Snippet at, String change, Snippet part, String replacement) {
        found.add(new Mutant.Rewritten(
                at.place(),
                change + " in \"" + rule.name() + "\"",
                rule,
                rules.textOf(rule).whole().replacing(part, replacement)));
    }

    /** The first column is a key, and a point's id and name are no rates even where they are digits. */
    private void mutate(RuleTable table) {
        for (RuleTable.Line line : table.lines()) {
            for (String column : table.columns().subList(1, table.columns().size())) {
                String cell = line.cell(column);
                if (Literal.isFigure(cell) && !List.of("id", "name").contains(column)) {
                    String text = Stream.concat(
                                    Stream.of(table.columns()),
                                    table.lines().stream()
                                            .map(each -> table.columns().stream()
                                                    .map(name -> each.equals(line) && name.equals(column)
                                                            ? nudged(cell)
                                                            : each.cell(name))
                                                    .toList()))
                            .map(cells -> cells.stream()
                                    .map(each -> '"' + each.replace("\"", "\"\"") + '"')
                                    .collect(joining(",")))
                            .collect(joining("\n"));
                    found.add(new Mutant.Retabled(
                            line.place(),
                            "change " + cell + " to " + nudged(cell) + " under " + column,
                            rules.list()
                                    .files()
                                    .with(table.path().substring(table.path().indexOf('/') + 1), text)));
                }
            }
        }
    }

    /** The smallest slip: one more in the last digit. */
    private static String nudged(String figure) {
        return LAST_NUMBER.matcher(figure).replaceFirst(digits -> {
            var number = new BigDecimal(digits.group());
            return number.add(number.ulp()).toPlainString();
        });
    }
}
