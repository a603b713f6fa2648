package org.gastariff.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.gastariff.support.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetTest extends Scratch {
    private Path settled(String shipper, String name) throws IOException {
        Path bookings = file(
                "bookings.csv", BOOKINGS + "B1," + shipper + ",gascade,Mallnow,entry,2018-03-01,2018-03-01,365000\n");
        Cli.run("settle", bookings, "--out", folder.resolve(name)).done();
        return folder.resolve(name);
    }

    @Test
    void theWorkbookHasItsSheetsAndRealNumbersAndDates() throws IOException {
        var sheets = Workbooks.sheets(settled("Ann", "out.xlsx"));
        assertThat(sheets.keySet()).containsExactly("Summary", "Lines", "Notices", "Readings");
        var line = sheets.get("Lines").get(1);
        assertThat(line.getCell(8).asDate().toLocalDate()).isEqualTo("2018-03-01");
        assertThat(line.getCell(10).asNumber()).isEqualByComparingTo("3696"); // 2640 × 1.4
        assertThat(sheets.get("Summary").get(2).getCell(0).asNumber()).isEqualByComparingTo("3696");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)"})
    void aShipperIsNeverAFormula(String shipper) throws IOException {
        var cell = Workbooks.sheets(settled(shipper, "out.xlsx"))
                .get("Lines")
                .get(1)
                .getCell(0);
        assertThat(cell.asString()).isEqualTo(shipper);
        assertThat(cell.getFormula()).isNull();
        assertThat(Files.readString(settled(shipper, "out.csv"))).contains("\n'" + shipper + ",");
    }
}
