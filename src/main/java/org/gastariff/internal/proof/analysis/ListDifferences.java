package org.gastariff.internal.proof.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Range;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.space.Cases;
import org.gastariff.internal.proof.space.Diction;
import org.gastariff.internal.proof.space.Example;
import org.gastariff.internal.runtime.facts.Needs;

/** Where two lists treat one type of fact differently, among the facts that both can have. Throws Undecided. */
public final class ListDifferences {
    private static final String PRICED = "priced";

    private final FactAnalysis study;
    private final Diagrams diagrams;
    private final Amounts old;
    private final Amounts now;
    private final Region settled;
    private final Cases cases;
    private final List<Suspect> suspects = new ArrayList<>();
    private final List<Suspect> rewordings;
    private final List<String> doubts = new ArrayList<>();

    /** {@code common} has what both lists offer, and the rules of both. */
    public ListDifferences(
            ListModel common, List<Operator> operators, FactType type, ListModel before, ListModel after) {
        study = new FactAnalysis(common, operators, type, toldApart(before, after, type));
        diagrams = study.space.diagrams();
        Days days = common.list().validity();
        old = new Amounts(study.space, study.settlingOf(before), before.list(), days);
        now = new Amounts(study.space, study.settlingOf(after), after.list(), days);
        settled = old.settling.settled.and(now.settling.settled);
        var amounts = new AmountDifferences(study, old, now);
        amounts.suspects.forEach(this::add);
        addRefusals(now, old);
        addRefusals(old, now);
        var demanded = new Demands(study.space, old);
        var demands = new Demands(study.space, now);
        demands.beyond(demanded).forEach((source, where) -> addDemand(now, source, where, amounts.anywhere));
        demanded.beyond(demands).forEach((source, where) -> addDemand(old, source, where, amounts.anywhere));
        doubtRisks(settled.minus(amounts.anywhere));
        var cuts = new CutDoubts(study, before, after, old, now, demands.varyingWithCuts());
        if (type == FactType.EVENT) {
            common.list().events().values().stream()
                    .filter(kind -> kind.period() == EventSpec.Period.DAYS)
                    .forEach(kind -> doubts.addAll(cuts.about(kind.kind())));
        } else if (type == FactType.CAPACITY || type == FactType.FLOW) {
            doubts.addAll(cuts.about(""));
        }
        rewordings = new Rewordings(study, old, now).found;
        cases = new Cases(study.space, Diction.FOR_AUTHORS);
    }

    /** What examples must be able to vary, although no condition may read it. */
    private static Set<Field> toldApart(ListModel before, ListModel after, FactType type) {
        Set<Field> fields = EnumSet.noneOf(Field.class);
        // Billing by hours or by days comes to the same for a whole day.
        if (billingHours(before) != billingHours(after)) {
            fields.addAll(Set.of(Field.HOURS, Field.WITHIN_DAY));
        }
        if (!limitsOf(before).equals(limitsOf(after))) {
            fields.addAll(type == FactType.CAPACITY ? Set.of(Field.DAYS, Field.MONTH) : Set.of());
            Stream.of(before, after)
                    .flatMap(list -> new Needs(list, type).words().stream())
                    .flatMap(word -> Stream.ofNullable(Demands.fieldOf(word, type)))
                    .forEach(fields::add);
        }
        return fields;
    }

    private static long billingHours(ListModel list) {
        return list.models().stream()
                .filter(rule -> rule.says(Word.HOURS::equals))
                .count();
    }

    private static List<String> limitsOf(ListModel model) {
        Stream<String> ranges = model.list().calculations().values().stream()
                .flatMap(calculation -> calculation.terms().stream())
                .filter(term -> !term.range().isOpen())
                .map(term -> term.name() + term.range().written());
        Stream<String> limits = model.models().stream()
                .flatMap(rule -> rule.terms().stream())
                .filter(term -> term.operation() == Operation.MUST_EXCEED)
                .map(term -> requireNonNull(term.figure()).at().oneLine());
        return Stream.concat(ranges, limits).toList();
    }

    public List<Suspect> suspects() {
        return suspects;
    }

    /** What the lists say otherwise, with no effect on amounts or refusals. */
    public List<Suspect> rewordings() {
        return rewordings;
    }

    /** Why the two are not proved the same outside the suspects. */
    public List<String> doubts() {
        return doubts;
    }

