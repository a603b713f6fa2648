package org.gastariff.internal.tool.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.gastariff.support.Workbooks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** By GASCADE 2018 the import costs 10,000 × 2.64 × 89% × 1.4 = 32,894.40, and at 90% it would cost 33,264.00. */
class AsInvoicesComeTest extends Scratch {
    private static final Path CII = Path.of("src/test/resources/invoices/cii.xml");
    private static final Path CREDIT_NOTE = Path.of("src/test/resources/invoices/credit-note.xml");
    private static final String GERMAN = """
            Rechnung Nr. 2018-0317

            Pos.;Leistung;Vertrag;Leistungszeitraum;Menge;Einheit;Preis;Nettobetrag (EUR)
            1;Kapazitätsentgelt;import;01.03.2018 - 31.03.2018;365.000;kWh/h;2,3496;32.894,40
            ;Summe netto;;;;;;32.894,40
            ;zzgl. 19 % USt.;;;;;;6.249,94
            ;Rechnungsbetrag;;;;;;39.144,34
            """;

    @BeforeEach
    void book() throws IOException {
        file(
                "in/bookings.csv",
                BOOKINGS.strip()
                        + ",capacity_type\nimport,Nordgas,gascade,Mallnow,entry,2018-03-01,2018-03-10,365000,interruptible\n");
        file("mapping.csv", "invoice_charge,charge\nKapazitätsentgelt,capacity\nKapacitet,capacity\n");
    }

