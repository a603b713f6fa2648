package org.gastariff.internal.tool.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.gastariff.support.Workbooks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * With 365,000 kWh/h, a day costs 1000 × the annual rate. By GASCADE 2018, ten days of the import cost 10,000 × 2.64 ×
 * 89% × 1.4 = 32,894.40; those of the transit 10,000 × 2.66 × 1.4 = 37,240.00 and a levy of 10,000 × 0.2587 = 2,587.00.
 */
class VerifyTest extends Scratch {
    private static final String HEADER = "shipper,operator,month,currency,charge,reference,amount\n";
    private static final String INVOICE = HEADER + """
            Ann,gascade,2018-03,EUR,capacity,import,32894.40
            Ann,gascade,2018-03,EUR,capacity,transit,37240.00
            Ann,gascade,2018-03,EUR,conversion-levy,transit,2587.00
            """;

    @BeforeEach
    void book() throws IOException {
        file("in/bookings.csv", """
                id,shipper,operator,point,direction,start,end,capacity,capacity_type
                import,Ann,gascade,Mallnow,entry,2018-03-01,2018-03-10,365000,interruptible
                transit,Ann,gascade,Lampertheim IV,exit,2018-03-01,2018-03-10,365000,firm
                later,Ann,gascade,Mallnow,entry,2018-04-01,2018-04-10,365000,firm
                """);
    }

    private Cli verify(String invoice, Object... more) throws IOException {
        return Cli.run(Stream.concat(
                        Stream.of("verify", folder.resolve("in"), "--invoice", file("invoice.csv", invoice)),
                        Stream.of(more))
                .toArray());
    }

    @Test
    void aRightInvoiceAgreesForTheMonthsThatItCovers() throws IOException {
        assertThat(verify(INVOICE).done()).contains("The invoice agrees", "72,721.40");
    }

