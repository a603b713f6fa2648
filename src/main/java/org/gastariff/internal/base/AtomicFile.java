package org.gastariff.internal.base;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;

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

    /** Writes the contents of several files, in any order, and leaves their streams open. */
    public interface Contents {
        void writeTo(Map<Path, OutputStream> streams) throws IOException;
    }

    public static void writeAll(Map<Path, Content> files) throws Failure {
        writeAll(files.keySet(), streams -> {
            for (Map.Entry<Path, Content> file : files.entrySet()) {
                file.getValue().writeTo(requireNonNull(streams.get(file.getKey())));
            }
        });
    }

    /** No file is replaced until all are written out beside their places. */
    public static void writeAll(Collection<Path> files, Contents contents) throws Failure {
        List<Draft> drafts = new ArrayList<>();
        Map<Path, OutputStream> streams = new LinkedHashMap<>();
        Path current = Path.of("");
        try {
            for (Path file : new LinkedHashSet<>(files)) {
                current = file;
                var draft = new Draft(file);
                drafts.add(draft);
                copyPermissions(draft.target, draft.path);
                streams.put(file, new BufferedOutputStream(draft, 1 << 16));
            }
            contents.writeTo(streams);
            for (Draft draft : drafts) {
                current = draft.file;
                requireNonNull(streams.get(current)).flush();
                draft.channel.force(false);
                draft.close();
            }
            for (Draft draft : drafts) {
                current = draft.file;
                Files.move(draft.path, draft.target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException | UncheckedIOException failure) {
            throw new Failure(
                    drafts.stream()
                            .filter(draft -> draft.failed)
                            .map(draft -> draft.file)
                            .findFirst()
                            .orElse(current),
                    failure);
        } finally {
            for (Draft draft : drafts) {
                IOUtils.closeQuietly(draft);
                FileUtils.deleteQuietly(draft.path.toFile());
            }
        }
    }

    /** A hidden file beside the one that it will replace. */
    private static final class Draft extends OutputStream {
        private final Path file;
        private final Path target;
        private final Path path;
        private final FileChannel channel;
        private boolean failed;

        Draft(Path file) throws IOException {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new IOException("it is not an ordinary file");
            }
            this.file = file;
            target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            path = target.resolveSibling(
                    "." + target.getFileName() + "." + Long.toHexString(new Random().nextLong()) + ".tmp");
            path.toFile().deleteOnExit();
            channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        }

        @Override
        public void write(int single) throws IOException {
            write(new byte[] {(byte) single}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            failed = true;
            Channels.newOutputStream(channel).write(bytes, from, length);
            failed = false;
        }

        @Override
        public void close() throws IOException {
            channel.close();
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
