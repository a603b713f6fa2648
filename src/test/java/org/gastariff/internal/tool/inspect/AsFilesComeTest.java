package org.gastariff.internal.tool.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.gastariff.generated.MadeUpList;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.gastariff.support.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file is held to the clean rows that a person would read in it. */
class AsFilesComeTest extends Scratch {
    private static final String[] WHOSE = {"--shipper", "S", "--operator", "gascade"};

    private static Cli inspect(Path file, String... more) {
        return Cli.run(Stream.of(new Object[] {"inspect", file, "--format", "csv"}, WHOSE, more)
                .flatMap(Stream::of)
                .toArray());
    }

    /** A slash ends a line, and @ is the point and direction. */
    private Path flows(String lines) throws IOException {
        return file(
                "a.csv",
                lines.replace(" / ", "\n").replace("@", "Mallnow;entry").replace("#", "point;direction") + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .#;start;quantity / @;2018-03-01 00:00:00;5 / @;2018-03-02 00:00:00;6 | 2018-03-01 5, 2018-03-02 6
            .#;start;end;quantity / @;2018-03-01;2018-03-02;10                    | 2018-03-01 5, 2018-03-02 5
            .#;start;end;quantity / @;2018-03-01 06:00;2018-03-01 08:00;10        | 2018-03-01T06:00+01:00 5, 2018-03-01T07:00+01:00 5
            .#;Datum;Uhrzeit;Menge / @;01.03.2018;14:00;7                         | 2018-03-01T14:00+01:00 7
            .#;Gastag;Uhrzeit;Menge / @;01.03.2018;02:00;7                        | 2018-03-02T02:00+01:00 7
            .#;start;zone;quantity / @;2018-03-01 14:00;UTC;7                     | 2018-03-01T15:00+01:00 7
            .#;start (UTC);quantity / @;2018-07-01 14:00;7                        | 2018-07-01T16:00+02:00 7
            .#;start;quantity;exported / @;2018-03-01;7;2018-04-01 13:45          | 2018-03-01 7
            .#;start;quantity / @;1. März 2018;1 / @;2 Mar 2018;2 / @;3. marts 2018;3 | 2018-03-01 1, 2018-03-02 2, 2018-03-03 3
            .#;start;quantity / @;43160;7                                         | 2018-03-01 7
            .#;Gastag;Menge / @;13.03.2018;10.000                                 | 2018-03-13 10000
            .#;start;quantity (MWh) / @;2018-03-01;7                              | 2018-03-01 7000
            Allokationen in MWh / #;start;quantity / @;2018-03-01;7               | 2018-03-01 7000
            .#;start;quantity / @;2018-03-01;-5.55E-17                            | 2018-03-01 0
            .#;start;quantity / @;2018-03-01;5 / @;2018-03-02;6 / Summe;;;11      | 2018-03-01 5, 2018-03-02 6
            Punkt;Retning;Gasdøgn;Mængde / Mallnow;indgang;2018-03-01;7           | 2018-03-01 7
            """)
    void flowsAreReadAsMeant(String lines, String clean) throws IOException {
        assertThat(inspect(flows(lines.replaceFirst("^\\.", ""))).rows("start", "quantity"))
                .containsExactly(clean.split(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .#;start;quantity / @;2018-03-01;5 / @;2018-03-02;6 / Total;;;20 | row 4
            .#;start;quantity / @;2018-03-01;(100)                           | negative
            .#;start;quantity (MWh);unit / @;2018-03-01;7;kWh                | MWh
            .#;start;Volumen / @;2018-03-01;7                                | --column 'Heading=quantity'
            """)
    void whatWouldBeMisreadIsRefused(String lines, String cause) throws IOException {
        assertThat(inspect(flows(lines.replaceFirst("^\\.", ""))).refusal()).contains(cause);
    }

    @Test
    void rowsRunNewestFirstThroughTheRepeatedHour() throws IOException {
        Path file = flows(
                "#;start;quantity / @;28.10.2018 03:00;4 / @;28.10.2018 02:00;3 / @;28.10.2018 02:00;2 / @;28.10.2018 01:00;1");

        assertThat(inspect(file).rows("start", "quantity"))
                .contains("2018-10-28T02:00+02:00 2", "2018-10-28T02:00+01:00 3");
    }

    @Test
    void anyHeadingCanBeMapped() throws IOException {
        Path file = flows("#;start;Volumen / @;2018-03-01;7");

        assertThat(inspect(file, "--column", "Volumen=quantity (MWh)").rows("shipper", "quantity"))
                .containsExactly("S 7000");
    }

    @Test
    void aHeaderAloneIsSaid() throws IOException {
        assertThat(inspect(flows("#;start;quantity")).err()).contains("has only a header");
    }

    @Test
    void germanBookingsAreFoundInAFolder() throws IOException {
        file("Buchungen.csv", """
                Buchungsnummer;Transportkunde;Netzbetreiber;Punkt;Richtung;Von;Bis;Kapazität;Kapazitätsart
                B1;S;gascade;Mallnow;Einspeisung;01.03.2018;31.03.2018;100.000;unterbrechbar
                """);

        // 100000 × 2.64 × 89% × 31 / 365 × 1.25
        assertThat(Cli.settle(folder).rows("amount")).containsExactly("24944.38");
    }

    @Test
    void aWorkbooksMergedCellsHiddenRowsAndUnitFormatsAreRead() throws IOException {
        Path file = file("a.xlsx", Workbooks.of(book -> {
            var sheet = book.newWorksheet("flows");
            Workbooks.row(sheet, 0, "point", "direction", "start", "quantity");
            Workbooks.row(sheet, 1, "Mallnow", "entry", LocalDate.of(2018, 3, 1), 5);
            Workbooks.row(sheet, 2, null, "entry", LocalDate.of(2018, 3, 2), 6);
            sheet.range(1, 0, 2, 0).merge();
            sheet.style(1, 3).format("0 \"MWh\"").set();
            sheet.style(2, 3).format("0 \"MWh\"").set();
            sheet.hideRow(2);
        }));
        Cli run = inspect(file);

        assertThat(run.rows("point", "start", "quantity"))
                .containsExactly("6800 2018-03-01 5000", "6800 2018-03-02 6000");
        assertThat(run.err()).contains("hidden");
    }

    @Test
    void strictOpenXmlIsRead() throws IOException {
        byte[] plain = Workbooks.of(book -> {
            var sheet = book.newWorksheet("flows");
            Workbooks.row(sheet, 0, "point", "direction", "start", "quantity");
            Workbooks.row(sheet, 1, "Mallnow", "entry", "2018-03-01", 5);
        });
        byte[] strict = Workbooks.changed(
                plain,
                xml -> xml.replace(
                                "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
                                "http://purl.oclc.org/ooxml/spreadsheetml/main")
                        .replace(
                                "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
                                "http://purl.oclc.org/ooxml/officeDocument/relationships"));

        assertThat(inspect(file("a.xlsx", strict)).rows("start", "quantity")).containsExactly("2018-03-01 5");
    }

    @Test
    void gasflowComesAsASheetAndMayHaveGaps() throws IOException {
        Cli run = inspect(file("gasflow.csv", "GasDay;KWhToOrFromGermany;KWhToPoland\n2023-01-02;-1234,5;\n"));

        assertThat(run.rows("point", "direction", "quantity")).containsExactly("Ellund entry 0", "Ellund exit 1234.5");
        assertThat(run.err()).contains("'KWhToPoland' without a value");
    }

    @Test
    void aDownloadThatIsCutShortIsSaid() throws IOException {
        Path file = file(
                "a.json", "{\"total\": 9, \"records\": [{\"GasDay\": \"2023-01-02T00:00:00\", \"KWhToPoland\": -5}]}");

        assertThat(inspect(file).err()).contains("cut short: it has 1 of the 9 records");
    }

    @Test
    void theDescriptionGivesEvidenceColumnsAndSums() throws IOException {
        Path file = flows("#;Gastag;Menge;Notiz / @;13.03.2018;1.000,5;x / @;14.03.2018;2;y / Summe;;;1.002,5;");

        assertThat(Cli.run("inspect", file, "--shipper", "S", "--operator", "gascade")
                        .done())
                .contains(
                        "flows",
                        "'1.000,5' in row 2",
                        "Notiz",
                        "1 row of totals: 4",
                        "2018-03-13 to 2018-03-14",
                        "1,002.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bookings", "flows", "events", "parameters"})
    void theCleanTableSettlesAsItsSourceDoes(String table) throws IOException {
        copy(EXAMPLE, "");
        file(
                table + ".csv",
                Cli.run("inspect", EXAMPLE, "--table", table, "--format", "csv").done());

        assertThat(Cli.settle(folder).done()).isEqualTo(Cli.settle(EXAMPLE).done());
    }

    @Test
    void aListsTableIsReadAsExcelSavesIt() throws IOException {
        copy(TOY, "");
        file(
                "rules/toy-2030/points.csv",
                "Preisblatt 2030;;;\r\n;;;\r\nID ;Richtung;Rate;\r\nA;Einspeisung;0,01;\r\nB;Ausspeisung;2 %;\r\n;;;\r\n"
                        .getBytes(StandardCharsets.UTF_16));

        assertThat(Cli.settle(folder, "--rules", rules()).rows("amount")).containsExactly("120.00", "200.00");
    }

    @Test
    void aWrittenWorkbookStatesItsSizeAndKeepsCellsWithinExcelsLimit() throws IOException {
        Path bookings = file(
                "bookings.csv",
                BOOKINGS + "B1," + "x".repeat(40_000) + ",gascade,Mallnow,entry,2018-03-01,2018-03-01,1\n");
        Cli.run("settle", bookings, "--out", folder.resolve("out.xlsx")).done();
        var parts = new StringBuilder();
        Workbooks.changed(
                Files.readAllBytes(folder.resolve("out.xlsx")),
                xml -> parts.append(xml).toString());

        assertThat(parts).containsPattern("<dimension ref=\"A1:[A-Z]2\"");
        assertThat(Workbooks.sheets(folder.resolve("out.xlsx"))
                        .get("Lines")
                        .get(1)
                        .getCellText(0))
                .hasSize(32_767);
    }

    @Test
    void aMissedCoverageFloorFailsInJunitXml() throws IOException {
        copy(TOY, "");
        Files.writeString(
                folder.resolve("rules/toy-2030/more.drl"),
                MadeUpList.rule("Rare", "$c : Capacity(days == 77)", "price.notice($c, \"rare\");"));
        Cli.run("test", "--rules", rules(), "--min-coverage", 100, "--out", folder.resolve("junit.xml"))
                .exiting(1);

        assertThat(text("junit.xml")).contains("errors=\"0\"", "failures=\"1\"");
    }
}
