package org.gastariff.internal.proof.analysis;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Relation;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.Range;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Linear;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.space.Quotient;
import org.gastariff.internal.proof.space.Space;
import org.gastariff.internal.runtime.pricing.Figure;
import org.gastariff.internal.runtime.pricing.Tally;
import org.jspecify.annotations.Nullable;

/** What a list asks of the input's numbers as it works out its amounts: ranges, limits, bounds in order, and divisors. */
final class Demands {
    /** Where a demand comes from. The term is empty for a calculation's result. */
    record Source(String calculation, String term, String inWords, String clause) {}

    /** The input is refused, or the run stops, unless the figure stands so to zero. */
    private record Demand(Polynomial figure, Relation relation, Source source) {
        boolean implies(Demand other) {
            Fraction lead = other.figure.minus(figure).constant();
            if (lead == null || relation == Relation.UNEQUAL) {
                return relation == other.relation && figure.equals(other.figure);
            }
            return lead.signum() > 0
                    || (lead.signum() == 0 && (relation == other.relation || relation == Relation.ABOVE));
        }
    }

    private final Space space;
    private final Diagrams diagrams;
    private final Amounts amounts;
    private final Diagram<List<Demand>> all;

    Demands(Space space, Amounts amounts) {
        this.space = space;
        this.diagrams = space.diagrams();
        this.amounts = amounts;
        List<Diagram<List<Demand>>> parts = new ArrayList<>();
        for (String view : amounts.views()) {
            for (CalculationSpec calculation : amounts.list.calculations().values()) {
                String name = calculation.name();
                for (CalculationSpec.TermSpec spec : calculation.terms()) {
                    parts.add(diagrams.expand(
                            amounts.term(view, name, spec.name()), term -> ofTerm(view, name, spec, term)));
                }
                parts.add(diagrams.map(amounts.tallyOf(view, name), tally -> ofBounds(name, tally)));
            }
        }
        all = joined(diagrams, parts);
    }

    private static <T> Diagram<List<T>> joined(Diagrams diagrams, List<Diagram<List<T>>> parts) {
        BinaryOperator<List<T>> both =
                (a, b) -> Stream.concat(a.stream(), b.stream()).distinct().toList();
        return parts.stream().reduce(diagrams.constant(List.of()), (a, b) -> diagrams.overlay(a, b, List.of(), both));
    }

    private Diagram<List<Demand>> ofTerm(
            String view, String calculation, CalculationSpec.TermSpec spec, Amounts.Term term) {
        Figure figure = term.given().figure();
        Operation operation = term.given().operation();
        Function<String, Source> source = words -> new Source(calculation, spec.name(), words, term.clause());
        List<Diagram<List<Demand>>> parts = new ArrayList<>();
        Diagram<Polynomial> value = amounts.figureOf(figure, view, true);
        if (operation != Operation.LEFT_OUT && mayLeave(spec.range(), figure)) {
            Source range = source.apply("its range is " + spec.range().written());
            Stream.ofNullable(spec.range().least())
                    .map(Polynomial::of)
                    .forEach(least -> parts.add(
                            diagrams.map(value, each -> demand(each.minus(least), Relation.AT_LEAST, range))));
            Stream.ofNullable(spec.range().most())
                    .map(Polynomial::of)
                    .forEach(most ->
                            parts.add(diagrams.map(value, each -> demand(most.minus(each), Relation.AT_LEAST, range))));
        }
        if (operation == Operation.MUST_EXCEED) {
            Source limit = source.apply("the result " + term.given().inWords());
            parts.add(diagrams.combine(
                    amounts.of(view, calculation),
                    value,
                    (result, least) -> demand(result.minus(least), Relation.ABOVE, limit)));
        }
        for (Figure part : figure.parts().toList()) {
            if (part instanceof Figure.Step step
                    && step.operator() == FigureOperator.DIVIDED_BY
                    && !TermFigure.isPositive(step.right())) {
                parts.add(diagrams.map(
                        amounts.figureOf(step.right(), view, true),
                        divisor -> demand(divisor, Relation.UNEQUAL, source.apply("it divides by zero"))));
            }
        }
        return joined(diagrams, parts);
    }

