package org.gastariff.internal.tool.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuiteTest extends Scratch {
    private static final String SCENARIOS = "fixtures/toy-2030/toy.yaml";

    @BeforeEach
    void copyTheToy() throws IOException {
        copy(TOY, "");
    }

    private Cli test(Object... more) {
        return Cli.run(Stream.concat(Stream.of("test", "--rules", rules()), Stream.of(more))
                .toArray());
    }

    private void onlyScenarioExpects(String expectation) throws IOException {
        file(SCENARIOS, """
                format: 1
                list: toy-2030
                scenarios:
                  - name: One <day>
                    bookings: [{point: A, direction: entry, start: 2030-01-01, end: 2030-01-01, capacity: 1000}]
                    expect: %s
                """.formatted(expectation));
    }

    @Test
    void aFailureShowsExpectedActualAndTheSteps() throws IOException {
        edit(TOY_DRL, "90%", "91%");
        assertThat(test().exiting(1))
                .contains(
                        "FAILED Ten interruptible days (toy-2030/toy.yaml:10)",
                        "expected 90.00, actual 91.00",
                        "× 91%",
                        "toy.drl:26",
                        "3 scenarios passed, 1 failed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                     | expects nothing
            {lines: [], other-lines: any}          | expects nothing
            {fires: []}                            | expects nothing
            {lines: []}                            | Expected no other line
            {lines: [{charge: levy, amount: 0}]}   | no such line
            {fires: [2]}                           | Expected 2 to take effect
            {silent: [3 Short]}                    | to stay silent
            {silent: [XIV]}                        | is no clause or rule
            {notices: [anything]}                  | Expected notices
            {refusal: anything}                    | Expected a refusal
            """)
    void anUnmetOrEmptyExpectationFails(String expectation, String message) throws IOException {
        onlyScenarioExpects(expectation);
        assertThat(test().exiting(1)).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format: 1 | format: 2 | format '2' is not known
            expect:   | expects:  | Did you mean 'expect'?
            capacity: | capacty:  | Did you mean 'capacity'?
            """)
    void aMalformedFileIsRefused(String before, String after, String message) throws IOException {
        edit(SCENARIOS, before, after);
        assertThat(test().refusal()).contains("toy.yaml, line", message);
    }

    @Test
    void anEmptySuiteFails() throws IOException {
        Files.delete(folder.resolve(SCENARIOS));
        assertThat(test().exiting(1)).contains("No scenario was found");
    }

    @Test
    void coverageIsReportedAndHeldToItsFloor() throws IOException {
        onlyScenarioExpects("{lines: [{amount: 15.00}]}");
        assertThat(test("--min-coverage", 33).done())
                .contains("Rules covered: 3 of 9 (33.3%)")
                .containsPattern("toy.drl:50 +3 +3 Long");
        assertThat(test("--min-coverage", 34).status()).isEqualTo(1);
    }

    @Test
    void anOverriddenRuleIsNotCovered() throws IOException {
        edit(
                SCENARIOS,
                "A, direction: entry, capacity_type: interruptible",
                "A, direction: entry, capacity_type: firm");
        edit(SCENARIOS, "90.00", "100.00");
        assertThat(test().done()).contains("8 of 9").containsPattern("toy.drl:26 +2 +2 Interruptible\n");
    }

    @Test
    void thePageAndTheXmlShowFailuresAndCoverage() throws Exception {
        onlyScenarioExpects("{lines: [{amount: 16.00}]}");
        test("--out", folder.resolve("coverage.html"), "--out", folder.resolve("junit.xml"))
                .exiting(1);
        assertThat(text("coverage.html")).contains("One &lt;day&gt;", "not covered", "days &lt;= 9");
        var xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("junit.xml").toFile());
        assertThat(xml.getElementsByTagName("failure").item(0).getTextContent())
                .contains("expected 16.00, actual 15.00");
        assertThat(xml.getElementsByTagName("skipped").getLength()).isEqualTo(9);
    }
}
