package org.gastariff.internal.io.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.packed.Zip;
import org.gastariff.internal.io.sheet.Content;

/** A workbook's parts, within the limits and undamaged. */
final class Archive {
    /** What a sheet's text holds if it needs a look ahead before its rows are read. */
    private static final List<String> MARKS =
            List.of("mergeCell ", "hidden=\"1", "hidden=\"t", "hidden='", "<f>", "<f ", ":f>", ":f ");

    private static final int OVERLAP = 12;

    private final Zip zip;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
    private final Set<String> marked = new HashSet<>();

    /** The sizes that the archive states are checked first, and then that they are true. */
    Archive(String name, Content content) throws IOException {
        zip = new Zip(name, content);
        for (ZipArchiveEntry entry : zip.entries()) {
            if (!entry.getName().contains("worksheets/") && entry.getSize() > Limits.UNPACKED_WORKBOOK_TEXT_BYTES) {
                throw Zip.tooLarge(name, "unpacked, the workbook's text", Limits.UNPACKED_WORKBOOK_TEXT_BYTES);
            }
            entries.put(keyOf(entry.getName()), entry);
        }
        for (ZipArchiveEntry entry : entries.values()) {
            var text = new StringBuilder();
            if (!zip.isIntact(entry, chunk -> mark(entry, text, chunk))) {
                throw Workbook.damaged(name);
            }
        }
    }

    private static String keyOf(String part) {
        return Text.folded(part.replace('\\', '/'));
    }

    private void mark(ZipArchiveEntry entry, StringBuilder before, byte[] chunk) {
        String text = before + new String(chunk, java.nio.charset.StandardCharsets.ISO_8859_1);
        if (MARKS.stream().anyMatch(text::contains)) {
            marked.add(keyOf(entry.getName()));
        }
        before.replace(0, before.length(), text.substring(Math.max(0, text.length() - OVERLAP)));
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
        return zip.open(entry);
    }
}
