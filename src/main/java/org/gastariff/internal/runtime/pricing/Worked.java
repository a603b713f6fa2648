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
     * A term as its winner set it.
     *
     * @param matches one for each time that the winning rule matched; they agree
     * @param workings the working values and daily contracts that its figure names
     */
    public record Term(List<Entry> matches, Fraction value, List<Supplier<String>> notes, List<Worked> workings) {
        public Entry entry() {
            return matches.get(0);
        }

        public String name() {
            return entry().spec().name();
        }

        public String label() {
            return entry().spec().label();
        }

        public String unit() {
            return entry().spec().unit();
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
            rules.set(term.entry().rule().index());
            for (int k = 0; k < term.workings.size(); k++) {
                term.workings.get(k).markRules(rules);
            }
        }
    }
}
