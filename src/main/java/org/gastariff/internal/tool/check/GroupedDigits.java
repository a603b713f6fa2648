package org.gastariff.internal.tool.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.Condition;
import org.gastariff.internal.language.FactPattern;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Type;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.lists.WrittenFigure;
import org.gastariff.internal.proof.analysis.Proof;

/** Finds numbers such as 250.000, whose point may have been meant to set thousands apart. */
final class GroupedDigits {
    private static final Pattern GROUPED = Pattern.compile("\"?-?([1-9]\\d{0,2}\\.\\d{3})B?\"?");
    private static final Pattern LATER_GROUP = Pattern.compile("0\\d\\d");

    private GroupedDigits() {}

    static List<Fault> in(ListModel model, List<Proof.UsedFigure> figures) {
        List<Fault> faults = new ArrayList<>();
        for (RuleModel rule : model.models()) {
            rule.conditions()
                    .forEach(condition -> condition.comparisons().forEach(comparison -> {
                        inCondition(rule, comparison.left(), faults);
                        inCondition(rule, comparison.right(), faults);
                        inColumns(rule, comparison, model.list(), faults);
                    }));
            rule.figures().stream()
                    .flatMap(figure -> figure instanceof Formula.Step step ? step.operands().stream() : Stream.empty())
                    .filter(operand -> operand instanceof Formula.Written written
                            && isRound(String.valueOf(written.text().fixedText())))
                    .forEach(operand -> faults.add(faultOf(
                            operand.at().place(),
                            rule.name(),
                            requireNonNull(operand.arguments().get(0).fixedText()))));
        }
        for (List<Proof.UsedFigure> ofTerm : Outliers.byTerm(figures)) {
            if (areSuspect(ofTerm.stream().map(Proof.UsedFigure::written).toList())) {
                ofTerm.stream()
                        .filter(figure -> isRound(figure.written()))
                        .forEach(figure -> faults.add(
                                Outliers.faultAt(figure, model, causeOf(figure.written()), fixOf(figure.written()))));
            }
        }
        return faults;
    }

    /** A threshold rarely has three decimals, where a factor may. */
    private static void inCondition(RuleModel rule, Value side, List<Fault> faults) {
        for (Value part : side.parts()) {
            if (part instanceof Value.Constant && part.type() == Type.NUMBER) {
                Matcher grouped = GROUPED.matcher(part.at().text());
                if (grouped.matches() && (side.fixed() != null || isRound(grouped.group(1)))) {
                    faults.add(faultOf(part.at().place(), rule.name(), grouped.group(1)));
                } else if (LATER_GROUP.matcher(part.at().text()).matches()
                        && part.at().followsAComma()) {
                    faults.add(rule.fault(
                            part.at(),
                            "the comma before " + part.at()
                                    + " looks like a thousands separator, and starts another value",
                            "Remove the comma, or the zeros."));
                }
            }
        }
    }

    private static void inColumns(RuleModel rule, Condition comparison, PriceList list, List<Fault> faults) {
        for (Value value : comparison.values()) {
            Value cell = value instanceof Value.NumberIn number ? number.cell() : value;
            if (value.type() == Type.NUMBER
                    && cell instanceof Value.Read read
                    && (read.column() != null || read.field() == Field.KEY)) {
                FactPattern owner = rule.patterns().get(read.pattern());
                for (RuleTable table : owner.isSubject() ? List.of(list.points().table()) : owner.tablesIn(list)) {
                    Value named = read.column();
                    String column = named == null ? table.columns().get(0) : named.fixedText();
                    if (column != null && areSuspect(table.valuesOf(column))) {
                        table.lines().stream()
                                .filter(line -> isRound(line.cell(column)))
                                .forEach(line -> faults.add(faultOf(line.placeOf(column), "", line.cell(column))));
                    }
                }
            }
        }
    }

    /** Prices that are all printed with three decimals have their zeros for a reason. */
    private static boolean areSuspect(Collection<String> figures) {
        return figures.stream().noneMatch(figure -> figure.matches("-?\\d+\\.\\d{3}") && !isRound(figure));
    }

    private static boolean isRound(String figure) {
        return figure.endsWith("00") && GROUPED.matcher(figure).matches();
    }

    private static Fault faultOf(Place place, String rule, String number) {
        return new Fault(place, rule, Text.quoted(number) + " " + causeOf(number), fixOf(number));
    }

    private static String causeOf(String number) {
        return "is read as " + WrittenFigure.parse(number) + ", but its point looks like a thousands separator";
    }

    private static String fixOf(String number) {
        String plain = WrittenFigure.parse(number).toString();
        return "Write " + number.replace(".", "") + ", or if the point is a decimal one, "
                + (plain.equals(number) ? number + "0" : plain) + ".";
    }
}
