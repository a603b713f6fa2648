package org.gastariff.internal.app.workbench;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The user's own files. They stay in memory, so a name is only ever a label. Thread-safe. */
final class Uploads {
    static final int MOST_BYTES = 64 << 20;
    private static final int MOST_FILES = 50;

    /** What a file is for. */
    enum Role {
        INPUT,
        INVOICE,
        MAPPING;

        static Role named(String word) {
            return word.isEmpty() ? INPUT : valueOf(word.toUpperCase(Locale.ROOT));
        }
    }

    /** The content is never changed. */
    @SuppressWarnings("ArrayRecordComponent")
    record Upload(Role role, String name, byte[] content) implements Serializable {}

    private List<Upload> files = List.of();

    synchronized List<Upload> all() {
        return files;
    }

    List<String> namesOf(Role role) {
        return all().stream()
                .filter(file -> file.role == role)
                .map(Upload::name)
                .sorted()
                .toList();
    }

    /** It replaces a file of the same name, and a mapping replaces any other. */
    synchronized void add(Upload added) {
        List<Upload> after = new ArrayList<>(files);
        after.removeIf(file -> file.role == added.role && (file.role == Role.MAPPING || file.name.equals(added.name)));
        after.add(added);
        if (after.size() > MOST_FILES
                || after.stream().mapToLong(file -> file.content.length).sum() > MOST_BYTES) {
            throw new Refusal(
                    Refusal.TOO_LARGE,
                    "The workbench holds at most " + MOST_FILES + " files and " + (MOST_BYTES >> 20)
                            + " MiB. The command line has no such limit.");
        }
        files = List.copyOf(after);
    }

    synchronized void replaceAll(List<Upload> others) {
        files = List.copyOf(others);
    }

    synchronized void remove(Role role, String name) {
        files = files.stream()
                .filter(file -> file.role != role || !file.name.equals(name))
                .toList();
    }
}
