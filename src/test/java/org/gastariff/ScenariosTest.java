package org.gastariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.cli.Cli;
import org.gastariff.junit.Scenarios;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class ScenariosTest {
    private static final Path MADE_UP = Path.of("src/test/resources/made-up-operator");

    @TestFactory
    Stream<DynamicTest> shippedLists() {
        return Scenarios.tests(Tariffs.load(Path.of("rules")), Path.of("fixtures"), 100);
    }

    @TestFactory
    Stream<DynamicTest> anOperatorAddedByAFolderAlone() {
        return Scenarios.tests(Tariffs.load(MADE_UP.resolve("rules")), MADE_UP.resolve("fixtures"), 100);
    }

    @Test
    void theMadeUpOperatorHasNoGapOrClash() {
        assertThat(Cli.run("check", "--rules", MADE_UP.resolve("rules")).done()).startsWith("0 faults in 2 lists");
    }

    @Test
    void theHelperFailsOnAnEmptySuite(@TempDir Path empty) {
        DynamicTest only = Scenarios.tests(Tariffs.load(MADE_UP.resolve("rules")), empty, 0)
                .findFirst()
                .orElseThrow();

        assertThatThrownBy(only.getExecutable()::execute).hasMessageContaining("there is no scenario");
    }

    @Test
    void theHelperFailsBelowItsCoverageFloor() {
        List<DynamicTest> tests = Scenarios.tests(
                        Tariffs.load(MADE_UP.resolve("rules")), MADE_UP.resolve("fixtures/aurora-2030"), 100)
                .toList();

        assertThatThrownBy(tests.get(tests.size() - 1).getExecutable()::execute).hasMessageContaining("4 of 8");
    }
}
