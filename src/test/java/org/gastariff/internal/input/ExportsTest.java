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
}
