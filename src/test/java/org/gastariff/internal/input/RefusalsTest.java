package org.gastariff.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest extends Scratch {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        B,S,gascad,Bunde,entry,2018-03-01,2018-03-01,1              | operator  | Did you mean 'gascade'?
        B,S,gascade,Bunda,entry,2018-03-01,2018-03-01,1             | point     | Did you mean 'Bunde'?
        B,S,gascade,Bunde,entri,2018-03-01,2018-03-01,1             | direction | Did you mean 'entry'?
        B,S,gascade,Ludwigshafen,entry,2018-03-01,2018-03-01,1      | direction | only an exit
        B,,gascade,Bunde,entry,2018-03-01,2018-03-01,1              | shipper   | empty
        B,S,gascade,Bunde,entry,2018-02-30,2018-03-01,1             | start     | not a date or time that exists
        B,S,gascade,Bunde,entry,2018-03-02,2018-03-01,1             | end       | not after the start
        B,S,gascade,Bunde,entry,2018-03-25T02:00,2018-03-25T06:00,1 | start     | does not exist
        B,S,gascade,Bunde,entry,2018-10-28T02:00,2018-10-28T06:00,1 | start     | comes twice
        B,S,gascade,Bunde,entry,2018-03-01T12:30,2018-03-01T14:00,1 | start     | full hour
        B,S,gascade,Bunde,entry,2018-03-01T12:00,2018-03-02T12:00,1 | end       | neither whole gas days
        B,S,gascade,Bunde,entry,2018-03-01,2118-03-01,1             | end       | limit of 50 years
        B,S,gascade,Bunde,entry,2018-03-01,2018-03-01,0             | capacity  | above zero
        B,S,gascade,Bunde,entry,2018-03-01,2018-03-01,NaN           | capacity  | not a number
        B,S,gascade,Bunde,entry,2018-03-01,2018-03-01,1e999         | capacity  | beyond the limit
        """)
    void aFaultyBookingIsNamedByFileRowColumnAndCause(String row, String column, String cause) throws IOException {
        Path bookings = file("bookings.csv", BOOKINGS + row);

        assertThat(Cli.settle(bookings).refusal()).contains("bookings.csv, row 2, column " + column + ":", cause);
    }

    @ParameterizedTest
    @CsvSource({
        "2018-03-01T06:00, 2018-03-01T05:00Z, 1, the hour is repeated",
        "2018-03-01, 2018-03-01, 1, the day is repeated",
        "2018-03-01, 2018-03-02T05:00, 1, both a daily and an hourly flow",
        "2018-03-01, 2018-03-02, -1, negative",
        "2018-03-01, 2018-10-28T02:00, 1, comes twice"
    })
    void aFaultyFlowIsRefused(String first, String second, String quantity, String cause) throws IOException {
        Path flows = file(
                "flows.csv",
                FLOWS + "S,gascade,Bunde,entry," + first + ",1\nS,gascade,1632,entry," + second + "," + quantity);

        assertThat(Cli.settle(flows).refusal()).contains("row 3", cause);
    }

    @Test
    void anIdMayRepeatOnlyForAnotherShipper() throws IOException {
        String rest = ",gascade,Bunde,entry,2018-03-01,2018-03-01,1\n";

        assertThat(Cli.settle(file("a.csv", BOOKINGS + "B,S" + rest + "B,T" + rest))
                        .rows("shipper"))
                .containsExactly("S", "T");
        assertThat(Cli.settle(file("b.csv", BOOKINGS + "B,S" + rest + "B,S" + rest))
                        .refusal())
                .contains("row 3, column id", "row 2");
    }

    @Test
    void faultsOfAllTablesAndOfTheRulesComeInOneRun() throws IOException {
        file(
                "bookings.csv",
                BOOKINGS + "A,S,gascade,Bunde,entry,2018-03-01,2018-03-01,x\n"
                        + "B,S,gascade,Olbernhau II,entry,2018-03-01,2018-03-01,1");
        file("events.csv", "id,shipper,operator,kind,start\nE,S,gascade,imbalance,2018-03-01");

        assertThat(Cli.settle(folder).refusal())
                .contains("not a number", "sells no firm capacity", "not an event kind", "3 faults");
    }

    @Test
    void theFirstHundredFaultsAreListed() throws IOException {
        String refusal = Cli.settle(file("flows.csv", FLOWS + "S,gascade,Bunde,entry,2018-03-01,x\n".repeat(500)))
                .refusal();

        assertThat(refusal).contains("row 101,", "first 100 faults").doesNotContain("row 102,");
    }

    @Test
    void limitsOnRowsAreRefusedByName() throws IOException {
        assertThat(Cli.settle(file("a.csv", BOOKINGS + "x".repeat(1 << 20))).refusal())
                .contains("row 2", "limit of 65536 bytes");
        assertThat(Cli.settle(file("b.csv", BOOKINGS + "x,".repeat(2000))).refusal())
                .contains("row 2", "limit of 1000 columns");
    }

    @Test
    void aRefusedRunLeavesTheOutputFileAsItWas() throws IOException {
        Path out = file("out/charges.csv", "earlier");
        Path bookings = file(
                "bookings.csv",
                BOOKINGS + "A,A,gascade,Bunde,entry,2018-03-01,2018-03-01,1\n"
                        + "B,Z,gascade,Olbernhau II,entry,2018-03-01,2018-03-01,1");

        assertThat(Cli.run("settle", bookings, "--out", out).refusal()).contains("row 3");
        assertThat(out).hasContent("earlier");
        assertThat(out.getParent().toFile().list()).containsExactly("charges.csv");
    }

    @Test
    void anInputIsNeverWrittenOver() throws IOException {
        copy(EXAMPLE, "");

        assertThat(Cli.run("settle", folder, "--out", folder.resolve("bookings.csv"))
                        .refusal())
                .contains("would be lost");
        assertThat(folder.resolve("bookings.csv")).hasSameTextualContentAs(EXAMPLE.resolve("bookings.csv"));
    }
}
