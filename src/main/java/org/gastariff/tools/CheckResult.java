package org.gastariff.tools;

import java.util.List;
import org.gastariff.fault.Fault;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.tool.check.Check;
import org.gastariff.internal.tool.check.CheckReport;

/**
 * What is wrong with the rules.
 *
 * @param doubts what is neither proved nor shown, each with its reason
 */
public record CheckResult(List<Fault> faults, List<Fault> doubts) {

    /**
     * Ends a job that must not start on faulty rules.
     *
     * @throws RuleException with the faults, if there are any
     */
    public void requireNoFaults() {
        if (!faults.isEmpty()) {
            throw new RuleException(faults, false);
        }
    }

    static Report<CheckResult> report(Check.All check) {
        return new Report<>(
                        () -> new CheckResult(
                                check.faults(),
                                check.lists().stream()
                                        .flatMap(list -> list.doubts().stream())
                                        .toList()),
                        List.of())
                .asText(() -> CheckReport.text(check));
    }
}
