package org.gastariff.internal.input;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.io.packed.Unpacking;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.NamedFile;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.io.table.Schema;

/**
 * Decides about each file in an input's folders and archives. One that could change the money is read if its name is
 * clear, and else refused. The others get a notice at most.
 */
final class FileChoice {

    /**
     * A file that may be read.
     *
     * @param source the file that holds it, or is it
     * @param path below the folder or archive that was named
     * @param vouchedFor whether it lies in an archive that was named
     */
    private record Found(Path source, NamedFile file, String path, boolean vouchedFor) {
        boolean isInTablesFolder() {
            return FileName.of(path.substring(0, path.lastIndexOf('/') + 1)).isPlain();
        }

        /** Whether its place says that it is input, whatever its own name. */
        boolean isAmongInput() {
            return vouchedFor || isInTablesFolder();
        }

        boolean endsWith(String ending) {
            return Text.folded(path).endsWith(ending);
        }
    }

    private final List<Found> chosen = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<Found> others = new ArrayList<>();
    private final Map<Path, String> archives = new LinkedHashMap<>();
    private final Map<Found, InputException> unreadable = new LinkedHashMap<>();
    private final Map<NamedFile, Fault> unclearFlows = new LinkedHashMap<>();
    private final Notation notation;
    private final Faults faults;
    private final Notices notices;

    FileChoice(Notation notation, Faults faults, Notices notices) {
        this.notation = notation;
        this.faults = faults;
        this.notices = notices;
    }

    /** A file that the user has named. */
    void addNamed(Path source, Supplier<NamedFile> opener) {
        try {
            addUnpacked(source, opener.get());
        } catch (InputException refusal) {
            faults.addAll(refusal);
        }
    }

    private void addUnpacked(Path source, NamedFile file) {
        List<NamedFile> inside = Unpacking.filesIn(file);
        if (inside.size() == 1) {
            chosen.add(new Found(source, inside.get(0), "", true));
            return;
        }
        // The name of a folder that was zipped says as little as that of an input's folder.
        String first = inside.get(0).name();
        String top = first.substring(0, first.indexOf('/', file.name().length() + 1) + 1);
        int from =
                !top.isEmpty() && inside.stream().allMatch(each -> each.name().startsWith(top))
                        ? top.length()
                        : file.name().length() + 1;
        inside.forEach(each -> add(new Found(source, each, each.name().substring(from), true)));
        archives.put(source, file.name());
    }

    /** A file at this path below a folder that the user has named. */
    void addFromFolder(Path source, String path, Supplier<NamedFile> opener) {
        FileName name = FileName.of(path);
        if (name.isSetAside()) {
            noteSetAside(source.toString(), path);
        } else if (name.table() != null || FileName.hasKnownEnding(path)) {
            try {
                NamedFile file = opener.get();
                Unpacking.filesIn(file)
                        .forEach(each -> add(new Found(
                                source,
                                each,
                                path + each.name().substring(file.name().length()),
                                false)));
            } catch (InputException refusal) {
                unreadable.put(
                        new Found(source, new NamedFile(source.toString(), Content.of(new byte[0])), path, false),
                        refusal);
            }
        }
    }

    /** A folder that cannot be listed, at this path below one that the user has named. */
    void addUnlisted(String path, InputException refusal) {
        if (FileName.of(path).hasOtherWords()) {
            Fault fault = refusal.faults().get(0);
            leave(fault.place().file(), "it " + fault.cause());
        } else {
            faults.addAll(refusal);
        }
    }

    private void add(Found found) {
        if (FileName.of(found.path).isSetAside()) {
            noteSetAside(found.file.name(), found.path);
        } else {
            (FileName.isExact(found.path) && !found.endsWith(".xls") ? chosen : others).add(found);
        }
    }

