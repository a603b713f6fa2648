package org.gastariff.internal.tool.compare;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.pricing.WhatIf;
import org.gastariff.internal.runtime.pricing.Worked;
import org.jspecify.annotations.Nullable;

/** Shares out the difference between two versions of a line among the clauses whose terms changed. */
final class Attribution {
    /** A term as the new rules set it, and the clause that is responsible. */
    private record Change(String clause, WhatIf term) {}

    private final Engine before;
    private final Engine after;

    Attribution(Engine before, Engine after) {
        this.before = before;
        this.after = after;
    }

    /** Unrounded amounts by label, which add up to the unrounded difference. */
    Map<String, Fraction> of(@Nullable Line old, @Nullable Line now) {
        Map<String, Fraction> shares = new LinkedHashMap<>();
        if (old == null || now == null || !daysOf(old).equals(daysOf(now))) {
            Fraction difference =
                    (now == null ? Fraction.ZERO : now.exact()).minus(old == null ? Fraction.ZERO : old.exact());
            shares.put(clausesBehind(old, now), difference);
            return shares;
        }
        for (int i = 0; i < old.parts().size(); i++) {
            share(old.parts().get(i), now.parts().get(i), shares);
        }
        return shares;
    }

    private static List<Days> daysOf(Line line) {
        return line.parts().stream().map(part -> part.situation().days()).toList();
    }

    /** Each change is tried alone on the old calculation. What they only do together has a row of its own. */
    private void share(Line.Part old, Line.Part now, Map<String, Fraction> shares) {
        Set<Change> changes = new LinkedHashSet<>();
        collect(old.worked(), now.worked(), changes);
        Fraction rest = now.value().minus(old.value());
        for (Change change : changes) {
            Fraction alone = alone(old, change);
            shares.merge(change.clause, alone, Fraction::plus);
            rest = rest.minus(alone);
        }
        List<String> clauses =
                changes.stream().map(Change::clause).distinct().sorted().toList();
        shares.merge(
                clauses.size() > 1
                        ? String.join(" with ", clauses)
                        : clauses.isEmpty() ? ListFiles.DESCRIPTOR : clauses.get(0),
                rest,
                Fraction::plus);
    }

    private static Fraction alone(Line.Part old, Change change) {
        try {
            return old.sheet().rework(old.charge(), change.term).value().minus(old.value());
        } catch (TariffException meaninglessAlone) {
            return Fraction.ZERO;
        }
    }

    private void collect(Worked old, Worked now, Set<Change> changes) {
        Map<String, Worked.Term> oldTerms = new LinkedHashMap<>();
        old.terms().forEach(term -> oldTerms.put(term.name(), term));
        String calculation = old.calculation().name();
        for (Worked.Term term : now.terms()) {
            Worked.Term was = oldTerms.remove(term.name());
            if (was != null
                    && was.value().equals(term.value())
                    && was.entry().operation() == term.entry().operation()) {
                continue;
            }
            Set<Change> deeper = new LinkedHashSet<>();
            if (was != null && namesOf(was).equals(namesOf(term))) {
                for (int i = 0; i < term.workings().size(); i++) {
                    collect(was.workings().get(i), term.workings().get(i), deeper);
                }
            }
            if (was != null
                    && !deeper.isEmpty()
                    && textOf(before, old, was.entry().rule())
                            .equals(textOf(after, now, term.entry().rule()))) {
                changes.addAll(deeper);
            } else {
                String clause = Stream.concat(
                                Stream.of(responsible(old, was, term)),
                                deeper.stream().map(Change::clause))
                        .distinct()
                        .collect(joining(" and "));
                changes.add(new Change(
                        clause,
                        new WhatIf(calculation, term.name(), term.entry().operation(), term.value())));
            }
        }
        oldTerms.forEach((name, gone) -> changes.add(new Change(
                gone.entry().rule().clause(), new WhatIf(calculation, name, Operation.LEFT_OUT, Fraction.ZERO))));
    }

    /** Where a general rule has taken over from an exception that was edited or removed, the exception is the cause. */
    private String responsible(Worked old, Worked.@Nullable Term was, Worked.Term term) {
        PriceList list = old.sheet().fact().situation().list();
        return was != null
                        && isEdited(before, after, list, was.entry().rule())
                        && was.entry()
                                .rule()
                                .overrides()
                                .contains(term.entry().rule().name())
                ? was.entry().rule().clause()
                : term.entry().rule().clause();
    }

    private static List<String> namesOf(Worked.Term term) {
        return term.workings().stream()
                .map(working -> working.calculation().name())
                .toList();
    }

    private static List<String> textOf(Engine engine, Worked in, Rule rule) {
        return engine.rulebook(in.sheet().fact().situation().list()).modelOf(rule).figures().stream()
                .map(figure -> figure.at().oneLine())
                .toList();
    }

    /** For a line that only one side has, or whose days are cut differently: the edited clauses that it rests on. */
    private String clausesBehind(@Nullable Line old, @Nullable Line now) {
        Set<String> edited = new TreeSet<>();
        addEdited(before, after, old, edited);
        addEdited(after, before, now, edited);
        return String.join(
                " and ",
                edited.isEmpty() ? requireNonNull(now != null ? now : old).clauses() : edited);
    }

    private static void addEdited(Engine own, Engine other, @Nullable Line line, Set<String> clauses) {
        for (Line.Part part : line == null ? List.<Line.Part>of() : line.parts()) {
            part.worked()
                    .visit(worked -> worked.terms().stream()
                            .map(term -> term.entry().rule())
                            .filter(rule ->
                                    isEdited(own, other, part.situation().list(), rule))
                            .forEach(rule -> clauses.add(rule.clause())));
        }
    }

    private static boolean isEdited(Engine own, Engine other, PriceList list, Rule rule) {
        String text = own.rulebook(list).modelOf(rule).at().oneLine();
        boolean hasNamesake =
                other.catalog().lists().stream().anyMatch(each -> each.id().equals(list.id()));
        return other.catalog().lists().stream()
                .filter(each -> hasNamesake ? each.id().equals(list.id()) : each.sharesAnOperatorWith(list))
                .map(other::rulebook)
                .noneMatch(rules -> rules.rules().stream()
                        .anyMatch(each -> each.name().equals(rule.name())
                                && rules.modelOf(each).at().oneLine().equals(text)));
    }
}
