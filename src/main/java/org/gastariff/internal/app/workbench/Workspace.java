package org.gastariff.internal.app.workbench;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.runtime.drools.Backend;
import org.gastariff.internal.runtime.engine.Engine;

/** The lists and scenarios that a question is about. */
record Workspace(Question question, Backend backend) {
    private static SortedMap<String, String> below(String folder, SortedMap<String, String> files) {
        var found = new TreeMap<String, String>();
        files.subMap(folder, folder + Character.MAX_VALUE)
                .forEach((path, text) -> found.put(path.substring(folder.length()), text));
        return found;
    }

    private static List<ListFiles> listsIn(SortedMap<String, String> files) {
        SortedMap<String, String> rules = below(Folders.RULES, files);
        return rules.keySet().stream()
                .map(path -> path.substring(0, path.indexOf('/')))
                .distinct()
                .sorted()
                .map(id -> new ListFiles(id, below(id + "/", rules)))
                .toList();
    }

    private static Optional<ListFiles> among(List<ListFiles> lists, String id) {
        return lists.stream().filter(list -> list.id().equals(id)).findFirst();
    }

    String field(String name) {
        return question.field(name);
    }

    List<ListFiles> drafted() {
        return listsIn(question.drafted());
    }

    List<ListFiles> saved() {
        return listsIn(question.saved());
    }

    Engine engine() {
        return Engine.of(drafted(), backend);
    }

    /** The draft of the list that the page shows. */
    ListFiles files() {
        return named(field("list"));
    }

    private ListFiles named(String id) {
        return among(drafted(), id)
                .orElseThrow(() -> BadValue.unknown(
                        id,
                        "a price list",
                        drafted().stream().map(ListFiles::id).toList()));
    }

    /** What it is compared with: another list, or else its saved version, if it has one. */
    Optional<ListFiles> older() {
        return field("against").isEmpty() ? among(saved(), field("list")) : Optional.of(named(field("against")));
    }

    ListFiles requiredOlder() {
        return older().orElseThrow(() -> new BadValue(
                field("list") + " has no saved version to compare with", "Choose a list under 'Compared with'."));
    }

    /** By path in the fixtures folder. */
    SortedMap<String, String> fixtures() {
        return below(Folders.FIXTURES, question.drafted());
    }

    /** Those of its texts that are not the draft's. */
    Map<String, String> writesOf(ListFiles files) {
        Map<String, String> writes = new TreeMap<>();
        files.texts().forEach((name, text) -> writes.put(Folders.RULES + files.pathOf(name), text));
        writes.entrySet().removeAll(question.drafted().entrySet());
        return writes;
    }
}