    private void noteSetAside(String shown, String path) {
        if (!FileName.hasKnownEnding(path)) {
            return;
        }
        String why = "its name marks it as a backup, a plan or the like; name it as input to have it read";
        if (path.contains("/")) {
            // A folder of backups gets one notice.
            notices.add(NoticeKind.FILE_LEFT_ALONE, Place.of(shown), "left alone, as " + why);
        } else {
            leave(shown, why);
        }
        FileName name = FileName.of(path);
        if (name.isCopy()) {
            doubt(
                    name,
                    table -> new Doubt(
                            table,
                            unclear(shown, "is named as a copy of " + table.name() + ", which the input lacks")));
        }
    }

    private static Fault unclear(String shown, String cause) {
        return Fault.at(
                Place.of(shown),
                "this " + cause,
                "Name it as input to have it read; if it is no input, move it or add 'old' to its name.");
    }

    /** Once all files are added. Those with plain names go first, as they bear on the rest. */
    void decide() {

        var read = new TablesRead(chosen.stream().map(Found::file).toList(), notation);
        Set<String> stems = new HashSet<>();
        chosen.forEach(found -> stems.add(stemOf(found.file)));
        others.sort(Comparator.comparing(found -> !FileName.of(found.path).isPlain()));
        for (Found found : others) {
            try {
                decide(found, Contents.of(found.file, notation), read);
                stems.add(stemOf(found.file));
            } catch (InputException refusal) {
                unreadable.put(found, refusal);
            }
        }
        unreadable.forEach((found, refusal) -> decideUnread(found, refusal, stems.contains(stemOf(found.file))));
        archives.forEach((source, name) -> requireFiles(source, name, "archive"));
    }

    void requireFilesIn(Path folder) {
        requireFiles(folder, folder.toString(), "folder");
    }

    private void requireFiles(Path source, String name, String what) {
        if (sourcesIn(source).isEmpty() && faults.isEmpty()) {
            faults.add(Fault.at(
                    Place.of(name),
                    Schemas.ALL.stream()
                            .map(Schema::name)
                            .collect(joining(".csv, ", "the " + what + " holds none of the tables ", ".csv")),
                    "A file with another name is read when you name it as input."));
        }
    }

    /** The files on disk in this folder from which something is read. */
    List<Path> sourcesIn(Path folder) {
        Path whole = folder.toAbsolutePath().normalize();
        return chosen.stream()
                .map(Found::source)
                .filter(source -> source.toAbsolutePath().normalize().startsWith(whole))
                .toList();
    }

    /** What is to be read. The doubts about the rest go to the context. */
    List<NamedFile> files(ReadingContext context) {
        context.doubts().addAll(doubts);
        unclearFlows.forEach((file, fault) -> {
            if (isOfOtherMonths(file, context)) {
                leave(file.name(), "none of its flows is in the months to bill");
            } else {
                faults.add(fault);
            }
        });
        return chosen.stream().map(Found::file).toList();
    }

    private static boolean isOfOtherMonths(NamedFile flows, ReadingContext context) {
        if (context.options().billed().equals(Days.ALL)) {
            return false;
        }
        var trial = new ReadingContext(context.catalog(), context.options(), new Faults(), new Notices());
        List<Party> parties = Portfolio.ofTables(InputFile.open(List.of(flows), trial), trial, list -> {})
                .parties();
        return trial.faults().isEmpty()
                && parties.stream().allMatch(party -> party.series().isEmpty());
    }

