package org.gastariff.tools;

import java.util.List;
import org.gastariff.fault.Fault;
import org.gastariff.fault.RuleException;

/**
 * What is wrong with the rules.
 *
 * @param doubts what is neither proved nor shown, each with its reason
 */
public record CheckResult(List<Fault> faults, List<Fault> doubts) {

    /** For a job that must not start on faulty rules. */
    public void requireNoFaults() {
        if (!faults.isEmpty()) {
            throw new RuleException(faults, false);
        }
    }
}