    @Test
    void theToleranceIsOneCentALineUnlessStated() throws IOException {
        assertThat(verify(INVOICE.replace("2587.00", "2587.01")).status()).isZero();
        assertThat(verify(INVOICE.replace("2587.00", "2587.02")).status()).isEqualTo(1);
        assertThat(verify(INVOICE.replace("2587.00", "2587.02"), "--tolerance", "0.02")
                        .status())
                .isZero();
        assertThat(verify(INVOICE.replace("2587.00", "2587.01"), "--tolerance", "0")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void eachKindOfFindingIsReported() throws IOException {
        String invoice = HEADER + """
                Ann,gascade,2018-03,EUR,capacity,import,32894.40
                Ann,gascade,2018-03,EUR,capacity,import,32894.40
                Ann,gascade,2018-03,EUR,capacity,transit,37000.00
                Ann,gascade,2018-03,EUR,metering,import,5.00
                """;
        assertThat(verify(invoice, "--format", "csv").rows("status", "charge", "difference"))
                .containsExactly(
                        "differing capacity -240.00",
                        "doubled capacity 32894.40",
                        "unexpected metering 5.00",
                        "missing conversion-levy -2587.00");
        assertThat(verify(invoice).exiting(1)).containsPattern("30,072.40 +EUR +overcharged");
    }

    @ParameterizedTest
    @CsvSource({
        "32894.40, 33264.00, is 90%",
        "32894.40, 23496.00, the multiplier (I.6) is left out",
        "32894.40, 36183.84, a day too many",
        "2587.00, 3621.80, the multiplier 1.4 (I.6) is applied",
        "2587.00, 2999.99, no single cause found"
    })
    void theLikelyCauseIsNamedBesideOurCalculation(String right, String billed, String cause) throws IOException {
        assertThat(verify(INVOICE.replace(right, billed)).exiting(1))
                .contains(cause, "Our calculation:", "Rounded: " + right);
    }

    @Test
    void aDayTooManyLeavesAFixedFeeAsItIs() throws IOException {
        copy(TOY, "");
        edit("rules/toy-2030/list.yaml", "multiplier: \"\"", "multiplier: \"\", fee: EUR");
        edit(TOY_DRL, "days($c))", "days($c)).add(\"fee\", \"50\")");
        file("in/bookings.csv", BOOKINGS + "B,Ann,toy,A,entry,2030-03-01,2030-03-10,100\n");
        String line = HEADER + "Ann,toy,2030-03,EUR,capacity,B,";

        // Ten days cost 100 × 0.01 × 10 + 50 = 60, and eleven 61.
        assertThat(verify(line + "61.00\n", "--rules", rules()).exiting(1)).contains("a day too many");
        assertThat(verify(line + "66.00\n", "--rules", rules()).exiting(1)).contains("no single cause found");
    }

    @Test
    void anotherReadingIsACause() throws IOException {
        file("in/flows.csv", FLOWS + "Ann,gascade,Lampertheim IV,exit,2018-03-02T10:00,730000\n");
        // 1000 × 2.66 × 4, without the 1.4 of a daily product.
        assertThat(verify(INVOICE + "Ann,gascade,2018-03,EUR,overrun-penalty,,10640.00\n")
                        .exiting(1))
                .contains("expected 14896.00", "the parameter overrun-multiplier is taken as false");
    }

    @Test
    void aCoarseGermanInvoiceIsComparedAtItsOwnDetail() throws IOException {
        String invoice =
                "Shipper;Operator;Month;Charge;Amount;Currency\nAnn;GASCADE;03.2018;Kapazität;70.134,40;EUR\nAnn;GASCADE;03.2018;Umlage;2.587,00;EUR\n";
        Path mapping = file("mapping.csv", "invoice_charge,charge\nKapazität,capacity\nUmlage,conversion-levy\n");
        assertThat(verify(invoice, "--mapping", mapping).done()).contains("The invoice agrees");
        assertThat(verify(invoice.replace("70.134,40", "70.504,00"), "--mapping", mapping)
                        .exiting(1))
                .contains("is 90%");
        assertThat(verify(invoice).err()).contains("the proposed mapping is in");
        assertThat(text("invoice-mapping.csv")).contains("Umlage,conversion-levy,gascade");
        assertThat(verify(invoice.replace("Umlage", "Sonstiges").replace("2.587,00", "5,00"))
                        .err())
                .contains("'Sonstiges' is no charge of gascade; a mapping", "(--mapping)");
    }

    @Test
    void theReportsHoldTheFindingAndKeepTextAsText() throws IOException {
        verify(
                        INVOICE + "Ann,gascade,2018-03,EUR,<b>fee,=1+1,5.00\n",
                        "--out",
                        folder.resolve("a.html"),
                        "--out",
                        folder.resolve("a.xlsx"),
                        "--out",
                        folder.resolve("a.csv"))
                .exiting(1);
        assertThat(text("a.html")).contains("does not agree", "&lt;b&gt;fee").doesNotContain("<b>fee");
        assertThat(text("a.csv")).contains(",'=1+1,");
        var finding = Workbooks.sheets(folder.resolve("a.xlsx")).get("Lines").get(1);
        assertThat(finding.getCell(5).asString()).isEqualTo("=1+1");
        assertThat(finding.getCell(9).asNumber()).isEqualByComparingTo("5");
    }

    @Test
    void aFaultyOrEmptyInvoiceIsRefused() throws IOException {
        assertThat(verify(INVOICE.replace("2587.00", "n/a")).refusal()).contains("invoice.csv, row 4, column amount");
        assertThat(verify(HEADER).refusal()).contains("the invoice has no line");
    }

    @ParameterizedTest
    @ValueSource(strings = {"transit,", "transit,2018-03-02", ",2018-03-01", "transit,2018-03-01"})
    void anOverrunMayCarryItsContractOrTheFirstOfTheMonth(String referenceAndStart) throws IOException {
        file("in/flows.csv", FLOWS + "Ann,gascade,Lampertheim IV,exit,2018-03-02T10:00,730000\n");
        String invoice = INVOICE.replace("\n", ",\n").replace("amount,", "amount,start")
                + "Ann,gascade,2018-03,EUR,overrun-penalty," + referenceAndStart.replace(",", ",14896.00,") + "\n";
        assertThat(verify(invoice).done()).contains("The invoice agrees");
        assertThat(verify(invoice.replace("14896.00," + referenceAndStart.split(",", -1)[1], "14896.00,2018-03-05"))
                        .exiting(1))
                .contains("the same amount is missing as");
    }

    @Test
    void aReversedSignAndAGrossAmountAreCauses() throws IOException {
        assertThat(verify(INVOICE.replace("2587.00", "-2587.00")).exiting(1)).contains("the sign is reversed");
        assertThat(verify(INVOICE.replace("2587.00", "3078.53"), "--set", "vat-percent=19%")
                        .exiting(1))
                .contains("the amount includes VAT");
    }

    @Test
    void aCreditNoteAndCurrencySignsAreRead() throws IOException {
        String invoice = (INVOICE + "Ann,gascade,2018-03,EUR,capacity,import,CREDIT\n")
                .replace(',', ';')
                .replace("32894.40", "33.264,00 €")
                .replace("37240.00", "EUR 37.240,00")
                .replace("2587.00", "2.587")
                .replace("CREDIT", "369,60- €");
        assertThat(verify(invoice).done()).contains("The invoice agrees");
        assertThat(verify(invoice.replace("00 €", "00 kr.")).refusal())
                .contains("'kr.' is not the row's currency, EUR");
    }
}
