package org.gastariff.internal.proof.analysis;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.space.Space;

/** What a list's calculations come to, for all inputs. A view is empty for the fact itself, or names a daily contract. */
final class Amounts {
    /** A term where it counts; the clause is empty elsewhere. */
    record Term(Operation operation, Worth worth, String clause) {
        static final Term NONE = new Term(Operation.LEFT_OUT, Worth.of(""), "");

        String inWords() {
            return switch (operation) {
                case LEFT_OUT -> "none";
                case FACTOR -> worth.inWords();
                case ADD -> "plus " + worth.inWords();
                case AT_LEAST -> "at least " + worth.inWords();
                case AT_MOST -> "at most " + worth.inWords();
                case MUST_EXCEED -> "must exceed " + worth.inWords();
            };
        }
    }

    /** The terms so far, combined by their operations. */
    private record Tallied(Map<Operation, Polynomial> parts) {
        Tallied with(Operation operation, Polynomial figure) {
            Map<Operation, Polynomial> more = new HashMap<>(parts);
            String method = operation == Operation.FACTOR
                    ? "times"
                    : operation == Operation.ADD ? "plus" : operation == Operation.AT_MOST ? "min" : "max";
            more.merge(operation, figure, (a, b) -> a.with(method, b));
            more.remove(Operation.LEFT_OUT);
            return new Tallied(more);
        }

        /** A limit that refuses the input is part of the result. */
        Polynomial result() {
            Polynomial result = parts.getOrDefault(Operation.FACTOR, Polynomial.ZERO)
                    .plus(parts.getOrDefault(Operation.ADD, Polynomial.ZERO));
            result = result.with("max", parts.getOrDefault(Operation.AT_LEAST, result));
            result = result.with("min", parts.getOrDefault(Operation.AT_MOST, result));
            Polynomial limit = parts.get(Operation.MUST_EXCEED);
            return limit == null ? result : Polynomial.unknown(List.of(result, limit));
        }
    }

    final Settling settling;
    final PriceList list;
    private final Space space;
    private final Diagrams diagrams;
    private final Set<Integer> yearLengths;
    private final Map<List<Object>, Diagram<Term>> terms = new HashMap<>();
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
                        each -> each.state() == Firings.State.NOTHING
                                ? Term.NONE
                                : new Term(
                                        each.operation(),
                                        each.worth(),
                                        use.rule().clause())),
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
                        List.of(
                                view,
                                new Firings.Slot(spec.index(), spec.termNames().indexOf(name))),
                        none);
    }

    Region whereUsed(String calculation) {
        return termsOf(calculation).stream()
                .map(name -> diagrams.where(term("", calculation, name), term -> !term.equals(Term.NONE)))
                .reduce(diagrams.none(), Region::or);
    }

    /** Zero where it is not due. */
    Diagram<Polynomial> of(String view, String calculation) {
        List<String> key = List.of(view, calculation);
        // A value that builds on itself finds this zero, and stops the run anyway.
        Diagram<Polynomial> known = amounts.putIfAbsent(key, diagrams.constant(Polynomial.ZERO));
        if (known != null) {
            return known;
        }
        Diagram<Tallied> tallied = diagrams.constant(new Tallied(Map.of()));
        for (String name : termsOf(calculation)) {
            Diagram<Map.Entry<Operation, Polynomial>> figures = diagrams.expand(
                    term(view, calculation, name),
                    term -> diagrams.map(
                            figureOf(term.worth.makeUp(), view, true), figure -> Map.entry(term.operation, figure)));
            tallied = diagrams.combine(tallied, figures, (before, next) -> before.with(next.getKey(), next.getValue()));
        }
        Diagram<Polynomial> result = diagrams.map(tallied, Tallied::result);
        amounts.put(key, result);
        return result;
    }

    /** Unless {@code deep}, a working value or daily contract stays an unknown. */
    Diagram<Polynomial> figureOf(Object makeUp, String view, boolean deep) {
        if (makeUp instanceof Worth.Step step) {
            return diagrams.combine(
                    figureOf(step.left(), view, deep),
                    figureOf(step.right(), view, deep),
                    (a, b) -> a.with(step.method(), b));
        }
        if (makeUp instanceof Worth.Rounded rounded) {
            return diagrams.map(figureOf(rounded.figure(), view, deep), figure -> figure.rounded(rounded.decimals()));
        }
        if (!(makeUp instanceof Worth.Named named)) {
            return diagrams.constant(
                    makeUp instanceof Fraction number ? Polynomial.of(number) : Polynomial.unknown(makeUp));
        }
        if (deep && (named.word() == Word.VALUE || named.word() == Word.DAILY_CONTRACT)) {
            return named.word() == Word.VALUE
                    ? of(view, named.names().get(0))
                    : of(1 + named.names().get(0), named.names().get(1));
        }
        return named.word() == Word.PARAMETER || named.word() == Word.MONTHLY_MEAN
                ? parameterOf(named)
                : diagrams.constant(wordOf(named, view));
    }

    private Diagram<Polynomial> parameterOf(Worth.Named named) {
        List<Optional<Fraction>> defaults = named.names().stream()
                .map(name -> Optional.ofNullable(list.parameter(name).byDefault())
                        .map(ParameterValue::number)
                        .map(Fraction::of))
                .toList();
        if (named.word() == Word.MONTHLY_MEAN) {
            return diagrams.constant(Polynomial.unknown(List.of(named, defaults)));
        }
        return diagrams.choose(
                space.markets().given(named.names().get(0)),
                diagrams.constant(Polynomial.unknown(named)),
                diagrams.constant(Polynomial.of(defaults.get(0).orElse(Fraction.ZERO))));
    }

    private Polynomial wordOf(Worth.Named named, String view) {
        Function<Word, Polynomial> other = word -> wordOf(new Worth.Named(word, List.of()), view);
        return switch (named.word()) {
            case SHARE_OF_YEAR -> other.apply(Word.DAYS).with("dividedBy", other.apply(Word.DAYS_IN_YEAR));
            case HOURS_IN_YEAR -> other.apply(Word.DAYS_IN_YEAR).times(Polynomial.of(Fraction.of(24)));
            case DAYS_IN_YEAR ->
                yearLengths.size() == 1
                        ? Polynomial.of(Fraction.of(yearLengths.iterator().next()))
                        : Polynomial.unknown(named);
            case DAYS -> view.isEmpty() && space.type() != FactType.EXCESS ? Polynomial.unknown(named) : Polynomial.ONE;
            case CAPACITY_OF -> view.isEmpty() ? Polynomial.unknown(named) : Polynomial.ONE;
            default -> Polynomial.unknown(view.isEmpty() ? named : List.of("of a contract", named));
        };
    }
}
