package org.gastariff.internal.tool.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gastariff.Tariffs;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.gastariff.tools.ResultTable;
import org.gastariff.tools.ScenarioFiles;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
                        .formatted("110.00, accepted: 110.00", "150.00", "\n          accepted: 150.00")
                        .replace("\n", "\r\n"));
        assertThat(Cli.run("test", "--rules", rules()).done()).contains("Amounts: 2 accepted from the rules.");
    }

    /** 1000 × 0.01 × 10 is 100.00. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100.00}                                             | unrecorded
            100.00}  # ten days                                 | unrecorded
            100.00}  # 100.00                                   | unrecorded
            100.00}  # 1000 × 0.011 × 10                        | unrecorded
            100.00}  # 1000 / 0                                 | unrecorded
            100.00}  # 1000 × 0.01 × 10, for ten days           | worked-out
            100.00}  # (30 − 5 * 2) × 1000 / 2 × 1% (by hand)   | worked-out
            100.00, worked-out: 100}                            | worked-out
            100.00, worked-out: 90.00}                          | unrecorded
            100.00, accepted: true}                             | accepted
            100.00, accepted: false}                            | unrecorded
            100.00, accepted: 100.00}  # 1000 × 0.009 × 10      | accepted
            100.00, accepted: 100.00}  # 1000 × 0.01 × 10       | worked-out
            100.00, accepted: 110.00}                           | unrecorded
            100.00, kept: 100.00}                               | kept
            100.00, carried-over: 100.00}  # 1000 × 0.01 × 10   | carried-over
            100.00, carried-over: 90.00}                        | unrecorded
            """)
    void anOriginIsClaimedOnlyForTheAmountThatItsRecordGives(String written, String origin) {
        String text = SCENARIOS.replace("%s}  # ten days", written).replace("%s", "1");

        assertThat(originsIn(text).get(0)).isEqualTo(origin);
    }

    private static List<String> originsIn(String text) {
        return new ScenarioEdit("own.yaml", text)
                .items().stream().map(item -> item.expected().origin().mark()).toList();
    }

    @Test
    void aSumIsRecordedIfItGivesTheAmountAndIsCarriedOverIntoACopy() {
        var edit = new ScenarioEdit("own.yaml", SCENARIOS.formatted("100.00, accepted: true", "160.00", ""));
        assertThatThrownBy(() -> edit.workOut(edit.items().get(0), "1000 × 0.02 × 10"))
                .hasMessageContaining("gives 200.00");
        assertThatThrownBy(() -> edit.workOut(edit.items().get(0), "1000 × ("))
                .hasMessageContaining("neither an amount nor a sum");

        edit.workOut(edit.items().get(0), "1000 × 0.01 × 10");
        String copied = new ScenarioEdit("own.yaml", edit.result()).carryOver().result();

        assertThat(edit.result()).contains("amount: 100.00, worked-out: 100.00}  # 1000 × 0.01 × 10; ten days");
        assertThat(originsIn(copied)).containsExactly("carried-over", "unrecorded");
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
                .contains("90% → 85%, since toy-2030", "2 carried over from an earlier list, 1 accepted");
    }

    @Test
    void shippedScenariosAreAllWorkedOut() {
        assertThat(ScenarioFile.textsIn(Path.of("fixtures")).values().stream()
                        .flatMap(text -> originsIn(text).stream()))
                .containsOnly("worked-out");
    }
}
