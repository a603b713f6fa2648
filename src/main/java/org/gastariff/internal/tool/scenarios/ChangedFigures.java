package org.gastariff.internal.tool.scenarios;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.pricing.Figure;
import org.gastariff.internal.runtime.pricing.FormulaWriter;
import org.gastariff.internal.runtime.pricing.Worked;

/**
 * Groups missed amounts by their cause: the terms that differ from those of an earlier list which gives the expected
 * amount. No old figure is worked out from an amount, as many would fit.
 */
final class ChangedFigures {
    private static final int MOST_NAMED = 4;

    private final EarlierLists earlier;
    private final Lazy<Set<String>> confirmed;

    private ChangedFigures(EarlierLists earlier, List<Outcome.Result> all) {
        this.earlier = earlier;
        this.confirmed = new Lazy<>(() -> all.stream()
                .filter(result -> !result.isMissed() && result.actual().signum() != 0)
                .flatMap(result -> figuresOf(result).stream())
                .collect(toSet()));
    }

    static Map<String, List<Outcome.Result>> groups(EarlierLists earlier, List<Outcome.Result> all) {
        var figures = new ChangedFigures(earlier, all);
        return all.stream()
                .filter(Outcome.Result::isMissed)
                .collect(groupingBy(figures::causeOf, LinkedHashMap::new, Collectors.toList()));
    }

    private String causeOf(Outcome.Result result) {
        if (result.index() < 0 || result.lines().isEmpty()) {
            return result.index() < 0 ? "New lines" : "Lines that are gone";
        }
        return earlier.meeting(result)
                .map(old -> changesSince(old, result.lines()))
                .orElseGet(() -> unknownCauseOf(result));
    }

    private String unknownCauseOf(Outcome.Result result) {
        List<String> open = figuresOf(result).stream()
                .filter(figure -> !confirmed.get().contains(figure))
                .toList();
        return "No cause is known, as no earlier list gives the expected amounts"
                + (open.isEmpty() || open.size() > MOST_NAMED
                        ? ""
                        : ". No passing amount confirms " + String.join("; or ", open));
    }

    /** The written figures and cells behind an amount. */
    private static Set<String> figuresOf(Outcome.Result result) {
        Set<String> found = new LinkedHashSet<>();
        result.lines().stream()
                .flatMap(line -> line.parts().stream())
                .forEach(part -> part.worked()
                        .visit(worked -> worked.terms().stream()
                                .filter(term -> writtenIn(term).findAny().isPresent())
                                .forEach(term -> found.add(placeOf(term, worked) + ": " + wordsOf(term)))));
        return found;
    }

    private static String changesSince(EarlierLists.Earlier old, List<Line> lines) {
        Map<List<Object>, Line.Part> before = partsOf(old.lines());
        Map<List<Object>, Line.Part> after = partsOf(lines);
        Set<String> changes = new LinkedHashSet<>();
        after.forEach((key, part) ->
                Stream.ofNullable(before.get(key)).forEach(was -> collect(was.worked(), part.worked(), changes)));
        if (!before.keySet().equals(after.keySet())) {
            changes.add("other lines, or other parts of a month, make up the amount");
        }
        return (changes.isEmpty() ? "No changed figure explains these" : String.join("; and ", changes))
                + (old.name().isEmpty() ? "" : ", since " + old.name());
    }

    private static Map<List<Object>, Line.Part> partsOf(List<Line> lines) {
        Map<List<Object>, Line.Part> parts = new LinkedHashMap<>();
        lines.forEach(line -> line.parts()
                .forEach(part ->
                        parts.put(List.of(line.identity(), part.situation().days()), part)));
        return parts;
    }

    private static void collect(Worked old, Worked now, Set<String> changes) {
        Map<String, Worked.Term> gone = applying(old);
        applying(now).forEach((name, term) -> {
            Worked.Term was = gone.remove(name);
            if (was == null) {
                changes.add(placeOf(term, now) + ": none → " + wordsOf(term));
            } else if (!was.value().equals(term.value())
                    || was.entry().operation() != term.entry().operation()) {
                compare(was, term, now, changes);
                compareDefaults(old, now, term, changes);
            }
        });
        gone.values().forEach(was -> changes.add(placeOf(was, old) + ": " + wordsOf(was) + " → none"));
    }

    private static void compare(Worked.Term was, Worked.Term term, Worked now, Set<String> changes) {
        if (!wordsOf(was).equals(wordsOf(term))) {
            changes.add(placeOf(term, now) + ": " + wordsOf(was) + " → " + wordsOf(term));
        }
        for (Worked working : term.workings()) {
            was.workings().stream()
                    .filter(other -> other.calculation()
                                    .name()
                                    .equals(working.calculation().name())
                            && other.sheet()
                                    .fact()
                                    .toString()
                                    .equals(working.sheet().fact().toString()))
                    .forEach(other -> collect(other, working, changes));
        }
    }

    /** Of the parameters that a term reads. The same input has other values for them only through their defaults. */
    private static void compareDefaults(Worked old, Worked now, Worked.Term term, Set<String> changes) {
        term.entry().figure().calls().stream()
                .filter(call -> call.word().readsParameters())
                .flatMap(call -> call.names().stream())
                .forEach(name -> {
                    List<String> values = Stream.of(old, now)
                            .map(worked -> worked.sheet().fact().situation())
                            .flatMap(at -> Stream.ofNullable(
                                            at.list().parameters().get(name))
                                    .map(at::setting))
                            .filter(Objects::nonNull)
                            .map(ParameterValue::value)
                            .distinct()
                            .toList();
                    if (values.size() > 1) {
                        changes.add("the default of " + name + ": " + String.join(" → ", values));
                    }
                });
    }

    private static Map<String, Worked.Term> applying(Worked worked) {
        Map<String, Worked.Term> terms = new LinkedHashMap<>();
        worked.terms().stream()
                .filter(term -> term.entry().operation() != Operation.LEFT_OUT
                        && term.entry().operation() != Operation.MUST_EXCEED)
                .forEach(term -> terms.put(term.name(), term));
        return terms;
    }

    private static Stream<Figure.Written> writtenIn(Worked.Term term) {
        return term.entry()
                .figure()
                .parts()
                .filter(Figure.Written.class::isInstance)
                .map(Figure.Written.class::cast)
                .filter(figure -> !figure.text().isEmpty());
    }

    private static String placeOf(Worked.Term term, Worked within) {
        Optional<Place> cell = writtenIn(term)
                .flatMap(figure -> Stream.ofNullable(figure.cell()))
                .findFirst();
        String point = within.sheet().fact().situation().points().stream()
                .filter(each -> cell.filter(place -> each.line().place().equals(Place.of(place.file(), place.row())))
                        .isPresent())
                .map(each -> " at " + each.name() + " " + each.direction())
                .findFirst()
                .orElse("");
        return term.name() + point + " in "
                + cell.map(Object::toString).orElse(term.entry().rule().toString());
    }

    private static String wordsOf(Worked.Term term) {
        return FormulaWriter.asWritten(term.entry().operation(), term.entry().figure());
    }
}
