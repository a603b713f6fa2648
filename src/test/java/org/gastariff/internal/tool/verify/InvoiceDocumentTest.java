package org.gastariff.internal.tool.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** By GASCADE 2018, March costs 10,000 × 2.64 × 31/365 × 1.25 = 2,802.74. Its VAT is 532.52. At 1.4 it would cost 3,139.07. */
class InvoiceDocumentTest extends Scratch {
    private static final String RIGHT = line("2802.74", "");
    private static final String WRONG = line("3139.07", "");
    private static final String FULL = ubl("R-1", 380, """
            <TaxTotal><TaxAmount currencyID="DKK">3970.00</TaxAmount></TaxTotal>
            <TaxTotal><TaxAmount currencyID="EUR">532.52</TaxAmount><TaxSubtotal><TaxableAmount>2802.74</TaxableAmount>
            <TaxAmount>532.52</TaxAmount><TaxCategory><ID>S</ID><Percent>19</Percent></TaxCategory></TaxSubtotal></TaxTotal>
            <LegalMonetaryTotal><ChargeTotalAmount>0</ChargeTotalAmount><TaxInclusiveAmount>3335.26</TaxInclusiveAmount>
            <PrepaidAmount>2380.00</PrepaidAmount><PayableRoundingAmount>-0.26</PayableRoundingAmount>
            <PayableAmount>955.00</PayableAmount></LegalMonetaryTotal>
            <InvoiceLine><ID>7</ID><InvoicedQuantity unitCode="KWT">10000</InvoicedQuantity>
            <LineExtensionAmount>2802.74</LineExtensionAmount>
            <AllowanceCharge><ChargeIndicator>false</ChargeIndicator><AllowanceChargeReason>Rabatt</AllowanceChargeReason>
            <Amount>197.26</Amount></AllowanceCharge>
            <Item><Name>capacity</Name><ClassifiedTaxCategory><ID>S</ID><Percent>19.00</Percent></ClassifiedTaxCategory></Item>
            <Price><PriceAmount>300.00</PriceAmount><BaseQuantity>1000</BaseQuantity><AllowanceCharge>
            <ChargeIndicator>false</ChargeIndicator><Amount>20</Amount><BaseAmount>320</BaseAmount></AllowanceCharge></Price>
            </InvoiceLine>""");

    private static String ubl(String number, int type, String body) {
        return "<Invoice xmlns='urn:oasis:names:specification:ubl:schema:xsd:Invoice-2'><ID>" + number
                + "</ID><InvoiceTypeCode>" + type
                + "</InvoiceTypeCode><DocumentCurrencyCode>EUR</DocumentCurrencyCode>"
                + "<InvoicePeriod><StartDate>2018-03-01</StartDate><EndDate>2018-03-31</EndDate></InvoicePeriod>" + body
                + "</Invoice>";
    }

    private static String line(String amount, String more) {
        return "<InvoiceLine><LineExtensionAmount>" + amount + "</LineExtensionAmount>" + more
                + "<Item><Name>capacity</Name></Item></InvoiceLine>";
    }

    private static String after(String number) {
        return "<BillingReference><InvoiceDocumentReference><ID>" + number
                + "</ID></InvoiceDocumentReference></BillingReference>";
    }

    private static String advance(int type, String net, String vat) {
        return ubl("A-1", type, "<TaxTotal><TaxAmount>" + vat + "</TaxAmount></TaxTotal>" + line(net, ""));
    }

    @BeforeEach
    void book() throws IOException {
        file("in/bookings.csv", BOOKINGS + "b1,A,gascade,Bunde,entry,2018-03-01,2018-03-31,10000\n");
    }