    private Cli verify(Path invoice, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "verify",
                                folder.resolve("in"),
                                "--invoice",
                                invoice,
                                "--mapping",
                                folder.resolve("mapping.csv")),
                        Stream.of(more))
                .toArray());
    }

    private Cli verify(String invoice, Object... more) throws IOException {
        return verify(file("invoice.csv", invoice), more);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "01.03.2018 - 31.03.2018",
                "01.03.-31.03.2018",
                "01.03.2018 bis 10.03.2018",
                "März 2018",
                "03/2018",
                "2018-03-01/2018-03-31",
                "01.03.2018 06:00 – 01.04.2018 06:00",
                "Q1 2018"
            })
    void theMonthMayBeAnyPeriod(String period) throws IOException {
        assertThat(verify(GERMAN.replace("01.03.2018 - 31.03.2018", period)).done())
                .contains("The invoice agrees");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ydelse;Fra;Til;Beløb\nKapacitet;01-03-2018;31-03-2018;32.894,40\nI alt ekskl. moms;;;32.894,40\nMoms 25%;;;8.223,60\nI alt inkl. moms;;;41.118,00\n",
                "Billing period: March 2018\nDescription,Amount\ncapacity,\"€32,894.40\"\nSubtotal,\"32,894.40\"\nVAT,6249.94\nTotal,39144.34\nAlready paid,1000.00\nAmount due,38144.34\n",
                "Rechnung 4711 für März 2018 vom 5. April 2018\nLeistung;Betrag\ncapacity;EUR. 32.894,40\n",
                "Factuur 12 van 5 april 2018, maart 2018\ncharge;amount\ncapacity;32.894,40 EUR.\n",
                "charge,month,debit,credit\ncapacity,2018-03,33264.00,\ncapacity,2018-03,,369.60\n,,32894.40,\n"
            })
    void otherLayoutsAgree(String invoice) throws IOException {
        assertThat(verify(invoice).done()).contains("The invoice agrees");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "netto;;;;;;32.894,40|netto;;;;;;32.994,40|Summe netto",
                "6.249,94|6.294,94|USt.",
                "39.144,34|39.414,34|Rechnungsbetrag"
            })
    void theInvoicesOwnArithmeticIsChecked(String right, String wrong, String label) throws IOException {
        assertThat(verify(GERMAN.replace(right, wrong)).exiting(1))
                .containsPattern("arithmetic does not hold: '[^']*" + label)
                .contains("do not add up");
    }

    @Test
    void aChargeThatOnlySoundsLikeATaxIsOne() throws IOException {
        assertThat(verify("charge,month,amount\ncapacity,2018-03,32894.40\nEnergy tax,2018-03,5\n", "--format", "csv")
                        .rows("status", "charge"))
                .contains("unexpected Energy tax");
    }

    @Test
    void theQuantityOrTheRateIsSaidToDiffer() throws IOException {
        assertThat(verify(GERMAN.replace("365.000", "400.000").replace("32.894,40", "36.048,66"))
                        .exiting(1))
                .contains("The quantity differs: 400000 is billed, and ours is 365000 kWh/h")
                .doesNotContain("rate differs");
        assertThat(verify(CII).exiting(1))
                .contains("The rate differs: 2.3760 is billed, and ours is 2.3496")
                .doesNotContain("quantity differs");
    }

    @Test
    void aCreditNoteSettlesItsInvoiceAndAloneIsACorrection() {
        assertThat(verify(CII, "--invoice", CREDIT_NOTE).done()).contains("The invoice agrees");
        assertThat(verify(CREDIT_NOTE, "--format", "csv").rows("status")).containsOnly("correction");
        assertThat(verify(CII, "--invoice", CII).refusal()).contains("given twice");
    }

    @Test
    void aCreditForAnEarlierMonthIsACorrection() throws IOException {
        Cli run = verify("charge,month,amount\ncapacity,2018-03,32894.40\ncapacity,2017-12,-10\n", "--format", "csv");

        assertThat(run.rows("status", "month")).containsExactly("correction 2017-12", "matching 2018-03");
        assertThat(run.status()).isZero();
    }

    @Test
    void inspectGivesRowsThatAddUpToTheNetTotal() throws IOException {
        assertThat(Cli.run("inspect", CII, "--format", "csv").rows("charge", "amount"))
                .containsExactly("Kapazitätsentgelt 33264.00", "Porto 25.00");
        assertThat(Cli.run("inspect", file("a.xml", Files.readString(CII).replace("39613.91", "39631.91")))
                        .err())
                .contains("'the gross total' is 39631.91");
    }

    private Path pdf(byte[] xml) throws IOException {
        try (var pdf = new PDDocument()) {
            pdf.addPage(new PDPage());
            if (xml.length > 0) {
                var attachment = new PDComplexFileSpecification();
                attachment.setFile("factur-x.xml");
                attachment.setEmbeddedFile(
                        new PDEmbeddedFile(pdf, new ByteArrayInputStream(xml), COSName.FLATE_DECODE));
                var tree = new PDEmbeddedFilesNameTreeNode();
                tree.setNames(Map.of("factur-x.xml", attachment));
                var names = new PDDocumentNameDictionary(pdf.getDocumentCatalog());
                names.setEmbeddedFiles(tree);
                pdf.getDocumentCatalog().setNames(names);
            }
            pdf.save(folder.resolve("a.pdf").toFile());
        }
        return folder.resolve("a.pdf");
    }

    @Test
    void theXmlInAPdfIsReadAndAPdfWithoutIsRefused() throws IOException {
        assertThat(verify(pdf(Files.readAllBytes(CII)), "--invoice", CREDIT_NOTE)
                        .done())
                .contains("The invoice agrees");
        assertThat(verify(pdf(new byte[0])).refusal()).contains("holds no electronic invoice");
        assertThat(verify(pdf(new byte[33 << 20])).refusal()).contains("limit of 32 MiB");
        assertThat(verify(file("b.pdf", "%PDF-1.7 and no more")).refusal()).contains("damaged");
    }

    @Test
    void xmlWithADoctypeOrTooDeepIsRefused() throws IOException {
        Path secret = file("secret.txt", "hidden words");

        assertThat(verify(file(
                                "a.xml",
                                "<!DOCTYPE Invoice [<!ENTITY x SYSTEM \"" + secret.toUri()
                                        + "\">]><Invoice>&x;</Invoice>"))
                        .refusal())
                .contains("DOCTYPE")
                .doesNotContain("hidden words");
        assertThat(verify(file("b.xml", "<Invoice>".repeat(5000) + "</Invoice>".repeat(5000)))
                        .refusal())
                .contains("not valid XML");
    }

    @Test
    void aMappingIsProposedFromNamesAndAmountsAndMustBeConfirmed() throws IOException {
        file("in/bookings.csv", BOOKINGS + "town,Nordgas,gascade,1VZA,exit,2018-03-01,2018-03-10,365000\n");
        // 10,000 × (0.68443 + 0.2587), × 0.02413, and × 2.66 × 1.4
        Path invoice = file(
                "r.csv",
                "Leistung;Monat;Betrag\nUmlagen;03.2018;9.431,30\nZ7;03.2018;241,30\nKapazitätsentgelt;03.2018;37.240,00\n");

        assertThat(Cli.run("verify", folder.resolve("in"), "--invoice", invoice).exiting(1))
                .contains("agrees", "you must confirm");
        assertThat(text("r-mapping.csv"))
                .contains(
                        "Umlagen,biogas-levy", "Umlagen,conversion-levy", "Z7,metering", "Kapazitätsentgelt,capacity");
        Cli.run("verify", folder.resolve("in"), "--invoice", invoice, "--mapping", folder.resolve("r-mapping.csv"))
                .done();
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-01, 2026-03-01, 6576.00, those of austria-2025",
        "2026-03-01T10:00, 2026-03-01T12:00, 2493.00, an hour too many"
    })
    void lastPeriodsPriceAndAMiscountedHourAreCauses(String start, String end, String billed, String cause)
            throws IOException {
        // 876000 × 1.37 / 365 × 2 = 6576.00, and 876000 × 2.77 × 3 / 8760 × 3 = 2493.00
        file("in/bookings.csv", BOOKINGS + "B,Nordgas,austria,Murfeld,entry," + start + "," + end + ",876000\n");

        assertThat(verify("charge,month,amount\ncapacity,2026-03," + billed + "\n")
                        .exiting(1))
                .contains(cause);
    }

    @Test
    void theLetterHasThePartiesTheSumAndNothingInternal() throws IOException {
        verify(CII, "--language", "de", "--date", "2018-04-09", "--out", folder.resolve("de.html"))
                .exiting(1);
        verify(GERMAN.replace("32.894,40", "33.264,00"), "--out", folder.resolve("en.html"))
                .exiting(1);

        assertThat(text("de.html").replaceFirst("(?s).*<body>", ""))
                .containsSubsequence(
                        "Nordgas GmbH",
                        "Rohrweg 1",
                        "09.04.2018",
                        "Rechnung R-77 vom 05.04.2018 für März 2018",
                        "394,60",
                        "Anlage",
                        "Position 10",
                        "32.894,40",
                        "2,64",
                        "I.3")
                .doesNotContain("gascade-2018", ".drl", "6800", "capacity");
        assertThat(text("en.html")).contains("GASCADE Gastransport", "invoice 2018-0317 for March 2018", "369.60");
    }

    @Test
    void aWorkbookHasQuantityAndRateFiltersAndATotalThatFollowsThem() throws IOException {
        Cli.run("settle", folder.resolve("in"), "--out", folder.resolve("a.xlsx"))
                .done();
        var parts = new StringBuilder();
        Workbooks.changed(
                Files.readAllBytes(folder.resolve("a.xlsx")),
                xml -> parts.append(xml).toString());
        var line = Workbooks.sheets(folder.resolve("a.xlsx")).get("Lines").get(1);

        assertThat(parts)
                .contains(
                        "<autoFilter ref=\"A1:P2\"",
                        "SUBTOTAL(109,K2:K",
                        "state=\"frozen\"",
                        "landscape",
                        "_xlnm.Print_Titles");
        assertThat(line.getCell(14).asString()).isEqualTo("kWh/h");
        assertThat(line.getCell(13)
                        .asNumber()
                        .multiply(line.getCell(15).asNumber())
                        .setScale(2, RoundingMode.HALF_UP))
                .isEqualTo("32894.40");
    }
}
