package org.gastariff.internal.runtime.pricing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.RuleException;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Situation;
import org.jspecify.annotations.Nullable;

/** Works out one worksheet's figures and calculations on the numbers of its fact. */
final class Evaluation implements Figure.Reader<Fraction> {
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

    Situation situation() {
        return sheet.fact().situation();
    }

    /** Runs the procedure's steps, and ends at the first that refuses or stops. */
    private final class Pass implements Procedure.Executor<InputSet.OfOne, List<Entry>> {
        private final List<Worked> charges = new ArrayList<>();
        private final List<Worked.Term> terms = new ArrayList<>();
        private final List<CalculationSpec> skipped = new ArrayList<>();

        @Override
        public void refuse(List<Map.Entry<Remark, InputSet.OfOne>> refusals) {
            throw sheet.refusal(refusals.stream().map(Map.Entry::getKey).toList());
        }

        @Override
        public void stop(Stop stop, InputSet.OfOne where) {
            throw sheet.stopped(stop);
        }

        @Override
        public void honour(Remark remark, InputSet.OfOne where) {
            sheet.tookEffect(remark.rule());
        }

        @Override
        public void charge(CalculationSpec charge, InputSet.OfOne where) {
            if (sheet.skipped().contains(charge.index())) {
                skipped.add(charge);
            } else {
                charges.add(work(charge));
            }
        }

        @Override
        public void term(
                CalculationSpec calculation,
                int term,
                Statements.Claim<InputSet.OfOne, List<Entry>> winner,
                InputSet.OfOne where) {
            terms.add(termOf(winner.figures()));
        }
    }

    List<Worked> charges() {
        var pass = new Pass();
        try {
            sheet.procedure().settle(pass);
        } catch (RuleException stop) {
            // Uncut, an earlier charge would have refused the input first, and the proofs count on that order.
            pass.skipped.forEach(new Evaluation(sheet, whatIfs)::work);
            throw stop;
        }
        return pass.charges;
    }

    Worked work(CalculationSpec calculation) {
        BitSet open = underWay != null ? underWay : new BitSet();
        underWay = open;
        if (open.get(calculation.index())) {
            throw Stop.circleThrough(calculation);
        }
        open.set(calculation.index());
        var pass = new Pass();
        sheet.procedure().work(calculation, pass);
        open.clear(calculation.index());
        Tally<Fraction> tally = tallyOf(calculation, pass.terms);
        var worked = new Worked(sheet, calculation, tally.result(this), pass.terms);
        if (whatIfs.isEmpty() && !admits(tally, worked.value())) {
            throw outOfBounds(worked, tally);
        }
        return worked;
    }

    private Tally<Fraction> tallyOf(CalculationSpec calculation, List<Worked.Term> terms) {
        Map<String, WhatIf> altered = whatIfs.isEmpty()
                ? Map.of()
                : whatIfs.stream()
                        .filter(each -> each.calculation().equals(calculation.name()))
                        .collect(toMap(WhatIf::term, each -> each, (a, b) -> b));
        Tally<Fraction> tally = Tally.empty();
        for (int i = 0; i < terms.size(); i++) {
            Worked.Term term = terms.get(i);
            tally = !altered.isEmpty() && altered.containsKey(term.name())
                    ? tally
                    : tally.with(this, term.entry().operation(), term.value());
        }
        for (WhatIf change : altered.values()) {
            tally = tally.with(this, change.operation(), change.value());
        }
        return tally;
    }

    static boolean admits(Tally<Fraction> tally, Fraction result) {
        Fraction limit = tally.limit();
        return !boundsCross(tally) && (limit == null || result.compareTo(limit) > 0);
    }

    private static boolean boundsCross(Tally<Fraction> tally) {
        Fraction floor = tally.floor();
        Fraction ceiling = tally.ceiling();
        return floor != null && ceiling != null && floor.compareTo(ceiling) > 0;
    }

    private TariffException outOfBounds(Worked worked, Tally<Fraction> tally) {
        String name = worked.calculation().name();
        if (boundsCross(tally)) {
            List<Rule> bounding = worked.terms().stream()
                    .map(Worked.Term::entry)
                    .filter(entry -> entry.operation().isBound())
                    .map(Entry::rule)
                    .distinct()
                    .toList();
            return new RuleException(bounding.get(0)
                    .fault(
                            "the lower bound of '" + name + "' is above its upper bound, as set by " + bounding,
                            "If one bound outranks the other, apply the weaker in a working value."));
        }
        Worked.Term limit = worked.terms().stream()
                .filter(term -> term.entry().operation() == Operation.MUST_EXCEED
                        && worked.value().compareTo(term.value()) <= 0)
                .findFirst()
                .orElseThrow();
        current = limit.entry();
        return refusal(
                "the " + name + " on " + situation().asOf() + " is " + worked.value() + ", and must be above "
                        + limit.value(),
                "");
    }

