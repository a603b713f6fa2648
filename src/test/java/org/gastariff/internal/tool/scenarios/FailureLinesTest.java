package org.gastariff.internal.tool.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gastariff.Tariffs;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.fault.RuleException;
import org.gastariff.tools.ScenarioFiles;
import org.gastariff.tools.Tools;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever is wrong with a scenario is reported at the line that has it. */
class FailureLinesTest {
    private static final Tools TOOLS = Tools.of(Tariffs.load(Path.of("src/test/resources/toy/rules")));

    private static final String SCENARIOS = """
            format: 1
            list: toy-2030
            scenarios:
              - name: Two days
                set: {rebate: false}
                bookings:
                  - {point: A, direction: entry, start: 2030-01-01, end: 2030-01-01, capacity: 100}
                  - point: B
                    direction: exit
                    start: 2030-01-01
                    end: 2030-01-01
                    capacity: 200
                expect:
                  lines:
                    - {reference: B1, amount: 1.50}
                    - {reference: B2, amount: 6.00}
                  fires:
                    - 1 Tariff
                    - 3 Short
                  notices: []
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6.00            | 6.01            | 16
            6.00            | six             | 16
            point: A        | point: Z        | 7
            capacity: 200   | capacity: -2    | 12
            capacity: 200   | capasity: 200   | 12
            rebate: false   | rebate: perhaps | 5
            rebate: false   | rabat: false    | 5
            3 Short         | 3 Long          | 19
            3 Short         | 3 Shrot         | 19
            notices: []     | notices: [x]    | 20
            capacity: 100}  | capacity: 100   | 7
            direction: exit | direction exit  | 9
            1.50}           | "1.50}          | 15
            """)
    void aSlipIsReportedAtItsLine(String right, String slip, long line) {
        List<Fault> faults;
        try {
            faults = TOOLS.test(ScenarioFiles.of(Map.of("toy.yaml", SCENARIOS.replace(right, slip))), BigDecimal.ZERO)
                    .content()
                    .scenarios()
                    .get(0)
                    .faults();
        } catch (RuleException malformed) {
            faults = malformed.faults();
        }

        assertThat(faults).extracting(Fault::place).containsExactly(Place.of("toy.yaml", line));
    }
}
