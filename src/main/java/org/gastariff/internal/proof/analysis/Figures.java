package org.gastariff.internal.proof.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.lists.WrittenFigure;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Row;
import org.jspecify.annotations.Nullable;

/** Reads a rule's figures for all inputs. */
final class Figures {
    private final Matching matching;
    private final Diagrams diagrams;
    private final PriceList list;

    Figures(Matching matching, PriceList list) {
        this.matching = matching;
        this.diagrams = matching.space().diagrams();
        this.list = list;
    }

    Diagram<Worth> worthOf(Formula formula, Map<Integer, Object> bound) {
        if (formula instanceof Formula.Written written) {
            return diagrams.map(matching.valueOf(written.text(), bound), Figures::written);
        }
        if (formula instanceof Formula.Step step) {
            return diagrams.combine(
                    worthOf(step.left(), bound), worthOf(step.right(), bound), (a, b) -> combined(a, step.method(), b));
        }
        if (formula instanceof Formula.Rounded rounded) {
            return diagrams.combine(
                    worthOf(rounded.figure(), bound), matching.valueOf(rounded.decimals(), bound), Figures::rounded);
        }
        var named = (Formula.Named) formula;
        Diagram<List<String>> names = diagrams.constant(List.of());
        for (Value argument : named.arguments()) {
            names = diagrams.combine(
                    names,
                    matching.valueOf(argument, bound),
                    (before, next) -> Stream.concat(before.stream(), Stream.of(nameIn(next)))
                            .toList());
        }
        return diagrams.expand(names, given -> named(named.word(), bound.get(named.pattern()), given));
    }

    /** An undefined name is no name of the list either, so it fails in the same place. */
    static String nameIn(Object text) {
        if (!(text instanceof Exact known)) {
            throw Algebra.opaque();
        }
        return known.problem() == null ? known.asText() : known.toString();
    }

    private static Worth written(Object text) {
        if (!(text instanceof Exact)) {
            return Worth.calling(text, Worth.Call.RISK, List.of("a text is no figure"));
        }
        return parsed(nameIn(text), null, Worth.Call.BROKEN_AT_ONCE);
    }

    private static Worth parsed(String text, @Nullable Place cell, Worth.Call failure) {
        try {
            return new Worth(WrittenFigure.parse(text), List.of(), text, cell);
        } catch (BadValue problem) {
            return Worth.failing(
                    failure, problem.at(requireNonNullElse(cell, Place.of(""))).toString());
        }
    }

    private Diagram<Worth> named(Word word, @Nullable Object owner, List<String> names) {
        if (word == Word.POINT_FIGURE) {
            return diagrams.map(
                    matching.bySite(List.of(word, names), fact -> pointFigure(fact, names.get(0))), Worth.class::cast);
        }
        Object makeUp = new Worth.Named(word, names);
        boolean ofEvent = matching.type() == FactType.EVENT;
        return diagrams.constant(
                switch (word) {
                    case CELL -> cell(((Row) requireNonNull(owner)).line(), names.get(0));
                    case PARAMETER, MONTHLY_MEAN ->
                        names.stream().allMatch(name -> list.parameter(name).isNumber())
                                ? Worth.calling(
                                        makeUp,
                                        word == Word.PARAMETER ? Worth.Call.PARAMETER : Worth.Call.MONTHLY_MEAN,
                                        names)
                                : notANumber(makeUp, word, names);
                    case MEAN_TRADE_PRICE -> Worth.calling(makeUp, Worth.Call.TRADE, names);
                    case LOWEST_YELLOW_ZONE_PRICE, HIGHEST_YELLOW_ZONE_PRICE ->
                        Worth.calling(makeUp, Worth.Call.YELLOW_ZONE_TRADE, names);
                    case COST -> Worth.calling(makeUp, Worth.Call.COST, names);
                    case QUANTITY -> ofEvent ? Worth.calling(makeUp, Worth.Call.QUANTITY, names) : Worth.of(makeUp);
                    case LINKED_CAPACITY, LINKED_QUANTITY ->
                        unless(list.points().find(names.get(0)).isEmpty(), makeUp, names + " is no point");
                    case AMOUNT_OF ->
                        unless(!list.namesOf(true).contains(names.get(0)), makeUp, names + " is no charge");
                    case VALUE -> Worth.calling(makeUp, Worth.Call.VALUE, names);
                    case DAILY_CONTRACT -> Worth.calling(makeUp, Worth.Call.CONTRACT, names);
                    default -> Worth.of(makeUp);
                });
    }

    private static Worth unless(boolean broken, Object makeUp, String cause) {
        return broken ? Worth.failing(Worth.Call.BROKEN, cause) : Worth.of(makeUp);
    }

    private static Worth notANumber(Object makeUp, Word word, List<String> names) {
        return new Worth(
                makeUp,
                List.of(
                        new Worth.Need(word == Word.PARAMETER ? Worth.Call.PARAMETER : Worth.Call.MONTHLY_MEAN, names),
                        new Worth.Need(Worth.Call.BROKEN, List.of(names + " is no number"))),
                "",
                null);
    }

    private static Worth pointFigure(Fact fact, String column) {
        List<Point> points = fact.situation().points();
        return points.size() == 1
                ? cell(points.get(0).line(), column)
                : Worth.failing(Worth.Call.BROKEN_AT_ONCE, "pointFigure has no point");
    }

    private static Worth cell(RuleTable.Line line, String column) {
        String text = line.find(column);
        return text == null
                ? Worth.failing(Worth.Call.BROKEN, "no column " + column)
                : parsed(text, line.placeOf(column), Worth.Call.BROKEN);
    }

    private static Worth combined(Worth left, String method, Worth right) {
        List<Worth.Need> needs = new ArrayList<>(left.needs());
        needs.addAll(right.needs());
        Fraction a = left.fixed();
        Fraction b = right.fixed();
        if (method.equals("dividedBy") && (b == null ? !Worth.isPositive(right.makeUp()) : b.signum() == 0)) {
            needs.add(new Worth.Need(b == null ? Worth.Call.RISK : Worth.Call.BROKEN, List.of("it divides by zero")));
        } else if (a != null && b != null) {
            return Worth.of(Worth.apply(a, method, b));
        }
        return new Worth(new Worth.Step(left.makeUp(), method, right.makeUp()), needs, "", null);
    }

    private static Worth rounded(Worth figure, Object decimals) {
        List<Worth.Need> needs = new ArrayList<>(figure.needs());
        Fraction number = figure.fixed();
        if (decimals instanceof Exact known) {
            try {
                int count = known.asDecimals();
                if (number != null) {
                    return Worth.of(Fraction.of(number.rounded(count)));
                }
            } catch (BadValue problem) {
                return Worth.failing(Worth.Call.BROKEN_AT_ONCE, problem.reason());
            }
        } else {
            needs.add(new Worth.Need(Worth.Call.RISK, List.of("it rounds to a number of decimals that cannot be")));
        }
        return new Worth(new Worth.Rounded(figure.makeUp(), decimals), needs, "", null);
    }
}
