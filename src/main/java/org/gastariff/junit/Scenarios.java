package org.gastariff.junit;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gastariff.Tariffs;
import org.gastariff.tools.ScenarioFiles;
import org.gastariff.tools.TestResult;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.DynamicTest;

/**
 * The scenarios of all lists as dynamic tests of JUnit Jupiter. {@link RuleSuite} also picks lists, proves and mutates.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> scenarios() {
 *     return Scenarios.tests(Tariffs.load(Path.of("rules")), Path.of("fixtures"), 100);
 * }
 * }</pre>
 */
public final class Scenarios {
    private Scenarios() {}

    /**
     * Runs the scenarios below a folder.
     *
     * @param minCoveragePercent the share of the rules that must take effect in a passing scenario
     * @return a test for each scenario, and one that fails if there is none or too few rules are covered
     * @throws org.gastariff.fault.RuleException if a list does not compile or a scenario file is malformed
     * @throws org.gastariff.fault.InputException if the folder cannot be read
     */
    public static Stream<DynamicTest> tests(Tariffs tariffs, Path fixtures, int minCoveragePercent) {
        TestResult result = Tools.of(tariffs)
                .test(ScenarioFiles.in(fixtures), BigDecimal.ZERO)
                .content();
        return Stream.concat(
                result.scenarios().stream().map(Verdicts::of),
                Stream.of(Verdicts.coverage("", result, minCoveragePercent, fixtures)));
    }
}
