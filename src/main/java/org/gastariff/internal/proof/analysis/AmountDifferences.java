package org.gastariff.internal.proof.analysis;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Region;

/** Where two lists both price a fact and give it other lines, and the terms behind that. */
final class AmountDifferences {
    /** More figures of a daily contract's term are not listed, as the bookings' own changes show them. */
    private static final int MOST_OF_A_CONTRACT = 3;

    /** A term's old and new figure. */
    private record Words(String before, String after, String clause) {
        static final Words SAME = new Words("", "", "");
    }

    final List<Suspect> suspects = new ArrayList<>();
    /** Where any line differs. */
    final Region anywhere;

    private final Diagrams diagrams;
    private final Amounts old;
    private final Amounts now;
    private final Region settled;
    /** By charge, where both lists have its line. */
    private final Map<String, Region> differing = new LinkedHashMap<>();

    private final Map<String, Region> unexplained = new LinkedHashMap<>();

    AmountDifferences(FactAnalysis study, Amounts old, Amounts now) {
        this.diagrams = study.space.diagrams();
        this.old = old;
        this.now = now;
        this.settled = old.settling.settled.and(now.settling.settled);
        Stream.of(now, old)
                .flatMap(side -> side.list.namesOf(true).stream())
                .distinct()
                .forEach(this::compare);
        differing.values().removeIf(region -> study.find(region, 0) == null);
        anywhere = Stream.concat(suspects.stream().map(Suspect::region), differing.values().stream())
                .reduce(diagrams.none(), Region::or);
        unexplained.putAll(differing);
        for (String view : now.views()) {
            now.list.calculations().values().forEach(calculation -> explain(view, calculation));
        }
        unexplained.forEach((charge, rest) -> add(
                charge,
                new Words("the old calculation", "the new one", clausesOf(now, charge, rest)),
                Set.of(charge),
                rest));
    }

    private void add(String subject, Words words, Set<String> charges, Region region) {
        suspects.add(new Suspect(subject, words.before, words.after, words.clause, charges, region, settled));
    }

    private void compare(String charge) {
        Region was = settled.and(old.whereCharged(charge));
        Region is = settled.and(now.whereCharged(charge));
        add(
                charge,
                new Words("not charged", "charged", clausesOf(now, charge, is.minus(was))),
                Set.of(charge),
                is.minus(was));
        add(
                charge,
                new Words("charged", "not charged", clausesOf(old, charge, was.minus(is))),
                Set.of(charge),
                was.minus(is));
        Diagram<Boolean> unequal = diagrams.combine(old.of("", charge), now.of("", charge), (a, b) -> !a.equals(b));
        differing.put(charge, was.and(is).and(new Region(diagrams, unequal)));
    }

    private void explain(String view, CalculationSpec calculation) {
        String name = calculation.name();
        Set<String> charges = calculation.isCharge() && view.isEmpty() ? Set.of(name) : differing.keySet();
        Region where = charges.stream()
                .map(charge -> differing.getOrDefault(charge, diagrams.none()))
                .reduce(diagrams.none(), Region::or)
                .and(old.whereUsed(view, name))
                .and(now.whereUsed(view, name));
        if (where.isNone()) {
            return;
        }
        for (String term : Stream.of(now, old)
                .flatMap(side -> side.termsOf(name).stream())
                .distinct()
                .toList()) {
            Diagram<Words> changes = diagrams.within(where, changesOf(view, name, term), Words.SAME);
            Region changed = diagrams.where(changes, words -> !words.equals(Words.SAME));
            Map<Words, Region> found = diagrams.cases(changes);
            found.remove(Words.SAME);
            String label = calculation.labelOf(term);
            String subject = label + " of " + name + (view.isEmpty() ? "" : " in the daily contract");
            if (!view.isEmpty() && found.size() > MOST_OF_A_CONTRACT) {
                String clauses =
                        found.keySet().stream().map(Words::clause).distinct().collect(joining(" "));
                found = Map.of(new Words("the old " + label, "the new one", clauses), changed);
            }
            found.forEach((words, region) -> add(subject, words, charges, region));
            charges.forEach(charge -> unexplained.computeIfPresent(charge, (unused, rest) -> rest.minus(changed)));
        }
    }

    private String clausesOf(Amounts side, String charge, Region where) {
        return side.termsOf(charge).stream()
                .flatMap(term ->
                        diagrams.within(where, side.term("", charge, term), Amounts.Term.NONE).values().stream())
                .map(Amounts.Term::clause)
                .filter(clause -> !clause.isEmpty())
                .distinct()
                .collect(joining(" "));
    }

    private Diagram<Words> changesOf(String view, String calculation, String term) {
        return diagrams.expand(
                old.term(view, calculation, term),
                now.term(view, calculation, term),
                (a, b) -> diagrams.combine(
                        old.figureOf(a.given().figure(), view, false),
                        now.figureOf(b.given().figure(), view, false),
                        (x, y) -> isSame(a, x, b, y) ? Words.SAME : wordsOf(a, b)));
    }

    private static boolean isSame(Amounts.Term a, Polynomial x, Amounts.Term b, Polynomial y) {
        return a.given().operation() == b.given().operation()
                && (a.given().operation() == Operation.LEFT_OUT || x.equals(y));
    }

    /** The same words may stand for another figure, as where a parameter has another default. */
    private static Words wordsOf(Amounts.Term a, Amounts.Term b) {
        boolean alike = a.given().inWords().equals(b.given().inWords());
        return new Words(
                a.given().inWords() + (alike ? " by its old default" : ""),
                alike ? "by the new one" : b.given().inWords(),
                b.clause().isEmpty() ? a.clause() : b.clause());
    }
}
