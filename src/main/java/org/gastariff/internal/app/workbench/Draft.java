package org.gastariff.internal.app.workbench;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.internal.app.workbench.DraftFile.Edit;
import org.gastariff.internal.base.Sha256;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.report.Json;

/**
 * The edits that are not saved yet. Whoever changes it says what they have seen of it, and is refused if that is out of
 * date, so no edit replaces another unseen. Thread-safe.
 */
final class Draft {
    /** Changes the edits, by path. */
    private interface Change {
        void apply(Map<String, Edit> edits) throws IOException;
    }

    private final History history = new History();

    private final Folders folders;
    private final DraftFile file;

    Draft(Folders folders) {
        this.folders = folders;
        this.file = new DraftFile(folders.draftFile());
    }

    private static String versionOf(Optional<byte[]> bytes) {
        return bytes.map(Sha256::of).orElse(DraftFile.ABSENT);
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

    private static String textOf(Edit edit) {
        return requireNonNullElse(edit.text(), "");
    }

    private Edit current(Map<String, Edit> edits, String path) throws IOException {
        Optional<byte[]> saved = folders.read(path);
        return edits.getOrDefault(path, Edit.of(saved.map(Text::decoded).orElse(null), versionOf(saved)));
    }

    synchronized Map<String, Object> open(String path) throws IOException {
        Edit edit = current(file.read(), path);
        return Json.object("text", textOf(edit), "base", edit.base(), "seen", stampOf(textOf(edit)));
    }

    /** All of the change or none, as one step of the history of this name. */
    private synchronized void change(String historyName, Change change) throws IOException {
        SortedMap<String, Edit> before = file.read();
        var after = new TreeMap<>(before);
        change.apply(after);
        file.write(after);
        history.add(historyName, before, after);
    }

    /** An empty {@code seen} replaces whatever is there, and an empty {@code base} stands for the current one. */
    void put(String path, String text, String base, String seen) throws IOException {
        change("", edits -> {
            Edit before = current(edits, path);
            if (!seen.isEmpty()) {
                requireSeen(path, textOf(before), seen);
            }
            String typed = text.replace("\r\n", "\n");
            put(edits, path, base.isEmpty() || base.equals(before.base()) ? before.with(typed) : Edit.of(typed, base));
        });
    }

    private void put(Map<String, Edit> edits, String path, Edit edit) throws IOException {
        if (folders.read(path).map(Text::decoded).equals(Optional.ofNullable(edit.text()))) {
            edits.remove(path);
        } else {
            edits.put(path, edit);
        }
    }

    /** What an answer moves and writes, which was worked out from the texts in {@code from}. */
    void apply(Answer answer, Map<String, String> from, String historyName) throws IOException {
        change(historyName, edits -> {
            for (String path : Stream.of(
                            answer.moves().keySet(),
                            answer.moves().values(),
                            answer.writes().keySet())
                    .flatMap(Collection::stream)
                    .filter(each -> !each.equals(Answer.NOWHERE))
                    .toList()) {
                requireSeen(path, textOf(current(edits, path)), stampOf(from.getOrDefault(path, "")));
            }
            for (Map.Entry<String, String> move : answer.moves().entrySet()) {
                move(edits, move.getKey(), move.getValue());
            }
            for (Map.Entry<String, String> text : answer.writes().entrySet()) {
                put(edits, text.getKey(), current(edits, text.getKey()).with(text.getValue()));
            }
        });
    }

    private void move(Map<String, Edit> edits, String from, String to) throws IOException {
        Edit moved = current(edits, from);
        put(edits, from, Edit.of(null, moved.base()));
        if (!to.equals(Answer.NOWHERE)) {
            boolean isNew = moved.base().equals(DraftFile.ABSENT);
            Edit there = Edit.of(moved.text(), current(edits, to).base());
            put(
                    edits,
                    to,
                    !there.base().equals(DraftFile.ABSENT)
                            ? there
                            : new Edit(
                                    moved.text(),
                                    there.base(),
                                    isNew ? moved.made() : there.made(),
                                    isNew ? moved.renamedFrom() : from));
        }
    }

    /** The saved file whose place this one takes, unless that is back. */
    private static Optional<String> formerPathOf(Edit edit, Map<String, Edit> edits) {
        return Optional.of(edit.renamedFrom())
                .filter(path -> edits.containsKey(path) && edits.get(path).text() == null);
    }

    /** A file goes back to what it was: as saved, under its old name, or, if it is new, as it was made. */
    void discard(String path, String reviewed, String historyName) throws IOException {
        change(historyName, edits -> {
            requireReviewed(reviewed);
            Edit edit = edits.remove(path);
            if (edit != null) {
                Optional<String> former = formerPathOf(edit, edits);
                former.ifPresent(edits::remove);
                if (former.isEmpty()
                        && edit.base().equals(DraftFile.ABSENT)
                        && readUnlessLinked(path).isEmpty()) {
                    edits.put(path, edit.with(edit.made()));
                }
            }
        });
    }

    /** Everything of one list, new files too; of all lists if its id is empty. */
    void discardAll(String list, String reviewed, String historyName) throws IOException {
        change(historyName, edits -> {
            requireReviewed(reviewed);
            edits.keySet().removeIf(path -> list.isEmpty() || path.split("/", -1)[1].equals(list));
        });
    }

    /** Lets the edit replace a file that has changed on disk. */
    void overrule(String path, String reviewed) throws IOException {
        change("", edits -> {
            requireReviewed(reviewed);
            put(edits, path, Edit.of(current(edits, path).text(), versionOf(folders.read(path))));
        });
    }

    void undo(String historyName) throws IOException {
        change("", edits -> history.undo(historyName, edits));
    }

    void redo(String historyName) throws IOException {
        change("", edits -> history.redo(historyName, edits));
    }

    synchronized SortedMap<String, String> over(SortedMap<String, String> saved) throws IOException {
        var texts = new TreeMap<>(saved);
        file.read().forEach((path, edit) -> texts.compute(path, (same, old) -> edit.text()));
        return texts;
    }

    /** The changes, with a stamp for all of them. */
    synchronized Map<String, Object> state() throws IOException {
        SortedMap<String, Edit> edits = file.read();
        List<Map<String, Object>> changes = new ArrayList<>();
        for (Map.Entry<String, Edit> entry : edits.entrySet()) {
            Edit edit = entry.getValue();
            Optional<byte[]> saved = readUnlessLinked(entry.getKey());
            Optional<String> former = formerPathOf(edit, edits);
            boolean isNew = saved.isEmpty() && former.isEmpty();
            changes.add(Json.object(
                    "path",
                    entry.getKey(),
                    "before",
                    isNew ? edit.made() : textOf(saved.isEmpty() ? readUnlessLinked(former.orElseThrow()) : saved),
                    "after",
                    textOf(edit),
                    "created",
                    isNew,
                    "deleted",
                    edit.text() == null,
                    "renamed_from",
                    former.orElse(""),
                    "conflict",
                    !versionOf(saved).equals(edit.base())));
        }
        return Json.object(
                "changes",
                changes,
                "stamp",
                stampOf(Json.text(changes)),
                "warning",
                file.warning(),
                "history",
                history.state());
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
                replace(
                        old.getKey(),
                        Optional.ofNullable(text)
                                .map(kept -> Text.savedLike(old.getValue().orElse(new byte[0]), kept)));
                replaced.put(old.getKey(), old.getValue());
            }
        } catch (IOException | Refusal failure) {
            for (Map.Entry<String, Optional<byte[]>> old : replaced.entrySet()) {
                replace(old.getKey(), old.getValue());
            }
            throw failure;
        }
        file.write(new TreeMap<>());
        history.clear();
    }

    private void replace(String path, Optional<byte[]> content) throws IOException {
        if (content.isPresent()) {
            folders.write(path, content.get());
        } else {
            folders.delete(path);
        }
    }
}
