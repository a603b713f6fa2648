package org.gastariff.internal.tool.scenarios;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.language.Condition;
import org.gastariff.internal.language.Excerpt;
import org.gastariff.internal.language.FactPattern;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Relation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Type;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.lists.WrittenFigure;

/** Lists the changes to try on one list. */
final class Mutants {
    private static final Pattern LAST_NUMBER = Pattern.compile("\\d*\\.?\\d+(?=\\D*$)");

    private final ListModel model;
    private final Set<Mutant> found = new LinkedHashSet<>();

    private Mutants(ListModel model) {
        this.model = model;
    }

    static List<Mutant> of(ListModel model) {
        var mutants = new Mutants(model);
        model.rules().forEach(mutants::mutate);
        mutants.mutate(model.list().points().table());
        model.list().tables().values().forEach(mutants::mutate);
        return List.copyOf(mutants.found);
    }

    private void mutate(Rule rule) {
        RuleModel written = model.modelOf(rule);
        found.add(new Mutant.Dropped(rule.source(), "drop the rule \"" + rule.name() + "\"", rule));
        for (Formula figure : written.figures()) {
            if (!(figure instanceof Formula.Named)) {
                figure.arguments().forEach(argument -> nudgeAll(rule, argument.parts(), true));
            }
        }
        for (FactPattern pattern : written.patterns()) {
            if (!pattern.isSubject()) {
                rewrite(rule, pattern.at(), "drop the condition " + pattern.at(), "");
            }
            for (Condition condition : pattern.conditions()) {
                if (FactPattern.isImplied(condition)) {
                    replace(rule, condition.at(), FactType.CAPACITY.toString());
                    continue;
                }
                drop(rule, condition, true);
                nudgeAll(rule, condition.values(), false);
                condition.parts().forEach(part -> mutate(rule, part));
            }
        }
    }

    /** A pattern must say which table or parameter it means, so that is not taken from it. */
    private static boolean isNaming(Condition condition) {
        return condition.reads().stream().anyMatch(read -> read.field() == Field.NAME || read.field() == Field.TABLE);
    }

    private void drop(Rule rule, Condition condition, boolean ofAll) {
        if (!ofAll || !isNaming(condition)) {
            rewrite(
                    rule,
                    condition.at(),
                    "drop the " + (ofAll ? "condition " : "alternative ") + condition.at(),
                    Boolean.toString(ofAll));
        }
    }

    private void mutate(Rule rule, Condition condition) {
        if (condition instanceof Condition.Junction junction) {
            junction.operands().forEach(operand -> drop(rule, operand, junction.all()));
        } else if (condition instanceof Condition.Listing listing) {
            mutate(rule, listing);
        } else if (condition instanceof Condition.Comparison comparison && !isNaming(comparison)) {
            Excerpt sign = comparison.sign();
            if (sign != null) {
                replace(rule, sign, neighbourOf(comparison.relation()));
                swapPoint(rule, comparison.left(), comparison.right());
                swapPoint(rule, comparison.right(), comparison.left());
            } else if (comparison.left().type() == Type.TRUTH
                    && comparison.left().at().equals(comparison.at())) {
                replace(rule, comparison.at(), "!" + comparison.at());
            }
        }
    }

    private static String neighbourOf(Relation relation) {
        return switch (relation) {
            case BELOW, AT_MOST, ABOVE, AT_LEAST ->
                relation.mirrored().negated().sign();
            case CONTAINS -> "not contains";
            case EQUAL, UNEQUAL, LACKS, MATCHES, MISMATCHES ->
                relation.negated().sign();
        };
    }

    /** A member is dropped by writing another a second time. */
    private void mutate(Rule rule, Condition.Listing listing) {
        List<Condition> members = listing.operands();
        if (!isNaming(listing)) {
            replace(rule, listing.sign(), listing.excluding() ? "in" : "not in");
        }
        for (int i = 0; i < members.size() && members.size() > 1; i++) {
            Excerpt member = members.get(i).at();
            rewrite(
                    rule,
                    member,
                    "drop " + member + " from the list",
                    members.get(i == 0 ? 1 : 0).at().oneLine());
        }
    }

    private void swapPoint(Rule rule, Value field, Value id) {
        if (field instanceof Value.Read read && read.field() == Field.POINT && id instanceof Value.Constant) {
            model.list().points().all().stream()
                    .map(Point::id)
                    .filter(other -> !other.equals(id.fixedText()))
                    .findFirst()
                    .ifPresent(other -> replace(
                            rule, id.at(), '"' + other.replace("\\", "\\\\").replace("\"", "\\\"") + '"'));
        }
    }

    /** A figure at the top of its term's range is lowered, as raising it would be refused. */
    private void nudgeAll(Rule rule, List<Value> values, boolean alsoTexts) {
        for (Value value : values) {
            if (value instanceof Value.Constant
                    && (value.type() == Type.NUMBER || (alsoTexts && value.type() == Type.CELL))) {
                String raised = nudged(value.at().text(), 1);
                replace(
                        rule,
                        value.at(),
                        !alsoTexts || isValid(rule, value.at(), raised)
                                ? raised
                                : nudged(value.at().text(), -1));
            }
        }
    }

    private boolean isValid(Rule rule, Excerpt part, String replacement) {
        try {
            model.rewritten(rule, part, replacement);
            return true;
        } catch (RuleException refused) {
            return false;
        }
    }

    private void replace(Rule rule, Excerpt part, String replacement) {
        rewrite(rule, part, "change " + part + " to " + replacement, replacement);
    }

    private void rewrite(Rule rule, Excerpt part, String change, String replacement) {
        found.add(new Mutant.Rewritten(part.place(), change + " in \"" + rule.name() + "\"", rule, part, replacement));
    }

    /** The first column is a key, and a point's id and name are no rates even where they are digits. */
    private void mutate(RuleTable table) {
        for (RuleTable.Line line : table.lines()) {
            for (String column : table.columns().subList(1, table.columns().size())) {
                String cell = line.cell(column);
                if (WrittenFigure.isOne(cell) && !List.of("id", "name").contains(column)) {
                    String raised = nudged(cell, 1);
                    found.add(new Mutant.Retabled(
                            line.place(),
                            "change " + cell + " to " + raised + " under " + column,
                            table,
                            column,
                            raised));
                }
            }
        }
    }

    /** The smallest slip: one more or less in the last digit. */
    private static String nudged(String figure, int sign) {
        return LAST_NUMBER.matcher(figure).replaceFirst(digits -> {
            var number = new BigDecimal(digits.group());
            return number.add(number.ulp().multiply(BigDecimal.valueOf(sign))).toPlainString();
        });
    }
}
