package org.gastariff.internal.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.apache.commons.io.FileUtils;

/** Replaces a file all at once: a run that is refused, killed or out of disk leaves the previous file whole. */
public final class AtomicFile {
    /** Writes a file's content and leaves the stream open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Names the file that could not be written. */
    public static final class Failure extends IOException {
        private static final long serialVersionUID = 1;

        private final String file;

        private Failure(Path file, Exception cause) {
            super(Text.reasonOf(cause), cause);
            this.file = file.toString();
        }

        public String file() {
            return file;
        }
    }

    public static void write(Path file, Content content) throws Failure {
        writeAll(Map.of(file, content));
    }

    /** No file is replaced until all are written out beside their places. */
    public static void writeAll(Map<Path, Content> files) throws Failure {
        Map<Path, Path> targets = new LinkedHashMap<>();
        Path current = Path.of("");
        try {
            for (Map.Entry<Path, Content> file : files.entrySet()) {
                current = file.getKey();
                if (Files.exists(current) && !Files.isRegularFile(current)) {
                    throw new IOException("it is not an ordinary file");
                }
                Path target = Files.exists(current) ? current.toRealPath() : current.toAbsolutePath();
                Path draft = target.resolveSibling(
                        "." + target.getFileName() + "." + Long.toHexString(new Random().nextLong()) + ".tmp");
                draft.toFile().deleteOnExit();
                targets.put(draft, target);
                fill(draft, target, file.getValue());
            }
            for (Map.Entry<Path, Path> draft : targets.entrySet()) {
                current = draft.getValue();
                Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException | UncheckedIOException failure) {
            throw new Failure(current, failure);
        } finally {
            targets.keySet().forEach(draft -> FileUtils.deleteQuietly(draft.toFile()));
        }
    }

    private static void fill(Path draft, Path target, Content content) throws IOException {
        try (var channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            copyPermissions(target, draft);
            var out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            content.writeTo(out);
            out.flush();
            channel.force(false);
        }
    }

    public static void write(Path file, String text) throws IOException {
        write(file, out -> out.write(text.getBytes(UTF_8)));
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        if (Files.exists(from) && Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        }
    }
}
