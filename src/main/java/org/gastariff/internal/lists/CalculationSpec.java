package org.gastariff.internal.lists;

import java.util.List;
import org.gastariff.internal.base.BadValue;

/**
 * A charge, or a working value that charges build on, with the terms that rules may set. Declaring them is what
 * turns a misspelt or missing term into an error instead of a wrong amount.
 *
 * @param index its position among the list's calculations
 * @param onEveryBooking whether a booking without this charge is a gap in the rules
 */
public record CalculationSpec(int index, String name, boolean isCharge, boolean onEveryBooking, List<TermSpec> terms) {
    /** A term; its unit is shown beside its figure. */
    public record TermSpec(String name, String unit, boolean required) {}

    public int indexOfTerm(String term) {
        for (int i = 0; i < terms.size(); i++) {
            if (terms.get(i).name.equals(term)) {
                return i;
            }
        }
        throw BadValue.unknown(term, "a term that list.yaml declares for '" + name + "'", termNames());
    }

    public List<String> termNames() {
        return terms.stream().map(TermSpec::name).toList();
    }
}
