package org.gastariff.junit;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.gastariff.tools.TestResult;
import org.junit.jupiter.api.DynamicTest;

/** Makes tests of what the tools have found. Maven may show no more of a dynamic test than its message, so that holds its name. */
final class Verdicts {
    private Verdicts() {}

    /** It fails with the objections, if there are any. */
    static DynamicTest test(String name, Supplier<List<?>> objections) {
        return DynamicTest.dynamicTest(name, () -> {
            List<?> found = objections.get();
            if (!found.isEmpty()) {
                var failure = new AssertionError(
                        found.stream().map(Object::toString).collect(joining("\n", name + "\n", "")));
                // The fault is in the rules or the scenario, and not in these classes.
                failure.setStackTrace(new StackTraceElement[0]);
                throw failure;
            }
        });
    }

    static DynamicTest of(TestResult.ScenarioResult scenario) {
        return test(
                scenario.list() + ": " + scenario.name() + " ("
                        + scenario.place().file() + ":" + scenario.place().row() + ")",
                () -> scenario.passed() ? List.of() : List.of(scenario.failure()));
    }

    static DynamicTest coverage(String prefix, TestResult result, int minPercent, Path fixtures) {
        return test(prefix + "at least " + minPercent + "% of the rules are covered", () -> {
            if (result.scenarios().isEmpty()) {
                return List.of("there is no scenario below " + fixtures);
            }
            return result.coverage().reaches(BigDecimal.valueOf(minPercent))
                    ? List.of()
                    : List.of("covered: " + result.coverage() + "; not covered: " + result.uncovered());
        });
    }
}
