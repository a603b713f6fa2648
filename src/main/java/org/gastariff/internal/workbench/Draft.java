package org.gastariff.internal.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gastariff.internal.base.Sha256;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.report.Json;

/** The edits that are not saved yet. They live in the server, so a reload of the page keeps them. Thread-safe. */
final class Draft {
    private static final String ABSENT = "absent";

    /** {@code base} is the version of the file on which the edit was made. */
    private record Edit(String text, String base) {}

    private final Folders folders;
    private final SortedMap<String, Edit> edits = new TreeMap<>();

    Draft(Folders folders) {
        this.folders = folders;
    }

    private static String versionOf(Optional<byte[]> bytes) {
        return bytes.map(Sha256::of).orElse(ABSENT);
    }

    private static String textOf(Optional<byte[]> bytes) {
        return bytes.map(Text::decoded).orElse("");
    }

    private Edit current(String path) throws IOException {
        Optional<byte[]> saved = folders.read(path);
        return edits.getOrDefault(path, new Edit(textOf(saved), versionOf(saved)));
    }

    synchronized Map<String, Object> open(String path) throws IOException {
        Edit edit = current(path);
        return Json.object("text", edit.text, "base", edit.base);
    }

    synchronized void put(String path, String text, String base) throws IOException {
        Optional<byte[]> saved = folders.read(path);
        String unix = text.replace("\r\n", "\n");
        if (unix.equals(textOf(saved))) {
            edits.remove(path);
        } else {
            edits.put(path, new Edit(unix, base));
        }
    }

    /** A file that is empty or absent first gets the opening. */
    synchronized void append(String path, String opening, String text) throws IOException {
        Edit before = current(path);
        put(path, (before.text.isBlank() ? opening : before.text.stripTrailing() + "\n\n") + text, before.base);
    }

    synchronized void discard(String path) {
        edits.remove(path);
    }

    synchronized SortedMap<String, String> over(SortedMap<String, String> saved) {
        var texts = new TreeMap<>(saved);
        edits.forEach((path, edit) -> texts.put(path, edit.text));
        return texts;
    }

    synchronized List<Map<String, Object>> changes() throws IOException {
        List<Map<String, Object>> changes = new ArrayList<>();
        for (Map.Entry<String, Edit> edit : edits.entrySet()) {
            Optional<byte[]> saved = readUnlessLinked(edit.getKey());
            changes.add(Json.object(
                    "path",
                    edit.getKey(),
                    "before",
                    textOf(saved),
                    "after",
                    edit.getValue().text,
                    "conflict",
                    !versionOf(saved).equals(edit.getValue().base)));
        }
        return changes;
    }

    /** A file that has become a link must still show as a conflict, so that its draft can be discarded. */
    private Optional<byte[]> readUnlessLinked(String path) throws IOException {
        try {
            return folders.read(path);
        } catch (Refusal linked) {
            return Optional.of(new byte[0]);
        }
    }

    /** All files or none: each is replaced atomically, and if one fails the earlier ones are put back. */
    synchronized void save() throws IOException {
        Map<String, Optional<byte[]>> before = new LinkedHashMap<>();
        for (Map.Entry<String, Edit> edit : edits.entrySet()) {
            Optional<byte[]> saved = folders.read(edit.getKey());
            if (!versionOf(saved).equals(edit.getValue().base)) {
                throw new Refusal(
                        Refusal.CONFLICT,
                        edit.getKey() + " has changed on disk since you began to edit it, so nothing was saved.");
            }
            before.put(edit.getKey(), saved);
        }
        Map<String, Optional<byte[]>> replaced = new LinkedHashMap<>();
        try {
            for (Map.Entry<String, Optional<byte[]>> file : before.entrySet()) {
                folders.write(
                        file.getKey(),
                        requireNonNull(edits.get(file.getKey())).text.getBytes(UTF_8));
                replaced.put(file.getKey(), file.getValue());
            }
        } catch (IOException | Refusal failure) {
            for (Map.Entry<String, Optional<byte[]>> file : replaced.entrySet()) {
                if (file.getValue().isPresent()) {
                    folders.write(file.getKey(), file.getValue().get());
                } else {
                    folders.delete(file.getKey());
                }
            }
            throw failure;
        }
        edits.clear();
    }
}
