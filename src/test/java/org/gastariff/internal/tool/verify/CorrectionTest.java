package org.gastariff.internal.tool.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Stream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** By GASCADE 2018, an excess of 36,500 kWh/h at an entry costs 100 × 2.64 × 1.4 × 4 = 1,478.40. */
class CorrectionTest extends Scratch {
    private void flows(int first, int second) throws IOException {
        file(
                "in/flows.csv",
                FLOWS + "Ann,gascade,Bunde,entry,2018-03-01T10:00," + first
                        + "\nAnn,gascade,Bunde,entry,2018-03-02T10:00," + second + "\n");
    }

    private Cli correct(Object... more) {
        return Cli.settle(
                Stream.concat(Stream.of(folder.resolve("in"), "--billed", folder.resolve("march.csv")), Stream.of(more))
                        .toArray());
    }

    @BeforeEach
    void bill() throws IOException {
        file("in/bookings.csv", BOOKINGS + "B,Ann,gascade,Mallnow,entry,2018-03-01,2018-04-30,1000\n");
        flows(36_500, 0);
        file("march.csv", Cli.settle(folder.resolve("in"), "--month", "2018-03").done());
    }

    @Test
    void nothingChangedGivesNoLine() {
        assertThat(correct().rows("amount")).isEmpty();
    }

    @Test
    void aLineThatIsGoneIsCreditedAndANewOneBilled() throws IOException {
        flows(0, 73_000);

        assertThat(correct().rows("start", "amount")).containsExactly("2018-03-01 -1478.40", "2018-03-02 2956.80");
    }

    @Test
    void aChangedLineGivesItsDifferenceOrACreditAndANewLine() throws IOException {
        flows(73_000, 0);

        assertThat(correct().rows("charge", "amount")).containsExactly("overrun-penalty 1478.40");
        assertThat(correct("--rebill").rows("amount")).containsExactly("-1478.40", "2956.80");
        assertThat(Cli.run(
                                "settle",
                                folder.resolve("in"),
                                "--billed",
                                folder.resolve("march.csv"),
                                "--set",
                                "vat-percent=10")
                        .done())
                .contains("billed before", "147.84");
    }

    @ParameterizedTest
    @ValueSource(strings = {"first.csv", "first.xlsx"})
    void aCorrectionThatHasBeenBilledCountsTheNextTime(String name) throws IOException {
        flows(10_000, 73_000);
        edit("in/bookings.csv", "\nB,Ann", "\nC,Bob");
        Cli.run("settle", folder.resolve("in"), "--billed", folder.resolve("march.csv"), "--out", folder.resolve(name))
                .done();

        assertThat(correct().rows("shipper")).contains("Ann", "Bob");
        assertThat(correct("--billed", folder.resolve(name)).rows("amount")).isEmpty();
    }

    @Test
    void anUnknownNameIsRefused() throws IOException {
        file("march.csv", "charge,month,amount\nEntgelt,2018-03,5\n");

        assertThat(correct().refusal()).contains("'Entgelt' is no charge of gascade", "--mapping");
    }
}
