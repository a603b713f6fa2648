package org.gastariff.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Sha256;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.NamedFile;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.io.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Files and folders of input. A named file counts by its header, and {@link FileChoice} decides about those in a folder.
 *
 * @param pipes the content of those that were read and cannot be read again; null if it is not kept
 */
public record FileSource(List<Path> paths, @Nullable Map<Path, NamedFile> pipes) implements Source {
    public FileSource(List<Path> paths) {
        this(paths, null);
    }

    @Override
    public Source repeatable() {
        return new FileSource(paths, new ConcurrentHashMap<>());
    }

    private NamedFile fileAt(Path file) {
        return pipes == null || Files.isRegularFile(file)
                ? NamedFile.of(file)
                : pipes.computeIfAbsent(file, NamedFile::of);
    }

    @Override
    public List<Table> open(ReadingContext context) {
        return InputFile.open(files(context), context);
    }

    /** The files to read, unpacked and each once. */
    public List<NamedFile> files(ReadingContext context) {
        return choose(new FileChoice(context.options().notation(), context.faults(), context.notices()), true)
                .files(context);
    }

    @Override
    public Map<String, String> fingerprints() {
        Map<String, String> sums = new LinkedHashMap<>();
        for (Path file : pathsRead()) {
            String name = String.valueOf(file.getFileName());
            try (InputStream in = fileAt(file).content().openAt(0)) {
                sums.put(sums.containsKey(name) ? file.toString() : name, Sha256.of(in));
            } catch (IOException failure) {
                throw Content.unreadable(file.toString(), failure);
            }
        }
        return sums;
    }

    /** Those that are named, and those that are read in the folders. It leaves pipes unread. */
    public List<Path> pathsRead() {
        // A run that names a shipper reads the most.
        Notation notation = Notation.DETECTED.supplying("shipper", "any");
        FileChoice choice = choose(new FileChoice(notation, new Faults(), new Notices()), false);
        Map<Path, Path> files = new LinkedHashMap<>();
        for (Path path : paths) {
            (Files.isDirectory(path) ? choice.sourcesIn(path) : List.of(path))
                    .forEach(file -> files.putIfAbsent(identityOf(file), file));
        }
        return List.copyOf(files.values());
    }

    private FileChoice choose(FileChoice choice, boolean withNamed) {
        Set<Path> named = new HashSet<>();
        paths.forEach(path -> named.add(identityOf(path)));
        Set<Path> seen = new HashSet<>();
        for (Path path : paths) {
            if (!seen.add(identityOf(path))) {
                continue;
            }
            if (Files.isDirectory(path)) {

                addFolder(path, "", choice, named, seen);
            } else if (withNamed) {
                choice.addNamed(path, () -> fileAt(path));
            }
        }
        choice.decide();
        paths.stream().filter(Files::isDirectory).forEach(choice::requireFilesIn);
        return choice;
    }

    /** {@code below} is the way from the folder that was named. */
    private void addFolder(Path folder, String below, FileChoice choice, Set<Path> named, Set<Path> seen) {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.sorted().toList();
        } catch (IOException | UncheckedIOException failure) {
            choice.addUnlisted(below, Content.unreadable(folder.toString(), failure));
            return;
        }
        for (Path entry : entries) {
            String name = entry.getFileName().toString();
            if (name.startsWith(".") || name.startsWith("~") || name.equals("__MACOSX")) {
                continue;
            }
            if (named.contains(identityOf(entry)) || !seen.add(identityOf(entry))) {
                continue;
            }
            if (Files.isDirectory(entry)) {
                if (!Files.exists(entry.resolve("list.yaml"))) {
                    addFolder(entry, below + name + "/", choice, named, seen);
                }
            } else if (Files.isRegularFile(entry) || FileName.isExact(below + name)) {
                choice.addFromFolder(entry, below + name, () -> fileAt(entry));
            }
        }
    }

    /** A link to a folder is followed, so that none is walked for ever. */
    private static Path identityOf(Path file) {
        try {
            return Files.isDirectory(file)
                    ? file.toRealPath()
                    : file.toAbsolutePath().normalize();
        } catch (IOException gone) {
            return file;
        }
    }
}
