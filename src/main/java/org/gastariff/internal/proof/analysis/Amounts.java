package org.gastariff.internal.proof.analysis;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.space.Space;
import org.gastariff.internal.runtime.pricing.Figure;
import org.gastariff.internal.runtime.pricing.Slot;
import org.gastariff.internal.runtime.pricing.Tally;
import org.gastariff.internal.runtime.pricing.Words;

/** What a list's calculations come to, for all inputs. A view is empty for the fact itself, or names a daily contract. */
final class Amounts {
    /** A term where it counts; the clause is empty elsewhere. */
    record Term(TermFigure given, String clause) {
        static final Term NONE = new Term(TermFigure.NOTHING, "");
    }

    final Settling settling;
    final PriceList list;
    private final Space space;
    private final Diagrams diagrams;
    private final Set<Integer> yearLengths;
    private final Map<List<Object>, Diagram<Term>> terms = new HashMap<>();
    private final Map<List<String>, Diagram<Tally<Polynomial>>> tallies = new HashMap<>();
    private final Map<List<String>, Diagram<Polynomial>> amounts = new HashMap<>();

    Amounts(Space space, Settling settling, PriceList list, Days days) {
        this.space = space;
        this.diagrams = space.diagrams();
        this.settling = settling;
        this.list = list;
        this.yearLengths = days.each().stream().map(LocalDate::lengthOfYear).collect(toSet());
        settling.uses.forEach((use, said) -> terms.merge(
                List.of(use.view(), use.slot()),
                diagrams.map(
                        said,
                        each -> each.equals(TermFigure.NOTHING)
                                ? Term.NONE
                                : new Term(each, use.rule().clause())),
                (a, b) -> diagrams.overlay(a, b, Term.NONE, (x, y) -> x)));
    }

    List<String> termsOf(String calculation) {
        CalculationSpec spec = list.calculations().get(calculation);
        return spec == null ? List.of() : spec.termNames();
    }

    Diagram<Term> term(String view, String calculation, String name) {
        CalculationSpec spec = list.calculations().get(calculation);
        Diagram<Term> none = diagrams.constant(Term.NONE);
        return spec == null
                ? none
                : terms.getOrDefault(
                        List.of(view, new Slot(spec.index(), spec.termNames().indexOf(name))), none);
    }

    /** The fact's own, and each daily contract that some amount rests on. */
    List<String> views() {
        return settling.contexts.keySet().stream()
                .map(Settling.Context::name)
                .filter(name -> !name.startsWith("2"))
                .toList();
    }

    Region whereUsed(String view, String calculation) {
        return termsOf(calculation).stream()
                .map(name -> diagrams.where(term(view, calculation, name), term -> !term.equals(Term.NONE)))
                .reduce(diagrams.none(), Region::or);
    }

    /** Where the charge has a line, even one of zero. The other list's charge may be a working value here. */
    Region whereCharged(String charge) {
        return list.namesOf(true).contains(charge) ? whereUsed("", charge) : diagrams.none();
    }

    /** Zero where it is not due. */
    Diagram<Polynomial> of(String view, String calculation) {
        Diagram<Tally<Polynomial>> tally = tallyOf(view, calculation);
        Function<Tally<Polynomial>, Polynomial> result = each -> each.result(Polynomial.ARITHMETIC);
        return amounts.computeIfAbsent(List.of(view, calculation), unused -> diagrams.map(tally, result));
    }

    Diagram<Tally<Polynomial>> tallyOf(String view, String calculation) {
        List<String> key = List.of(view, calculation);
        Diagram<Tally<Polynomial>> tally = diagrams.constant(Tally.empty());
        // A value that builds on itself finds this zero, and stops the run anyway.
        Diagram<Tally<Polynomial>> known = tallies.putIfAbsent(key, tally);
        if (known != null) {
            return known;
        }
        for (String name : termsOf(calculation)) {
            Diagram<Map.Entry<Operation, Polynomial>> figures = diagrams.expand(
                    term(view, calculation, name),
                    term -> diagrams.map(
                            figureOf(term.given.figure(), view, true),
                            figure -> Map.entry(term.given.operation(), figure)));
            tally = diagrams.combine(
                    tally,
                    figures,
                    (before, next) -> before.with(Polynomial.ARITHMETIC, next.getKey(), next.getValue()));
        }
        tallies.put(key, tally);
        amounts.remove(key);
        return tally;
    }