    private Cli run(String command, String flag, String... documents) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(command, folder.resolve("in")));
        for (String document : documents) {
            arguments.addAll(List.of(
                    flag,
                    file("document" + arguments.size() + (document.startsWith("<") ? ".xml" : ".csv"), document)));
        }
        return Cli.run(arguments.toArray());
    }

    private Cli verify(String... documents) throws IOException {
        return run("verify", "--invoice", documents);
    }

    private void agree(String... documents) throws IOException {
        assertThat(verify(documents).done()).contains("The invoice agrees");
    }

    @Test
    void aCorrectedInvoiceReplacesTheOneThatItNames() throws IOException {
        String first = ubl("R-1", 380, WRONG);
        String second = ubl("R-2", 384, after("R-1") + RIGHT);
        agree(second, first);
        agree(first, ubl("G-1", 381, after("R-1") + WRONG), second);
        agree(first, ubl("R-2", 384, after("R-1") + line("-336.33", "")));
        agree(first, ubl("R-2", 384, after("R-1") + line("-3139.07", "") + RIGHT));
        agree(first, "Rechnung R-2 für März 2018, ersetzt Rechnung R-1\ncharge;amount\ncapacity;2802,74\n");
        assertThat(verify(first, second, ubl("R-3", 384, after("R-1") + WRONG)).refusal())
                .contains("both correct 'R-1'");
        assertThat(verify(first, ubl("R-2", 384, RIGHT)).refusal()).contains("does not name the one that it replaces");
        assertThat(run("settle", "--billed", ubl("R-1", 380, RIGHT), ubl("R-2", 384, after("R-1") + WRONG))
                        .done())
                .contains("-336.33");
    }

    @Test
    void aPrepaymentCountsOnceAndIsHeldAgainstThePrepaidSum() throws IOException {
        agree(advance(386, "2000.00", "380.00"), FULL);
        agree(
                "Abschlagsrechnung 9 für März 2018\ncharge;amount\ncapacity;2000,00\n",
                table("Betrag / >2.802,74 / USt 19%;532,52 / Abschlag;-2.380,00 / Zahlbetrag;955,26"));
        assertThat(verify(advance(386, "2000.00", "380.00"), advance(386, "2000.00", "380.00"), FULL)
                        .refusal())
                .contains("given twice");
        agree(advance(875, "2000.00", "380.00"), FULL.replace("<InvoicePeriod>", after("A-1") + "<InvoicePeriod>"));
        agree(advance(386, "2000.00", "380.00"), ubl("R-1", 380, RIGHT + line("-2000.00", "")));
        agree(advance(326, "2000.00", "380.00"), ubl("R-1", 380, after("A-1") + line("802.74", "")));
        assertThat(verify(advance(386, "2100.00", "399.00"), FULL).exiting(1))
                .contains("'the prepaid sum' is 2380.00, where its parts give 2499.00");
    }

    @Test
    void aCreditNoteCreditsWithEitherSign() throws IOException {
        agree(ubl("R-1", 380, WRONG), ubl("G-1", 396, line("336.33", "")));
        agree(ubl("R-1", 380, WRONG), ubl("G-1", 381, line("-336.33", "")));
    }

    @Test
    void aChargeOfOursInsideALineStandsApart() throws IOException {
        String inner =
                "<AllowanceCharge><ChargeIndicator>true</ChargeIndicator><AllowanceChargeReason>%s</AllowanceChargeReason><Amount>560.55</Amount></AllowanceCharge>";
        agree(ubl("R-1", 380, line("2802.74", inner.formatted("Multiplikator"))));
        assertThat(verify(ubl("R-1", 380, line("2802.74", inner.formatted("metering"))))
                        .exiting(1))
                .contains("2242.19", "560.55");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "955.00|3335.00|'the amount due' is 3335.00, where its parts give 955.00",
                ">19.00<|>7<|'the VAT base at 7%' is 0, where its parts give 2802.74",
                "<TaxAmount>532.52|<TaxAmount>523.52|'VAT at 19%' is 523.52, where its parts give 532.52",
                "EUR\">532.52|EUR\">533.52|'the VAT total' is 533.52, where its parts give 532.52",
                "-0.26|26|'the rounding' is 26",
                "TotalAmount>0|TotalAmount>5|'the sum of the charges' is 5, where its parts give 0",
                ">320<|>330<|'the net price of line 7' is 300.00, where its parts give 310",
                "KWT\">10000|C62\">11000|'the amount of line 7' is 2802.74, where its parts give 3102.74",
                ">10000<|>11000<|'the amount of line 7' is 2802.74, where its parts give 3102.74"
            })
    void anElectronicInvoicesArithmeticIsChecked(String right, String wrong, String slip) throws IOException {
        assertThat(verify(FULL.replace(right, wrong)).exiting(1)).contains(slip);
    }

    @Test
    void whatIsNotReadIsNamed() throws IOException {
        assertThat(verify(ubl("R-1", 999, RIGHT)).refusal()).contains("no type code '999'");
        assertThat(verify("<Invoice xmlns='http://www.ebinterface.at/schema/6p1/'/>")
                        .refusal())
                .contains("ebInterface", "UBL");
        assertThat(verify("UNA:+.? 'UNB+UNOC:3'").refusal()).contains("EDIFACT");
        assertThat(verify(FULL.replace("<LineExtensionAmount>", "<LineExtensionAmount currencyID='DKK'>"))
                        .refusal())
                .contains("'DKK'");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,UTF-16",
        "UTF-16,UTF-8",
        "UTF-16LE,UTF-16",
        "ISO-8859-1,ISO-8859-1",
        "windows-1252,UTF-8",
        "UTF-8,ISO-8859-1"
    })
    void xmlIsReadHoweverItWasSaved(String saved, String declared) throws IOException {
        String xml = "\r\n<?xml version='1.0' encoding='" + declared
                + "'?><!-- sent --><StandardBusinessDocument><StandardBusinessDocumentHeader/>" + ubl("Ü-1", 380, RIGHT)
                + "</StandardBusinessDocument>";
        Path file = Files.write(folder.resolve("INVOICE.XML"), xml.getBytes(Charset.forName(saved)));
        assertThat(Cli.run("inspect", file).done()).contains("Ü-1", "2,802.74");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Betrag;S/H\n>3.139,07;S\n>336,33;H\nSaldo;2.802,74;S",
                "Betrag;+/-\n>3.139,07;+\n>336,33;-",
                "Betrag;Storno\n>2.802,74;0,00\n>5,00;12.04.2018",
                "Netto;MwSt %;MwSt;Brutto\n>2.802,74;19;532,52;3.335,26",
                "Betrag\n>2.802,74\nVAT base;2.802,74\nVAT due;532,52\nPaid;35,26\nTotal less payments;3.300,00",
                "Betrag\n>2.802,74\nRechnungsbetrag;3.335,26\nZahlbetrag;3.335,26",
                "Betrag;Belegart;Storno-Kz\n>3.139,07;RE;\n>336,33;GS;\n>5,00;RE;X",
                "Betrag;Kz\n>3.139,07;D\n>336,33;C",
                "Betrag;Belegart\n>3.139,07;Rechnung\n>336,33;Gutschrift",
                "Betrag;Gasqualität\n>2.802,74;H",
                "Betrag\n>3.139,07 S\n>336,33 EUR H\nSumme;2.802,74 S",
                "Betrag\n>3.139,07\n>336,33CR",
                "Sollbetrag;Habenbetrag\n>3.139,07;\n>;336,33",
                "Betrag;Status\n>3.139,07;storniert\n>2.802,74;offen",
                "Betrag;Status\n>3.139,07;gebucht\n>-3.139,07;Storno\n>2.802,74;gebucht",
                "Betrag;Status\n>3.139,07;storniert\n>-3.139,07;gebucht\n>2.802,74;gebucht",
                "Betrag;Storno\n>2.802,74;x\n>-2.802,74;x\n>2.802,74;",
                "Menge;Preis;Betrag\n>10000;2,64;2.802,74",
                "Menge;Preis (ct);Betrag\n>10000;28,03;2.802,74",
                "Netto;MwSt;Brutto\n>2.802,74;532,52;3.335,26\nSumme;2.802,74;532,52;3.335,26",
                "Netto;MwSt;Brutto\n>2.802,74;19,00;3.335,26",
                "Betrag\n>2.802,74\nUSt 19%;342,52\nUSt 7%;70,00\nBrutto;3.215,26\nRundung;-0,26\nAbschlag;-215,00\nZahlbetrag;3.000,00",
                "Betrag\n>2.802,74\nAbzüglich Abschlag netto;-2.000,00\nSumme;802,74\nUSt 19%;152,52\nZahlbetrag;955,26"
            })
    void aTablesMarksAndSumsAreFollowed(String rows) throws IOException {
        agree(table(rows));
    }

    /** A row that starts with > is for the capacity. */
    private static String table(String rows) {
        return "Rechnung 1 für März 2018\nLeistung;"
                + rows.replace(">", "capacity;").replace(" / ", "\n") + "\n";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Menge;Preis;Betrag / >10000;0,31;2.802,74|'the amount in row 3' is 2802.74, where its parts give 3100.00",
                "Betrag / >2.802,74 / Rechnungsbetrag;2.902,74|is 2902.74, where its parts give 2802.74",
                "Menge;Preis;Betrag / >12000;2,64;2.802,74|'the amount in row 3' is 2802.74",
                "Netto;MwSt;Brutto / >2.802,74;532,52;3.353,26|'the gross amount in row 3' is 3353.26, where its parts give 3335.26",
                "Netto;Steuersatz;MwSt / >2.802,74;19%;523,52|'the VAT in row 3' is 523.52, where its parts give 532.52",
                "Betrag / >2.802,74 / Zwischensumme;2.802,74 / Netto;2.802,74 / USt 19%;1.065,04|is 1065.04, where its parts give 532.52",
                "Betrag / >2.802,74 / USt 19%;532,52 / Bereits bezahlt;2.000,00 / Zahlbetrag;3.335,26|is 3335.26, where its parts give 1335.26"
            })
    void aTablesArithmeticIsChecked(String rows, String slip) throws IOException {
        assertThat(verify(table(rows)).exiting(1)).contains(slip);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Betrag;S/H / >2.802,74;X|no mark for debit or credit",
                "Betrag;S/H / >2.802,74 S;H|contradicts",
                "Betrag;S/H / >2.802,74;H / >-1,00;H|may take a credit back",
                "Betrag;Status / >2.802,74;teilweise storniert|whether the row counts",
                "Betrag;Status / >2.802,74; / >2.802,74;Storno|may cancel this row alone"
            })
    void aMarkInDoubtIsRefused(String rows, String cause) throws IOException {
        assertThat(verify(table(rows)).refusal()).contains(cause);
    }
}
