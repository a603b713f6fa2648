package org.gastariff.internal.runtime.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.PriceList;

/**
 * The one definition of how statements become charges: what is refused, due, missing or contested, and in which order. It
 * gives steps, each with the inputs that it concerns. The engine runs them on one fact's numbers, and the proofs on regions.
 * The steps are made once, and may then be shared between threads.
 *
 * @param <S> a set of inputs
 * @param <F> the figures that one rule gives one term
 */
public final class Procedure<S extends InputSet<S>, F> {
    /** Carries out steps. An input that is refused or stopped takes no later one. */
    public interface Executor<S, F> {
        void refuse(List<Map.Entry<Remark, S>> refusals);

        void stop(Stop stop, S where);

        /** An exemption, or a rule's word that nothing is charged, takes effect. */
        void honour(Remark remark, S where);

        /** The charge is due, and its own steps follow. */
        void charge(CalculationSpec charge, S where);

        /** The rule has won the term, so its figures are worked out. */
        void term(CalculationSpec calculation, int term, Statements.Claim<S, F> winner, S where);
    }

    private final Statements<S, F> said;
    private final PriceList list;
    private final FactType type;

    /** By the calculation's position; those of a daily contract's charge come after all of these, and the fact's last. */
    private final AtomicReferenceArray<List<Consumer<Executor<S, F>>>> known;

    public Procedure(Statements<S, F> said, PriceList list, FactType type) {
        this.said = said;
        this.list = list;
        this.type = type;
        this.known = new AtomicReferenceArray<>(2 * list.calculations().size() + 1);
    }

    /** All of a fact's charges, in the list's order. */
    public void settle(Executor<S, F> executor) {
        run(known.length() - 1, executor, Steps::ofFact);
    }

    /** One charge of a daily contract, which is due unless a rule exempts from it. */
    public void settleContract(CalculationSpec charge, Executor<S, F> executor) {
        run(list.calculations().size() + charge.index(), executor, steps -> steps.ofContract(charge));
    }

    /** The terms of a charge or working value, in the order that list.yaml declares. */
    public void work(CalculationSpec calculation, Executor<S, F> executor) {
        run(calculation.index(), executor, steps -> steps.ofCalculation(calculation));
    }

    private void run(int key, Executor<S, F> executor, Consumer<Steps> planning) {
        List<Consumer<Executor<S, F>>> steps = known.get(key);
        if (steps == null) {
            var planned = new Steps();
            planning.accept(planned);
            steps = planned.steps;
            known.set(key, steps);
        }
        for (int i = 0; i < steps.size(); i++) {
            steps.get(i).accept(executor);
        }
    }

    private final class Steps {
        private final List<Consumer<Executor<S, F>>> steps = new ArrayList<>();

        void ofFact() {
            refusals();
            List<Map.Entry<Remark, S>> waivers = said.standing(remark -> remark.kind() == Action.Kind.NO_CHARGE);
            S waived = said.union(waivers, Map.Entry::getValue);
            S dealtWith = waived;
            List<Map.Entry<CalculationSpec, S>> charged = new ArrayList<>();
            for (CalculationSpec charge : list.calculations().values()) {
                if (charge.isCharge()) {
                    S owed = charge.onEveryBooking() && type == FactType.CAPACITY ? said.all.minus(waived) : said.none;
                    S exempt = exemptions(charge);
                    S due = whereSet(charge).or(owed).minus(exempt);
                    add(due, executor -> executor.charge(charge, due));
                    charged.add(Map.entry(charge, due));
                    dealtWith = dealtWith.or(due).or(exempt);
                }
            }
            stop(
                    type.needsRule() ? said.all.minus(dealtWith) : said.none,
                    () -> Stop.gap(
                            "no rule prices or refuses this " + type,
                            "Add a rule that charges it, refuses it, or says price.noCharge.",
                            ""));
            for (Map.Entry<Remark, S> waiver : waivers) {
                charged.forEach(due -> clashes(
                        waiver.getKey().rule(),
                        waiver.getValue().and(due.getValue()),
                        due.getKey(),
                        "one says no charge, and the other charges",
                        "the charging rule"));
                honour(waiver);
            }
        }

