package org.gastariff.internal.runtime.pricing;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.lists.CalculationSpec;

/** A calculation with its result, and the terms that made it in the order that list.yaml declares. */
public record Worked(Worksheet sheet, CalculationSpec calculation, Fraction value, List<Term> terms) {
    /**
     * The entry that won a term.
     *
     * @param others the entries that it overrode or merely repeats
     * @param workings the working values and daily contracts that its figure names
     */
    public record Term(
            Entry entry, Fraction value, List<Entry> others, List<Supplier<String>> notes, List<Worked> workings) {
        public String name() {
            return entry.calculation().terms().get(entry.term()).name();
        }

        public String unit() {
            return entry.calculation().terms().get(entry.term()).unit();
        }
    }

    /** Visits this calculation and all that it builds on. */
    public void visit(Consumer<Worked> visitor) {
        visitor.accept(this);
        for (int i = 0; i < terms.size(); i++) {
            List<Worked> workings = terms.get(i).workings;
            for (int k = 0; k < workings.size(); k++) {
                workings.get(k).visit(visitor);
            }
        }
    }

    /** Marks the rules that the result rests on. */
    public void markRules(BitSet rules) {
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            rules.set(term.entry.rule().index());
            for (int k = 0; k < term.workings.size(); k++) {
                term.workings.get(k).markRules(rules);
            }
        }
    }
}
