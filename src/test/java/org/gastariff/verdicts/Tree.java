package org.gastariff.verdicts;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** A mapping of YAML that can be edited. Its values are texts, lists and further mappings. */
record Tree(Map<String, Object> entries) {
    /** Keys and values take turns. */
    static Tree of(Object... keysAndValues) {
        var tree = new Tree(new LinkedHashMap<>());
        for (int i = 0; i < keysAndValues.length; i += 2) {
            tree.set((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return tree;
    }

    static Tree parse(String yaml) {
        var load =
                new Load(LoadSettings.builder().setSchema(new FailsafeSchema()).build());
        return yaml.isBlank() ? of() : (Tree) copyOf(load.loadFromString(yaml));
    }

    private static Object copyOf(Object value) {
        if (value instanceof Map<?, ?> map) {
            Tree tree = of();
            map.forEach((key, each) -> tree.set(key.toString(), copyOf(each)));
            return tree;
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Tree::copyOf).toList();
        }
        return value instanceof Tree tree ? tree.copy() : value;
    }

    Tree copy() {
        return (Tree) copyOf(entries);
    }

    /** Null removes the key. */
    Tree set(String key, Object value) {
        entries.compute(key, (unused, old) -> value);
        return this;
    }

    Object get(String key) {
        return entries.get(key);
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    List<String> keys() {
        return List.copyOf(entries.keySet());
    }

    String text(String key, String otherwise) {
        return has(key) ? get(key).toString() : otherwise;
    }

    /** Empty if there is none. */
    Tree at(String key) {
        return get(key) instanceof Tree tree ? tree : of();
    }

    <T> List<T> items(String key, Class<T> type) {
        return get(key) instanceof List<?> items
                ? items.stream().map(type::cast).toList()
                : List.of();
    }

    /** With a line for each key, and for each entry of a section. */
    String yaml() {
        var text = new StringBuilder();
        entries.forEach((key, value) -> {
            if (value instanceof Tree section && !section.entries.isEmpty()) {
                text.append(key + ":\n");
                section.entries.forEach((name, entry) -> text.append("  " + name + ": " + inLine(entry) + "\n"));
            } else {
                text.append(key + ": " + inLine(value) + "\n");
            }
        });
        return text.toString();
    }

    private static String inLine(Object value) {
        if (value instanceof Tree tree) {
            return tree.keys().stream()
                    .map(key -> key + ": " + inLine(tree.get(key)))
                    .collect(joining(", ", "{", "}"));
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Tree::inLine).collect(joining(", ", "[", "]"));
        }
        return value.toString().matches("\\w[\\w./-]*") ? value.toString() : "\"" + value + "\"";
    }

    /** Rows as a table, with every column that one of them has. */
    static String csv(List<Tree> rows) {
        List<String> columns =
                rows.stream().flatMap(row -> row.keys().stream()).distinct().toList();
        return rows.stream()
                .map(row -> columns.stream().map(column -> row.text(column, "")).collect(joining(",")))
                .collect(joining("\n", String.join(",", columns) + "\n", "\n"));
    }

    static List<Tree> rowsOf(String csv) {
        List<String[]> lines = csv.lines().map(line -> line.split(",", -1)).toList();
        return lines.stream()
                .skip(1)
                .map(cells -> {
                    Tree row = of();
                    for (int i = 0; i < cells.length; i++) {
                        row.set(lines.get(0)[i], cells[i]);
                    }
                    return row;
                })
                .toList();
    }
}
