package org.gastariff.internal.runtime.pricing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Situation;
import org.jspecify.annotations.Nullable;

/** Works out the calculations of one worksheet: picks each term's winner, and combines the terms. */
final class Evaluation {
    private static final Comparator<Entry> IN_FILE_ORDER = Comparator.comparingInt(
                    (Entry entry) -> entry.rule().index())
            .thenComparing(entry -> entry.matched().toString());

    private final Worksheet sheet;
    private final List<WhatIf> whatIfs;
    private @Nullable BitSet underWay;
    private @Nullable Entry current;
    private List<Supplier<String>> notes = List.of();
    private List<Worked> workings = List.of();

    Evaluation(Worksheet sheet, List<WhatIf> whatIfs) {
        this.sheet = sheet;
        this.whatIfs = whatIfs;
    }

    Fact fact() {
        return sheet.fact();
    }

    /** Of a term that is known to win. Throws BadValue or TariffException. */
    Fraction valueOf(Entry entry, boolean ranged) {
        current = entry;
        Fraction value = entry.figure().value(this);
        if (ranged) {
            requireInRange(entry, value);
        }
        return value;
    }

    Situation situation() {
        return sheet.fact().situation();
    }

    Worked work(CalculationSpec calculation) {
        BitSet open = underWay != null ? underWay : new BitSet();
        underWay = open;
        if (open.get(calculation.index())) {
            throw new BadValue("the value '" + calculation.name() + "' builds on itself");
        }
        open.set(calculation.index());
        List<Worked.Term> terms = termsOf(calculation);
        open.clear(calculation.index());
        Map<String, WhatIf> altered = whatIfs.isEmpty()
                ? Map.of()
                : whatIfs.stream()
                        .filter(each -> each.calculation().equals(calculation.name()))
                        .collect(toMap(WhatIf::term, each -> each, (a, b) -> b));
        var tally = new Tally();
        for (int i = 0; i < terms.size(); i++) {
            Worked.Term term = terms.get(i);
            if (altered.isEmpty() || !altered.containsKey(term.name())) {
                tally.add(term.entry().operation(), term.value());
            }
        }
        if (!altered.isEmpty()) {
            altered.values().forEach(each -> tally.add(each.operation(), each.value()));
        }
        var worked = new Worked(sheet, calculation, tally.result(), terms);
        if (whatIfs.isEmpty()) {
            check(worked, tally);
        }
        return worked;
    }

