package org.gastariff.internal.proof.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.space.Cases;
import org.gastariff.internal.proof.space.Example;
import org.gastariff.internal.runtime.facts.Cutting;

/** Where two lists treat one type of fact differently, among the facts that both can have. Throws Undecided. */
public final class ListDifferences {
    private static final String PRICED = "priced";
    private static final Set<Field> OF_A_PART = Set.of(Field.FIRST, Field.FIRST_IN_MONTH, Field.FLOW_QUANTITY);

    /**
     * One way in which they may differ.
     *
     * @param charges those in which it can show; empty where one list prices nothing
     */
    public record Suspect(
            String subject,
            String before,
            String after,
            String clause,
            Set<String> charges,
            Region region,
            Region relevant) {}

    private final FactAnalysis study;
    private final Diagrams diagrams;
    private final Amounts old;
    private final Amounts now;
    private final Region settled;
    private final Cases cases;
    private final Map<String, Region> differing = new LinkedHashMap<>();
    private final List<Suspect> suspects = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();

    /** {@code common} has what both lists offer, and the rules of both. */
    public ListDifferences(ListModel common, Operator operator, FactType type, ListModel before, ListModel after) {
        // Billing by hours or by days comes to the same for a whole day, so examples then need other lengths.
        study = new FactAnalysis(
                common,
                operator,
                type,
                billingHours(before) == billingHours(after) ? Set.of() : Set.of(Field.HOURS, Field.WITHIN_DAY));
        diagrams = study.space.diagrams();
        old = new Amounts(
                study.space,
                study.settlingOf(before),
                before.list(),
                common.list().validity());
        now = new Amounts(
                study.space,
                study.settlingOf(after),
                after.list(),
                common.list().validity());
        settled = old.settling.settled.and(now.settling.settled);
        Stream.of(now, old)
                .flatMap(side -> side.list.namesOf(true).stream())
                .distinct()
                .forEach(charge -> differing.put(
                        charge,
                        settled.and(new Region(
                                diagrams,
                                diagrams.combine(old.of("", charge), now.of("", charge), (a, b) -> !a.equals(b))))));
        differing.values().removeIf(region -> study.find(region, 0) == null);
        explainAmounts();
        addRefusals(now, old);
        addRefusals(old, now);
        cases = new Cases(study.space);
        doubtRanges();
        if (type == FactType.EVENT) {
            common.list().events().values().stream()
                    .filter(kind -> kind.period() == EventSpec.Period.DAYS)
                    .forEach(kind -> doubtCuts(before, after, kind.kind()));
        } else if (type == FactType.CAPACITY || type == FactType.FLOW) {
            doubtCuts(before, after, "");
        }
    }

    private static long billingHours(ListModel list) {
        return list.models().stream()
                .filter(rule -> rule.says(Word.HOURS::equals))
                .count();
    }

    public List<Suspect> suspects() {
        return suspects;
    }

    /** Why the two are not proved the same outside the suspects. */
    public List<String> doubts() {
        return doubts;
    }

    public String casesOf(Suspect suspect) {
        diagrams.renewAllowance();
        return cases.inWords(suspect.region, suspect.relevant);
    }

    public Example exampleOf(Suspect suspect, int variation) {
        return study.space.exampleOf(requireNonNull(study.find(suspect.region, variation)));
    }

    private void add(Suspect suspect) {
        if (study.find(suspect.region, 0) != null) {
            suspects.add(suspect);
        }
    }

    private void explainAmounts() {
        Map<String, Region> unexplained = new LinkedHashMap<>(differing);
        differing.forEach((charge, where) -> {
            for (boolean added : List.of(true, false)) {
                Region lacking = where.minus((added ? old : now).whereUsed(charge));
                add(new Suspect(
                        charge,
                        added ? "not charged" : "charged",
                        added ? "charged" : "not charged",
                        clausesOf(added ? now : old, charge, lacking),
                        Set.of(charge),
                        lacking,
                        settled));
                unexplained.merge(charge, lacking, Region::minus);
            }
        });
        Map<String, Region> byTerms = Map.copyOf(unexplained);
        for (CalculationSpec calculation : now.list.calculations().values()) {
            Set<String> charges = calculation.isCharge() ? Set.of(calculation.name()) : differing.keySet();
            Region used = old.whereUsed(calculation.name()).and(now.whereUsed(calculation.name()));
            Region where = charges.stream()
                    .map(charge -> byTerms.getOrDefault(charge, diagrams.none()))
                    .reduce(diagrams.none(), Region::or)
                    .and(used);
            for (String term : Stream.of(now, old)
                    .flatMap(side -> side.termsOf(calculation.name()).stream())
                    .distinct()
                    .toList()) {
                changesOf(calculation.name(), term, where).forEach((words, region) -> {
                    add(new Suspect(
                            labelOf(calculation, term),
                            words.get(0),
                            words.get(1),
                            words.get(2),
                            charges,
                            region,
                            settled));
                    charges.forEach(
                            charge -> unexplained.computeIfPresent(charge, (unused, rest) -> rest.minus(region)));
                });
            }
        }
        unexplained.forEach((charge, rest) -> add(new Suspect(
                charge,
                "the old price of a day's capacity",
                "the new one",
                clausesOf(now, charge, rest),
                Set.of(charge),
                rest,
                settled)));
    }

