package org.gastariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.junit.Scenarios;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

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
        assertThat(Cli.run("check", "--rules", MADE_UP.resolve("rules")).done()).contains("\n0 faults in 2 lists");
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

    @Test
    void theRuleEngineLogsNoWarning() {
        var log = new ListAppender<ILoggingEvent>();
        var root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
        log.start();
        root.addAppender(log);
        try {
            assertThat(Scenarios.tests(Tariffs.bundled(), Path.of("fixtures"), 100))
                    .isNotEmpty();
        } finally {
            root.detachAppender(log);
        }
        assertThat(log.list).isEmpty();
    }
}