    private List<Worked.Term> termsOf(CalculationSpec calculation) {
        List<Entry> entries = sheet.entries();
        int count = calculation.terms().size();
        Entry[] firsts = new Entry[count];
        boolean[] contested = new boolean[count];
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.calculation().index() == calculation.index()) {
                contested[entry.term()] = firsts[entry.term()] != null;
                firsts[entry.term()] = entry;
            }
        }
        List<Worked.Term> terms = new ArrayList<>(count);
        for (int term = 0; term < count; term++) {
            if (firsts[term] != null) {
                terms.add(contested[term] ? contest(calculation, term) : evaluate(firsts[term], List.of()));
            } else if (calculation.terms().get(term).required()) {
                throw gap(
                        calculation,
                        "the term '" + calculation.terms().get(term).name() + "'");
            }
        }
        return terms;
    }

    private Worked.Term contest(CalculationSpec calculation, int term) {
        List<Entry> rivals = new ArrayList<>();
        for (Entry entry : sheet.entries()) {
            if (entry.calculation().index() == calculation.index() && entry.term() == term) {
                rivals.add(entry);
            }
        }
        rivals.sort(IN_FILE_ORDER);
        Worked.Term winner = null;
        for (int i = 0; i < rivals.size(); i++) {
            Entry entry = rivals.get(i);
            if (isOverridden(entry, rivals)) {
                continue;
            }
            if (winner == null) {
                List<Entry> others = new ArrayList<>(rivals);
                others.remove(i);
                winner = evaluate(entry, others);
            } else {
                requireAgreement(winner, entry);
            }
        }
        return requireNonNull(winner, "overrides form no circle");
    }

    private static boolean isOverridden(Entry entry, List<Entry> rivals) {
        for (Entry rival : rivals) {
            if (rival.rule().overrides().contains(entry.rule().name())) {
                return true;
            }
        }
        return false;
    }

    /** One rule may match twice, as with two lapsed conditions, so long as it says the same. */
    private void requireAgreement(Worked.Term winner, Entry other) {
        Rule rule = winner.entry().rule();
        String term =
                "the term '" + winner.name() + "' of '" + other.calculation().name() + "'";
        if (rule.index() != other.rule().index()) {
            throw new RuleException(FaultKind.RULE_CLASH.of(rule.fault(
                    "it clashes with " + other.rule() + ": both set " + term,
                    "Narrow one of them, or give the exception an @overrides that names the other.")));
        }
        if (winner.entry().operation() != other.operation()
                || !winner.value().equals(evaluate(other, List.of()).value())) {
            throw new RuleException(FaultKind.RULE_CLASH.of(rule.fault(
                    "it sets " + term + " twice, differently", "Check that it matches one table row only.")));
        }
    }

    private Worked.Term evaluate(Entry entry, List<Entry> others) {
        Entry outerEntry = current;
        List<Supplier<String>> outerNotes = notes;
        List<Worked> outerWorkings = workings;
        current = entry;
        notes = List.of();
        workings = List.of();
        try {
            Fraction value = entry.figure().value(this);
            if (whatIfs.isEmpty() && entry.operation() != Operation.LEFT_OUT) {
                requireInRange(entry, value);
            }
            return new Worked.Term(entry, value, others, notes, workings);
        } catch (BadValue problem) {
            throw new RuleException(entry.rule().fault(problem.reason(), problem.fix()));
        } finally {
            current = outerEntry;
            notes = outerNotes;
            workings = outerWorkings;
        }
    }

    /** A figure of the list is the rules' fault, and one that rests on the input is the input's. */
    private void requireInRange(Entry entry, Fraction value) {
        CalculationSpec.TermSpec term = entry.calculation().terms().get(entry.term());
        if (!term.range().contains(value)) {
            Figure figure = entry.figure();
            String source = notes.isEmpty() ? "" : ", from " + notes.get(0).get() + ",";
            boolean fixed = figure.isFixed(this);
            BadValue problem = term.outOfRange(figure.formula(this) + (fixed ? source : ""));
            throw fixed ? problem : refusal(problem.reason(), problem.fix());
        }
    }

    private void check(Worked worked, Tally tally) {
        String name = worked.calculation().name();
        if (tally.isEmpty()) {
            throw gap(worked.calculation(), "a factor or addend");
        }
        if (tally.boundsConflict()) {
            List<Rule> bounding = worked.terms().stream()
                    .map(Worked.Term::entry)
                    .filter(entry -> entry.operation() == Operation.AT_LEAST || entry.operation() == Operation.AT_MOST)
                    .map(Entry::rule)
                    .distinct()
                    .toList();
            throw new RuleException(bounding.get(0)
                    .fault(
                            "the lower bound of '" + name + "' is above its upper bound, as set by " + bounding,
                            "If one bound outranks the other, apply the weaker in a working value."));
        }
        for (int i = 0; i < worked.terms().size(); i++) {
            Worked.Term term = worked.terms().get(i);
            if (term.entry().operation() == Operation.MUST_EXCEED
                    && worked.value().compareTo(term.value()) <= 0) {
                current = term.entry();
                throw refusal(
                        "the " + name + " on " + situation().asOf() + " is " + worked.value() + ", and must be above "
                                + term.value(),
                        "");
            }
        }
    }

    private RuleException gap(CalculationSpec calculation, String what) {
        String others = sheet.entries().stream()
                .filter(entry -> entry.calculation().index() == calculation.index())
                .map(Entry::rule)
                .sorted(Comparator.comparingInt(Rule::index))
                .map(Rule::toString)
                .distinct()
                .collect(joining(", "));
        return new RuleException(FaultKind.RULE_GAP.of(Fault.at(
                situation().list().descriptor(),
                "no rule sets " + what + " of '" + calculation.name() + "'"
                        + (others.isEmpty() ? "" : ", although terms of it are set by " + others),
                "Add or widen a rule that sets it, or one that refuses the case."
                        + (situation().list().tables().isEmpty()
                                ? ""
                                : " If a rule reads it from a table, look for a missing or misspelt row."))));
    }

    Worked valueNamed(String name) {
        Worked value = work(situation().list().calculation(name, false));
        builtOn(value);
        return value;
    }

    Fraction dailyContract(Fact excess, String type, String charge) {
        Worksheet contract = sheet.contract(excess, type);
        CalculationSpec calculation = situation().list().calculation(charge, true);
        if (contract.isExempt(calculation)) {
            return Fraction.ZERO;
        }
        Worked unit = new Evaluation(contract, whatIfs).work(calculation);
        if (whatIfs.isEmpty()) {
            requirePricePerUnit(unit, excess, type);
        }
        return builtOn(unit);
    }

    private void requirePricePerUnit(Worked unit, Fact excess, String type) {
        for (Worked.Term term : unit.terms()) {
            Operation operation = term.entry().operation();
            if (operation == Operation.ADD || operation == Operation.AT_LEAST) {
                Fraction twoUnits = sheet.contractOfTwoUnits(excess, type)
                        .rework(unit.calculation())
                        .value();
                if (twoUnits.equals(unit.value().plus(unit.value()))) {
                    return;
                }
                Rule rule = term.entry().rule();
                throw new RuleException(
                        rule.fault(
                                "'" + term.name()
                                        + "' does not grow with capacity, yet dailyContract would charge it for each unit of an excess",
                                "Match Booking in place of Capacity, or add the condition booked == true, and declare the term as optional."));
            }
        }
    }

    private Fraction builtOn(Worked working) {
        if (workings.isEmpty()) {
            workings = new ArrayList<>();
        }
        workings.add(working);
        return working.value();
    }

    void note(Supplier<String> source) {
        if (notes.isEmpty()) {
            notes = new ArrayList<>();
        }
        notes.add(source);
    }

    /** The input lacks something that the current term needs. */
    InputException refusal(String cause, String fix) {
        return refusal(FaultKind.REFUSED_BY_RULE, cause, fix);
    }

    InputException refusal(FaultKind kind, String cause, String fix) {
        Rule rule = requireNonNull(current).rule();
        sheet.tookEffect(rule);
        return new InputException(
                List.of(new Fault(situation().origin().place(""), rule.name(), cause, fix, kind.code())), false);
    }
}
