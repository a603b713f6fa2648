package org.gastariff.internal.lists;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.fault.Place;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.Sha256;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Yaml;

/**
 * The text of one list's folder.
 *
 * @param texts by file name, with Unix line ends
 */
public record ListFiles(String id, SortedMap<String, String> texts) {
    public static final String DESCRIPTOR = "list.yaml";
    public static final String POINTS = "points.csv";
    public static final String ALIASES = "aliases.csv";

    public static final String UNCHECKED =
            "unchecked: true  # Remove this line once every figure has been checked against the printed list.";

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

    /** With a key of list.yaml set to a value. Comments and layout stay elsewhere. */
    public ListFiles setting(String key, String value) {
        return withLine(key, key + (value.startsWith("\n") ? ":" : ": ") + value);
    }

    /** Whether it has the key for several operators. */
    public boolean namesOperators() {
        return Yaml.parse(pathOf(DESCRIPTOR), text(DESCRIPTOR))
                .find(ListKey.OPERATORS.word())
                .isPresent();
    }

    public ListFiles unchecked() {
        return withLine("unchecked", UNCHECKED);
    }

    public ListFiles checked() {
        return without(ListKey.UNCHECKED);
    }

    /** Without a key of list.yaml that stands on one line. */
    public ListFiles without(ListKey key) {
        return with(DESCRIPTOR, text(DESCRIPTOR).replaceFirst("(?m)^" + key.word() + ":.*\\n?", ""));
    }

    private ListFiles withLine(String key, String line) {
        String text = text(DESCRIPTOR);
        Matcher old = Pattern.compile("(?m)^" + Pattern.quote(key) + ":.*(\\n[ \\t-].*)*")
                .matcher(text);
        String quoted = Matcher.quoteReplacement(line);
        return with(
                DESCRIPTOR,
                old.find() ? old.replaceFirst(quoted) : text.replaceFirst("(?m)^(?=operators?:)", quoted + "\n"));
    }

    /** With an entry, indented by two, at the end of a section of list.yaml, unless that has one of the name. */
    public ListFiles declaring(String section, String name, String entry) {
        String text = text(DESCRIPTOR).stripTrailing() + "\n";
        if (Yaml.parse(pathOf(DESCRIPTOR), text).entriesOf(section).containsKey(name)) {
            return this;
        }
        Matcher old = Pattern.compile("(?m)^" + section + ":[ \\t]*(?:#.*)?\\n(?:\\n*[ \\t].*\\n)*+")
                .matcher(text);
        return with(
                DESCRIPTOR,
                old.find()
                        ? text.substring(0, old.end()) + entry + text.substring(old.end())
                        : text + "\n" + section + ":\n" + entry);
    }

    public String fingerprint() {
        var sum = new Sha256().add(id);
        texts.forEach((name, text) -> sum.add(name).add(text));
        return sum.hex();
    }
}
