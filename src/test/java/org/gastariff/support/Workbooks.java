package org.gastariff.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;

/** Writes and reads workbooks with the spreadsheet library alone, past the product's own code. */
public final class Workbooks {
    private Workbooks() {}

    public static byte[] of(Consumer<Workbook> filling) throws IOException {
        var out = new ByteArrayOutputStream();
        var book = new Workbook(out, "test", "1.0");
        filling.accept(book);
        book.finish();
        return out.toByteArray();
    }

    public static void row(Worksheet sheet, int row, Object... cells) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] instanceof Number number) {
                sheet.value(row, column, number);
            } else if (cells[column] instanceof LocalDate day) {
                sheet.value(row, column, day);
                sheet.style(row, column).format("dd.mm.yyyy").set();
            } else if (cells[column] instanceof LocalDateTime time) {
                sheet.value(row, column, time);
                sheet.style(row, column).format("dd.mm.yyyy hh:mm").set();
            } else {
                sheet.value(row, column, (String) cells[column]);
            }
        }
    }

    public static Map<String, List<Row>> sheets(Path file) throws IOException {
        Map<String, List<Row>> sheets = new LinkedHashMap<>();
        try (var book = new ReadableWorkbook(file.toFile())) {
            for (var sheet : book.getSheets().toList()) {
                sheets.put(sheet.getName(), sheet.read());
            }
        }
        return sheets;
    }

    /** The same archive with each part's XML passed through a change. */
    public static byte[] changed(byte[] workbook, UnaryOperator<String> change) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var in = ZipFile.builder().setByteArray(workbook).get();
                var zip = new ZipOutputStream(out)) {
            for (var entry : Collections.list(in.getEntries())) {
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write(change.apply(new String(in.getInputStream(entry).readAllBytes(), UTF_8))
                        .getBytes(UTF_8));
            }
        }
        return out.toByteArray();
    }
}
