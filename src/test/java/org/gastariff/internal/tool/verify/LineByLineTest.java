package org.gastariff.internal.tool.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.Input;
import org.gastariff.JsonForm;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.fault.Place;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.gastariff.tools.InvoiceCheck;
import org.gastariff.tools.Invoices;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * By GASCADE 2018, ten days of 365,000 kWh/h at an entry cost 10,000 × 2.64 × 1.4 = 36,960.00 (K-10), and 89% of that,
 * 32,894.40, if they are interruptible (K-100).
 */
class LineByLineTest extends Scratch {
    private static final String TYPED = BOOKINGS.strip() + ",capacity_type\n";
    private static final String TWO = TYPED + """
            K-100,Ann,gascade,Mallnow,entry,2018-03-01,2018-03-10,365000,interruptible
            K-10,Ann,gascade,Bunde,entry,2018-03-11,2018-03-20,365000,firm
            """;

    @BeforeEach
    void book() throws IOException {
        file("in/bookings.csv", TWO);
        file("names.csv", "invoice_charge,charge\nKapazität,capacity\nKapacitet,capacity\nCapaciteit,capacity\n");
    }

    private Path invoice(String... lines) throws IOException {
        var text = new StringBuilder("Pos.;Monat;Leistung;Betrag\n");
        for (int i = 0; i < lines.length; i++) {
            text.append(10 * (i + 1)).append(";2018-03;").append(lines[i]).append('\n');
        }
        return file("invoice.csv", text.toString());
    }

