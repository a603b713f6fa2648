package org.gastariff.internal.runtime.pricing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.internal.runtime.facts.Excess;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Invoice;
import org.jspecify.annotations.Nullable;

/** Everything that the rules said about one fact. Filled while they fire, then settled once, then only read. */
public final class Worksheet {
    private final Fact fact;
    private final Consumer<Worksheet> fireRules;
    private Statements said;
    private @Nullable BitSet effective;
    private Map<String, Worksheet> contracts = Map.of();

    /** {@code fireRules} fills the sheet of a daily contract, should a term ask for one. */
    public Worksheet(Fact fact, Consumer<Worksheet> fireRules, Statements said) {
        this.fact = fact;
        this.fireRules = fireRules;
        this.said = said;
    }

    public Statements statements() {
        return said;
    }

    /** In the place of firing: those of an alike fact. */
    public void take(Statements shared) {
        said = shared;
    }

    public Fact fact() {
        return fact;
    }

    public List<Entry> entries() {
        return said.entries;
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
        return Stream.concat(
                        said.entries.stream().map(Entry::rule),
                        said.remarks.stream().map(Remark::rule))
                .distinct()
                .sorted(Comparator.comparingInt(Rule::index))
                .toList();
    }

    void add(Entry entry) {
        said.entries.add(entry);
        if (entry.operation() != Operation.LEFT_OUT) {
            said.calculationsSet.set(entry.calculation().index());
        }
    }

    void add(Remark remark) {

        said.remarks.add(remark);
    }

    void tookEffect(Rule rule) {
        effectiveRules().set(rule.index());
    }

    /** As {@link #settle}, without the steps, which {@link #rework} gives when they are wanted. */
    public List<Charged> charges(BiConsumer<NoticeKind, String> notices, Function<Worked, Citations> citations) {
        Routine routine = said.routine;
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
        List<Charged> charged = new ArrayList<>(worked.size());
        worked.forEach(
                charge -> charged.add(new Charged(charge.calculation(), charge.value(), citations.apply(charge))));
        if (routine == null
                && said.shared
                && given.stream().noneMatch(notice -> notice.getKey() == NoticeKind.UNEXPECTED_CREDIT)) {
            // A daily contract depends on the day, which alike facts need not share.
            said.routine = contracts.isEmpty() ? Routine.of(worked, charged, given, effectiveRules()) : Routine.NONE;
        }
        return charged;
    }

    boolean isSuspectCredit(CalculationSpec charge, Fraction value) {
        return value.signum() < 0 && (fact instanceof Excess || charge.onEveryBooking());
    }

    /** The fact's charges in the list's order. Throws InputException if it is refused, RuleException on a gap or clash. */
    public List<Worked> settle(BiConsumer<NoticeKind, String> notices) {
        refuseIfTold();
        var evaluation = new Evaluation(this, List.of());
        List<Worked> charges = new ArrayList<>(4);
        for (CalculationSpec calculation :
                fact.situation().list().calculations().values()) {
            if (calculation.isCharge() && !isExempt(calculation) && (isSet(calculation) || isOwed(calculation))) {
                charges.add(evaluation.work(calculation));
            }
        }
        requireChargeOrWaiver(charges, notices);
        giveNotices(null, notices);
        for (Worked charge : charges) {
            charge.markRules(effectiveRules());
            if (isSuspectCredit(charge.calculation(), charge.value())) {
                notices.accept(
                        NoticeKind.UNEXPECTED_CREDIT,
                        "'" + charge.calculation().name() + "' comes out as a credit in "
                                + fact.situation().list() + "; check its rules and figures");
            }
            if (!said.remarks.isEmpty() || !contracts.isEmpty()) {
                charge.visit(used -> used.sheet().giveNotices(used.calculation(), notices));
            }
        }
        return charges;
    }

    /** A settled charge again, as the rules have it or with some terms changed. */
    public Worked rework(CalculationSpec charge, WhatIf... changes) {
        return new Evaluation(this, List.of(changes)).work(charge);
    }

    /** Whether a rule says that the fact is free, and none refuses it. */
    public boolean isWaived() {
        return !standing(Remark.Kind.NO_CHARGE).isEmpty()
                && standing(Remark.Kind.REFUSAL).isEmpty();
    }

    /** Throws RuleException if a rule charges it, and the exemption overrides none that does. */
    boolean isExempt(CalculationSpec charge) {
        boolean exempt = false;
        for (Remark exemption : said.remarks.isEmpty() ? said.remarks : standing(Remark.Kind.EXEMPTION)) {
            if (exemption.text().equals(charge.name())) {
                List<Rule> charging = said.entries.stream()
                        .filter(entry -> entry.calculation().index() == charge.index())
                        .map(Entry::rule)
                        .sorted(Comparator.comparingInt(Rule::index))
                        .toList();
                if (isSet(charge)
                        && charging.stream()
                                .noneMatch(rule -> exemption.rule().overrides().contains(rule.name()))) {
                    throw new RuleException(FaultKind.RULE_CLASH.of(exemption
                            .rule()
                            .fault(
                                    "it clashes with " + charging.get(0) + ": one exempts from '" + charge.name()
                                            + "', and the other charges it",
                                    "Narrow one of them, or give the exemption an @overrides that names the other.")));
                }
                tookEffect(exemption.rule());
                exempt = true;
            }
        }
        return exempt;
    }

    /** The charges that are not due, each with a rule that says so. An empty name stands for all. */
    public Map<String, Rule> notDue() {
        Map<String, Rule> free = new LinkedHashMap<>();
        Stream.of(Remark.Kind.EXEMPTION, Remark.Kind.NO_CHARGE)
                .flatMap(kind -> standing(kind).stream())
                .forEach(remark -> free.putIfAbsent(remark.text(), remark.rule()));
        return free;
    }

