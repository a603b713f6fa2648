package org.gastariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.junit.Scenarios;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The two promises: what was stored with the first release opens whole, and what was written against it works. */
class FirstReleaseTest extends Scratch {
    /** Copied from the first release, and never to be edited. */
    private static final Path RELEASED = Path.of("src/test/resources/first-release");

    @TestFactory
    Stream<DynamicTest> itsRuleFoldersPassItsScenarios() {
        return Scenarios.tests(Tariffs.load(RELEASED.resolve("rules")), RELEASED.resolve("fixtures"), 100);
    }

    @Test
    void itsRuleFoldersStillPassCheck() {
        assertThat(Cli.run("check", "--rules", RELEASED.resolve("rules"), "--require-proof")
                        .done())
                .contains("0 faults in 5 lists");
    }

    @Test
    void itsInputGivesTheSameLinesByteForByte() throws IOException {
        assertThat(Cli.settle(RELEASED.resolve("fixtures/example"), "--rules", RELEASED.resolve("rules"))
                        .done())
                .isEqualTo(Files.readString(RELEASED.resolve("example-lines.csv")));
    }

    @Test
    void itsProgramRunsAsItWasCompiled() throws Exception {
        var url = RELEASED.resolve("program").toUri().toURL();
        try (var loader =
                new java.net.URLClassLoader(new java.net.URL[] {url}, getClass().getClassLoader())) {
            Object printed = loader.loadClass("SettlementJob")
                    .getMethod("run", Path.class)
                    .invoke(null, RELEASED);

            assertThat(printed).isEqualTo(Files.readString(RELEASED.resolve("program/output.txt")));
        }
    }

    /** The bookings are of 31 days at N, 5 days at S and 1 day at T. Each line says which of them the rule halves. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("spellings")
    void whatItsRulesCouldSayStillPricesTheSame(String line) throws IOException {
        String[] parts = line.split(" +=> +", -1);
        String when = parts[1].contains("Capacity(") ? parts[1] : "$c : Capacity(" + parts[1] + ")";
        copy(RELEASED.resolve("spellings"), "");
        file(
                "rules/demo-2030/offer.drl",
                "package a.b\nrule offer @clause(\"1\",) @reading() when " + when + " then "
                        + (parts.length > 2 ? parts[2] : "price.of($c).factor(\"share\", \"50%\");") + " end");

        List<String> expected = Stream.of("N", "S", "T")
                .map(point -> point + (parts[0].contains(point) ? " 50.00" : " 100.00"))
                .toList();
        assertThat(Cli.settle(folder.resolve("bookings.csv"), "--rules", rules())
                        .rows("point", "amount"))
                .isEqualTo(expected);
    }

    static Stream<String> spellings() throws IOException {
        return Files.readAllLines(RELEASED.resolve("spellings/spellings.txt")).stream();
    }
}
