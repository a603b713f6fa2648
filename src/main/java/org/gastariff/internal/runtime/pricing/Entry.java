package org.gastariff.internal.runtime.pricing;

import java.util.List;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.CalculationSpec;

/**
 * A term as one rule set it.
 *
 * @param matched the parameters and table rows that the rule matched
 */
public record Entry(
        Rule rule, CalculationSpec calculation, int term, Operation operation, Figure figure, List<Object> matched) {
    CalculationSpec.TermSpec spec() {
        return calculation.terms().get(term);
    }
}
