package org.gastariff.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gastariff.support.Archives.gzip;
import static org.gastariff.support.Archives.zip;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.Input;
import org.gastariff.Tariffs;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.result.ChargeLine;
import org.gastariff.support.Scratch;
import org.gastariff.support.Workbooks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** By GASCADE 2018 at Bunde, 36,500 kWh/h cost 100 × 2.64 × 1.4 = 369.60 for a day, and four times that as an excess. */
class FilesTest extends Scratch {
    private static final String BOOKED = BOOKINGS + "B,S,gascade,Bunde,entry,2018-03-01,2018-03-01,36500\n";
    private static final String FLOWED = FLOWS + "S,gascade,Bunde,entry,2018-03-01T10:00,73000\n";
    private static final String SERIES =
            "Stunde;Wert (kWh)\n01.03.2018 10:00;73000\n01.03.2018 11:00;0\n01.03.2018 12:00;0\n";

    @BeforeEach
    void book() throws IOException {
        file("in/bookings.csv", BOOKED);
    }

    private Cli settle() {
        return Cli.settle(folder.resolve("in"));
    }

    private static void assertBothAreBilled(Cli run) {
        assertThat(run.rows("amount")).containsExactly("369.60", "1478.40");
    }

    @ParameterizedTest
    @ValueSource(strings = {"flows_2018-03.csv", "Allokationen März.csv", "2018/03/flows.csv", "flows/Bunde.csv"})
    void aTablesNameWithAPeriodIsRead(String name) throws IOException {
        file("in/" + name, FLOWED);

        assertBothAreBilled(settle());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bunde.csv", "flows final.csv", "late/flows.csv", "flows.csv.part"})
    void aTableUnderAnUnclearNameIsRefusedUntilItIsNamed(String name) throws IOException {
        var flows = file("in/" + name, FLOWED);

        assertThat(settle().refusal()).contains(name, "holds flows", "Name it as input");
        assertBothAreBilled(Cli.settle(folder.resolve("in"), flows));
    }

    @Test
    void backupsOutputsInvoicesAndNotesChangeNothing() throws IOException {
        file("in/flows.csv", FLOWED);
        for (String name : new String[] {"flows-2018-03.xlsx", "lines.csv", "lines.json"}) {
            Cli.run("settle", folder.resolve("in"), "--out", folder.resolve("in/" + name))
                    .done();
        }
        for (String name :
                new String[] {"plan.csv", "archive/bookings.csv", "bookings - Kopie.csv", "bookings.csv.bak"}) {
            file("in/" + name, BOOKED.replace("B,", "C,"));
        }
        file("in/bookings (1).csv", BOOKED);
        file("in/sent.zip", zip("bookings.csv", BOOKED, "flows.csv", FLOWED));
        file("in/bookings.ods", zip("mimetype", "application/vnd.oasis.opendocument.spreadsheet"));
        file("in/invoice.xml", "<?xml version=\"1.0\"?><Invoice/>");
        file("in/booking confirmation.pdf", "%PDF-1.4");
        file("in/notes on the flows.txt", "Ask about 10:00.");
        file("in/meter.csv", SERIES);
        Files.createSymbolicLink(folder.resolve("in/again"), folder.resolve("in"));

        assertBothAreBilled(settle());
        assertThat(settle().err())
                .contains("plan.csv: left alone", "bookings.ods: left alone", "meter.csv: left alone");
    }

    @Test
    void anHourlySeriesUnderUnknownHeadingsIsRefusedWhileThereAreNoFlows() throws IOException {
        file("in/meter.csv", SERIES);

        assertThat(settle().refusal()).contains("meter.csv", "seems to hold flows");
    }

    @Test
    void aSecondFileOfParametersIsNotMixedIn() throws IOException {
        file("in/parameters.csv", "operator,name,value\ngascade,vat-percent,19\n");
        file("in/parameters 2007.csv", "operator,name,value,shipper\ngascade,vat-percent,16,S\n");

        assertThat(settle().refusal()).contains("parameters 2007.csv", "holds parameters");
    }

    private static byte[] workbook(String secondTitle, String first, String second) throws IOException {
        return Workbooks.of(book -> Stream.of(first, second).forEach(text -> {
            var sheet = book.newWorksheet(text.equals(first) ? "Sheet" : secondTitle);
            String[] rows = text.split("\n");
            IntStream.range(0, rows.length)
                    .forEach(row -> Workbooks.row(sheet, row, (Object[]) rows[row].split("[,;]")));
        }));
    }

    @Test
    void aSheetThatSeemsToHoldInputIsRefused() throws IOException {
        assertThat(Cli.settle(file("a.xlsx", workbook("Tabelle2", BOOKED, SERIES)))
                        .refusal())
                .contains("sheet 'Tabelle2'", "seems to hold flows");
        assertThat(Cli.settle(file("b.xlsx", workbook("More", FLOWED, "S,gascade,Bunde,entry,2018-03-02T10:00,1")))
                        .refusal())
                .contains("sheet 'More'", "has no header");
        assertBothAreBilled(Cli.settle(folder.resolve("a.xlsx"), file("flows.csv", FLOWED)));
    }

    @Test
    void packedFlowsInAFolderAreRead() throws IOException {
        var packed = file("in/flows.csv.gz", gzip(FLOWED));
        assertBothAreBilled(settle());

        Files.delete(packed);
        file("in/flows.zip", zip("Bunde.csv.gz", gzip(FLOWED), "__MACOSX/._Bunde.csv.gz", "x"));
        assertBothAreBilled(settle());
    }

    @Test
    void aZippedFolderIsReadLikeTheFolder() throws IOException {
        byte[] packed = zip(
                "old job/",
                "",
                "old job/bookings.csv",
                BOOKED,
                "old job/Bunde.csv",
                FLOWED,
                "old job/plan.csv",
                BOOKED.replace("B,", "C,"),
                "old job/readme.txt",
                "For March",
                "__MACOSX/old job/._bookings.csv",
                "x");

        assertBothAreBilled(Cli.settle(file("job.zip", packed)));
        assertThat(Tariffs.bundled()
                        .settle(Input.empty().file("job.zip", packed))
                        .lines())
                .map(ChargeLine::amount)
                .containsExactly(new BigDecimal("369.60"), new BigDecimal("1478.40"));
    }

    @Test
    void aFaultNamesTheArchiveAndItsEntry() throws IOException {
        assertThat(Cli.settle(file("a.zip", zip("march/flows.csv", FLOWED.replace("73000", "much"))))
                        .refusal())
                .contains("a.zip/march/flows.csv, row 2, column quantity");
    }

    @Test
    void damagedAndLockedArchivesAreRefused() throws IOException {
        byte[] packed = gzip(FLOWED);
        assertThat(Cli.settle(file("a.gz", Arrays.copyOf(packed, packed.length - 9)))
                        .refusal())
                .contains("damaged or cut short");

        byte[] locked = zip("flows.csv", FLOWED);
        locked[new String(locked, ISO_8859_1).indexOf("PK\1\2") + 8] |= 1;
        file("in/download.zip", locked);
        assertThat(settle().refusal()).contains("download.zip/flows.csv", "password");
    }

    @Test
    void archivesBeyondALimitAreRefused() throws IOException {
        Object[] many = IntStream.rangeClosed(0, 1000)
                .boxed()
                .flatMap(number -> Stream.of(number + ".csv", ""))
                .toArray();

        assertThat(Cli.settle(file("a.gz", gzip(new byte[2 << 20]))).refusal()).contains("300 times");
        assertThat(Cli.settle(file("a.zip", zip("a", new byte[2 << 20]))).refusal())
                .contains("300 times");
        assertThat(Cli.settle(file("b.zip", zip(many))).refusal()).contains("1000 files");
        assertThat(Cli.settle(file("b.gz", gzip(gzip(gzip(gzip(FLOWED)))))).refusal())
                .contains("nested deeper");
    }

    @ParameterizedTest
    @CsvSource({
        "flows.xls, d0cf11e0a1b11ae1, old .xls",
        "flows.7z, 377abcaf271c, 7z archive",
        "march.rar, 526172211a07, rar archive",
        "flows.parquet, 5041523115, Parquet",
        "flows.pdf, 255044462d, PDF",
        "flows.xls, 3c68746d6c3e, HTML",
        "flows.edi, 554e413a2b, EDIFACT"
    })
    void whatIsNotReadIsNamed(String name, String start, String said) throws IOException {
        file("in/" + name, HexFormat.of().parseHex(start));

        assertThat(settle().refusal()).contains(name, said);
    }

    @ParameterizedTest
    @CsvSource({"flows.ods, mimetype, .ods", "flows.xlsb, xl/workbook.bin, .xlsb"})
    void otherWorkbooksAreNamed(String name, String part, String said) throws IOException {
        file("in/" + name, zip(part, "x"));

        assertThat(settle().refusal()).contains(name, said, "Save it as .xlsx or CSV");
    }

    @Test
    void flowsOfOtherMonthsCannotChangeTheBill() throws IOException {
        file("in/Bunde.csv", FLOWED.replace("-03-", "-02-"));

        Cli run = Cli.settle(folder.resolve("in"), "--month", "2018-03");

        assertThat(run.rows("amount")).containsExactly("369.60");
        assertThat(run.err()).contains("Bunde.csv: left alone");
        assertThat(Cli.settle(folder.resolve("in"), "--month", "2018-02").refusal())
                .contains("holds flows");
    }

    @Test
    void aCopyOfNothingIsNoBackup() throws IOException {
        file("in/Copy of flows.csv", FLOWED);

        assertThat(settle().refusal()).contains("Copy of flows.csv", "which the input lacks");
    }

    @Test
    void aNamedZipIsRefusedForATableThatCannotBeRead() throws IOException {
        assertThat(Cli.settle(file("a.zip", zip("bookings.csv", BOOKED, "Bunde.ods", zip("mimetype", "x"))))
                        .refusal())
                .contains("a.zip/Bunde.ods", "OpenDocument");
        assertThat(Cli.settle(file("b.zip", zip("bookings.csv", BOOKED, "Bunde.csv", "Wann;Wert\n1.3.2018;5\n")))
                        .refusal())
                .contains("b.zip/Bunde.csv", "no header");
    }

    @Test
    void datedBookingsAreReadUnlessTheyAreAnEarlierStateOfTheTable() throws IOException {
        String other = "C,S,gascade,Bunde,entry,2018-03-02,2018-03-02,73000\n";
        file("in/bookings 2018-03-02.csv", BOOKINGS + other);
        assertThat(settle().rows("amount")).containsExactly("369.60", "739.20");

        file("in/bookings 2018-03-02.csv", BOOKED + other);
        assertThat(settle().refusal()).contains("bookings 2018-03-02.csv", "holds bookings");
    }

    @Test
    void anExportBesideOnesOwnFlowsIsLeftAloneWhileItHasNoShipper() throws IOException {
        file("in/flows.csv", FLOWED);
        file("in/gasflow.json", Files.readAllBytes(Path.of("src/test/resources/exports/gasflow.json")));

        assertBothAreBilled(settle());
        assertThat(settle().err()).contains("gasflow.json: left alone");
    }
}
