package org.gastariff.internal.lists;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gastariff.fault.Place;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.Sha256;
import org.gastariff.internal.base.Text;

/**
 * The text of one list's folder.
 *
 * @param texts by file name, with Unix line ends
 */
public record ListFiles(String id, SortedMap<String, String> texts) {
    public static final String DESCRIPTOR = "list.yaml";
    public static final String POINTS = "points.csv";
    public static final String ALIASES = "aliases.csv";

    public static boolean isRuleFile(String name) {
        String lower = Text.folded(name);
        return !name.startsWith(".")
                && !name.startsWith("~")
                && (lower.endsWith(".drl") || lower.endsWith(".csv") || name.equals(DESCRIPTOR));
    }

    /** A file's name in messages and explanations: relative to the rules folder, so the same on every machine. */
    public String pathOf(String name) {
        return id + "/" + name;
    }

    public String text(String name) {
        String text = texts.get(name);
        if (text == null) {
            throw new RuleException(Place.of(pathOf(name)), "the file is missing", "Every list's folder needs one.");
        }
        return text;
    }

    public List<String> namesEndingIn(String extension) {
        return texts.keySet().stream()
                .filter(name -> Text.folded(name).endsWith(extension))
                .toList();
    }

    public ListFiles with(String name, String text) {
        var changed = new TreeMap<>(texts);
        changed.put(name, text);
        return new ListFiles(id, changed);
    }

    public String fingerprint() {
        var sum = new Sha256().add(id);
        texts.forEach((name, text) -> sum.add(name).add(text));
        return sum.hex();
    }
}
