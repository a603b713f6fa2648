package org.gastariff.internal.lists;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gastariff.internal.base.BadValue;

/**
 * A charge, or a working value that charges build on, with the terms that rules may set. Declaring them is what
 * turns a misspelt or missing term into an error instead of a wrong amount.
 *
 * @param index its position among the list's calculations
 * @param paidIn a unit of gas, or empty for money
 * @param onEveryBooking whether a booking without this charge is a gap in the rules
 */
public record CalculationSpec(
        int index,
        String name,
        boolean isCharge,
        boolean onEveryBooking,
        String paidIn,
        List<TermSpec> terms,
        Map<String, Integer> termIndexes) {
    CalculationSpec(
            int index, String name, boolean isCharge, boolean onEveryBooking, String paidIn, List<TermSpec> terms) {
        this(index, name, isCharge, onEveryBooking, paidIn, terms, new HashMap<>());
        // Interned, a name is the very string that a rule passes, and is found without comparing its letters.
        terms.forEach(term -> termIndexes.put(term.name.intern(), termIndexes.size()));
    }

    /** A term; people see its label, and its unit beside its figure. */
    public record TermSpec(String name, String label, String unit, boolean required, Range range) {
        public BadValue outOfRange(String figure) {
            return new BadValue(
                    figure + " is outside the range of the term '" + name + "', which is " + range.written(),
                    "Correct the figure, or if it is right, widen the range in list.yaml.");
        }
    }

    public int indexOfTerm(String term) {
        Integer found = termIndexes.get(term);
        if (found != null) {
            return found;
        }
        throw BadValue.unknown(term, "a term that list.yaml declares for '" + name + "'", termNames());
    }

    public Optional<TermSpec> findTerm(String term) {
        return Optional.ofNullable(termIndexes.get(term)).map(terms::get);
    }

    public String labelOf(String term) {
        return findTerm(term).map(TermSpec::label).orElse(term);
    }

    public List<String> termNames() {
        return terms.stream().map(TermSpec::name).toList();
    }
}
