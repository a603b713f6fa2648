package org.gastariff.internal.io.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.sheet.Content;

/** A workbook's zip archive, in memory, within the limits and undamaged. */
final class Archive {
    /** What a sheet's text holds if it needs a look ahead before its rows are read. */
    private static final List<String> MARKS =
            List.of("mergeCell ", "hidden=\"1", "hidden=\"t", "hidden='", "<f>", "<f ", ":f>", ":f ");

    private static final int CHUNK = 1 << 16;
    private static final int OVERLAP = 12;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
    private final Set<String> marked = new HashSet<>();

    /** The sizes that the archive states are checked first, and then that they are true. */
    Archive(String name, Content content) throws IOException {
        if (content.size() > Limits.UNPACKED_WORKBOOK_TEXT_BYTES) {
            throw tooLarge(name, "the workbook", Limits.UNPACKED_WORKBOOK_TEXT_BYTES);
        }
        // It reads from memory, so there is nothing to close.
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content.start((int) content.size())))
                .get();
        long total = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            total += entry.getSize();
            if (entry.getSize() > Limits.UNPACKED_WORKBOOK_BYTES || total > Limits.UNPACKED_WORKBOOK_BYTES) {
                throw tooLarge(name, "unpacked, the workbook", Limits.UNPACKED_WORKBOOK_BYTES);
            }
            if (!entry.getName().contains("worksheets/") && entry.getSize() > Limits.UNPACKED_WORKBOOK_TEXT_BYTES) {
                throw tooLarge(name, "unpacked, the workbook's text", Limits.UNPACKED_WORKBOOK_TEXT_BYTES);
            }
            entries.put(keyOf(entry.getName()), entry);
        }
        for (ZipArchiveEntry entry : entries.values()) {
            if (!isIntact(entry)) {
                throw Workbook.damaged(name);
            }
        }
    }

    private static String keyOf(String part) {
        return Text.folded(part.replace('\\', '/'));
    }

    private boolean isIntact(ZipArchiveEntry entry) throws IOException {
        var sum = new CRC32();
        String before = "";
        long left = entry.getSize();
        try (InputStream unpacked = zip.getInputStream(entry)) {
            for (byte[] chunk = unpacked.readNBytes(CHUNK);
                    chunk.length > 0 && left >= 0;
                    chunk = unpacked.readNBytes(CHUNK)) {
                sum.update(chunk);
                left -= chunk.length;
                String text = before + new String(chunk, java.nio.charset.StandardCharsets.ISO_8859_1);
                if (MARKS.stream().anyMatch(text::contains)) {
                    marked.add(keyOf(entry.getName()));
                }
                before = text.substring(Math.max(0, text.length() - OVERLAP));
            }
        }
        return left == 0 && sum.getValue() == entry.getCrc();
    }

    private static InputException tooLarge(String name, String what, long limit) {
        return new InputException(
                Place.of(name),
                what + " is larger than the limit of " + (limit >> 20) + " MiB",
                "Save large tables as CSV.");
    }

    boolean has(String part) {
        return entries.containsKey(keyOf(part));
    }

    /** False if the part surely has no merged cell, formula, or anything hidden. */
    boolean mayHaveLayout(String part) {
        return marked.contains(keyOf(part));
    }

    InputStream open(String part) throws IOException {
        ZipArchiveEntry entry = entries.get(keyOf(part));
        if (entry == null) {
            throw new IOException(part + " is missing");
        }
        return zip.getInputStream(entry);
    }
}