    public String casesOf(Suspect suspect) {
        diagrams.renewAllowance();
        return cases.inWords(suspect.region(), suspect.relevant());
    }

    public Example exampleOf(Suspect suspect, int variation) {
        return study.space.exampleOf(requireNonNull(study.find(suspect.region(), variation)));
    }

    private void add(Suspect suspect) {
        if (study.find(suspect.region(), 0) != null) {
            suspects.add(suspect);
        }
    }

    /** The words are what this side does, where the other does {@code otherwise}. */
    private void addRefusal(
            Amounts side,
            String subject,
            List<String> wordsAndClause,
            String otherwise,
            Region where,
            Region relevant) {
        String words = wordsAndClause.get(0);
        boolean lost = side.equals(now);
        add(new Suspect(
                subject,
                lost ? otherwise : words,
                lost ? words : otherwise,
                wordsAndClause.get(1),
                Set.of(),
                where,
                relevant));
    }

    private void addRefusals(Amounts refusing, Amounts other) {
        Map<List<String>, Region> reasons = new LinkedHashMap<>();
        Region refused = other.settling.stops.values().stream().reduce(other.settling.settled.outside(), Region::minus);
        refusing.settling.stops.forEach((stop, where) -> reasons.merge(
                List.of(
                        "the run stops, as " + stop.cause(),
                        stop.rule() == null ? "" : stop.rule().clause()),
                where,
                Region::or));
        reasons.forEach(
                (words, where) -> addRefusal(refusing, "", words, "refused", where.and(refused), diagrams.all()));
        refusing.settling.remarks.forEach((remark, where) -> {
            if (remark.kind().refuses()) {
                reasons.merge(List.of("refused", remark.rule().clause()), where, Region::or);
            }
        });
        refusing.settling.lacks.forEach((lack, where) -> reasons.merge(
                List.of("refused for lack of " + lack.inWords(), lack.rule().clause()), where, Region::or));
        reasons.merge(List.of("not priced", ""), diagrams.all(), Region::or);
        Region left = other.settling.settled.minus(refusing.settling.settled);
        for (Map.Entry<List<String>, Region> reason : reasons.entrySet()) {
            addRefusal(refusing, "", reason.getKey(), PRICED, left.and(reason.getValue()), other.settling.settled);
            left = left.minus(reason.getValue());
        }
    }

    /** A changed figure meets an unchanged range at other inputs, which is part of that change and no further one. */
    private void addDemand(Amounts side, Demands.Source source, Region where, Region changed) {
        List<Range> ranges = Stream.of(old, now)
                .flatMap(each -> Stream.ofNullable(each.list.calculations().get(source.calculation())))
                .flatMap(calculation -> calculation.findTerm(source.term()).stream())
                .map(CalculationSpec.TermSpec::range)
                .distinct()
                .toList();
        if (study.find(where.and(whereBothFailAndOneMayStop()), 0) != null) {
            doubts.add("where neither list prices the input, one may refuse it while the other stops the run");
        }
        String label = requireNonNull(side.list.calculations().get(source.calculation()))
                .labelOf(source.term());
        addRefusal(
                side,
                (label.isEmpty() ? "" : label + " of ") + source.calculation(),
                List.of("refused, as " + source.inWords(), source.clause()),
                PRICED,
                where.and(ranges.size() > 1 ? settled : settled.minus(changed)),
                settled);
    }

    /** There the first demand that the numbers fail decides whether the input or the rules are blamed. */
    private Region whereBothFailAndOneMayStop() {
        Region stopping = Stream.of(old.settling, now.settling)
                .flatMap(side -> Stream.concat(side.stops.values().stream(), side.risks.values().stream()))
                .reduce(diagrams.none(), Region::or);
        return stopping.minus(old.settling.settled).minus(now.settling.settled);
    }

    /** Such as a daily contract that is no price for each unit. */
    private void doubtRisks(Region unchanged) {
        if (!risksOf(old, unchanged).equals(risksOf(now, unchanged))) {
            doubts.add("one of the lists may stop a run for some numbers, where the other does not");
        }
    }

    private static Map<String, Region> risksOf(Amounts side, Region within) {
        Map<String, Region> risks = new HashMap<>();
        side.settling.risks.forEach((risk, where) -> {
            if (risk.kind() == Risk.Kind.OTHER && !where.and(within).isNone()) {
                risks.merge(risk.what(), where.and(within), Region::or);
            }
        });
        return risks;
    }
}
