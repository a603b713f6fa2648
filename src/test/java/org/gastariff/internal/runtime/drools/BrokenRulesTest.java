package org.gastariff.internal.runtime.drools;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrokenRulesTest extends Scratch {
    @BeforeEach
    void copyTheRules() throws IOException {
        copy(TOY, "");
    }

    private Cli settle() {
        return Cli.settle(folder, "--rules", rules());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        days <= 9              | dayz <= 9                      | 45, column 19 | 3 Short  | Did you mean 'days'?
            days <= 9              | days = 9                       | 45, column 24 | 3 Short  | Write ==
            days <= 9              | days / 0 <= 9                  | 45, column 24 | 3 Short  | divides by zero
            days <= 9              | month <= "March"               | 45, column 19 | 3 Short  | compared by its letters
            days <= 9              | "March" >= month               | 45, column 19 | 3 Short  | compared by its letters
            days <= 9              | days <= <= 9                   | 45, column 27 | 3 Short  | stands where a field, number or text belongs
            days <= 9              | capacity > 2%                  | 45, column 30 | 3 Short  | Write "2%"
            days <= 9              | capacity > 250,000             | 45, column 34 | 3 Short  | no thousands separator
            days <= 9              | capacity > 1.000.000           | 45, column 30 | 3 Short  | at most one decimal point
            days <= 9              | 4 < days < 10                  | 45, column 19 | 3 Short  | days > 4, days < 10
            days <= 9              | days > 1 and days < 9          | 45, column 28 | 3 Short  | Write a comma for 'and'
            days <= 9              | point : "A"                    | 45, column 19 | 3 Short  | write == in place of the colon
            days <= 9              | $point : "A"                   | 45, column 19 | 3 Short  | write == in place of the colon
            days <= 9              | "Marhc" == month               | 45, column 19 | 3 Short  | Did you mean 'March'?
            days <= 9              | !($c.month != "Marhc")         | 45, column 33 | 3 Short  | Did you mean 'March'?
            days <= 9              | $m : month, $m in ("Marhc")    | 45, column 38 | 3 Short  | Did you mean 'March'?
            days <= 9              | month != "May" && != "Marhc"   | 45, column 40 | 3 Short  | Did you mean 'March'?
            days <= 9              | point == “A”                   | 45, column 28 | 3 Short  | straight double quotation marks
            days <= 9              | point matches "[A"             | 45, column 33 | 3 Short  | not a regular expression
            days <= 9)             | days <= 9                      | 45, column 18 | 3 Short  | never closed
            "1.5"                  | 1.5                            | 47, column 39 | 3 Short  | Write "1.5"
            "1.5"                  | "1,5"                          | 47, column 39 | 3 Short  | is not a figure
            "1.5"                  | "1" + "0.5"                    | 47, column 39 | 3 Short  | Write figure("1").plus("0.5")
            "1.5"                  | days($c) * "2"                 | 47, column 48 | 3 Short  | cannot be combined with *
            "1.5");                | "1.5")                         | 47, column 44 | 3 Short  | semicolon
            "1.5"                  | parameter("rebat")             | 47, column 49 | 3 Short  | Did you mean 'rebate'?
            "1.5"                  | quantity($c)                   | 47, column 39 | 3 Short  | not given what it takes
            "1.5"                  | days($d)                       | 47, column 44 | 3 Short  | Did you mean '$c'?
            "multiplier", "1.5"    | "multipler", "1.5"             | 47, column 25 | 3 Short  | Did you mean 'multiplier'?
            @clause("3")           | date-effective "1-Jan-30"      | 43, column 5  | 3 Short  | today's clock
            @clause("3")           | @clause("3") salience 10       | 43, column 18 | 3 Short  | Rules have no order
            @clause("3")           | ``                             | 42, column 6  | 3 Short  | must name one clause
            @clause("3")           | @clause("4")                   | 43, column 13 | 3 Short  | list.yaml declares
            point == "B"           | point == "BB"                  | 37, column 53 | 2 Interruptible at B | Did you mean 'B'?
            type == "firm"         | type == "frim"                 | 21, column 27 | 1 Firm   | Did you mean 'firm'?
            name == "rebate"       | "rebait" == name               | 13, column 15 | 1 Rebate | Did you mean 'rebate'?
            value == "true"        | number > 0                     | 13, column 33 | 1 Rebate | is not a number
            @overrides("1 Tariff") | @overrides("1 Tarif")          | 10, column 29 | 1 Rebate | Did you mean '1 Tariff'?
        """)
    void aSlipIsNamedByFileLineColumnRuleAndCause(String before, String after, String line, String rule, String cause)
            throws IOException {
        edit(TOY_DRL, before, after);

        String place = "toy-2030/toy.drl, line " + line + ", rule \"" + rule + "\"";
        assertThat(settle().refusal()).contains(place, cause);
        assertThat(Cli.run("check", "--rules", rules()).exiting(1)).contains(place, cause);
    }

    @Test
    void aClashNamesBothRules() throws IOException {
        edit(TOY_DRL, "@overrides(\"2 Interruptible\")", "");

        assertThat(settle().refusal())
                .contains("\"2 Interruptible\"", "clashes with \"2 Interruptible at B\"", "booking 'short'");
    }

    @Test
    void aMissingTermIsNoSilentOne() throws IOException {
        edit(TOY_DRL, "days <= 9", "days <= 4");

        assertThat(settle().refusal())
                .contains("no rule sets the term 'multiplier'", "\"1 Tariff\"", "booking 'short'");
    }

    @Test
    void aFactThatNoRulePricesIsNoSilentZero() throws IOException {
        edit(TOY_DRL, "Flow()", "Flow(point == \"B\")");
        file("flows.csv", FLOWS + "Bob,toy,A,entry,2030-01-02,1");

        assertThat(settle().refusal()).contains("no rule prices or refuses this Flow", "flows.csv, row 2");
    }

    @Test
    void allFaultsOfAFileComeInOneRun() throws IOException {
        edit(TOY_DRL, "type == \"firm\"", "typ == \"firm\", days = 3, month == \"Mai\"");
        edit(TOY_DRL, "\"100%\");", "100)");
        edit(TOY_DRL, "days <= 9)", "days <= 9");
        edit(TOY_DRL, "\"1.5\"", "\"1,5\"");
        edit(TOY_DRL, "point == \"B\"", "point == 'B'");

        assertThat(settle().refusal().lines().filter(line -> line.contains("toy.drl")))
                .map(line -> line.replaceAll(".*toy.drl, line (\\d+), column (\\d+).*", "$1:$2"))
                .containsExactly("21:19", "21:39", "21:53", "23:33", "23:36", "37:53", "45:18", "47:39");
    }

    @Test
    void aDivisionByZeroStopsTheRunOnlyWhereTheAnswerMatters() throws IOException {
        file("flows.csv", FLOWS + "Bob,toy,A,entry,2030-06-02T10:00,100");
        edit(TOY_DRL, "Excess()", "Excess(highest / capacity > \"2%\" || capacity == 0)");
        settle().done();

        edit(TOY_DRL, " || capacity == 0", "");
        assertThat(settle().refusal()).contains("rule \"1 An excess is free\"", "divides by zero", "the excess of 100");
    }

    @Test
    @Timeout(60)
    void aPatternThatWouldNeverEndStopsTheRun() throws IOException {
        file("rules/toy-2030/points.csv", "id,direction,rate,note\nA,entry,0.01," + "a".repeat(60) + "\nB,exit,0.02,");
        edit(TOY_DRL, "days >= 10", "days >= 10, pointColumn(\"note\") matches \"(.*a){30}b\"");

        assertThat(settle().refusal()).contains("rule \"3 Long\"", "cannot be decided");
    }

    @Test
    void everyRunEnforcesADeclaredRange() throws IOException {
        String descriptor = "rules/toy-2030/list.yaml";
        edit(
                descriptor,
                "on-every-booking: true",
                "on-every-booking: true\n    ranges: {type: 80% to 100%, rate: at most 0.02, capacity: at least 1}");
        assertThat(settle().rows("amount")).containsExactly("120.00", "200.00");

        edit(TOY_DRL, "\"90%\"", "\"90\"");
        assertThat(settle().refusal())
                .contains("line 31, column 33", "90 is outside the range of the term 'type', which is 80% to 100%");
        edit(TOY_DRL, "\"90\"", "\"90%\"");
        edit("rules/toy-2030/points.csv", "0.02", "0.2");
        assertThat(settle().refusal()).contains("points.csv, row 3, column rate", "at most 0.02");
        assertThat(Cli.run("check", "--rules", rules()).exiting(1)).contains("at most 0.02");
        file("bookings.csv", BOOKINGS + "B1,Ann,toy,A,entry,2030-01-01,2030-01-20,0.5\n");
        assertThat(settle().refusal()).contains("bookings.csv, row 2", "at least 1");
        edit(descriptor, "{type:", "{typ:");
        assertThat(settle().refusal()).contains("list.yaml, line 21", "Did you mean 'type'?");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "windows-1252, false"})
    void rulesSavedByAWindowsEditorLoad(Charset encoding, boolean marked) throws IOException {
        for (String name : List.of(TOY_DRL, "rules/toy-2030/list.yaml", "rules/toy-2030/points.csv")) {
            String windows = text(name).replace("3 Short", "3 Kurz, für Tage").replace("\n", "\r\n");
            file(name, ((marked ? "\ufeff" : "") + windows).getBytes(encoding));
        }

        assertThat(Cli.run("explain", folder, "--rules", rules(), "--reference", "short")
                        .done())
                .contains("Kurz, für Tage  toy-2030/toy.drl:42", "120.00 EUR");
    }

    @Test
    void aDecimalConditionHoldsHoweverOftenItIsTried() throws IOException {
        edit(TOY_DRL, "days <= 9", "capacity == 2.50B");
        edit(TOY_DRL, "days >= 10", "capacity != 2.5B");
        file(
                "bookings.csv",
                BOOKINGS
                        + IntStream.range(0, 300)
                                .mapToObj(id ->
                                        id + ",S,toy,A,entry,2030-01-01,2030-01-20,2.5" + "0".repeat(id % 3) + "\n")
                                .collect(joining()));

        assertThat(settle().rows("amount")).hasSize(300).containsOnly("0.75"); // 2.5 × 0.01 × 20 × 1.5
    }

    @Test
    void rulesThatWouldNotBeReadAreRefused() throws IOException {
        file("rules/toy-2030/more.drl.txt", "");

        assertThat(settle().refusal()).contains("more.drl.txt", "would not be read");
    }

    @ParameterizedTest
    @CsvSource({
        "format: 1, format: 2, a later format needs a later version",
        "currency:, curency:, Did you mean 'currency'?",
        "Europe/Berlin, Europe/Bonn, line 8"
    })
    void aFaultyDescriptorIsRefused(String before, String after, String cause) throws IOException {
        edit("rules/toy-2030/list.yaml", before, after);

        assertThat(settle().refusal()).contains("toy-2030/list.yaml", cause);
    }
}
