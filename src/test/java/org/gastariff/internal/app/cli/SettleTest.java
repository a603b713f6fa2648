package org.gastariff.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gastariff.Tariffs;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettleTest extends Scratch {
    private static final String PARAMETERS = "operator,name,value,start,end,shipper,point\n";

    private static Cli quote(String point, String start, String end, Object... more) {
        String fixed = "quote --operator gascade --direction entry --capacity 36500 --format csv --point " + point
                + " --start " + start + " --end " + end;
        return Cli.run(
                Stream.concat(Stream.of(fixed.split(" ")), Stream.of(more)).toArray());
    }

    @Test
    void theExampleShowsADiscountAnExceptionAnOverrunAndABalancingStep() {
        assertThat(Cli.run("settle", EXAMPLE).done())
                .contains(
                        "28,027.40", // 200000 × 2.64 × 50% × 31 / 365 × 1.25
                        "24,944.38", // 100000 × 2.64 × 89% × 31 / 365 × 1.25
                        "265.27", // 6500 × 2.66 / 365 × 1.4 × 4
                        "234,000.00"); // 650000 × 0.18 × 200%
    }

    @Test
    void csvHasTheDocumentedColumns() {
        assertThat(quote("bunde", "2018-03-31", "2018-04-01").done().lines())
                .containsExactly(
                        "shipper,operator,price_list,month,charge,reference,point,direction,start,end,amount,currency,clauses",
                        "Quote,gascade,gascade-2018,2018-03,capacity,quote,1632,entry,2018-03-31,2018-03-31,369.60,EUR,I.1 I.6",
                        "Quote,gascade,gascade-2018,2018-04,capacity,quote,1632,entry,2018-04-01,2018-04-01,369.60,EUR,I.1 I.6");
    }

    @Test
    void jsonAddsTheUnroundedAmountStepsReadingsAndFingerprint() {
        assertThat(Cli.run("settle", EXAMPLE, "--format", "json").done())
                .contains(
                        "\"unrounded\":\"24944.38356164383561643836\"",
                        "\"rule\":\"I.3 Interruptible entry at Mallnow\"",
                        "\"id\":\"overrun\"")
                .contains("\"rules_fingerprint\":\"" + Tariffs.bundled().fingerprint());
    }

    @Test
    void aQuotesFaultNamesItsOption() {
        assertThat(quote("Malnow", "2018-03-01", "2018-03-01").refusal())
                .contains("--point", "Did you mean 'Mallnow'?");
    }

    @Test
    void aDayWithoutAListIsRefusedUnlessItIsNotBilledOrAListIsAssumed() {
        Path only = Path.of("rules/gascade-2018");

        assertThat(quote("Bunde", "2018-12-01", "2019-11-30", "--rules", only).refusal())
                .contains("--end", "2019-01-01");
        // 36500 × 2.64 × 31 / 365, with the multiplier of the whole year
        assertThat(quote("Bunde", "2018-12-01", "2019-11-30", "--rules", only, "--to", "2018-12")
                        .rows("amount"))
                .containsExactly("8184.00");
        Cli assumed = quote("Bunde", "2019-01-01", "2019-01-01", "--assume", "gascade-2018");
        assertThat(assumed.rows("amount")).containsExactly("369.60");
        assertThat(assumed.err()).contains("whatever its validity");
    }

    @Test
    void vatIsAddedToTheSummary() {
        String summary = Cli.run("settle", TOY, "--rules", TOY.resolve("rules"), "--set", "vat-percent=19")
                .done();

        assertThat(summary).containsPattern("320\\.00 +60\\.80 +380\\.80 +EUR");
    }

    @Test
    void theMoreSpecificParameterWins() throws IOException {
        copy(TOY, "");
        file("parameters.csv", PARAMETERS + "toy,rebate,true,,,,\ntoy,rebate,false,2030-01-02,,Bob,\n");

        // 1000 × 0.01 × 5 × 1.5 × 80%, and 1000 × (19 × 0.005 + 0.01)
        assertThat(Cli.settle(folder, "--rules", rules()).rows("amount")).containsExactly("60.00", "105.00");
    }

    @Test
    void aTieBetweenParametersIsRefused() throws IOException {
        copy(TOY, "");
        file("parameters.csv", PARAMETERS + "toy,rebate,true,,,Bob,\ntoy,rebate,false,,,,A\n");

        assertThat(Cli.settle(folder, "--rules", rules()).refusal()).contains("ties with", "row 2", "row 3");
    }

    @Test
    void explainShowsEachStepWithItsClauseFileAndLine() {
        assertThat(Cli.run("explain", TOY, "--rules", TOY.resolve("rules"), "--reference", "short")
                        .done())
                .contains(
                        "[2] Interruptible at B  toy-2030/toy.drl:34",
                        "in place of \"2 Interruptible\"",
                        "= 1000 × 0.02 × 5 × 80% × 1.5 = 120",
                        "Rounded: 120.00 EUR")
                .doesNotContain("Bob");
    }

    @ParameterizedTest
    @CsvSource({
        "--day, 2018-03-14, overrun-penalty",
        "--point, waidhaus, 19516.36",
        "--shipper, Nordgas, Mallnow",
        "--charge, overrun-penalty, 265.27"
    })
    void explainSelectsLines(String option, String value, String shown) {
        assertThat(Cli.run("explain", EXAMPLE, option, value).done())
                .contains(shown)
                .doesNotContain("energinet");
    }

    @Test
    void explainSuggestsAReference() {
        assertThat(Cli.run("explain", EXAMPLE, "--reference", "imprt").refusal())
                .contains("Did you mean 'import'?");
    }

    @Test
    void listsDescribesAList() {
        assertThat(Cli.run("lists").done()).contains("gascade-2018", "energinet-2007");
        assertThat(Cli.run("lists", "gascade-2018").done())
                .contains(
                        "Mallnow", "I.7 Overrun penalty", "beate-contract", "storage-rebooking-in", "taken as a slip");
    }

    @ParameterizedTest
    @CsvSource({
        "setle fixtures/example, Did you mean 'settle'?",
        "settle fixtures/example --mont 2018-03, Did you mean '--month'?",
        "settle fixtures/example --month 2018-13, is not a month",
        "settle fixtures/example --from 2018-04 --to 2018-03, before the first",
        "settle fixtures/example --set beate-contrat=true, Did you mean 'beate-contract'?",
        "settle fixtures/example --assume gascade, is not a price list",
        "settle fixtures/example --threads 0, --threads",
        "settle fixtures/example --out x.pdf, names no format",
        "settle fixtures/example --rules nowhere, no such rules folder",
        "settle nowhere, no such file"
    })
    void misuseIsRefused(String arguments, String advice) {
        assertThat(Cli.run((Object[]) arguments.split(" ")).refusal()).contains(advice);
    }

    @Test
    void aTerminalShowsProgressAndErasesIt() {
        var err = new ByteArrayOutputStream();

        Main.run(new Terminal(OutputStream.nullOutputStream(), err, true, 0), "settle", EXAMPLE.toString());

        assertThat(err.toString(UTF_8)).containsPattern("\\d+% priced\r\u001b\\[K");
    }
}
