package org.gastariff.internal.io.packed;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Cancellation;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.NamedFile;

/**
 * Finds the files in a zip or gzip. Each is checked once, and then unpacked anew whenever it is read, so that it takes
 * neither memory nor a temporary file. The limits hold for an archive with all that is nested in it.
 */
public final class Unpacking {
    private static final long ANY_RATIO_BYTES = 1 << 20;
    private static final int CHUNK = 1 << 16;
    private static final Pattern OF_THE_SYSTEM =
            Pattern.compile("(?i)(^|/)(__MACOSX/|\\._|~\\$|\\.~lock|\\.DS_Store$|Thumbs\\.db$|desktop\\.ini$)");

    private final NamedFile outermost;
    private final List<NamedFile> found = new ArrayList<>();
    private long unpacked;
    private int entries;

    private interface Opener {
        InputStream open() throws IOException;
    }

    private record Unpacked(long size, Opener opener) implements Content {
        @Override
        public InputStream openAt(long position) throws IOException {
            InputStream in = opener.open();
            in.skipNBytes(Math.min(position, size));
            return in;
        }

        @Override
        public boolean allowsSeeking() {
            return false;
        }
    }

    private Unpacking(NamedFile outermost) {
        this.outermost = outermost;
    }

    /** At least one; a file that is not packed gives itself. Throws InputException. */
    public static List<NamedFile> filesIn(NamedFile file) {
        var unpacking = new Unpacking(file);
        unpacking.add(file, 0);
        if (unpacking.found.isEmpty()) {
            throw refusal(file.name(), "the archive holds no file", "Pack or download it again.");
        }
        unpacking.found.sort(Comparator.comparing(NamedFile::name));
        return unpacking.found;
    }

    /** Where one file is needed. */
    public static NamedFile onlyFileIn(NamedFile file) {
        List<NamedFile> files = filesIn(file);
        if (files.size() > 1) {
            throw refusal(
                    file.name(),
                    "the archive holds " + files.size() + " files, where one is needed",
                    "Unpack it, and give that one.");
        }
        return files.get(0);
    }

    private void add(NamedFile file, int level) {
        FileForm form;
        try {
            form = FileForm.byStart(file.content());
        } catch (IOException failure) {
            throw Content.unreadable(file.name(), failure);
        }
        try {
            if (form == FileForm.GZIP) {
                addGzip(file, level);
            } else if (form == FileForm.ZIP) {
                addZip(file, level);
            } else {
                found.add(file);
            }
        } catch (IOException failure) {
            if (form == FileForm.GZIP || !FileForm.isNamedAsWorkbook(file.name())) {
                throw damaged(file.name());
            }
            found.add(file);
        }
    }

    private void addGzip(NamedFile file, int level) throws IOException {
        requireRoomBelow(file, level);
        // The JDK's stream drops what follows a part that it does not understand.
        Opener opener = () -> GzipCompressorInputStream.builder()
                .setInputStream(new BufferedInputStream(file.content().openAt(0), CHUNK))
                .setDecompressConcatenated(true)
                .get();
        long size = 0;
        try (InputStream in = opener.open()) {
            byte[] chunk = new byte[CHUNK];
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                size += count;
                spend(count);
            }
        }
        add(new NamedFile(file.name(), new Unpacked(size, opener)), level + 1);
    }

    private void addZip(NamedFile file, int level) throws IOException {
        var zip = new Zip(file.name(), file.content());
        boolean isArchive = FileForm.of(zip) == FileForm.ZIP;
        if (isArchive || level > 0) {
            spend(zip.unpackedSize());
        }
        if (!isArchive) {
            found.add(file);
            return;
        }
        requireRoomBelow(file, level);
        for (ZipArchiveEntry entry : zip.entries()) {
            String path = Zip.pathOf(entry);
            if (!path.isEmpty()
                    && !path.endsWith("/")
                    && !OF_THE_SYSTEM.matcher(path).find()) {
                String name = file.name() + "/" + path;
                check(name, zip, entry);
                add(new NamedFile(name, new Unpacked(entry.getSize(), () -> zip.open(entry))), level + 1);
            }
        }
    }

    private void check(String name, Zip zip, ZipArchiveEntry entry) {
        if (++entries > Limits.PACKED_FILES) {
            throw beyond(
                    outermost.name(), "the archive holds more than the limit of " + Limits.PACKED_FILES + " files");
        }
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw refusal(name, "the file is packed with a password", "Unpack it, or pack it without one.");
        }
        if (!Zip.hasKnownMethod(entry)) {
            throw refusal(
                    name, "the file is packed by a method that is not read", "Unpack it, or pack it with Deflate.");
        }
        try {
            if (!zip.isIntact(entry, chunk -> {})) {
                throw damaged(name);
            }
        } catch (IOException failure) {
            throw damaged(name);
        }
    }

    private void spend(long bytes) {
        Cancellation.check();
        unpacked += bytes;
        if (unpacked > Limits.UNPACKED_BYTES) {
            throw Zip.tooLarge(outermost.name(), "unpacked, the file", Limits.UNPACKED_BYTES);
        }
        if (unpacked
                > Math.max(
                        ANY_RATIO_BYTES,
                        Limits.PACKING_RATIO * outermost.content().size())) {
            throw beyond(
                    outermost.name(),
                    "the file unpacks to more than the limit of " + Limits.PACKING_RATIO + " times its size");
        }
    }

    private static void requireRoomBelow(NamedFile file, int level) {
        if (level >= Limits.PACKED_LEVELS) {
            throw beyond(file.name(), "archives are nested deeper than the limit of " + Limits.PACKED_LEVELS);
        }
    }

    private static InputException beyond(String name, String cause) {
        return refusal(name, cause, "If you trust it, unpack it and give its files.");
    }

    private static InputException damaged(String name) {
        Cancellation.check();
        return refusal(name, "the packed file is damaged or cut short", "Pack or download it again.");
    }

    private static InputException refusal(String name, String cause, String remedy) {
        return new InputException(FaultKind.UNREADABLE_FILE.of(Fault.at(Place.of(name), cause, remedy)));
    }
}
