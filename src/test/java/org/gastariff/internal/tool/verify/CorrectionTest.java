package org.gastariff.internal.tool.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Archives;
import org.gastariff.support.Scratch;
import org.gastariff.support.Workbooks;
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

    private Path correction(String name, Object... more) throws IOException {
        return file(name, correct(more).done());
    }

    @Test
    void billedLinesThatAreGivenTwiceAreRefused() throws IOException {
        List<String> lines = text("march.csv").lines().toList();
        Cli.run("settle", folder.resolve("in"), "--month", "2018-03", "--out", folder.resolve("march.xlsx"))
                .done();
        Cli.run("settle", folder.resolve("in"), "--out", folder.resolve("spring.csv"))
                .done();
        file("sorted.csv", lines.get(0) + "\n" + lines.get(2) + "\n" + lines.get(1) + "\n");
        file("march.zip", Archives.zip("lines.csv", text("march.csv")));
        file(
                "invoice.csv",
                "charge,month,amount\n"
                        + String.join("\n", new Cli(0, text("march.csv"), "").rows("charge", "month", "amount"))
                                .replace(' ', ','));

        for (String name : List.of("march.csv", "march.xlsx", "spring.csv", "sorted.csv", "march.zip", "invoice.csv")) {
            assertThat(correct("--billed", folder.resolve(name)).refusal()).contains(name, "given twice");
        }
    }

    @Test
    void oneInvoiceNumberCountsOnceAndTwoCountTwice() throws IOException {
        String invoice = "invoice_number,charge,month,amount\n%s,overrun-penalty,2018-03,%s\n";
        file("march.csv", invoice.formatted("R-1", "1478.40"));

        assertThat(correct("--billed", file("again.csv", invoice.formatted("R 1", "1400.00")))
                        .refusal())
                .contains("one number");
        Cli other = correct("--billed", file("other.csv", invoice.formatted("R-2", "1478.40")));
        assertThat(other.rows("charge", "amount")).contains("overrun-penalty -1478.40");
        assertThat(other.err()).contains("both count as billed");
    }

    @Test
    void aCorrectionMayComeAgainAfterItsReversal() throws IOException {
        flows(73_000, 0);
        Path up = correction("1.csv");
        flows(36_500, 0);
        Path down = correction("2.csv", "--billed", up);
        flows(73_000, 0);
        Path upAgain = correction("3.csv", "--billed", up, "--billed", down);

        assertThat(upAgain).hasSameTextualContentAs(up);
        assertThat(correct("--billed", up, "--billed", down, "--billed", upAgain)
                        .rows("amount"))
                .isEmpty();
        assertThat(correct("--billed", up, "--billed", upAgain).refusal()).contains("given twice");
    }

    @Test
    void aMonthThatVanishesIsTheFirstThingThatEachReportSays() throws IOException {
        file("in/bookings.csv", BOOKINGS);
        file("in/flows.csv", FLOWS);
        Function<String, Cli> report = format ->
                Cli.run("settle", folder.resolve("in"), "--billed", folder.resolve("march.csv"), "--format", format);
        Cli.run(
                        "settle",
                        folder.resolve("in"),
                        "--billed",
                        folder.resolve("march.csv"),
                        "--out",
                        folder.resolve("c.xlsx"))
                .done();

        assertThat(correct().err()).startsWith("notice: the input is empty");
        assertThat(report.apply("text").done()).startsWith("Warning: the input is empty");
        assertThat(report.apply("html").done()).containsSubsequence("Warning: the input is empty", "Total");
        assertThat(report.apply("json").done()).containsPattern("\"notice_codes\":\\s*\\[\"credited-in-full\"");
        assertThat(Workbooks.sheets(folder.resolve("c.xlsx"))
                        .get("Summary")
                        .get(0)
                        .getCellText(0))
                .startsWith("Warning: the input is empty");

        file("in/bookings.csv", BOOKINGS + "B,Anne,gascade,Mallnow,entry,2018-03-01,2018-04-30,1000\n");
        assertThat(correct().err().lines().findFirst().orElseThrow()).contains("Ann at gascade in 2018-03");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lines.csv", "lines.xlsx"})
    void anIdWithAnApostropheReadsBackAsItself(String name) throws IOException {
        List<String> ids = List.of("=1", "+2", "-3", "@4", "'5", "''=1", "'''+2", "'");
        file(
                "in/bookings.csv",
                BOOKINGS
                        + ids.stream()
                                .map(id -> id + ",-Ann,gascade,Mallnow,entry,2018-03-01,2018-03-31,1000\n")
                                .collect(Collectors.joining()));
        Cli.run("settle", folder.resolve("in"), "--out", folder.resolve(name)).done();

        assertThat(Cli.settle(folder.resolve("in")).rows("reference")).contains("'=1", "''=1", "'''+2", "'5");
        assertThat(Cli.settle(folder.resolve("in"), "--billed", folder.resolve(name))
                        .rows("amount"))
                .isEmpty();
    }

    @Test
    void aPackedInvoiceIsReadWithoutItsPrintAndCoveringNote() throws IOException {
        Path packed = file(
                "mail.zip",
                Archives.zip("march.csv", text("march.csv"), "march.pdf", "%PDF-1.4", "note.txt", "Kind regards"));

        assertThat(Cli.settle(folder.resolve("in"), "--billed", packed).rows("amount"))
                .isEmpty();
    }

    @Test
    void flowsThatVanishAreSaidFirstToo() throws IOException {
        file("in/flows.csv", FLOWS);

        assertThat(correct().rows("amount")).containsExactly("-1478.40");
        assertThat(correct().err()).startsWith("notice: the input has no flows");
    }
}
