package org.gastariff.internal.tool.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CheckTest extends Scratch {
    private static final String DESCRIPTOR = "rules/toy-2030/list.yaml";

    @BeforeEach
    void copyTheToy() throws IOException {
        copy(TOY, "");
    }

    private String findings() {
        return Cli.run("check", "--rules", rules()).exiting(1);
    }

    @Test
    void soundRulesPass() {
        assertThat(Cli.run("check", "--rules", rules(), "--require-proof").done())
                .containsPattern("toy-2030(  +none, proved){7}")
                .contains("\n0 faults in 1 list. 9 rules");
    }

    @Test
    void aGapAtABoundaryIsShownWithABooking() throws IOException {
        edit(TOY_DRL, "days >= 10", "days > 10");
        assertThat(findings()).contains("no rule sets the term 'multiplier'", "10 days", "1 fault");
    }

    @Test
    void aClashAtABoundaryNamesBothRulesAndABooking() throws IOException {
        edit(TOY_DRL, "days <= 9", "days <= 10");
        assertThat(findings()).contains("toy.drl, line 42, rule \"3 Short\"", "clashes with \"3 Long\"", "10 days");
    }

    @Test
    void aClashThatNeedsAParameterIsFound() throws IOException {
        edit(TOY_DRL, " @overrides(\"1 Tariff\")", "");
        assertThat(findings()).contains("clashes with \"1 Rebate\"", "with rebate=true");
    }

    @Test
    void aCapacityTypeWithoutARuleIsAGap() throws IOException {
        edit(DESCRIPTOR, "[firm, interruptible]", "[firm, interruptible, dynamic]");
        assertThat(findings()).contains("no rule sets the term 'type'", "(dynamic, ");
    }

    @Test
    void anUnpricedFlowIsAGap() throws IOException {
        edit(TOY_DRL, "Flow()", "Flow(direction == \"entry\")");
        assertThat(findings()).contains("no rule prices or refuses this Flow", "at B exit");
    }

    @Test
    void aRuleThatCanNeverFireIsShownWithTheConditionsThatConflict() throws IOException {
        edit(TOY_DRL, "point == \"B\"", "point == \"B\", direction == \"entry\"");
        assertThat(findings())
                .contains("line 34, column 1, rule \"2 Interruptible at B\"", "can never fire")
                .contains("meets point == \"B\" together with direction == \"entry\".");
    }

    @Test
    void aDeclaredClauseNeedsARule() throws IOException {
        edit(DESCRIPTOR, "\"3\": Multipliers", "\"3\": Multipliers\n  \"4\": Metering");
        assertThat(findings()).contains("list.yaml, line 17: the clause 4 is declared, but no rule prices it");
    }

    @Test
    void validitiesMustNotOverlap() throws IOException {
        copy(TOY.resolve("rules/toy-2030"), "rules/toy-2030-july");
        edit("rules/toy-2030-july/list.yaml", "2030-01-01", "2030-07-01");
        assertThat(findings()).contains("overlaps that of toy-2030 on 2030-07-01 to 2030-12-31");
    }

    @Test
    void aListThatDoesNotLoadLeavesTheOthersToBeChecked() throws IOException {
        file("rules/broken-2030/list.yaml", "format: 1\ncolour: red\n");
        edit(TOY_DRL, "days >= 10", "days > 10");
        assertThat(findings()).contains("'colour' has no meaning", "no rule sets the term 'multiplier'");
    }

    @Test
    void aGapInALaterMonthIsFound() throws IOException {
        edit(TOY_DRL, "type == \"firm\"", "type == \"firm\", month != \"October\"");
        assertThat(findings()).contains("no rule sets the term 'type'", "2030-10-01");
    }

    @Test
    void aGapAfterABookingsFirstMonthIsFound() throws IOException {
        edit(TOY_DRL, "type == \"firm\"", "type == \"firm\", first == true");
        assertThat(findings()).contains("no rule sets the term 'type'", "2030-02-01");
    }

    @Test
    void aPointsTableAsGermanExcelSavesItGivesTheSamePrices() throws IOException {
        file("rules/toy-2030/points.csv", "\ufeffID;Direction;rate\r\nA;entry;0,01\r\nB;exit;0,02\r\n");
        assertThat(Cli.settle(folder, "--rules", rules()).rows("amount")).containsExactly("120.00", "200.00");
    }

    @Test
    void aNoticeWhoseTextCannotBeWorkedOutIsAFailure() throws IOException {
        file("rules/toy-2030/share.drl", """
        rule "Share" @clause("1") when $x : Excess($share : highest / capacity)
        then price.notice($x, "The excess is " + $share + " times the booking"); end
        """);
        assertThat(Cli.run("check", "--rules", rules()).exiting(1)).contains("rule \"Share\": it divides by zero");
    }

    @Test
    void aRuleThatMatchesTooManyRowsIsAFailure() throws IOException {
        file(
                "rules/toy-2030/keys.csv",
                "key\n"
                        + IntStream.range(0, 47)
                                .mapToObj(key -> "k" + key + "\n")
                                .collect(joining()));
        file("rules/toy-2030/pairs.drl", """
        rule "Pairs" @clause("1") when $x : Excess() Row(table == "keys") Row(table == "keys")
        then price.notice($x, "A pair"); end
        """);
        assertThat(Cli.run("check", "--rules", rules()).exiting(1))
                .contains("rule \"Pairs\": the rule matches more than 2200");
    }
}