    private static String labelOf(CalculationSpec calculation, String term) {
        return calculation.terms().stream()
                        .filter(spec -> spec.name().equals(term))
                        .map(CalculationSpec.TermSpec::label)
                        .findFirst()
                        .orElse(term)
                + " of " + calculation.name();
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

    /** By the old figure, the new one, and the clause. */
    private Map<List<String>, Region> changesOf(String calculation, String term, Region where) {
        if (where.isNone()) {
            return Map.of();
        }
        Diagram<List<String>> changes = diagrams.expand(
                old.term("", calculation, term),
                now.term("", calculation, term),
                (a, b) -> diagrams.combine(
                        old.figureOf(a.given().figure(), "", false),
                        now.figureOf(b.given().figure(), "", false),
                        (x, y) -> isSame(a, x, b, y) ? List.<String>of() : wordsOf(a, b)));
        Map<List<String>, Region> found = diagrams.cases(diagrams.within(where, changes, List.of()));
        found.remove(List.<String>of());
        return found;
    }

    private static boolean isSame(Amounts.Term a, Polynomial x, Amounts.Term b, Polynomial y) {
        return a.given().operation() == b.given().operation()
                && (a.given().operation() == Operation.LEFT_OUT || x.equals(y));
    }

    /** The same words may stand for another figure, as where a parameter has another default. */
    private static List<String> wordsOf(Amounts.Term a, Amounts.Term b) {
        boolean alike = a.given().inWords().equals(b.given().inWords());
        return List.of(
                a.given().inWords() + (alike ? " by its old default" : ""),
                alike ? "by the new one" : b.given().inWords(),
                b.clause().isEmpty() ? a.clause() : b.clause());
    }

    private void addRefusals(Amounts refusing, Amounts pricing) {
        Map<List<String>, Region> reasons = new LinkedHashMap<>();
        refusing.settling.stops.forEach((stop, where) -> reasons.merge(
                List.of(
                        "the run stops, as " + stop.cause(),
                        stop.rule() == null ? "" : stop.rule().clause()),
                where,
                Region::or));
        refusing.settling.remarks.forEach((remark, where) -> {
            if (remark.kind().refuses()) {
                reasons.merge(List.of("refused", remark.rule().clause()), where, Region::or);
            }
        });
        refusing.settling.lacks.forEach((lack, where) -> reasons.merge(
                List.of("refused for lack of " + lack.inWords(), lack.rule().clause()), where, Region::or));
        reasons.merge(List.of("not priced", ""), diagrams.all(), Region::or);
        Region left = pricing.settling.settled.minus(refusing.settling.settled);
        for (Map.Entry<List<String>, Region> reason : reasons.entrySet()) {
            String words = reason.getKey().get(0);
            boolean lost = refusing.equals(now);
            add(new Suspect(
                    "",
                    lost ? PRICED : words,
                    lost ? words : PRICED,
                    reason.getKey().get(1),
                    Set.of(),
                    left.and(reason.getValue()),
                    pricing.settling.settled));
            left = left.minus(reason.getValue());
        }
    }

    /** Where a figure rests on the input, a range decides what is refused. */
    private void doubtRanges() {
        for (CalculationSpec after : now.list.calculations().values()) {
            CalculationSpec before = old.list.calculations().get(after.name());
            for (CalculationSpec.TermSpec term : before == null ? List.<CalculationSpec.TermSpec>of() : after.terms()) {
                boolean moved = requireNonNull(before).terms().stream()
                        .anyMatch(other -> other.name().equals(term.name())
                                && !other.range().equals(term.range()));
                if (moved
                        && Stream.of(old, now)
                                .flatMap(side -> side.settling.risks.keySet().stream())
                                .anyMatch(risk -> risk.term().equals(term.name()))) {
                    doubts.add(
                            "the range of '" + term.name() + "' has changed, and input may lie outside one of the two");
                }
            }
        }
        if (!risksOf(old).equals(risksOf(now))) {
            doubts.add("one of the lists may stop a run for some numbers, where the other does not");
        }
    }

    private static Map<String, Region> risksOf(Amounts side) {
        Map<String, Region> risks = new HashMap<>();
        side.settling.risks.forEach((risk, where) -> risks.merge(risk.identity(), where, Region::or));
        return risks;
    }

    /** The amounts are compared fact by fact, which says nothing of a charge whose facts the lists cut otherwise. */
    private void doubtCuts(ListModel before, ListModel after, String kind) {
        FactType type = study.space.type();
        Region ofKind =
                kind.isEmpty() ? diagrams.all() : diagrams.where(study.space.field(Field.KIND), Exact.of(kind)::equals);
        var was = new Cutting(before, type, kind);
        var is = new Cutting(after, type, kind);
        is.byCharge()
                .forEach((charge, cuts) -> was.byCharge().forEach((same, oldCuts) -> {
                    if (same.name().equals(charge.name()) && !cuts.areLike(oldCuts)) {
                        Region inFull = diagrams.where(now.of("", charge.name()), amount -> !amount.isSharedOut(type));
                        if (readsItsPart(was.behind(same).keySet())
                                || readsItsPart(is.behind(charge).keySet())
                                || study.find(settled.and(ofKind).and(inFull), 0) != null) {
                            doubts.add("the lists cut a month on different days, and " + charge.name()
                                    + " may depend on that");
                        }
                    }
                }));
        if (!is.finest().areLike(was.finest())
                && Stream.of(old, now)
                        .flatMap(side -> side.settling.remarks.keySet().stream()
                                .filter(remark -> remark.kind().refuses())
                                .map(remark -> (side.equals(old) ? before : after).modelOf(remark.rule())))
                        .anyMatch(rule -> readsItsPart(List.of(rule)))) {
            doubts.add("the lists cut a month on different days, and what they refuse may depend on that");
        }
    }

    private static boolean readsItsPart(Collection<RuleModel> rules) {
        return rules.stream().flatMap(rule -> rule.reads().stream()).anyMatch(read -> OF_A_PART.contains(read.field()));
    }
}
