package org.gastariff.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.gastariff.support.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files here are made up, in the publishers' formats. */
class ExportsTest extends Scratch {
    private static final Path ENTSOG = Path.of("src/test/resources/exports/entsog.csv");
    private static final Path GASFLOW = Path.of("src/test/resources/exports/gasflow.json");

    @Test
    void onlyAllocationsCountAndPointsResolveByKeyOrEic() {
        Cli run = Cli.settle(ENTSOG, "--shipper", "S", "--skip-unknown");

        // 876000 / 24 × 2.64 / 365 × 1.4 × 4 at Bunde, and 36500 × 2.66 / 365 × 1.4 × 4 at Mallnow
        assertThat(run.rows("point", "start", "amount"))
                .containsExactly("1632 2018-03-01 1478.40", "1632 2018-03-02 1478.40", "6800 2018-03-01 1489.60");
        assertThat(run.err())
                .contains(
                        "1 row of indicators other than Allocation",
                        "1 row of the operator 'XX-TSO-0001'",
                        "ITP-99999");
    }

    @Test
    void theSameExportAsAWorkbookGivesTheSameLines() throws IOException {
        List<String> rows = Files.readAllLines(ENTSOG);
        Path workbook = file("export.xlsx", Workbooks.of(book -> {
            var sheet = book.newWorksheet("page");
            IntStream.range(0, rows.size())
                    .forEach(row ->
                            Workbooks.row(sheet, row, (Object[]) rows.get(row).split(",")));
        }));

        assertThat(Cli.settle(workbook, "--shipper", "S", "--skip-unknown").done())
                .isEqualTo(
                        Cli.settle(ENTSOG, "--shipper", "S", "--skip-unknown").done());
    }

    @Test
    void unknownOperatorsAndPointsAreRefused() {
        assertThat(Cli.settle(ENTSOG, "--shipper", "S").refusal())
                .contains("row 5, column operatorKey", "row 6, column pointKey", "--skip-unknown");
    }

    @Test
    void rowsThatWerePassedOverBeforeTheirOperatorHadAListStillAre() throws IOException {
        Path export = file(
                "export.csv",
                Files.readString(ENTSOG)
                        + "Allocation,hour,2018-03-01 12:00,2018-03-01 13:00,DE-TSO-0009,UGS-00001,21Z000000000323V,exit,kWh/h,5\n");

        assertThat(Cli.settle(export, "--shipper", "S", "--skip-unknown").err())
                .contains("1 row of the exit 'UGS-00001' of oge");
        assertThat(Cli.settle(export, "--shipper", "S").refusal())
                .contains("no price list of oge covers the gas day 2018-03-01");
    }

    @Test
    void anExportNeedsAShipper() {
        assertThat(Cli.settle(GASFLOW).refusal()).contains("--shipper");
    }

    @Test
    void gasflowSignsGiveTheDirectionAndSeriesOfOnePointAddUp() {
        // 36500 kWh/h × (35.65 × 1.4 × 90% at Ellund + 8.46) / 365
        assertThat(Cli.settle(GASFLOW, "--shipper", "S").rows("point", "direction", "start", "amount"))
                .containsExactly(
                        "Ellund entry 2023-01-02 5337.90",
                        "Ellund exit 2023-01-01 5337.90",
                        "Joint Exit Zone exit 2023-01-02 5837.00");
    }

    @Test
    void aTruncatedExportIsRefused() throws IOException {
        String whole = Files.readString(GASFLOW).strip();

        assertThat(Cli.settle(file("cut.json", whole.substring(0, whole.length() - 1)), "--shipper", "S")
                        .refusal())
                .contains("not valid JSON");
    }

    private static String allocation(int hour, int kwh, String status) {
        return """
            {"id": "1", "indicator": "Allocation", "periodType": "hour", "periodFrom": "2018-03-01T%02d:00:00+01:00",
             "periodTo": "2018-03-01T%02d:00:00+01:00", "operatorKey": "DE-TSO-0001", "pointKey": "ITP-00076",
             "pointLabel": "Bünde", "directionKey": "entry", "unit": "kWh/h", "value": %d, "flowStatus": "%s", "isNA": null}""".formatted(hour, hour + 1, kwh, status);
    }

    private static String answer(String meta, String... records) {
        return "{\"meta\": {" + meta + "},\n\"operationaldatas\": [" + String.join(",\n", records) + "]}";
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
    void entsogsJsonIsReadHoweverItIsSaved(String encoding, boolean marked) throws IOException {
        String text = (marked ? "\ufeff" : "") + "\n" + answer("\"total\": 1", allocation(10, 36_500, "Confirmed"));
        Cli run = Cli.settle(file("answer.json", text.replace("\n", "\r\n").getBytes(encoding)), "--shipper", "S");

        assertThat(run.rows("amount")).containsExactly("1478.40");
        assertThat(run.err()).doesNotContain("cut short", "Provisional");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"count\": 1, \"total\": 2", "\"limit\": 1, \"count\": 1, \"total\": 1"})
    void anAnswerThatIsCutShortGetsANotice(String meta) throws IOException {
        assertThat(Cli.settle(file("answer.json", answer(meta, allocation(10, 1, ""))), "--shipper", "S")
                        .err())
                .contains("cut short");
    }

    @Test
    void anAnswerWithoutDataIsQuoted() throws IOException {
        assertThat(Cli.settle(file("answer.json", "{\"message\": \"No result found\"}"), "--shipper", "S")
                        .refusal())
                .contains("'No result found'");
    }

    @Test
    void aProvisionalValueIsBilledWithANoticeUntilItIsConfirmed() throws IOException {
        Path early = file("early.json", answer("", allocation(10, 73_000, "Provisional")));
        Path late = file("late.json", answer("", allocation(10, 36_500, "Confirmed")));

        Cli alone = Cli.settle(early, "--shipper", "S");
        assertThat(alone.rows("amount")).containsExactly("2956.80");
        assertThat(alone.err()).contains("early.json, row 1", "Provisional");
        Cli both = Cli.settle(early, late, "--shipper", "S");
        assertThat(both.rows("amount")).containsExactly("1478.40");
        assertThat(both.err()).contains("1 row of provisional values").doesNotContain("Provisional");
    }

    @Test
    void overlappingDownloadsCountOnceOrAreRefusedWhereTheyDiffer() throws IOException {
        Path one = file("1.json", answer("", allocation(10, 36_500, "Confirmed")));
        Path two = file("2.json", answer("", allocation(10, 36_500, "Confirmed"), allocation(11, 1, "Confirmed")));
        Path other = file("3.json", answer("", allocation(10, 36_501, "Confirmed")));

        assertThat(Cli.settle(one, two, "--shipper", "S").rows("amount")).containsExactly("1478.40");
        assertThat(Cli.settle(one, other, "--shipper", "S").refusal()).contains("1.json", "3.json");
        assertThat(Cli.settle(GASFLOW, file("again.json", Files.readAllBytes(GASFLOW)), "--shipper", "S")
                        .rows("amount"))
                .containsExactly("5337.90", "5337.90", "5837.00");
    }
}