        void ofContract(CalculationSpec charge) {
            refusals();
            S due = said.all.minus(exemptions(charge));
            add(due, executor -> executor.charge(charge, due));
        }

        void ofCalculation(CalculationSpec calculation) {
            S counted = said.none;
            for (int term = 0; term < calculation.terms().size(); term++) {
                counted = counted.or(ofTerm(calculation, term));
            }
            stop(said.all.minus(counted), () -> gap(calculation, "a factor or addend of '" + calculation.name() + "'"));
        }

        /** Returns where the term is a factor or an addend. */
        private S ofTerm(CalculationSpec calculation, int term) {
            var slot = new Slot(calculation.index(), term);
            if (calculation.terms().get(term).required()) {
                stop(
                        said.all.minus(said.union(said.claimsOn(slot), Statements.Claim::where)),
                        () -> gap(calculation, Stop.nameOf(calculation, term)));
            }
            List<Map.Entry<Rule, S>> earlier = new ArrayList<>();
            S taken = said.none;
            S counted = said.none;
            for (Statements.Claim<S, F> claim : said.claimsOn(slot)) {
                S won = said.whereWinning(claim, slot);
                S contested = taken.and(won);
                for (Map.Entry<Rule, S> first : contested.isNone() ? List.<Map.Entry<Rule, S>>of() : earlier) {
                    stop(
                            contested.and(first.getValue()),
                            () -> Stop.clash(
                                    first.getKey(),
                                    claim.rule(),
                                    "both set " + Stop.nameOf(calculation, term),
                                    "the exception"));
                }
                add(won, executor -> executor.term(calculation, term, claim, won));
                earlier.add(Map.entry(claim.rule(), won));
                taken = taken.or(won);
                counted = counted.or(won.and(claim.counting()));
            }
            return counted;
        }

        private void refusals() {
            List<Map.Entry<Remark, S>> refusals =
                    said.standing(remark -> remark.kind().refuses());
            add(said.union(refusals, Map.Entry::getValue), executor -> executor.refuse(refusals));
        }

        /** Returns where the charge is not due. An exemption must override one of the rules that charge it. */
        private S exemptions(CalculationSpec charge) {
            List<Map.Entry<Remark, S>> exemptions = said.standing(remark ->
                    remark.kind() == Action.Kind.EXEMPT && remark.text().equals(charge.name()));
            for (Map.Entry<Remark, S> exemption : exemptions) {
                Rule rule = exemption.getKey().rule();
                S overriding = said.union(
                        said.claimsOn(charge), claim -> rule.overrides(claim.rule()) ? claim.where() : said.none);
                clashes(
                        rule,
                        exemption.getValue().minus(overriding),
                        charge,
                        "one exempts from '" + charge.name() + "', and the other charges it",
                        "the exemption");
                honour(exemption);
            }
            return said.union(exemptions, Map.Entry::getValue);
        }

        /** With each rule that charges there. */
        private void clashes(Rule rule, S where, CalculationSpec charge, String about, String exception) {
            for (Statements.Claim<S, F> claim : said.claimsOn(charge)) {
                stop(where.and(claim.applying()), () -> Stop.clash(rule, claim.rule(), about, exception));
            }
        }

        private S whereSet(CalculationSpec calculation) {
            return said.union(said.claimsOn(calculation), Statements.Claim::applying);
        }

        private Stop gap(CalculationSpec calculation, String what) {
            return Stop.gap(
                    "no rule sets " + what,
                    "Add or widen a rule that sets it, or one that refuses the case."
                            + (list.tables().isEmpty()
                                    ? ""
                                    : " If a rule reads it from a table, look for a missing or misspelt row."),
                    calculation.name());
        }

        private void honour(Map.Entry<Remark, S> remark) {
            steps.add(executor -> executor.honour(remark.getKey(), remark.getValue()));
        }

        private void stop(S where, Supplier<Stop> reason) {
            if (!where.isNone()) {
                Stop stop = reason.get();
                steps.add(executor -> executor.stop(stop, where));
            }
        }

        private void add(S where, Consumer<Executor<S, F>> step) {
            if (!where.isNone()) {
                steps.add(step);
            }
        }
    }
}
