package org.gastariff.internal.io.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.internal.io.table.Damage;
import org.gastariff.support.Scratch;
import org.gastariff.support.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class WorkbookTest extends Scratch {
    private static final LocalDate DAY = LocalDate.of(2018, 3, 1);

    private static byte[] workbook() throws IOException {
        return Workbooks.of(book -> {
            var bookings = book.newWorksheet("Buchungen");
            Workbooks.row(bookings, 0, "March");
            Workbooks.row(bookings, 2, (Object[]) BOOKINGS.strip().split(","));
            Workbooks.row(bookings, 3, 7, "S", "gascade", 6800, "entry", DAY, DAY, 36500);
            var flows = book.newWorksheet("flows");
            Workbooks.row(flows, 0, (Object[]) FLOWS.strip().split(","));
            Workbooks.row(flows, 1, "S", "gascade", 6800, "entry", DAY.atTime(23, 0), 0);
            Workbooks.row(
                    flows, 2, "S", "gascade", 6800, "entry", DAY.atTime(0, 0).plusDays(1), 73000.00000000001);
        });
    }

    private Cli settleWithCapacityCell(String cell) throws IOException {
        byte[] changed = Workbooks.changed(workbook(), xml -> xml.replaceAll("<c r=\"H4\".*?</c>", cell));
        return Cli.settle(file("book.xlsx", changed));
    }

    @Test
    void readsDateCellsAndIdsThatBecameNumbers() throws IOException {
        assertThat(Cli.settle(file("book.xlsx", workbook())).rows("reference", "point", "start", "amount"))
                .containsExactly("7 6800 2018-03-01 369.60", "6800 2018-03-01 1478.40");
    }

    @Test
    void readsAFormulasSavedValue() throws IOException {
        assertThat(settleWithCapacityCell("<c r=\"H4\"><f>2*36500</f><v>73000</v></c>")
                        .rows("amount"))
                .containsExactly("739.20");
    }

    @Test
    void refusesAFormulaWithoutAValueAndAnErrorCell() throws IOException {
        assertThat(settleWithCapacityCell("<c r=\"H4\"><f>2*36500</f></c>").refusal())
                .contains("sheet 'Buchungen', row 4, column capacity", "without a saved result");
        assertThat(settleWithCapacityCell("<c r=\"H4\" t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>")
                        .refusal())
                .contains("#DIV/0!");
    }

    @Test
    void refusesAWorkbookThatUnpacksBeyondTheLimit() throws IOException {
        var out = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int mebibyte = 0; mebibyte <= 128; mebibyte++) {
                zip.write(new byte[1 << 20]);
            }
        }

        assertThat(Cli.settle(file("book.xlsx", out.toByteArray())).refusal()).contains("limit of 128 MiB");
    }

    @Test
    void theTemplateHasHelpAndDropDownsAndSettlesOnceFilledIn() throws IOException {
        Path template = folder.resolve("template.xlsx");
        Cli.run("template", template).done();
        String[] cells = {"B", "S", "gascade", "Bunde", "entry", "2018-03-01", "2018-03-01", "36500"};
        String row = IntStream.range(0, cells.length)
                .mapToObj(i -> "<c r=\"%c3\" t=\"inlineStr\"><is><t>%s</t></is></c>".formatted('A' + i, cells[i]))
                .collect(joining("", "<row r=\"3\">", "</row></sheetData>"));

        byte[] filled = Workbooks.changed(
                Files.readAllBytes(template),
                xml -> xml.contains("r=\"L2\"") && xml.contains("<dataValidation ")
                        ? xml.replace("</sheetData>", row)
                        : xml);

        assertThat(Workbooks.sheets(template).get("bookings").get(0).getCellText(0))
                .contains("gas day");
        assertThat(Cli.settle(file("filled.xlsx", filled)).rows("amount")).containsExactly("369.60");
        assertThat(Cli.run("template", template).refusal()).contains("the file exists");
    }

    @Test
    @Timeout(120)
    void damageGivesAResultOrARefusal() throws IOException {
        var random = new Random(2018);
        byte[] whole = workbook();
        for (int round = 0; round < Damage.ROUNDS; round++) {
            byte[] damaged = round % 3 == 0
                    ? Damage.of(whole, random)
                    : Workbooks.changed(
                            whole,
                            xml -> random.nextInt(4) > 0
                                    ? xml
                                    : new String(Damage.of(xml.getBytes(UTF_8), random), UTF_8));

            Damage.assertSurvived(file("book.xlsx", damaged));
        }
    }
}