    private static String stemOf(NamedFile file) {
        String name = file.name();
        return name.substring(0, Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
                + Text.folded(NamedFile.stemOf(name));
    }

    private void decide(Found found, Contents contents, TablesRead read) {
        switch (contents.kind()) {
            case TABLES, EXPORT -> decideTables(found, contents, read);
            case NO_INPUT -> leave(found.file.name(), "it holds no input");
            case SERIES -> decideUnknown(found, true);
            case UNKNOWN -> decideUnknown(found, false);
        }
    }

    private void decideUnknown(Found found, boolean isSeries) {
        FileName name = FileName.of(found.path);
        boolean hasEnding = FileName.hasKnownEnding(found.path);
        boolean isTable = isSeries || (hasEnding && !found.endsWith(".txt"));
        if ((name.isPlain() && hasEnding)
                || (isSeries && name.table() != null)
                || (isTable && found.isInTablesFolder())) {
            // Reading it says what its header lacks.
            chosen.add(found);
        } else if (isTable) {
            Schema meant = name.table() == null && (isSeries || found.vouchedFor) ? Schemas.FLOWS : name.table();
            if (meant != null) {
                doubts.add(Doubt.ofHeadings(found.file.name(), meant));
            }
            leave(found.file.name(), "it has no header of a known table");
        }
    }

    private void decideTables(Found found, Contents contents, TablesRead read) {
        String shown = found.file.name();
        String held = contents.tables().stream().map(Schema::name).collect(joining(" and "));
        boolean plain = FileName.of(found.path).isPlain() && FileName.hasKnownEnding(found.path);
        boolean rivalled = read.hasAnyOf(contents.tables());
        Fault unclear = unclear(shown, "holds " + held + ", but its name does not show whether they are to be billed");
        if (contents.kind() == Contents.Kind.EXPORT
                && !notation.supplied().containsKey("shipper")
                && (rivalled || !plain)) {
            doubts.add(new Doubt(Schemas.FLOWS, unclear));
            leave(shown, "it is a published export, and no shipper is given for it");
        } else if (rivalled && read.holdsAllRowsOf(contents)) {
            leave(shown, "all its rows are in the files that are read");
        } else if (plain ? isSequel(contents, read) : found.isAmongInput() && !rivalled) {
            chosen.add(found);
            read.add(plain ? contents.tables() : Set.of());
            if (!found.vouchedFor) {
                notices.add(NoticeKind.FILE_READING, Place.of(shown), "read as " + held + ", by its name and header");
            }
        } else if (contents.holdsOnlyFlows()) {
            unclearFlows.put(found.file, unclear);
        } else {
            faults.add(unclear);
        }
    }

    /**
     * Whether a table with a date in its name adds to the one without, and is no earlier state of it. Flows may overlap,
     * as an hour counts once. Of trades and parameters, which have no ids, it cannot be told.
     */
    private static boolean isSequel(Contents contents, TablesRead read) {
        return contents.holdsOnlyFlows()
                || !read.hasNamed(contents.tables())
                || (Collections.disjoint(contents.tables(), List.of(Schemas.TRADES, Schemas.PARAMETERS))
                        && !read.sharesRowsWith(contents));
    }

    /** Only its name says what it holds. With a twin, it is what that was saved or unpacked from. */
    private void decideUnread(Found found, InputException refusal, boolean hasTwin) {
        FileName name = FileName.of(found.path);
        boolean isPrint = found.endsWith(".pdf");
        if (!FileName.hasKnownEnding(found.path)
                && !(isPrint
                        && FileName.of(found.path.substring(0, found.path.lastIndexOf('.')))
                                .isPlain())) {
            return;
        }
        Fault fault = refusal.faults().get(0);
        // A PDF or XML is more often an invoice.
        boolean isInput = (!name.hasOtherWords() && (name.table() != null || FileName.isArchive(found.path)))
                || (found.isAmongInput() && !isPrint && !found.endsWith(".xml"));
        if (isInput && !hasTwin) {
            faults.addAll(refusal);
            return;
        }
        if (!hasTwin) {
            doubt(name, table -> new Doubt(table, fault));
        }
        leave(found.file.name(), "it cannot be read: " + fault.cause());
    }

    private void doubt(FileName name, Function<Schema, Doubt> doubt) {
        Stream.ofNullable(name.table()).map(doubt).forEach(doubts::add);
    }

    private void leave(String name, String why) {
        notices.addApart(NoticeKind.FILE_LEFT_ALONE, Place.of(name), "left alone, as " + why);
    }
}
