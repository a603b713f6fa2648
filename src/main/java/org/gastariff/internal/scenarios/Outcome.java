package org.gastariff.internal.scenarios;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.pricing.Rule;

/**
 * How a scenario went.
 *
 * @param failures each with what was expected, what came instead, and the steps
 * @param effective for each list's id, the rules that took effect, by index
 */
public record Outcome(Scenario scenario, List<String> failures, Map<String, BitSet> effective) {
    public boolean passed() {
        return failures.isEmpty();
    }

    public boolean covers(String list, Rule rule) {
        BitSet rules = effective.get(list);
        return rules != null && rules.get(rule.index());
    }

    public String report() {
        return String.join("\n", failures).stripTrailing();
    }
}
