package org.gastariff.internal.app.workbench;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gastariff.internal.app.workbench.DraftFile.Edit;
import org.gastariff.internal.report.Json;

/** What can be undone and redone in the draft. The page names a history for each grid, so that they are undone apart. */
final class History {
    private static final int MOST_STEPS = 200;

    /** The edits of some files, before and after. A file that was as saved has none. */
    private record Step(List<String> paths, Map<String, Edit> before, Map<String, Edit> after) {}

    private final Map<String, Deque<Step>> done = new HashMap<>();
    private final Map<String, Deque<Step>> undone = new HashMap<>();

    /** Nothing is kept for a history without a name. */
    void add(String name, Map<String, Edit> before, Map<String, Edit> after) {
        List<String> paths = Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(path -> !Objects.equals(before.get(path), after.get(path)))
                .toList();
        if (!name.isEmpty() && !paths.isEmpty()) {
            undone.remove(name);
            push(done, name, new Step(paths, among(paths, before), among(paths, after)));
        }
    }

    private static Map<String, Edit> among(List<String> paths, Map<String, Edit> edits) {
        Map<String, Edit> some = new HashMap<>(edits);
        some.keySet().retainAll(paths);
        return some;
    }

    private static void push(Map<String, Deque<Step>> histories, String name, Step step) {
        Deque<Step> steps = histories.computeIfAbsent(name, unused -> new ArrayDeque<>());
        steps.push(step);
        if (steps.size() > MOST_STEPS) {
            steps.removeLast();
        }
    }

    void undo(String name, Map<String, Edit> edits) {
        reverse(name, done, undone, edits);
    }

    void redo(String name, Map<String, Edit> edits) {
        reverse(name, undone, done, edits);
    }

    private static void reverse(
            String name, Map<String, Deque<Step>> from, Map<String, Deque<Step>> to, Map<String, Edit> edits) {
        Deque<Step> steps = from.get(name);
        if (steps == null) {
            return;
        }
        Step step = steps.getFirst();
        for (String path : step.paths) {
            if (!Objects.equals(edits.get(path), step.after.get(path))) {
                throw new Refusal(
                        Refusal.CONFLICT,
                        path + " has been changed elsewhere since, and that change would be lost. Nothing was done.");
            }
        }
        step.paths.forEach(edits::remove);
        edits.putAll(step.before);
        steps.pop();
        from.values().removeIf(Deque::isEmpty);
        push(to, name, new Step(step.paths, step.after, step.before));
    }

    void clear() {
        done.clear();
        undone.clear();
    }

    /** The names of the histories that have something to undo, and to redo. */
    Map<String, Object> state() {
        return Json.object("undo", List.copyOf(done.keySet()), "redo", List.copyOf(undone.keySet()));
    }
}
