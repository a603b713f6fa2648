package org.gastariff.internal.tool.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MutationTest extends Scratch {
    private static final String SCENARIOS = "fixtures/toy-2030/toy.yaml";

    @BeforeEach
    void copyTheToy() throws IOException {
        copy(TOY, "");
    }

    @Test
    void aGoodSuiteNoticesEachFigureBoundaryAndRule() {
        assertThat(Cli.run("test", "--rules", rules(), "--mutate").done())
                .contains("Changes noticed")
                .doesNotContain("change ", "drop the rule");
    }

    @Test
    void aWeakSuiteIsShownWhatItMisses() throws IOException {
        edit(SCENARIOS, "lines: [{amount: 90.00}]", "fires: [2]");
        edit(SCENARIOS, "end: 2030-01-09", "end: 2030-01-03");
        edit(SCENARIOS, "270.00", "90.00");
        edit(TOY_DRL, "point == \"B\")", "point == \"B\", direction in (\"entry\", \"exit\"))");
        assertThat(Cli.run("test", "--rules", rules(), "--min-killed", 95).exiting(1))
                .containsPattern("toy.drl:31 +change \"90%\" to \"91%\"")
                .containsPattern("toy.drl:45 +change <= to <")
                .contains("2 proved to alter nothing")
                .containsPattern("points.csv:2 +change 0.01 to 0.02")
                .containsSubsequence("proved to alter nothing", "drop the condition direction", "no scenario noticed")
                .doesNotContain("\"80%\"", "points.csv:3", "# toy-2030/toy.drl:37  drop \"entry\"");
    }

    @Test
    void theInputsThatAreOfferedCatchEverySurvivor() throws IOException {
        file(
                SCENARIOS,
                "format: 1\nlist: toy-2030\nscenarios:\n  - name: Weak\n    expect: {fires: [1]}\n"
                        + "    bookings: [{point: A, direction: entry, start: 2030-01-01, end: 2030-01-02, capacity: 1}]\n");
        String report = Cli.run("test", "--rules", rules(), "--min-killed", 100).exiting(1);
        String offered = report.substring(report.indexOf("  # "), report.indexOf("Changes noticed"));

        var scenarios = new StringBuilder(text(SCENARIOS));
        for (String scenario : offered.split("\n\n")) {
            scenarios
                    .append(scenario.replaceFirst("# Under expect.*", "expect: {lines: [" + amountOf(scenario) + "]}"))
                    .append('\n');
        }
        file(SCENARIOS, scenarios.toString());
        assertThat(offered.split("\n\n")).hasSizeGreaterThan(15);
        Cli.run("test", "--rules", rules(), "--min-killed", 100).done();
    }

    /** By the toy's price list: capacity × rate × days × type × multiplier. */
    private static String amountOf(String scenario) {
        Matcher booking = Pattern.compile(
                        "point: (.),.*start: ([\\d-]+), end: ([\\d-]+), capacity: ([\\d.]+), capacity_type: (\\w+)")
                .matcher(scenario);
        if (!booking.find()) {
            return "";
        }
        boolean atB = booking.group(1).equals("B");
        long days = 1
                + java.time.temporal.ChronoUnit.DAYS.between(
                        LocalDate.parse(booking.group(2)), LocalDate.parse(booking.group(3)));
        return Stream.of(
                        booking.group(4),
                        atB ? "0.02" : "0.01",
                        scenario.contains("rebate: true") ? "0.5" : "1",
                        Long.toString(days),
                        booking.group(5).equals("firm") ? "1" : atB ? "0.8" : "0.9",
                        days <= 9 ? "1.5" : "1")
                .map(BigDecimal::new)
                .reduce(BigDecimal::multiply)
                .map(amount -> "{amount: " + amount.setScale(2, RoundingMode.HALF_UP) + "}")
                .orElseThrow();
    }

    @Test
    void aChangeThatWouldNotLoadCountsNeitherWay() throws IOException {
        file("rules/toy-2030/rates.csv", "point,rate\nA,0.01\nB,0.02\n");
        edit(TOY_DRL, "Capacity()", "Capacity() $r : Row(table == \"rates\", key == $c.point)");
        edit(TOY_DRL, "pointFigure($c, \"rate\")", "figure($r, \"rate\")");

        // Without its Row pattern, the rule names a $r that is not there.
        assertThat(Cli.run("test", "--rules", rules(), "--mutate").done()).contains("1 that would not load");
    }

    @Test
    void mutationNeedsScenariosThatPass() throws IOException {
        edit(SCENARIOS, "270.00", "271.00");
        assertThat(Cli.run("test", "--rules", rules(), "--mutate").exiting(1)).doesNotContain("Changes noticed");
    }
}
