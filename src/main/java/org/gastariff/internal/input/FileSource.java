package org.gastariff.internal.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Sha256;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.csv.CsvSheet;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.table.HeaderSearch;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Files and folders of input. In a folder only files named after a table count; a named file counts by its header.
 *
 * @param pipes the content of those that were read and cannot be read again; null if it is not kept
 */
public record FileSource(List<Path> paths, @Nullable Map<Path, Content> pipes) implements Source {
    private static final List<String> TABLE_EXTENSIONS = List.of("csv", "tsv", "txt", "xlsx", "xlsm", "xls");

    public FileSource(List<Path> paths) {
        this(paths, null);
    }

    @Override
    public Source repeatable() {
        return new FileSource(paths, new ConcurrentHashMap<>());
    }

    private Content contentOf(Path file) throws IOException {
        if (pipes == null || Files.isRegularFile(file)) {
            return Content.of(file);
        }
        if (!pipes.containsKey(file)) {
            pipes.put(file, Content.of(file));
        }
        return requireNonNull(pipes.get(file));
    }

    @Override
    public List<Table> open(ReadingContext context) {
        List<Table> tables = new ArrayList<>();
        for (Path file : files(context.faults(), context.notices())) {
            try {
                tables.addAll(InputFile.open(file.toString(), contentOf(file), context));
            } catch (IOException failure) {
                context.faults().addAll(Content.unreadable(file.toString(), failure));
            }
        }
        return tables;
    }

    @Override
    public Map<String, String> fingerprints() {
        Map<String, String> sums = new LinkedHashMap<>();
        for (Path file : files(new Faults(), new Notices())) {
            String name = String.valueOf(file.getFileName());
            try (InputStream in = contentOf(file).openAt(0)) {
                sums.put(sums.containsKey(name) ? file.toString() : name, Sha256.of(in));
            } catch (IOException failure) {
                throw Content.unreadable(file.toString(), failure);
            }
        }
        return sums;
    }

    /** The files that will be read, each once. */
    public List<Path> files(Faults faults, Notices notices) {
        Map<Path, Path> files = new LinkedHashMap<>();
        List<Path> others = new ArrayList<>();
        for (Path path : paths) {
            try {
                for (Path file : Files.isDirectory(path) ? tablesIn(path, others) : List.of(path)) {
                    files.putIfAbsent(identityOf(file), file);
                }
            } catch (IOException failure) {
                faults.addAll(Content.unreadable(path.toString(), failure));
            } catch (InputException refusal) {
                faults.addAll(refusal);
            }
        }
        for (Path other : others) {
            if (!files.containsKey(identityOf(other))) {
                notices.addApart(
                        NoticeKind.FILE_LEFT_ALONE,
                        Place.of(other.toString()),
                        "left alone. In a folder only files named after a table are read; name it"
                                + " as input to have it read");
            }
        }
        return List.copyOf(files.values());
    }

    private static Path identityOf(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private static List<Path> tablesIn(Path folder, List<Path> others) throws IOException {
        List<String> tableNames = Schemas.ALL.stream().map(Schema::name).toList();
        List<Path> tables = new ArrayList<>();
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries =
                    listing.filter(entry -> !Files.isDirectory(entry)).sorted().toList();
        }
        for (Path file : entries) {
            String name = Text.folded(file.getFileName().toString());
            int dot = name.lastIndexOf('.');
            String extension = name.substring(dot + 1);
            boolean isTable = TABLE_EXTENSIONS.contains(extension);
            if (dot > 0
                    && isTable
                    && Schemas.ALL.stream()
                            .anyMatch(schema -> HeaderSearch.isCalledAfter(name.substring(0, dot), schema))) {
                tables.add(file);
            } else if (!name.startsWith(".") && !name.startsWith("~") && looksLikeTable(file, extension)) {
                others.add(file);
            }
        }
        if (tables.isEmpty()) {
            throw new InputException(
                    Place.of(folder.toString()),
                    "the folder holds none of the tables " + String.join(".csv, ", tableNames) + ".csv",
                    "A file with another name is read when you name it as input.");
        }
        return tables;
    }

    private static boolean looksLikeTable(Path file, String extension) {
        if (!extension.equals("txt")) {
            return TABLE_EXTENSIONS.contains(extension) || extension.equals("json");
        }
        try {
            return HeaderSearch.in(
                            CsvSheet.readings("", Content.of(file), null, new Notices()),
                            Schemas.ALL,
                            "",
                            Notation.DETECTED)
                    .isPresent();
        } catch (IOException | InputException notATable) {
            return false;
        }
    }
}
