package org.gastariff.internal.runtime.drools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.gastariff.internal.base.AtomicFile;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.Sha256;
import org.kie.api.KieBase;
import org.kie.api.definition.KiePackage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps compiled rules on disk, keyed by their content and that of the code they call. Drools does not promise that
 * they load again, so whatever goes wrong with the cache, the rules are compiled instead.
 */
public final class CachingCompiler implements Backend {
    private static final Logger LOG = LoggerFactory.getLogger(CachingCompiler.class);
    private static final Set<PosixFilePermission> PRIVATE = PosixFilePermissions.fromString("rwx------");
    private static final int MOST_KEPT = 200;
    /** Working it out also loads most of Drools' classes, which is half the time of a short run. */
    private static final Lazy<String> CODE_FINGERPRINT = Lazy.detached(() -> {
        Compiler.assemble(List.of());
        return fingerprintOfCode();
    });

    private final Path folder;

    public CachingCompiler(Path folder) {
        this.folder = folder;
    }

    /** Starts on another thread what every build needs first. */
    public static void warmUp() {
        CODE_FINGERPRINT.prefetch();
    }

    @Override
    public KieBase build(String drl) {
        Path file = null;
        try {
            file = privateFolder()
                    .resolve(new Sha256().add(CODE_FINGERPRINT.get()).add(drl).hex() + ".rules");
            if (Files.exists(file)) {
                return Compiler.assemble(load(file));
            }
        } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError unusable) {
            LOG.debug("The rule cache is not used", unusable);
        }
        Collection<KiePackage> packages = Compiler.compile(drl);
        if (file != null) {
            store(file, packages);
        }
        return Compiler.assemble(packages);
    }

    /** The cache holds code, so nobody else may be able to write to it. */
    private Path privateFolder() throws IOException {
        if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return Files.createDirectories(folder);
        }
        if (!Files.exists(folder)) {
            Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
        }
        PosixFileAttributes found = Files.readAttributes(folder, PosixFileAttributes.class);
        if (!found.permissions().equals(PRIVATE) || !found.owner().getName().equals(System.getProperty("user.name"))) {
            throw new IOException(folder + " is not private to this user");
        }
        return folder;
    }

    /** A jar is known by its size and time, and a folder of classes by those of each. */
    private static String fingerprintOfCode() {
        var key = new Sha256().add(System.getProperty("java.specification.version"));
        for (Class<?> type : List.of(Compiler.class, KnowledgeBaseFactory.class)) {
            try (Stream<Path> files = Files.walk(Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    key.add(file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file));
                }
            } catch (IOException | URISyntaxException failure) {
                throw new IllegalStateException("the program's own code cannot be found", failure);
            }
        }
        return key.hex();
    }

    private static Collection<KiePackage> load(Path file) throws IOException, ClassNotFoundException {
        byte[] bytes = Files.readAllBytes(file);
        int length = bytes.length - Long.BYTES;
        if (length < 0 || ByteBuffer.wrap(bytes).getLong(length) != checksum(file, bytes, length)) {
            throw new IOException(file + " is damaged");
        }
        try (var in = new DroolsObjectInputStream(new ByteArrayInputStream(bytes, 0, length), Compiler.LOADER)) {
            return List.of((KiePackage[]) in.readObject());
        }
    }

    private void store(Path file, Collection<KiePackage> packages) {
        try {
            var buffer = new ByteArrayOutputStream();
            try (var out = new DroolsObjectOutputStream(buffer)) {
                out.writeObject(packages.toArray(KiePackage[]::new));
            }
            byte[] bytes = buffer.toByteArray();
            AtomicFile.write(file, out -> {
                out.write(bytes);
                out.write(ByteBuffer.allocate(Long.BYTES)
                        .putLong(checksum(file, bytes, bytes.length))
                        .array());
            });
            dropOldest();
        } catch (IOException | RuntimeException unwritable) {
            LOG.debug("The compiled rules are not cached", unwritable);
        }
    }

    /** Covers the name too, so that one list's file cannot pass for another's. */
    private static long checksum(Path file, byte[] bytes, int length) {
        var sum = new CRC32();
        sum.update(file.getFileName().toString().getBytes(UTF_8));
        sum.update(bytes, 0, length);
        return sum.getValue();
    }

    private void dropOldest() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path old : files.filter(file -> file.toString().endsWith(".rules"))
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .skip(MOST_KEPT)
                    .toList()) {
                Files.deleteIfExists(old);
            }
        }
    }
}
