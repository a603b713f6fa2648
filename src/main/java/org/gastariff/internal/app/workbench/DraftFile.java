package org.gastariff.internal.app.workbench;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gastariff.internal.base.AtomicFile;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/** Where the draft outlives the program. Its file is read for each use, so two workbenches on one folder share it. */
final class DraftFile {
    /** The version of a file that is not on disk. */
    static final String ABSENT = "absent";

    private static final String TEXT = "text ";
    private static final String DELETED = "deleted ";
    private static final String BASE = "base ";
    private static final String MADE = "made ";
    private static final String RENAMED = "renamed ";

    /**
     * What becomes of one file.
     *
     * @param text null if it is deleted
     * @param base the version of the saved file on which the edit was made
     * @param made the text with which a new file began, such as a copy's; empty for any other
     * @param renamedFrom the saved file whose place it takes, or empty
     */
    record Edit(@Nullable String text, String base, String made, String renamedFrom) {
        static Edit of(@Nullable String text, String base) {
            return new Edit(text, base, text != null && base.equals(ABSENT) ? text : "", "");
        }

        Edit with(String other) {
            return text == null ? of(other, base) : new Edit(other, base, made, renamedFrom);
        }
    }

    private final Path file;

    /** What could not be written; null while the file is up to date. */
    private @Nullable SortedMap<String, Edit> unwritten;

    private String trouble = "";

    DraftFile(Path file) {
        this.file = file;
    }

    /** By path. */
    SortedMap<String, Edit> read() throws IOException {
        if (unwritten != null) {
            return new TreeMap<>(unwritten);
        }
        var stored = new Properties();
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            try {
                stored.load(new StringReader(Files.readString(file)));
            } catch (IllegalArgumentException | CharacterCodingException damaged) {
                throw new Refusal(
                        Refusal.UNPROCESSABLE,
                        "The draft in " + file + " is damaged. Move that file away to start afresh.");
            }
        }
        var edits = new TreeMap<String, Edit>();
        for (String key : stored.stringPropertyNames()) {
            String path = key.substring(key.indexOf(' ') + 1);
            if ((key.startsWith(TEXT) || key.startsWith(DELETED)) && Folders.isAllowed(path)) {
                Edit edit = Edit.of(stored.getProperty(TEXT + path), stored.getProperty(BASE + path, ""));
                edits.put(
                        path,
                        new Edit(
                                edit.text,
                                edit.base,
                                stored.getProperty(MADE + path, edit.made),
                                stored.getProperty(RENAMED + path, "")));
            }
        }
        return edits;
    }

    /** Work goes on in memory where the folder cannot be written. */
    void write(SortedMap<String, Edit> edits) {
        var stored = new Properties();
        edits.forEach((path, edit) -> {
            stored.put(BASE + path, edit.base);
            stored.putAll(edit.text == null ? Map.of(DELETED + path, "") : Map.of(TEXT + path, edit.text));
            if (!edit.made.equals(Edit.of(edit.text, edit.base).made)) {
                stored.put(MADE + path, edit.made);
            }
            if (!edit.renamedFrom.isEmpty()) {
                stored.put(RENAMED + path, edit.renamedFrom);
            }
        });
        try {
            if (edits.isEmpty() || Files.isSymbolicLink(file)) {
                Files.deleteIfExists(file);
            }
            if (!edits.isEmpty()) {
                var text = new StringWriter();
                stored.store(text, "The edits in gastariff's workbench that are not saved yet");
                AtomicFile.write(file, text.toString());
            }
            unwritten = null;
        } catch (IOException failure) {
            unwritten = edits;
            trouble = Text.reasonOf(failure);
        }
    }

    /** Empty if all is well. */
    String warning() {
        return unwritten == null || unwritten.isEmpty()
                ? ""
                : "The draft cannot be written to " + file + " (" + trouble
                        + "), and will be lost if the workbench stops.";
    }
}