    /** Of the matches of a rule that has won the term. */
    Worked.Term termOf(List<Entry> matches) {
        Worked.Term term = evaluate(matches.get(0), matches);
        for (int i = 1; i < matches.size(); i++) {
            Entry again = matches.get(i);
            if (again.operation() != term.entry().operation()
                    || !term.value().equals(evaluate(again, matches).value())) {
                throw sheet.stopped(Stop.twice(again.rule(), again.calculation(), again.term()));
            }
        }
        return term;
    }

    private Worked.Term evaluate(Entry entry, List<Entry> matches) {
        Entry outerEntry = current;
        List<Supplier<String>> outerNotes = notes;
        List<Worked> outerWorkings = workings;
        current = entry;
        notes = List.of();
        workings = List.of();
        try {
            Fraction value = entry.figure().read(this);
            var term = new Worked.Term(matches, value, notes, workings);
            if (whatIfs.isEmpty()
                    && entry.operation() != Operation.LEFT_OUT
                    && !entry.spec().range().contains(value)) {
                throw outOfRange(entry, term);
            }
            return term;
        } catch (BadValue problem) {
            throw new RuleException(entry.rule().fault(problem.reason(), problem.fix()));
        } finally {
            current = outerEntry;
            notes = outerNotes;
            workings = outerWorkings;
        }
    }

    /** A figure of the list is the rules' fault, and one that rests on the input is the input's. */
    private RuntimeException outOfRange(Entry entry, Worked.Term term) {
        boolean fixed = isFixed(entry.figure(), term.workings());
        String source =
                !fixed || notes.isEmpty() ? "" : ", from " + notes.get(0).get() + ",";
        BadValue problem = entry.spec().outOfRange(entry.figure().read(writer()).text() + source);
        return fixed ? problem : refusal(problem.reason(), problem.fix());
    }

    /** Whether it comes from the rules, their tables and defaults and the calendar, and from no number in the input. */
    private boolean isFixed(Figure figure, List<Worked> builtOn) {
        return figure.calls().stream().allMatch(this::isFixed)
                && builtOn.stream()
                        .flatMap(working -> working.terms().stream())
                        .allMatch(term -> isFixed(term.entry().figure(), term.workings()));
    }

    private boolean isFixed(Figure.Call call) {
        return switch (call.word().nature()) {
            case TABLE, CALENDAR, BILLED_TIME, VALUE -> true;
            case PARAMETER ->
                MarketFigures.hasItsDefault(situation(), call.names().get(0));
            case QUANTITY, OVERRUN, AMOUNT, TRADES -> false;
        };
    }

    /** Writes figures with this fact's numbers. */
    FormulaWriter writer() {
        return new FormulaWriter() {
            @Override
            public Phrase call(Figure.Call word) {
                return Words.read(word, Evaluation.this, this);
            }
        };
    }

    @Override
    public Fraction number(Fraction number) {
        return number;
    }

    @Override
    public Fraction apply(FigureOperator operator, Fraction left, Fraction right) {
        return operator.apply(left, right);
    }

    @Override
    public Fraction written(Figure.Written figure) {
        if (figure.cell() != null) {
            note(() -> figure.text() + " (" + figure.cell() + ")");
        }
        return figure.value();
    }

    @Override
    public Fraction call(Figure.Call word) {
        return Words.read(word, this, this);
    }

    @Override
    public Fraction faulty(Figure.Faulty figure) {
        var problem = new BadValue(figure.cause(), figure.fix());
        throw figure.source() instanceof Place cell ? new RuleException(problem.at(cell)) : problem;
    }

    Fraction valueNamed(String name) {
        return builtOn(work(situation().list().calculation(name, false)));
    }

    /** What the list's own rules would charge for one unit of this type, booked for the fact's day. */
    Fraction dailyContract(String type, String name) {
        CalculationSpec charge = situation().list().calculation(name, true);
        var contract = new Evaluation(sheet.contract(type), whatIfs);
        Pass pass = contract.new Pass();
        contract.sheet.procedure().settleContract(charge, pass);
        if (pass.charges.isEmpty()) {
            return Fraction.ZERO;
        }
        if (whatIfs.isEmpty()) {
            requirePricePerUnit(pass.charges.get(0), type);
        }
        return builtOn(pass.charges.get(0));
    }

    private void requirePricePerUnit(Worked unit, String type) {
        for (Worked.Term term : unit.terms()) {
            if (term.entry().operation().isLumpSum()) {
                if (sheet.firedContract(type, 2)
                        .rework(unit.calculation())
                        .value()
                        .equals(unit.value().plus(unit.value()))) {
                    return;
                }
                throw new RuleException(
                        term.entry()
                                .rule()
                                .fault(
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

    /** Tells the explanation where a number of the current term came from. */
    void note(Supplier<String> source) {
        if (notes.isEmpty()) {
            notes = new ArrayList<>();
        }
        notes.add(source);
    }

    InputException refusal(String cause, String fix) {
        return refusal(FaultKind.REFUSED_BY_RULE.of(new BadValue(cause, fix)));
    }

    /** The input lacks something that the current term needs. */
    InputException refusal(BadValue problem) {
        Rule rule = requireNonNull(current).rule();
        sheet.tookEffect(rule);
        return new InputException(List.of(sheet.faultOf(rule, problem)), false);
    }
}