    /** What follows from the calendar alone has known extents. */
    private boolean mayLeave(Range range, Figure figure) {
        Set<Word.Nature> known = EnumSet.of(Word.Nature.CALENDAR, Word.Nature.BILLED_TIME);
        return !range.isOpen()
                && (!figure.calls().stream()
                                .allMatch(call -> known.contains(call.word().nature()))
                        || new Extents(amounts.list, amounts.list.products(), unused -> List.of())
                                .mayLeave(range, figure));
    }

    private static List<Demand> ofBounds(String calculation, Tally<Polynomial> tally) {
        Polynomial floor = tally.floor();
        Polynomial ceiling = tally.ceiling();
        var source = new Source(calculation, "", "its lower bound is above the upper", "");
        return floor == null || ceiling == null ? List.of() : demand(ceiling.minus(floor), Relation.AT_LEAST, source);
    }

    /** None if it is always met. */
    private static List<Demand> demand(Polynomial figure, Relation relation, Source source) {
        Fraction fixed = figure.constant();
        return fixed != null && relation.admits(fixed.signum())
                ? List.of()
                : List.of(new Demand(figure, relation, source));
    }

    /** Where an input may fail one of these, and yet meet all of the other list's. */
    Map<Source, Region> beyond(Demands other) {
        Diagram<List<Source>> failing = diagrams.expand(
                all,
                other.all,
                (own, theirs) -> joined(
                        diagrams,
                        own.stream()
                                .filter(demand -> theirs.stream().noneMatch(each -> each.implies(demand)))
                                .map(demand -> diagrams.within(
                                        mayBe(demand, false).and(other.mayMeet(theirs)),
                                        diagrams.constant(List.of(demand.source)),
                                        List.<Source>of()))
                                .toList()));
        Map<Source, Region> found = new LinkedHashMap<>();
        diagrams.cases(failing)
                .forEach((sources, where) -> sources.forEach(source -> found.merge(source, where, Region::or)));
        return found;
    }

    /** Where a month that is cut on other days may fare otherwise. */
    Region varyingWithCuts() {
        return diagrams.where(
                all, some -> some.stream().anyMatch(demand -> demand.figure.variesWithCuts(space.type())));
    }

    private Region mayMeet(List<Demand> demands) {
        return demands.stream().map(demand -> mayBe(demand, true)).reduce(diagrams.all(), Region::and);
    }

    /** Exact for a sum of multiples of the input's numbers, and else everywhere. */
    private Region mayBe(Demand demand, boolean met) {
        Diagram<Linear> sum = diagrams.constant(Linear.of(Fraction.ZERO));
        for (Map.Entry<Map<Object, Integer>, Fraction> term :
                demand.figure.terms().entrySet()) {
            Diagram<Linear> number = numberOf(term.getKey());
            if (number == null) {
                return diagrams.all();
            }
            sum = diagrams.combine(sum, number, (before, next) -> before.plus(next.times(term.getValue())));
        }
        IntPredicate wanted = sign -> demand.relation.admits(sign) == met;
        return new Region(
                diagrams,
                diagrams.expand(sum, each -> diagrams.signed(each, wanted).diagram()));
    }

    private @Nullable Diagram<Linear> numberOf(Map<Object, Integer> product) {
        if (product.isEmpty()) {
            return diagrams.constant(Linear.of(Fraction.ONE));
        }
        if (!(product.keySet().iterator().next() instanceof Figure.Call call) || !product.equals(Map.of(call, 1))) {
            return null;
        }
        Field field = fieldOf(call.word(), space.type());
        Diagram<Object> values = call.word() == Word.PARAMETER
                ? space.markets().valueOf(amounts.list.parameter(call.names().get(0)))
                : field == null ? null : space.field(field);
        return values == null
                ? null
                : diagrams.map(
                        values,
                        value -> value instanceof Quotient number
                                ? number.top()
                                : Linear.of(requireNonNullElse(((Exact) value).fraction(), Fraction.ZERO)));
    }

    /** The field by which a condition reads the same number, if there is one. */
    static @Nullable Field fieldOf(Word word, FactType type) {
        return word == Word.HIGHEST_EXCESS
                ? Field.HIGHEST
                : word == Word.TOTAL_EXCESS
                        ? Field.TOTAL
                        : word.nature() == Word.Nature.AMOUNT || word.nature() == Word.Nature.QUANTITY
                                ? Field.allOf(type).get(word.spellings().get(0))
                                : null;
    }
}
