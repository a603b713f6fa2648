package org.gastariff.internal.runtime.pricing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.RuleException;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.internal.runtime.facts.Excess;
import org.gastariff.internal.runtime.facts.Fact;
import org.jspecify.annotations.Nullable;

/** One fact with what the rules said about it. Filled while they fire, then settled once, then only read. */
public final class Worksheet {
    private final Fact fact;
    private final Consumer<Worksheet> fireRules;
    private FiringResult result;
    private @Nullable BitSet effective;
    private Map<String, Worksheet> contracts = Map.of();
    private @Nullable String failure;
    private Set<Integer> skipped = Set.of();

    /** {@code fireRules} fills the sheet of a daily contract, should a term ask for one. */
    public Worksheet(Fact fact, Consumer<Worksheet> fireRules, FiringResult result) {
        this.fact = fact;
        this.fireRules = fireRules;
        this.result = result;
    }

    public FiringResult result() {
        return result;
    }

    /** In the place of firing: that of an alike fact. */
    public void take(FiringResult shared) {
        result = shared;
    }

    Statements<InputSet.OfOne, List<Entry>> statements() {
        return result.statements;
    }

    Procedure<InputSet.OfOne, List<Entry>> procedure() {
        return result.procedure;
    }

    /** Leaves the charges at these positions to other facts, which are cut as those charges need. */
    public void skip(Set<Integer> charges) {
        skipped = charges;
    }

    public Set<Integer> skipped() {
        return skipped;
    }

    public Fact fact() {
        return fact;
    }

    public Collection<Worksheet> contracts() {
        return contracts.values();
    }

    /** The rules, by index, that an amount rests on or whose refusal, notice or waiver stood. */
    public BitSet effectiveRules() {
        if (effective == null) {
            effective = new BitSet();
        }
        return effective;
    }

    /** Also those that were overridden, or set a value that nothing used. */
    public List<Rule> firedRules() {
        return List.copyOf(statements().rules());
    }

    void tookEffect(Rule rule) {
        effectiveRules().set(rule.index());
    }

    /** Why the fact was refused or stopped the run, without naming it; null if neither. */
    public @Nullable String failure() {
        return failure;
    }

    public void failWith(TariffException refusal) {
        failure = failure != null ? failure : refusal.faults().get(0).cause();
    }

    /** As {@link #settle}, without the steps, which {@link #rework} gives when they are wanted. */
    public List<Charged> charges(BiConsumer<NoticeKind, String> notices, Function<Worked, Citations> citations) {
        Routine routine = skipped.isEmpty() ? result.routine : Routine.NONE;
        List<Charged> routinely = routine == null || routine.equals(Routine.NONE) ? null : routine.chargesOf(this);
        if (routine != null && routinely != null) {
            effective = routine.effective;
            for (int i = 0; i < routine.notices.size(); i++) {
                notices.accept(
                        routine.notices.get(i).getKey(), routine.notices.get(i).getValue());
            }
            return routinely;
        }
        List<Map.Entry<NoticeKind, String>> given = new ArrayList<>();
        List<Worked> worked = settle(notices.andThen((kind, message) -> given.add(Map.entry(kind, message))));
        if (routine == null
                && result.shared
                && given.stream().noneMatch(notice -> notice.getKey() == NoticeKind.UNEXPECTED_CREDIT)) {
            result.routine =
                    contracts.isEmpty() ? Routine.of(worked, citations, given, effectiveRules()) : Routine.NONE;
        }
        List<Charged> charged = new ArrayList<>(worked.size());
        worked.forEach(
                charge -> charged.add(new Charged(charge.calculation(), charge.value(), citations.apply(charge))));
        return charged;
    }

    boolean isSuspectCredit(CalculationSpec charge, Fraction value) {
        return value.signum() < 0 && (fact instanceof Excess || charge.onEveryBooking());
    }

    /** The fact's charges in the list's order. Throws InputException if it is refused, RuleException on a gap or clash. */
    public List<Worked> settle(BiConsumer<NoticeKind, String> notices) {
        List<Worked> charges;
        try {
            charges = new Evaluation(this, List.of()).charges();
        } catch (TariffException refusal) {
            failWith(refusal);
            throw refusal;
        }
        PriceList list = fact.situation().list();
        if (fact instanceof Excess && isWaived()) {
            notices.accept(
                    NoticeKind.EXCESS_NOT_CHARGED,
                    "the flow at " + fact.situation().where() + " is above the bookings, for which " + list
                            + " has no charge");
        }
        giveNotices(Remark.ALWAYS, notices);
        for (Worked charge : charges) {
            charge.markRules(effectiveRules());
            if (isSuspectCredit(charge.calculation(), charge.value())) {
                notices.accept(
                        NoticeKind.UNEXPECTED_CREDIT,
                        "'" + charge.calculation().name() + "' comes out as a credit in " + list
                                + "; check its rules and figures");
            }
            charge.visit(used -> used.sheet().giveNotices(used.calculation().index(), notices));
        }
        return charges;
    }