    private Cli verify(Path invoice, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "verify",
                                folder.resolve("in"),
                                "--invoice",
                                invoice,
                                "--mapping",
                                folder.resolve("names.csv")),
                        Stream.of(more))
                .toArray());
    }

    private List<String> findings(Path invoice) {
        return verify(invoice, "--format", "csv").rows("status", "billed", "expected");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Kapazität K-100|Kapazität K-10
            Kapazität (k100)|Kapazität/K 10/März
            Kapazität MALLNOW|Kapazität Bunde-Entry
            Kapacitet punkt 6800|Kapacitet 1632 kWh
            Capaciteit 21Z000000000056S|Capaciteit ITP-00076
            capacity K-100 for March 2018|capacity at Bunde
            Kapazität unterbrechbar|Kapazität fest
            Kapazität 01.03.2018 - 10.03.2018|Kapazität 11.03.2018 - 20.03.2018
            Kapazität K-100 Zähler K-7|Kapazität K-10 Rechnung 4711
            """)
    void eachLineMeetsTheCounterpartThatItsTextNames(String first, String second) throws IOException {
        assertThat(findings(invoice(first + ";32894.40", second + ";36960.00")))
                .containsExactly("matching 32894.40 32894.40", "matching 36960.00 36960.00");
        assertThat(findings(invoice(first + ";36960.00", second + ";32894.40")))
                .containsExactly("differing 36960.00 32894.40", "differing 32894.40 36960.00");
    }

    /** By Austria 2026 a MWh costs 0.03322 at an entry and 0.11963 at an exit. */
    @ParameterizedTest
    @CsvSource({
        "entry, exit",
        "Einspeisung, Ausspeisung",
        "Einspeisemenge, Ausspeisemenge",
        "indgang, udgang",
        "invoeding, onttrekking",
        "A-1, A-2",
        "VIP Oberkappel, Ueberackern SUDAL"
    })
    void flowsAreToldApartByDirectionPointOrBooking(String in, String out) throws IOException {
        file(
                "in/bookings.csv",
                BOOKINGS
                        + "A-1,Ann,austria,Oberkappel,entry,2026-02-01,2026-02-01,1\nA-2,Ann,austria,Überackern,exit,2026-02-01,2026-02-01,1\n");
        file(
                "in/flows.csv",
                FLOWS
                        + "Ann,austria,Oberkappel,entry,2026-03-02,1000000\nAnn,austria,Überackern,exit,2026-03-02,1000000\n");
        file("names.csv", "invoice_charge,charge\nMenge,commodity\n");
        String lines = "month;charge;amount\n2026-03;Menge " + in + ";119.63\n2026-03;Menge " + out + ";33.22\n";

        assertThat(findings(file("invoice.csv", lines))).contains("differing 119.63 33.22", "differing 33.22 119.63");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "K-101",
                "K-1000",
                "K-100-2",
                "XY-K-100",
                "Buchung 55512",
                "K-100 und K-7",
                "K-100 Bunde",
                "K-100 Exit",
                "Eynatten"
            })
    void aWrongBookingPointOrDirectionIsNotRightAtTheRightAmount(String text) throws IOException {
        assertThat(findings(invoice("Kapazität " + text + ";32894.40", "Kapazität K-10;36960.00")))
                .containsExactly("unexpected 32894.40 0.00", "missing 0.00 32894.40", "matching 36960.00 36960.00");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ein- und Ausspeisung",
                "Entry/Exit",
                "Bundesweit",
                "Mallnow - Eynatten",
                "1632 kWh/h",
                "8950,00 EUR"
            })
    void whatIsAmbiguousOrOnlyPartOfAWordNamesNothing(String text) throws IOException {
        verify(invoice("Kapazität " + text + ";32894.40", "Kapazität K-10;36960.00"))
                .done();
    }

    @ParameterizedTest
    @CsvSource({
        "37Z000000000001X,0",
        "571313100000012345,0",
        "21Z000000000056S,0",
        "k100,0",
        "21Z0000000000155,1",
        "K-999,1",
        "export,1"
    })
    void aMeterInTheReferenceIsNoBookingButAnUnknownBookingIsWrong(String reference, int status) throws IOException {
        Path invoice = file(
                "invoice.csv",
                "month,charge,reference,amount\n2018-03,capacity," + reference
                        + ",32894.40\n2018-03,capacity,K-10,36960.00\n");

        verify(invoice).exiting(status);
    }

    @Test
    void aLineThatNamesSeveralBookingsStandsForThose() throws IOException {
        file("in/bookings.csv", TWO + "K-3,Ann,gascade,Bunde,entry,2018-03-21,2018-03-30,365000,firm\n");

        assertThat(findings(invoice("Kapazität K-10 + K-3;69854.40", "Kapazität;36960.00")))
                .containsExactly("differing 69854.40 73920.00", "differing 36960.00 32894.40");
    }

    @Test
    void linesThatSayNothingAreToldApartByTheirAmounts() throws IOException {
        assertThat(verify(invoice("Kapazität;36960.00", "Kapazität;33264.00"), "--format", "csv")
                        .rows("status", "reference", "difference"))
                .containsExactly("differing K-100 369.60", "matching K-10 0.00");
    }

    @Test
    void linesThatSumSeveralOfOursAreFoundAsSuch() throws IOException {
        file(
                "in/bookings.csv",
                TWO + "K-3,Ann,gascade,Mallnow,entry,2018-03-21,2018-03-25,365000,firm\n"
                        + "K-4,Ann,gascade,Bunde,entry,2018-03-21,2018-03-22,365000,firm\n");

        // Five days cost 18,480.00 and two 7,392.00. The first invoice sums by point, and the second by nothing.
        assertThat(findings(invoice("Kapazität;51374.40", "Kapazität;44000.00")))
                .containsExactly("differing 44000.00 44352.00", "matching 51374.40 51374.40");
        verify(invoice("Kapazität;40286.40", "Kapazität;55440.00")).done();
    }

    @Test
    void twoErrorsNeverCancel() throws IOException {
        Path invoice = invoice("Kapazität;32994.40", "Kapazität Rest;36860.00");

        assertThat(findings(invoice)).containsExactly("unresolved 69854.40 69854.40");
        assertThat(verify(invoice).exiting(1))
                .startsWith("The invoice cannot be confirmed line by line")
                .doesNotContain("agrees");
        assertThat(verify(invoice, "--format", "html").exiting(1))
                .contains("item 10: Kapazität<", "item 20: Kapazität Rest", "only as a group");
    }

    @Test
    void everyFormatSaysWhichLinesAreRightOnlyAsAGroup() throws IOException {
        Path invoice = invoice(
                "Kapazität K-100 Teil 1;16000.00", "Kapazität K-100 Teil 2;16894.40", "Kapazität K-10;36960.00");
        InvoiceCheck check = Tools.of(Tariffs.bundled())
                .verify(
                        Input.files(folder.resolve("in")),
                        Invoices.files(invoice).mapping(folder.resolve("names.csv")),
                        SettleOptions.defaults())
                .content();

        assertThat(verify(invoice).done())
                .contains("2 of its lines were compared only as a group")
                .doesNotContain("a line");
        for (String format : List.of("csv", "json")) {
            assertThat(verify(invoice, "--format", format).done()).containsOnlyOnce("only the sum of 2 invoice lines");
        }
        assertThat(verify(invoice, "--format", "html").done())
                .contains("only as a group, and their sum is right: item 10, item 20.");
        assertThat(check.lines().get(0).group()).extracting(Place::row).containsExactly(2L, 3L);
        assertThat(check.lines().get(1).group()).isEmpty();
        assertThat(JsonForm.read(JsonForm.write(check), InvoiceCheck.class)).isEqualTo(check);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Kapazität Mallnow", "Kapazität"})
    void aVaguerCreditJoinsTheLineThatItCorrects(String credit) throws IOException {
        assertThat(findings(invoice("Kapazität K-100;33264.00", "Kapazität K-10;36960.00", credit + ";-369.60")))
                .containsExactly("matching 32894.40 32894.40", "matching 36960.00 36960.00");
    }

    @Test
    void theLetterDisputesEachLineUnderItsOwnHeadingAndNumber() throws IOException {
        Path invoice = invoice("Kapazität Mallnow K-100;33264.00", "Kapazität Bunde K-10;36590.40");

        assertThat(verify(invoice, "--format", "html").exiting(1))
                .containsSubsequence(
                        "1. Kapazität Mallnow K-100",
                        "item 10,",
                        "33,264.00",
                        "2. Kapazität Bunde K-10",
                        "item 20,",
                        "36,590.40")
                .doesNotContain("69,854.40");
    }

    /** 90% for 89% gives 33,264.00, and without the multiplier K-10 costs 26,400.00. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | was taken as 90%, which holds for another case, in place of 89%. | ) was left out of the calculation | Please reply by 23 April 2018.
            de | wurde statt 89% der Wert 90% angesetzt | Ursache: „Multiplikator“ (Ziffer | bis zum 23.04.2018.
            """)
    void theLetterGivesEachCauseAndADayForTheReply(String language, String first, String second, String reply)
            throws IOException {
        Path invoice = invoice("Kapazität K-100;33264.00", "Kapazität K-10;26400.00");

        assertThat(verify(invoice, "--format", "html", "--language", language, "--date", "2018-04-07")
                        .exiting(1))
                .containsSubsequence(reply, first, second)
                .doesNotContain(".csv", ".drl", "gascade-2018");
    }

    @Test
    void theDayForTheReplyMayBeChosenButNotBeforeTheLetter() throws IOException {
        Path invoice = invoice("Kapazität K-100;1234.56", "Kapazität K-10;36960.00");

        assertThat(verify(invoice, "--format", "html", "--date", "2018-04-09", "--reply-by", "02.05.2018")
                        .exiting(1))
                .contains("Please reply by 2 May 2018.", "could not trace the difference");
        assertThat(verify(invoice, "--date", "2018-04-09", "--reply-by", "2018-04-08")
                        .err())
                .contains("2018-04-08, is before the letter's date");
    }

    @Test
    void theLetterSaysRoundingInWords() {
        assertThat(new LetterLanguage("de").formula("5 × round(min(2.77, round(1.5, 0)) × 88%, 2) × 3"))
                .isEqualTo("5 × (min(2,77; (1,5 gerundet auf 0 Stellen)) × 88% gerundet auf 2 Stellen) × 3");
    }

    @ParameterizedTest
    @EnumSource(Cause.Kind.class)
    void eachCauseHasWordsInEachLanguage(Cause.Kind kind) {
        Cause cause = kind.of("a", "b", "c", "d");

        assertThat(LetterLanguage.LANGUAGES.stream().map(language -> cause.inLetter(new LetterLanguage(language))))
                .doesNotHaveDuplicates()
                .noneMatch(words -> words.matches(".*(\\{|parameter|input|rule).*"));
    }

    @Test
    void theTextLeadsWithTheVerdictAndNamesPoints() throws IOException {
        Cli run =
                verify(invoice("Kapazität 6800;33264.00", "Kapazität K-10;36960.00", "Porto März;1", "Porto April;2"));

        assertThat(run.exiting(1))
                .startsWith("The invoice does not agree")
                .containsSubsequence(
                        "In dispute",
                        "Mallnow",
                        "369.60",
                        "DIFFERING Ann, gascade, 2018-03, capacity, Mallnow",
                        "is 90%");
        assertThat(run.err()).containsOnlyOnce("is no charge of gascade");
    }

    @Test
    void theLongestNameOfAMappingCountsAndRivalsAreNotGuessed() throws IOException {
        file(
                "names.csv",
                "invoice_charge,charge\nKapazität,capacity\nStrafe,overrun-penalty\nKapazität Messung,metering\n");
        Cli run = verify(
                invoice("Messung der Kapazität K-10;1", "Strafe Kapazität;2", "capacity reservation K-100;32894.40"),
                "--format",
                "csv");

        assertThat(run.rows("status", "charge"))
                .contains(
                        "unexpected metering", "unexpected Strafe Kapazität", "unexpected capacity reservation K-100");
        assertThat(run.err()).contains("fits 'Kapazität' and 'Strafe'");
    }

    @Test
    void aProposedMappingLastsUntilNextMonth() throws IOException {
        Path march = invoice(
                "Transport Mallnow Entry unterbrechbar K-100 März 2018;32894.40",
                "Transport Bunde K-10 365.000 kWh/h;36960.00");
        Cli.run("verify", folder.resolve("in"), "--invoice", march).exiting(1);

        assertThat(text("invoice-mapping.csv").lines())
                .containsExactly("invoice_charge,charge,operator", "Transport,capacity,gascade");
        file("names.csv", text("invoice-mapping.csv"));
        file("in/bookings.csv", BOOKINGS + "K-7,Ann,gascade,Eynatten,entry,2018-04-01,2018-04-10,365000\n");
        verify(file("april.csv", "month;charge;amount\n2018-04;Transport Eynatten K-7 April 2018;36960.00\n"))
                .done();
    }

    @Test
    void aStoredMappingOfWholeTextsStillTranslatesThem() throws IOException {
        file("names.csv", "invoice_charge,charge\nEntgelt Mallnow K-100,capacity\nEntgelt Bunde K-10,capacity\n");

        verify(invoice("Entgelt Mallnow K-100;32894.40", "Entgelt Bunde K-10;36960.00"))
                .done();
        verify(invoice("Entgelt Mallnow K-100;36960.00", "Entgelt Bunde K-10;32894.40"))
                .exiting(1);
    }

    @Test
    void aDiscountInsideAPriceMayBeLeftOut() throws IOException {
        file(
                "in/bookings.csv",
                TYPED + "K-100,Ann,austria,Oberkappel,entry,2026-11-01,2026-11-30,365000,interruptible\n");

        // 30,000 × 2.77 × 1.5
        assertThat(verify(file("invoice.csv", "month,charge,amount\n2026-11,Kapazität K-100,124650.00\n"))
                        .exiting(1))
                .contains("the 88% in the annual price");
    }

    @Test
    void aDescriptionMayRunOverSeveralLines() throws IOException {
        assertThat(verify(invoice("\"Kapazität\r\n\tMärz 2018\";69854.40")).done())
                .contains("agrees");
    }

    @Test
    void aCreditCorrectsOneLineForSeveralBookings() throws IOException {
        assertThat(verify(invoice("Kapazität;70224.00", "Kapazität;-369.60")).done())
                .contains("only as a group");
    }

    @ParameterizedTest
    @CsvSource({"MG, 0", "CT, 1"})
    void anElectronicInvoiceMaySayThatItsReferenceIsAMeter(String scheme, int status) throws IOException {
        file("in/bookings.csv", BOOKINGS + "K-10,Ann,gascade,Bunde,entry,2018-03-11,2018-03-20,365000\n");

        verify(file("invoice.xml", """
                <Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2"><ID>1</ID>
                <InvoicePeriod><StartDate>2018-03-01</StartDate><EndDate>2018-03-31</EndDate></InvoicePeriod>
                <InvoiceLine><ID>1</ID><LineExtensionAmount>36960.00</LineExtensionAmount>
                <DocumentReference><ID schemeID="%s">Z-4711</ID></DocumentReference><Item><Name>capacity</Name></Item>
                </InvoiceLine></Invoice>""".formatted(scheme))).exiting(status);
    }
}
