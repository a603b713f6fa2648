package org.gastariff.junit;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gastariff.Tariffs;
import org.gastariff.internal.api.Door;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.tool.scenarios.ScenarioFile;
import org.gastariff.internal.tool.scenarios.Suite;
import org.junit.jupiter.api.DynamicTest;

/**
 * The scenario suite as dynamic tests.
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

    /** A test for each scenario below the folder, and one that fails if there is none or too few rules are covered. */
    public static Stream<DynamicTest> tests(Tariffs tariffs, Path fixtures, int minCoveragePercent) {
        Engine engine = Door.open().engineOf(tariffs);
        Suite suite = Suite.run(
                engine,
                engine.catalog().lists(),
                ScenarioFile.readAll(ScenarioFile.textsIn(fixtures), engine.catalog()),
                1);
        Stream<DynamicTest> scenarios = suite.outcomes().stream()
                .map(outcome -> DynamicTest.dynamicTest(
                        outcome.scenario().toString(),
                        () -> require(outcome.passed(), outcome.scenario() + "\n" + outcome.report())));
        return Stream.concat(
                scenarios,
                Stream.of(DynamicTest.dynamicTest(
                        "at least " + minCoveragePercent + "% of the rules are covered", () -> {
                            require(!suite.outcomes().isEmpty(), "there is no scenario below " + fixtures);
                            require(
                                    suite.coverage().reaches(BigDecimal.valueOf(minCoveragePercent)),
                                    "covered: " + suite.coverage() + "; not covered: " + suite.uncovered());
                        })));
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new AssertionError(otherwise);
        }
    }
}