    /** A settled charge again, as the rules have it or with some terms changed. */
    public Worked rework(CalculationSpec charge, WhatIf... changes) {
        return new Evaluation(this, List.of(changes)).work(charge);
    }

    private List<Remark> standing(Predicate<Action.Kind> wanted) {
        List<Map.Entry<Remark, InputSet.OfOne>> standing = statements().standing(remark -> wanted.test(remark.kind()));
        return standing.isEmpty()
                ? List.of()
                : standing.stream().map(Map.Entry::getKey).toList();
    }

    /** Whether a rule says that the fact is free, and none refuses it. */
    public boolean isWaived() {
        return !standing(Action.Kind.NO_CHARGE::equals).isEmpty()
                && standing(Action.Kind::refuses).isEmpty();
    }

    /** The charges that are not due, each with a rule that says so. An empty name stands for all. */
    public Map<String, Rule> notDue() {
        Map<String, Rule> free = new LinkedHashMap<>();
        Stream.of(Action.Kind.EXEMPT, Action.Kind.NO_CHARGE)
                .flatMap(kind -> standing(kind::equals).stream())
                .forEach(remark -> free.putIfAbsent(remark.text(), remark.rule()));
        return free;
    }

    /** The rules whose exemption or notice stands. */
    public List<Rule> remarkingRules() {
        List<Remark> remarks = standing(kind -> true);
        return remarks.isEmpty()
                ? List.of()
                : remarks.stream()
                        .map(Remark::rule)
                        .filter(rule -> effectiveRules().get(rule.index()))
                        .toList();
    }

    private void giveNotices(int calculation, BiConsumer<NoticeKind, String> notices) {
        for (Map.Entry<Remark, InputSet.OfOne> standing : statements().noticesOf(calculation)) {
            Remark notice = standing.getKey();
            tookEffect(notice.rule());
            notices.accept(
                    NoticeKind.SAID_BY_RULE,
                    notice.text() + " (" + fact.situation().list() + ", clause "
                            + notice.rule().clause() + ")");
        }
    }

    InputException refusal(List<Remark> refusals) {
        List<Fault> faults = new ArrayList<>();
        for (Remark refusal : refusals) {
            tookEffect(refusal.rule());
            BadValue problem = refusal.kind() == Action.Kind.REQUIRE
                    ? MarketFigures.missing(
                            refusal.text(), "the gas day " + fact.situation().asOf())
                    : FaultKind.REFUSED_BY_RULE.of(new BadValue(refusal.text()));
            String reason = problem.reason()
                    + refusal.rule().readings().stream()
                            .map(reading -> " (reading " + reading.id() + ": " + reading.text() + ")")
                            .collect(joining());
            failure = failure != null ? failure : reason;
            String matched = refusal.matched().isEmpty()
                    ? ""
                    : refusal.matched().stream()
                            .map(Object::toString)
                            .sorted()
                            .collect(joining(", ", " The rule matched ", "."));
            String unbooked = fact instanceof Capacity contract && !contract.isBooked()
                    ? " Nobody booked this contract. If the rule is about bookings alone, match Booking in place of Capacity."
                    : "";
            Fault fault = faultOf(refusal.rule(), problem);
            faults.add(new Fault(
                    fault.place(),
                    fault.rule(),
                    fact + " is refused: " + reason,
                    (fault.fix() + matched + unbooked).strip(),
                    fault.code(),
                    fault.hints()));
        }
        return new InputException(faults, false);
    }

    /** At the fact's row. */
    Fault faultOf(Rule rule, BadValue problem) {
        Fault fault = problem.at(fact.situation().origin().place(""));
        return new Fault(fault.place(), rule.name(), fault.cause(), fault.fix(), fault.code(), fault.hints());
    }

    /** A gap names the rules that did fire. */
    RuleException stopped(Stop stop) {
        PriceList list = fact.situation().list();
        CalculationSpec lacking = list.calculations().get(stop.calculation());
        List<Rule> fired = lacking == null
                ? firedRules()
                : statements().claimsOn(lacking).stream()
                        .map(Statements.Claim::rule)
                        .sorted(Comparator.comparingInt(Rule::index))
                        .distinct()
                        .toList();
        String names = fired.stream().map(Rule::toString).collect(joining(", "));
        String detail = lacking == null ? "; only these fired: " + names : ", although terms of it are set by " + names;
        return new RuleException(stop.faultIn(list, stop.kind() == Stop.Kind.GAP && !fired.isEmpty() ? detail : ""));
    }

    /** The one by which this fact is priced. What takes effect on it counts for this fact. */
    Worksheet contract(String type) {
        Worksheet contract = contracts.get(type);
        if (contract == null) {
            contract = firedContract(type, 1);
            contract.effective = effectiveRules();
            contracts = new TreeMap<>(contracts);
            contracts.put(type, contract);
        }
        return contract;
    }

    Worksheet firedContract(String type, int units) {
        Fact booking = Capacity.dailyContract(fact, type, units);
        var contract = new Worksheet(booking, fireRules, new FiringResult(booking));
        fireRules.accept(contract);
        return contract;
    }
}
