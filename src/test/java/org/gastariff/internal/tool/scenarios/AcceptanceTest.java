package org.gastariff.internal.tool.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import org.gastariff.Tariffs;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.gastariff.tools.ResultTable;
import org.gastariff.tools.ScenarioFiles;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.Test;

class AcceptanceTest extends Scratch {
    private static final String FILE = "fixtures/toy-2030/own.yaml";
    private static final String SCENARIOS = """
            # A comment
            format: 1
            list: toy-2030
            scenarios:
              - name: In brackets
                bookings: [{point: A, direction: entry, start: 2030-01-01, end: 2030-01-10, capacity: 1000}]
                expect:
                  lines:
                    - {charge: capacity, amount: %s}  # ten days

              - name: In lines
                bookings: [{point: B, direction: exit, capacity_type: interruptible, start: 2030-01-01, end: 2030-01-10, capacity: 1000}]
                expect:
                  lines:
                    - charge: capacity
                      amount: %s # at B%s
            """;

    @Test
    void newAmountsAreShownByCauseWrittenInAndCountedApart() throws IOException {
        copy(TOY.resolve("rules"), "rules");
        file(FILE, SCENARIOS.formatted("100.00", "160.00", "").replace("\n", "\r\n"));
        edit("rules/toy-2030/points.csv", "0.01", "0.011");
        edit(TOY_DRL, "80%", "75%");

        assertThat(Cli.run("test", "--accept", "--rules", rules()).done())
                .contains("0.011", "75%", "Accepted 2 amounts", "0 failed");
        assertThat(text(FILE))
                .isEqualTo(SCENARIOS
                        .formatted("110.00, accepted: true", "150.00", "\n          accepted: true")
                        .replace("\n", "\r\n"));
        assertThat(Cli.run("test", "--rules", rules()).done()).contains("0 worked out from the list, 2 accepted");
    }

    @Test
    void aCauseIsADifferenceFromAnEarlierListOrThereIsNone() throws IOException {
        Tariffs older = Tariffs.load(TOY.resolve("rules"));
        copy(TOY.resolve("rules"), "rules");
        edit("rules/toy-2030/points.csv", "0.01", "0.0104");
        edit("rules/toy-2030/points.csv", "0.02", "0.0208");
        edit(TOY_DRL, "80%", "75%");
        Tools tools = Tools.of(Tariffs.load(rules()));
        ScenarioFiles files = ScenarioFiles.of(Map.of("own.yaml", SCENARIOS.formatted("100.00", "160.00", "")));

        assertThat(tools.test(files.writtenFor(older, "toy-2030"), BigDecimal.ZERO)
                        .content()
                        .movedAmounts())
                .extracting(ResultTable::title)
                .satisfiesExactly(
                        cause -> assertThat(cause).contains("points.csv").endsWith(": 0.01 → 0.0104"),
                        cause -> assertThat(cause)
                                .contains(": 0.02 → 0.0208; and type in")
                                .endsWith(": 80% → 75%"));
        assertThat(tools.accept(files).text()).contains("No cause is known").doesNotContain("→");
    }

    @Test
    void aCopyIsHeldAgainstItsModel() throws IOException {
        copy(TOY, "");
        Cli.run("new-list", "toy-2031", "--rules", rules()).done();
        edit("rules/toy-2031/toy.drl", "90%", "85%");

        assertThat(Cli.run("test", "toy-2031", "--accept", "--rules", rules()).done())
                .contains("90% → 85%, since toy-2030");
    }

    @Test
    void shippedScenariosAreAllWorkedOut() {
        assertThat(ScenarioFile.textsIn(Path.of("fixtures")).values())
                .isNotEmpty()
                .noneMatch(text -> text.contains("accepted:"));
    }
}
