package org.gastariff.internal.tool.scenarios;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.pricing.Steps;
import org.gastariff.internal.runtime.pricing.WhatIf;
import org.gastariff.internal.runtime.pricing.Worked;
import org.gastariff.result.Explanation;

/**
 * Works out from missed amounts which figures have changed, and from what. A figure that stands behind a right amount
 * has not. Of the others, that one is taken to have changed whose plainest old value puts the most amounts right.
 */
final class ChangedFigures {
    private static final int MOST_DIGITS = 8;

    /** A written figure or table cell, as a rule sets it. */
    private record Figure(
            String list,
            Rule rule,
            String calculation,
            String term,
            Operation operation,
            Fraction value,
            String written,
            List<String> cells) {}

    private record Guess(Figure figure, BigDecimal old) {}

    private final Engine engine;
    private final IdentityHashMap<Line.Part, Set<Figure>> figures = new IdentityHashMap<>();
    private final Map<Figure, Fraction> changed = new LinkedHashMap<>();
    private final Set<Figure> settled = new HashSet<>();
    private final List<Outcome.Result> open = new ArrayList<>();
    private final Map<String, List<Outcome.Result>> groups = new LinkedHashMap<>();

    ChangedFigures(Engine engine, List<Outcome.Result> all) {
        this.engine = engine;
        for (Outcome.Result result : all) {
            if (!result.isMissed()) {
                settle(result);
            } else if (result.index() < 0 || result.lines().isEmpty()) {
                group(result.index() < 0 ? "New lines" : "Lines that are gone", result);
            } else {
                open.add(result);
            }
        }
        for (Optional<Guess> best = bestGuess(); best.isPresent(); best = bestGuess()) {
            changed.put(best.get().figure, Fraction.of(best.get().old));
            settled.add(best.get().figure);
            for (Outcome.Result result :
                    open.stream().filter(each -> isRight(each, changed)).toList()) {
                open.remove(result);
                settle(result);
                group(
                        changed.keySet().stream()
                                .filter(figuresOf(result)::contains)
                                .map(this::inWords)
                                .collect(joining("; and ")),
                        result);
            }
        }
        open.forEach(result -> group("No changed figure explains these", result));
    }

    /** By what explains them. */
    Map<String, List<Outcome.Result>> groups() {
        return groups;
    }

    private void group(String cause, Outcome.Result result) {
        groups.computeIfAbsent(cause, unused -> new ArrayList<>()).add(result);
    }

    private void settle(Outcome.Result result) {
        if (result.actual().signum() != 0) {
            settled.addAll(figuresOf(result));
        }
    }

    private String inWords(Figure figure) {
        Fraction old = requireNonNull(changed.get(figure));
        return figure.term + " in "
                + (figure.cells.isEmpty() ? figure.rule : figure.cells.get(0).replaceFirst("^\\S+ \\((.*)\\)$", "$1"))
                + ": " + (figure.written.endsWith("%") ? old.times(Fraction.of(100)) + "%" : old) + " → "
                + figure.written;
    }

    private Set<Figure> figuresOf(Outcome.Result result) {
        Set<Figure> all = new LinkedHashSet<>();
        result.lines().forEach(line -> line.parts().forEach(part -> all.addAll(figuresOf(part))));
        return all;
    }

    private Set<Figure> figuresOf(Line.Part part) {
        return figures.computeIfAbsent(part, unused -> {
            PriceList list = part.situation().list();
            Set<Figure> found = new LinkedHashSet<>();
            part.worked().visit(worked -> {
                Map<String, Explanation.Step> steps =
                        Steps.of(worked).steps().stream().collect(toMap(Explanation.Step::term, step -> step));
                worked.terms().stream()
                        .filter(term -> isWritten(list, term))
                        .forEach(term -> found.add(new Figure(
                                list.id(),
                                term.entry().rule(),
                                worked.calculation().name(),
                                term.name(),
                                term.entry().operation(),
                                term.value(),
                                requireNonNull(steps.get(term.name())).formula(),
                                term.notes().stream().map(Supplier::get).toList())));
            });
            return found;
        });
    }

    private boolean isWritten(PriceList list, Worked.Term term) {
        return engine.rulebook(list).modelOf(term.entry().rule()).terms().stream()
                .filter(action -> requireNonNullElse(action.name().fixedText(), term.name())
                        .equals(term.name()))
                .flatMap(action -> Stream.ofNullable(action.figure()))
                .flatMap(figure -> figure.parts().stream())
                .anyMatch(part -> part instanceof Formula.Written
                        || (part instanceof Formula.Named named
                                && (named.word() == Word.CELL || named.word() == Word.POINT_FIGURE)));
    }

    private Optional<Guess> bestGuess() {
        Map<Guess, Long> scores = new LinkedHashMap<>();
        for (Outcome.Result result : open) {
            figuresOf(result).stream()
                    .filter(figure -> !settled.contains(figure))
                    .flatMap(figure -> guessFor(figure, result).stream())
                    .forEach(guess -> scores.computeIfAbsent(
                            guess,
                            unused -> open.stream()
                                    .filter(other -> figuresOf(other).contains(guess.figure)
                                            && isRight(other, with(guess.figure, Fraction.of(guess.old))))
                                    .count()));
        }
        return scores.keySet().stream()
                .max(Comparator.comparing((Guess guess) -> scores.get(guess))
                        .thenComparing(guess -> -guess.old.precision()));
    }

    private Map<Figure, Fraction> with(Figure figure, Fraction value) {
        Map<Figure, Fraction> more = new HashMap<>(changed);
        more.put(figure, value);
        return more;
    }

    /** An amount is taken to be linear in the figure, and the result is then tried. */
    private Optional<Guess> guessFor(Figure figure, Outcome.Result result) {
        Fraction here = sumOf(result, changed, false);
        Fraction slope = sumOf(result, with(figure, figure.value.plus(Fraction.ONE)), false)
                .minus(here);
        if (slope.signum() == 0) {
            return Optional.empty();
        }
        BigDecimal implied = figure.value
                .plus(Fraction.of(result.expected().amount()).minus(here).dividedBy(slope))
                .approximately();
        return IntStream.rangeClosed(1, MOST_DIGITS)
                .mapToObj(digits ->
                        new Guess(figure, implied.round(new MathContext(digits)).stripTrailingZeros()))
                .filter(guess -> result.expected().amount().signum() != 0
                        && isRight(result, with(figure, Fraction.of(guess.old))))
                .findFirst();
    }

    private boolean isRight(Outcome.Result result, Map<Figure, Fraction> values) {
        return sumOf(result, values, true).equals(Fraction.of(result.expected().amount()));
    }

    private Fraction sumOf(Outcome.Result result, Map<Figure, Fraction> values, boolean rounded) {
        Fraction sum = Fraction.ZERO;
        for (Line line : result.lines()) {
            Fraction exact =
                    line.parts().stream().map(part -> valueOf(part, values)).reduce(Fraction.ZERO, Fraction::plus);
            sum = sum.plus(rounded ? Fraction.of(exact.rounded(Line.DECIMALS)) : exact);
        }
        return sum;
    }

    private Fraction valueOf(Line.Part part, Map<Figure, Fraction> values) {
        try {
            return part.sheet()
                    .rework(
                            part.charge(),
                            figuresOf(part).stream()
                                    .filter(values::containsKey)
                                    .map(figure -> new WhatIf(
                                            figure.calculation,
                                            figure.term,
                                            figure.operation,
                                            requireNonNull(values.get(figure))))
                                    .toArray(WhatIf[]::new))
                    .value();
        } catch (TariffException meaningless) {
            return part.value();
        }
    }
}