    /** Unless {@code deep}, a working value or daily contract stays an unknown. */
    Diagram<Polynomial> figureOf(Figure figure, String view, boolean deep) {
        if (figure instanceof Figure.Step step) {
            return diagrams.combine(
                    figureOf(step.left(), view, deep),
                    figureOf(step.right(), view, deep),
                    (a, b) -> a.with(step.operator(), b));
        }
        return figure instanceof Figure.Call word
                ? wordOf(word, view, deep)
                : diagrams.constant(
                        figure instanceof Figure.Written number
                                ? Polynomial.of(number.value())
                                : Polynomial.unknown(figure));
    }

    private Diagram<Polynomial> wordOf(Figure.Call word, String view, boolean deep) {
        List<String> names = word.names();
        Diagram<Polynomial> one = diagrams.constant(Polynomial.ONE);
        Diagram<Polynomial> unknown =
                diagrams.constant(Polynomial.unknown(view.isEmpty() ? word : List.of("of a contract", word)));
        return switch (word.word()) {
            case VALUE -> deep ? of(view, names.get(0)) : unknown;
            case DAILY_CONTRACT -> deep ? of(1 + names.get(0), names.get(1)) : unknown;
            case PARAMETER ->
                diagrams.choose(
                        space.markets().given(names.get(0)),
                        diagrams.constant(Polynomial.unknown(word)),
                        diagrams.constant(Polynomial.of(
                                list.parameter(names.get(0)).defaultNumber().orElse(Fraction.ZERO))));
            case MONTHLY_MEAN ->
                diagrams.constant(Polynomial.unknown(List.of(
                        word,
                        names.stream()
                                .map(name -> list.parameter(name).defaultNumber())
                                .toList())));
            case SHARE_OF_YEAR -> figureOf(Words.SHARE_OF_YEAR, view, deep);
            case HOURS_IN_YEAR -> figureOf(Words.HOURS_IN_YEAR, view, deep);
            case DAYS_IN_YEAR ->
                diagrams.constant(
                        yearLengths.size() == 1
                                ? Polynomial.of(
                                        Fraction.of(yearLengths.iterator().next()))
                                : Polynomial.unknown(word));
            case DAYS -> view.isEmpty() && space.type() != FactType.EXCESS ? unknown : one;
            case CAPACITY_OF -> view.isEmpty() ? unknown : one;
            // These follow from the fact alone, and so are the same in any list.
            case CELL,
                    POINT_FIGURE,
                    PREMIUM,
                    LINKED_CAPACITY,
                    LINKED_QUANTITY,
                    AMOUNT,
                    AMOUNT_OF,
                    ENTRY_QUANTITY,
                    EXIT_QUANTITY,
                    QUANTITY,
                    COST,
                    HIGHEST_EXCESS,
                    TOTAL_EXCESS,
                    HOURS,
                    DAYS_IN_MONTH,
                    SHARE_OF_DAY,
                    SHARE_OF_MONTH,
                    SHARE_OF_BOOKING,
                    SHARE_OF_PRODUCT,
                    PRODUCT_DAYS,
                    PRODUCT_DAYS_IN_FIRST_MONTH,
                    PRODUCT_DAYS_IN_LAST_MONTH,
                    MEAN_TRADE_PRICE,
                    LOWEST_YELLOW_ZONE_PRICE,
                    HIGHEST_YELLOW_ZONE_PRICE -> unknown;
        };
    }
}
