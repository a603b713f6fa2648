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
    private static final String TEXT = "text ";
    private static final String BASE = "base ";

    /** {@code base} is the version of the saved file on which the edit was made. */
    record Edit(String text, String base) {}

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
            if (key.startsWith(TEXT) && Folders.isAllowed(path)) {
                edits.put(path, new Edit(stored.getProperty(key), stored.getProperty(BASE + path, "")));
            }
        }
        return edits;
    }

    /** Work goes on in memory where the folder cannot be written. */
    void write(SortedMap<String, Edit> edits) {
        var stored = new Properties();
        edits.forEach((path, edit) -> stored.putAll(Map.of(TEXT + path, edit.text, BASE + path, edit.base)));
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
