package org.gastariff.internal.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.io.sheet.NamedFile;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.io.table.Schema;

/** The tables in the files that are read in any case, with which the other files of a folder are compared. */
final class TablesRead {
    private final Lazy<List<Contents>> named;
    private final Lazy<long[]> rowSums;
    private final Set<Schema> added = new HashSet<>();

    TablesRead(List<NamedFile> files, Notation notation) {
        named = new Lazy<>(() -> files.stream()
                .flatMap(file -> orNothing(() -> Stream.of(Contents.of(file, notation))))
                .toList());
        rowSums = new Lazy<>(() -> named.get().stream()
                .flatMap(contents -> orNothing(() -> Stream.of(contents.rowSums())))
                .flatMapToLong(sums -> sums)
                .sorted()
                .toArray());
    }

    /** A fault in such a file is reported when it is read. */
    private static <T> Stream<T> orNothing(Supplier<Stream<T>> look) {
        try {
            return look.get();
        } catch (InputException unreadable) {
            return Stream.empty();
        }
    }

    /** Those of a file that is read for its plain name. */
    void add(Set<Schema> tables) {
        added.addAll(tables);
    }

    /** Without those that were added. */
    boolean hasNamed(Set<Schema> tables) {
        return named.get().stream().anyMatch(contents -> !Collections.disjoint(contents.tables(), tables));
    }

    boolean hasAnyOf(Set<Schema> tables) {
        return !Collections.disjoint(added, tables) || hasNamed(tables);
    }

    boolean holdsAllRowsOf(Contents other) {
        return !other.sheets().isEmpty() && other.rowSums().allMatch(this::holds);
    }

    /** Any beside the headers, as an earlier state of the same table would. */
    boolean sharesRowsWith(Contents other) {
        return other.rowSums().filter(this::holds).count() > other.sheets().size();
    }

    private boolean holds(long rowSum) {
        return Arrays.binarySearch(rowSums.get(), rowSum) >= 0;
    }
}
