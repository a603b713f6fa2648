package org.gastariff.internal.app.workbench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gastariff.internal.app.workbench.DraftFile.Edit;
import org.gastariff.internal.base.Sha256;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.report.Json;

/**
 * The edits that are not saved yet. Whoever changes it says what they have seen of it, and is refused if that is out of
 * date, so no edit replaces another unseen. Thread-safe.
 */
final class Draft {
    private static final String ABSENT = "absent";

    private final Folders folders;
    private final DraftFile file;

    Draft(Folders folders) {
        this.folders = folders;
        this.file = new DraftFile(folders.draftFile());
    }

    private static String versionOf(Optional<byte[]> bytes) {
        return bytes.map(Sha256::of).orElse(ABSENT);
    }

    private static String textOf(Optional<byte[]> bytes) {
        return bytes.map(Text::decoded).orElse("");
    }

    /** What a page quotes back to say which text it has seen. */
    static String stampOf(String text) {
        return new Sha256().add(text).hex();
    }

    static void requireSeen(String path, String text, String seen) {
        if (!seen.equals(stampOf(text))) {
            throw new Refusal(Refusal.CONFLICT, path + " has been changed in another tab or program.");
        }
    }

    private Edit current(Map<String, Edit> edits, String path) throws IOException {
        Optional<byte[]> saved = folders.read(path);
        return edits.getOrDefault(path, new Edit(textOf(saved), versionOf(saved)));
    }

    synchronized Map<String, Object> open(String path) throws IOException {
        Edit edit = current(file.read(), path);
        return Json.object("text", edit.text(), "base", edit.base(), "seen", stampOf(edit.text()));
    }

    /** An empty {@code seen} replaces whatever is there, and an empty {@code base} stands for the current one. */
    synchronized void put(String path, String text, String base, String seen) throws IOException {
        SortedMap<String, Edit> edits = file.read();
        Edit before = current(edits, path);
        if (!seen.isEmpty()) {
            requireSeen(path, before.text(), seen);
        }
        put(edits, path, new Edit(text.replace("\r\n", "\n"), base.isEmpty() ? before.base() : base));
        file.write(edits);
    }

    private void put(Map<String, Edit> edits, String path, Edit edit) throws IOException {
        if (folders.read(path).map(Text::decoded).equals(Optional.of(edit.text()))) {
            edits.remove(path);
        } else {
            edits.put(path, edit);
        }
    }

    /** All or none of some texts, which were worked out from those in {@code from}. */
    synchronized void putAll(Map<String, String> texts, Map<String, String> from) throws IOException {
        SortedMap<String, Edit> edits = file.read();
        for (Map.Entry<String, String> text : texts.entrySet()) {
            Edit before = current(edits, text.getKey());
            requireSeen(text.getKey(), before.text(), stampOf(from.getOrDefault(text.getKey(), "")));
            put(edits, text.getKey(), new Edit(text.getValue(), before.base()));
        }
        file.write(edits);
    }

    synchronized void discard(String path, String reviewed) throws IOException {
        requireReviewed(reviewed);
        SortedMap<String, Edit> edits = file.read();
        edits.remove(path);
        file.write(edits);
    }

    synchronized void discardAll(String reviewed) throws IOException {
        requireReviewed(reviewed);
        file.write(new TreeMap<>());
    }

    /** Lets the edit replace a file that has changed on disk. */
    synchronized void overrule(String path, String reviewed) throws IOException {
        requireReviewed(reviewed);
        SortedMap<String, Edit> edits = file.read();
        put(edits, path, new Edit(current(edits, path).text(), versionOf(folders.read(path))));
        file.write(edits);
    }

    synchronized SortedMap<String, String> over(SortedMap<String, String> saved) throws IOException {
        var texts = new TreeMap<>(saved);
        file.read().forEach((path, edit) -> texts.put(path, edit.text()));
        return texts;
    }

    /** The changes, with a stamp for all of them. */
    synchronized Map<String, Object> state() throws IOException {
        List<Map<String, Object>> changes = new ArrayList<>();
        for (Map.Entry<String, Edit> edit : file.read().entrySet()) {
            Optional<byte[]> saved = readUnlessLinked(edit.getKey());
            changes.add(Json.object(
                    "path", edit.getKey(),
                    "before", textOf(saved),
                    "after", edit.getValue().text(),
                    "created", saved.isEmpty(),
                    "conflict", !versionOf(saved).equals(edit.getValue().base())));
        }
        return Json.object("changes", changes, "stamp", stampOf(Json.text(changes)), "warning", file.warning());
    }

    private void requireReviewed(String stamp) throws IOException {
        if (!stamp.isEmpty() && !stamp.equals(state().get("stamp"))) {
            throw new Refusal(
                    Refusal.CONFLICT,
                    "The draft has been changed in another tab or program, so nothing was done. Look it over again.");
        }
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
    synchronized void save(String reviewed) throws IOException {
        requireReviewed(reviewed);
        SortedMap<String, Edit> edits = file.read();
        Map<String, Optional<byte[]>> before = new LinkedHashMap<>();
        for (Map.Entry<String, Edit> edit : edits.entrySet()) {
            Optional<byte[]> saved = folders.read(edit.getKey());
            if (!versionOf(saved).equals(edit.getValue().base())) {
                throw new Refusal(
                        Refusal.CONFLICT,
                        edit.getKey() + " has changed on disk since you began to edit it, so nothing was saved.");
            }
            before.put(edit.getKey(), saved);
        }
        Map<String, Optional<byte[]>> replaced = new LinkedHashMap<>();
        try {
            for (Map.Entry<String, Optional<byte[]>> old : before.entrySet()) {
                String text = requireNonNull(edits.get(old.getKey())).text();
                folders.write(old.getKey(), Text.savedLike(old.getValue().orElse(new byte[0]), text));
                replaced.put(old.getKey(), old.getValue());
            }
        } catch (IOException | Refusal failure) {
            for (Map.Entry<String, Optional<byte[]>> old : replaced.entrySet()) {
                if (old.getValue().isPresent()) {
                    folders.write(old.getKey(), old.getValue().get());
                } else {
                    folders.delete(old.getKey());
                }
            }
            throw failure;
        }
        file.write(new TreeMap<>());
    }
}
