package org.gastariff.internal.report;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gastariff.internal.base.Spool;

/**
 * A workbook whose sheets state their true extent. The library streams a sheet before it knows that, and writes A1, at
 * which some readers stop.
 */
final class SizedWorkbook {
    private static final int SPOOLED_IN_MEMORY = 16 << 20;
    private static final int HEAD_BYTES = 2048;
    private static final Pattern SHEET = Pattern.compile("xl/worksheets/sheet(\\d+)\\.xml");

    private final Workbook book;
    private final List<Worksheet> sheets = new ArrayList<>();
    private final OutputStream out;
    private final Spool spool = new Spool(SPOOLED_IN_MEMORY);
    private final OutputStream buffered = new BufferedOutputStream(spool);
    private final Map<Integer, String> extents = new HashMap<>();

    SizedWorkbook(OutputStream out) {
        this.out = out;
        book = new Workbook(buffered, "gastariff", "1.0");
        book.setCompressionLevel(Deflater.BEST_SPEED);
    }

    Worksheet newWorksheet(String title) {
        sheets.add(book.newWorksheet(title));
        return sheets.get(sheets.size() - 1);
    }

    void measure(Worksheet sheet, int rows, int columns) {
        extents.put(sheets.indexOf(sheet) + 1, rows * (long) columns < 2 ? "A1" : "A1:" + lettersOf(columns) + rows);
    }

    /** Of the column with this number, from 1. */
    static String lettersOf(int column) {
        return (column > 26 ? lettersOf((column - 1) / 26) : "") + (char) ('A' + (column - 1) % 26);
    }

    void finish() throws IOException {
        book.finish();
        buffered.flush();
        try (SeekableByteChannel written = spool.written();
                ZipFile zip = ZipFile.builder().setSeekableByteChannel(written).get();
                var sized = new ZipOutputStream(CloseShieldOutputStream.wrap(out))) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                copy(entry.getName(), zip.getInputStream(entry), sized);
            }
        }
    }

    private void copy(String name, InputStream part, ZipOutputStream sized) throws IOException {
        var entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDate.of(2000, 1, 1).atStartOfDay());
        sized.putNextEntry(entry);
        Matcher sheet = SHEET.matcher(name);
        if (sheet.matches()) {
            String head = new String(part.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
            String extent = extents.getOrDefault(Integer.valueOf(sheet.group(1)), "A1");
            sized.write(head.replace("<dimension ref=\"A1\"", "<dimension ref=\"" + extent + "\"")
                    .getBytes(StandardCharsets.ISO_8859_1));
        }
        part.transferTo(sized);
    }
}
