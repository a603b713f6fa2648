package org.gastariff.internal.tool.scenarios;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.gastariff.fault.Fault;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.runtime.engine.Line;

/**
 * How a scenario went.
 *
 * @param failures each at its line of the scenario, with what was expected, what came instead, and the steps
 * @param effective for each list's id, the rules that took effect, by index
 */
public record Outcome(Scenario scenario, List<Fault> failures, Map<String, BitSet> effective, List<Result> amounts) {

    /**
     * An expected amount beside the lines that it stands for.
     *
     * @param index its position under 'lines', or -1 for lines that the scenario does not list
     */
    public record Result(Scenario scenario, int index, Expectation.Amount expected, List<Line> lines) {
        public BigDecimal actual() {
            return lines.stream().map(Line::amount).reduce(BigDecimal.valueOf(0, Line.DECIMALS), BigDecimal::add);
        }

        boolean isMissed() {
            return lines.isEmpty() ? !expected.mayBeGone() : actual().compareTo(expected.amount()) != 0;
        }
    }

    public boolean passed() {
        return failures.isEmpty();
    }

    public boolean covers(String list, Rule rule) {
        BitSet rules = effective.get(list);
        return rules != null && rules.get(rule.index());
    }

    public String report() {
        return failures.stream().map(Fault::cause).collect(joining("\n")).stripTrailing();
    }
}
