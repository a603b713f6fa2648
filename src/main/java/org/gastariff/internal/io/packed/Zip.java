package org.gastariff.internal.io.packed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Cancellation;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.sheet.Content;

/** A zip, which may be a workbook. The sizes that it states are within the limits. */
public final class Zip {
    private static final int CHUNK = 1 << 16;
    private static final Set<Integer> METHODS = Set.of(
            ZipMethod.STORED.getCode(),
            ZipMethod.DEFLATED.getCode(),
            ZipMethod.ENHANCED_DEFLATED.getCode(),
            ZipMethod.BZIP2.getCode());

    private final ZipFile zip;
    private final List<ZipArchiveEntry> entries;
    private final long unpackedSize;

    public Zip(String name, Content content) throws IOException {
        if (content.size() > Limits.ZIP_BYTES) {
            throw tooLarge(name, "the file", Limits.ZIP_BYTES);
        }
        zip = ZipFile.builder()
                .setSeekableByteChannel(new ContentChannel(content))
                .get();
        entries = Collections.list(zip.getEntries());
        long total = 0;
        for (ZipArchiveEntry entry : entries) {
            total += entry.getSize();
            if (entry.getSize() > Limits.UNPACKED_BYTES || total > Limits.UNPACKED_BYTES) {
                throw tooLarge(name, "unpacked, the file", Limits.UNPACKED_BYTES);
            }
        }
        unpackedSize = total;
    }

    public static InputException tooLarge(String name, String what, long limit) {
        return new InputException(
                Place.of(name),
                what + " is larger than the limit of " + (limit >> 20) + " MiB",
                "Give large tables as plain CSV.");
    }

    public List<ZipArchiveEntry> entries() {
        return entries;
    }

    long unpackedSize() {
        return unpackedSize;
    }

    /** Windows writes names in its old code page and macOS in UTF-8, and neither says so. */
    static String pathOf(ZipArchiveEntry entry) {
        boolean legacy = entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                && new String(entry.getRawName(), UTF_8).indexOf('\ufffd') >= 0;
        String path = legacy ? new String(entry.getRawName(), Charset.forName("IBM850")) : entry.getName();
        return Text.printable(Text.cleaned(path)).replace('\\', '/').replaceFirst("^(\\.?/)+", "");
    }

    static boolean hasKnownMethod(ZipArchiveEntry entry) {
        return METHODS.contains(entry.getMethod());
    }

    /** Whether the entry has the size and the checksum that the zip states. The viewer sees its bytes on the way. */
    public boolean isIntact(ZipArchiveEntry entry, Consumer<byte[]> viewer) throws IOException {
        var sum = new CRC32();
        long left = entry.getSize();
        try (InputStream unpacked = open(entry)) {
            for (byte[] chunk = unpacked.readNBytes(CHUNK);
                    chunk.length > 0 && left >= 0;
                    chunk = unpacked.readNBytes(CHUNK)) {
                Cancellation.check();
                sum.update(chunk);
                left -= chunk.length;
                viewer.accept(chunk);
            }
        }
        return left == 0 && sum.getValue() == entry.getCrc();
    }

    public InputStream open(ZipArchiveEntry entry) throws IOException {
        return zip.getInputStream(entry);
    }
}
