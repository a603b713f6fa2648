package org.gastariff.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;

/** Opens an .xlsx file. */
public final class Workbook {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    /** A sheet, with its name on its tab. */
    public record Tab(String title, Sheet sheet) {}

    private Workbook() {}

    public static boolean isOne(String name, Content content) throws IOException {
        byte[] start = content.start(ZIP.length);
        if (Arrays.equals(start, OLD_OFFICE)) {
            throw new InputException(
                    Place.of(name),
                    "this is an old .xls workbook, or one with a password",
                    "Save it as .xlsx without a password.");
        }
        return Arrays.equals(start, ZIP);
    }

    public static List<Tab> open(String name, Content content) {
        if (content.size() > Limits.UNPACKED_WORKBOOK_TEXT_BYTES) {
            throw tooLarge(name, "the workbook", Limits.UNPACKED_WORKBOOK_TEXT_BYTES);
        }
        try {
            byte[] bytes = content.start((int) content.size());
            requireModestSize(name, bytes);
            // It reads from memory, so there is nothing to close.
            var book = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
            return book.getSheets()
                    .map(sheet -> new Tab(
                            sheet.getName(),
                            new WorkbookSheet(
                                    name + ", sheet " + Text.quoted(sheet.getName()), sheet, book.isDate1904())))
                    .toList();
        } catch (InputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException failure) {
            throw damaged(name);
        }
    }

    static InputException damaged(String name) {
        return new InputException(
                Place.of(name),
                "this is not a readable .xlsx workbook",
                "Open it in a spreadsheet program and save it again as .xlsx.");
    }

    /** The sizes that the archive states are checked first, and then that they are true. */
    private static void requireModestSize(String name, byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            long total = 0;
            for (ZipArchiveEntry entry : entries) {
                total += entry.getSize();
                if (entry.getSize() > Limits.UNPACKED_WORKBOOK_BYTES || total > Limits.UNPACKED_WORKBOOK_BYTES) {
                    throw tooLarge(name, "unpacked, the workbook", Limits.UNPACKED_WORKBOOK_BYTES);
                }
                if (!entry.getName().contains("worksheets/") && entry.getSize() > Limits.UNPACKED_WORKBOOK_TEXT_BYTES) {
                    throw tooLarge(name, "unpacked, the workbook's text", Limits.UNPACKED_WORKBOOK_TEXT_BYTES);
                }
            }
            for (ZipArchiveEntry entry : entries) {
                try (InputStream unpacked = zip.getInputStream(entry)) {
                    var sum = new CRC32();
                    var checked = new CheckedInputStream(unpacked, sum);
                    checked.skipNBytes(entry.getSize());
                    if (checked.read() >= 0 || sum.getValue() != entry.getCrc()) {
                        throw damaged(name);
                    }
                }
            }
        }
    }

    private static InputException tooLarge(String name, String what, long limit) {
        return new InputException(
                Place.of(name),
                what + " is larger than the limit of " + (limit >> 20) + " MiB",
                "Save large tables as CSV.");
    }
}