    /** The rules whose exemption or notice stands. */
    public List<Rule> remarkingRules() {
        return said.remarks.isEmpty()
                ? List.of()
                : said.remarks.stream()
                        .map(Remark::rule)
                        .filter(rule -> !isOverridden(rule) && effectiveRules().get(rule.index()))
                        .toList();
    }

    private boolean isOwed(CalculationSpec charge) {
        return charge.onEveryBooking() && fact instanceof Capacity && !isWaived();
    }

    private boolean isSet(CalculationSpec calculation) {
        return said.calculationsSet.get(calculation.index());
    }

    private void refuseIfTold() {
        List<Remark> refusals = standing(Remark.Kind.REFUSAL);
        if (refusals.isEmpty()) {
            return;
        }
        List<Fault> faults = new ArrayList<>();
        for (Remark refusal : refusals) {
            tookEffect(refusal.rule());
            String matched = refusal.matched().isEmpty()
                    ? ""
                    : refusal.matched().stream()
                            .map(Object::toString)
                            .sorted()
                            .collect(joining(", ", "The rule matched ", "."));
            faults.add(new Fault(
                    fact.situation().origin().place(""),
                    refusal.rule().name(),
                    fact + " is refused: " + refusal.text()
                            + refusal.rule().readings().stream()
                                    .map(reading -> " (reading " + reading.id() + ": " + reading.text() + ")")
                                    .collect(joining()),
                    fact instanceof Capacity contract && !contract.isBooked()
                            ? (matched
                                            + " Nobody booked this contract. If the rule is about bookings alone, match Booking in place of Capacity.")
                                    .strip()
                            : matched,
                    refusal.refusal().code()));
        }
        throw new InputException(faults, false);
    }

    private void requireChargeOrWaiver(List<Worked> charges, BiConsumer<NoticeKind, String> notices) {
        List<Remark> waivers = standing(Remark.Kind.NO_CHARGE);
        PriceList list = fact.situation().list();
        if (charges.isEmpty()
                && waivers.isEmpty()
                && !(fact instanceof Invoice)
                && standing(Remark.Kind.EXEMPTION).isEmpty()) {
            List<Rule> fired = firedRules();
            throw new RuleException(FaultKind.RULE_GAP.of(Fault.at(
                    list.descriptor(),
                    "no rule prices or refuses this " + fact.getClass().getSimpleName()
                            + (fired.isEmpty() ? "" : "; only these fired: " + fired),
                    "Add a rule that charges it, refuses it, or says price.noCharge.")));
        }
        if (waivers.isEmpty()) {
            return;
        }
        if (!charges.isEmpty()) {
            throw new RuleException(FaultKind.RULE_CLASH.of(waivers.get(0)
                    .rule()
                    .fault(
                            "it clashes with "
                                    + charges.get(0).terms().get(0).entry().rule()
                                    + ": one says no charge, and the other charges",
                            "Narrow one of them, or give the charging rule an @overrides that names the other.")));
        }
        waivers.forEach(waiver -> tookEffect(waiver.rule()));
        if (fact instanceof Excess) {
            notices.accept(
                    NoticeKind.EXCESS_NOT_CHARGED,
                    "the flow at " + fact.situation().where() + " is above the bookings, for which " + list
                            + " has no charge");
        }
    }

    private void giveNotices(@Nullable CalculationSpec used, BiConsumer<NoticeKind, String> notices) {
        for (Remark notice : standing(Remark.Kind.NOTICE)) {
            if (Objects.equals(notice.calculation(), used)) {
                tookEffect(notice.rule());
                notices.accept(
                        NoticeKind.SAID_BY_RULE,
                        notice.text() + " (" + fact.situation().list() + ", clause "
                                + notice.rule().clause() + ")");
            }
        }
    }

    /** The remarks of this kind whose rule no fired rule overrides. */
    private List<Remark> standing(Remark.Kind kind) {
        List<Remark> standing = List.of();
        for (int i = 0; i < said.remarks.size(); i++) {
            Remark remark = said.remarks.get(i);
            if (remark.kind() == kind && !isOverridden(remark.rule())) {
                standing = standing.isEmpty() ? new ArrayList<>() : standing;
                standing.add(remark);
            }
        }
        if (standing.size() > 1) {
            standing.sort(Comparator.comparingInt(remark -> remark.rule().index()));
        }
        return standing;
    }

    private boolean isOverridden(Rule rule) {
        for (Entry entry : said.entries) {
            if (entry.rule().overrides().contains(rule.name())) {
                return true;
            }
        }
        return said.remarks.stream()
                .anyMatch(remark -> remark.rule().overrides().contains(rule.name()));
    }

    Worksheet contract(Fact excess, String type) {
        Worksheet contract = contracts.get(type);
        if (contract == null) {
            contract = new Worksheet(Capacity.dailyContract(excess, type, 1), fireRules, new Statements());
            contract.effective = effectiveRules();
            fireRules.accept(contract);
            contracts = new TreeMap<>(contracts);
            contracts.put(type, contract);
            contract.refuseIfTold();
        }
        return contract;
    }

    /** A second contract, only to learn whether the first one's price is a price per unit. */
    Worksheet contractOfTwoUnits(Fact excess, String type) {
        var contract = new Worksheet(Capacity.dailyContract(excess, type, 2), fireRules, new Statements());
        fireRules.accept(contract);
        return contract;
    }
}
