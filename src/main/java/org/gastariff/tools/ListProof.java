package org.gastariff.tools;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.internal.tool.check.Check;
import org.gastariff.internal.tool.check.CheckReport;

/**
 * The check of one list, question by question.
 *
 * @param doubts what is neither proved nor shown, each with its reason
 * @param advice units that are unchecked or not stated, which fail no check
 * @param answers for each kind of fault that is looked for, the outcome in a few words
 */
public record ListProof(List<ShownFault> faults, List<Fault> doubts, List<Fault> advice, Map<String, String> answers) {

    /**
     * A fault of the rules.
     *
     * @param exampleInput an input that causes it, as a scenario file gives it; empty if none is needed to see it
     */
    public record ShownFault(Fault fault, String exampleInput) {}

    static Report<ListProof> report(Check check) {
        return new Report<>(() -> of(check), List.of())
                .asText(() -> CheckReport.text(new Check.All(List.of(check), check.faults())));
    }

    private static ListProof of(Check check) {
        Map<Fault, String> examples = new HashMap<>();
        Stream.ofNullable(check.proof())
                .flatMap(proof -> proof.findings().stream())
                .forEach(finding -> Optional.ofNullable(finding.example())
                        .ifPresent(example -> examples.put(finding.fault(), example.asScenarioInput())));

        return new ListProof(
                check.faults().stream()
                        .map(fault -> new ShownFault(fault, examples.getOrDefault(fault, "")))
                        .toList(),
                check.doubts(),
                check.advice(),
                Collections.unmodifiableMap(check.answers()));
    }
}
