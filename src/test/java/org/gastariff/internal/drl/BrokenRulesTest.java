package org.gastariff.internal.drl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import org.gastariff.internal.cli.Cli;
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
        days <= 9              | capacity <= 2.64         | 45 | 3 Short  | Write 2.64B
        days <= 9              | dayz <= 9                | 45 | 3 Short  | Did you mean 'days'?
        days <= 9              | days = 9                 | 45 | 3 Short  | Write ==
        days <= 9              | days / 2 <= 9            | 45 | 3 Short  | division
        days <= 9              | days <= "9"              | 45 | 3 Short  | compared by its letters
        days <= 9              | days <= <= 9             | 45 | 3 Short  | cannot be understood
        days <= 9)             | days <= 9                | 45 | 3 Short  | never closed
        "1.5"                  | 1.5                      | 47 | 3 Short  | would become a double
        "1.5"                  | "1,5"                    | 47 | 3 Short  | is not a figure
        "1.5");                | "1.5")                   | 47 | 3 Short  | semicolon
        "1.5"                  | parameter("rebat")       | 47 | 3 Short  | Did you mean 'rebate'?
        "1.5"                  | quantity($c)             | 47 | 3 Short  | not given what it takes
        "1.5"                  | System.getenv("X")       | 47 | 3 Short  | files, processes or network
        "multiplier", "1.5"    | "multipler", "1.5"       | 47 | 3 Short  | Did you mean 'multiplier'?
        @clause("3")           | date-effective "1-Jan-30"| 43 | 3 Short  | today's clock
        @clause("3")           | @clause("3") salience 10 | 43 | 3 Short  | Rules have no order
        @clause("3")           | ``                       | 42 | 3 Short  | must name one clause
        @clause("3")           | @clause("4")             | 43 | 3 Short  | list.yaml declares
        point == "B"           | point == "BB"            | 37 | 2 Interruptible at B | Did you mean 'B'?
        type == "firm"         | type == "frim"           | 21 | 1 Firm   | Did you mean 'firm'?
        name == "rebate"       | name == "rebait"         | 13 | 1 Rebate | Did you mean 'rebate'?
        @overrides("1 Tariff") | @overrides("1 Tarif")    | 10 | 1 Rebate | Did you mean '1 Tariff'?
        """)
    void aSlipIsNamedByFileLineRuleAndCause(String before, String after, int line, String rule, String cause)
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
    @Timeout(60)
    void aRuleThatKeepsFiringIsStoppedByName() throws IOException {
        edit(TOY_DRL, "\"1.5\");", "\"1.5\"); update($c);");

        assertThat(settle().refusal()).contains("keeps firing", "\"3 Short\"");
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
