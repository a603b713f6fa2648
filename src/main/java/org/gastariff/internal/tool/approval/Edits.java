package org.gastariff.internal.tool.approval;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.Points;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.report.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Every entry, row, cell and rule in which two lists' files differ, whether or not it moves an amount. It goes by the
 * files' form and not by their meaning, so no new key or column can escape it.
 */
final class Edits {
    private static final String ADDED = "added";
    private static final String REMOVED = "removed";
    private static final String CHANGED = "changed";
    private static final int WORDS_AROUND = 3;

    private final Grid grid = Grid.of("", "file", "what", "edit", "before", "after");

    private Edits() {}

    static Grid between(ListModel before, ListModel after) {
        var edits = new Edits();
        ListFiles old = before.list().files();
        ListFiles now = after.list().files();
        edits.compareEntries("", descriptorOf(old), descriptorOf(now));
        Set<String> files = keysOf(old.texts(), now.texts());
        files.stream()
                .filter(file -> Text.folded(file).endsWith(".csv"))
                .forEach(file -> edits.compareTables(file, tableIn(old, file), tableIn(now, file)));
        edits.compareRules(rulesOf(before), rulesOf(after));
        edits.grid.rows().forEach(row -> files.remove(row.get(0).toString()));
        for (String file : files) {
            String was = old.texts().get(file);
            String is = now.texts().get(file);
            if (!Objects.equals(was, is)) {
                edits.grid.add(
                        file,
                        "only comments, layout or order",
                        was == null ? ADDED : is == null ? REMOVED : CHANGED,
                        "",
                        "");
            }
        }
        return edits.grid;
    }

    private static <K> Set<K> keysOf(Map<K, ?> old, Map<K, ?> now) {
        Set<K> keys = new LinkedHashSet<>(old.keySet());
        keys.addAll(now.keySet());
        return keys;
    }

    private void add(String file, String what, @Nullable String before, @Nullable String after) {
        if (!Objects.equals(before, after)) {
            grid.add(
                    file,
                    what,
                    before == null ? ADDED : after == null ? REMOVED : CHANGED,
                    requireNonNullElse(before, ""),
                    requireNonNullElse(after, ""));
        }
    }

    private static Map<String, Yaml> descriptorOf(ListFiles files) {
        return Yaml.parse(files.pathOf(ListFiles.DESCRIPTOR), files.text(ListFiles.DESCRIPTOR))
                .entries();
    }

    private void compareEntries(String within, Map<String, Yaml> old, Map<String, Yaml> now) {
        for (String key : keysOf(old, now)) {
            Yaml was = old.get(key);
            Yaml is = now.get(key);
            boolean isSection =
                    Stream.of(was, is).allMatch(side -> side == null ? within.isEmpty() : side.hasEntries());
            if (isSection) {
                compareEntries(
                        within + key + " › ",
                        was == null ? Map.of() : was.entries(),
                        is == null ? Map.of() : is.entries());
            } else {
                add(
                        ListFiles.DESCRIPTOR,
                        within + key,
                        was == null ? null : was.oneLine(),
                        is == null ? null : is.oneLine());
            }
        }
    }

    private static RuleTable tableIn(ListFiles files, String name) {
        return files.texts().containsKey(name)
                ? RuleTable.read(files, name)
                : new RuleTable(name, name, List.of(), List.of());
    }

    private void compareTables(String file, RuleTable old, RuleTable now) {
        if (!Set.copyOf(old.columns()).equals(Set.copyOf(now.columns()))
                || !old.columns().get(0).equals(now.columns().get(0))) {
            add(
                    file,
                    "columns",
                    old.columns().isEmpty() ? null : String.join(", ", old.columns()),
                    now.columns().isEmpty() ? null : String.join(", ", now.columns()));
        }
        List<String> key = keyOf(file, old, now);
        Map<String, Map<String, String>> was = rowsOf(old, key);
        Map<String, Map<String, String>> is = rowsOf(now, key);
        for (String row : keysOf(was, is)) {
            Map<String, String> before = was.get(row);
            Map<String, String> after = is.get(row);
            if (before == null || after == null) {
                add(file, "row " + row, inWords(before), inWords(after));
            } else {
                String name = after.containsKey("name") && !key.contains("name") ? " (" + after.get("name") + ")" : "";
                keysOf(before, after)
                        .forEach(column -> add(
                                file,
                                column + " of " + row + name,
                                filled(before.get(column)),
                                filled(after.get(column))));
            }
        }
    }

    private static @Nullable String filled(@Nullable String cell) {
        return cell == null || cell.isEmpty() ? null : cell;
    }

    private static @Nullable String inWords(@Nullable Map<String, String> cells) {
        return cells == null
                ? null
                : cells.entrySet().stream()
                        .filter(cell -> !cell.getValue().isEmpty())
                        .map(cell -> cell.getKey() + ": " + cell.getValue())
                        .collect(joining(", "));
    }

    /** The fewest leading columns that tell the rows of both apart. */
    private static List<String> keyOf(String file, RuleTable old, RuleTable now) {
        List<String> common = Stream.of(now, old)
                .flatMap(table -> table.columns().stream())
                .distinct()
                .filter(column -> Stream.of(old, now)
                        .allMatch(table ->
                                table.columns().isEmpty() || table.columns().contains(column)))
                .toList();
        if (file.equals(ListFiles.POINTS)) {
            return Stream.of(Points.OPERATOR, "id", "direction")
                    .filter(common::contains)
                    .toList();
        }
        return IntStream.range(1, common.size())
                .mapToObj(count -> common.subList(0, count))
                .filter(key -> Stream.of(old, now)
                        .allMatch(table -> table.lines().stream()
                                        .map(line -> nameOf(line, key))
                                        .distinct()
                                        .count()
                                == table.lines().size()))
                .findFirst()
                .orElse(common);
    }

    private static String nameOf(RuleTable.Line line, List<String> key) {
        return key.stream().map(line::cell).collect(joining(", "));
    }

    private static Map<String, Map<String, String>> rowsOf(RuleTable table, List<String> key) {
        Map<String, Map<String, String>> rows = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        for (RuleTable.Line line : table.lines()) {
            int count = counts.merge(nameOf(line, key), 1, Integer::sum);
            rows.put(nameOf(line, key) + (count == 1 ? "" : " (" + count + ")"), line.cells());
        }
        return rows;
    }

    private static Map<String, RuleModel> rulesOf(ListModel list) {
        Map<String, RuleModel> rules = new LinkedHashMap<>();
        list.models().forEach(rule -> rules.put(rule.name(), rule));
        return rules;
    }

    private void compareRules(Map<String, RuleModel> old, Map<String, RuleModel> now) {
        for (String name : keysOf(old, now)) {
            RuleModel was = old.get(name);
            RuleModel is = now.get(name);
            String file = fileOf(requireNonNullElse(is, was));
            String what = "rule \"" + name + '"';
            if (was == null || is == null) {
                add(file, what, was == null ? null : bodyOf(was), is == null ? null : bodyOf(is));
            } else {
                add(file, "file of " + what, fileOf(was), file);
                compareWords(
                        file,
                        what,
                        List.of(bodyOf(was).split(" ", -1)),
                        List.of(bodyOf(is).split(" ", -1)));
            }
        }
    }

    private static String fileOf(RuleModel rule) {
        String path = rule.at().place().file();
        return path.substring(path.indexOf('/') + 1);
    }

    private static String bodyOf(RuleModel rule) {
        String whole = rule.at().oneLine();
        return whole.substring(
                        whole.indexOf(rule.title().text()) + rule.title().text().length())
                .strip();
    }

    /** From shortly before the first word that differs to shortly after the last. */
    private void compareWords(String file, String what, List<String> old, List<String> now) {
        int shorter = Math.min(old.size(), now.size());
        int head = (int) IntStream.range(0, shorter)
                .takeWhile(i -> old.get(i).equals(now.get(i)))
                .count();
        int tail = (int) IntStream.rangeClosed(1, shorter - head)
                .takeWhile(i -> old.get(old.size() - i).equals(now.get(now.size() - i)))
                .count();
        int from = Math.max(0, head - WORDS_AROUND);
        int dropped = Math.max(0, tail - WORDS_AROUND);
        Function<List<String>, String> part = words -> (from > 0 ? "… " : "")
                + String.join(" ", words.subList(from, words.size() - dropped))
                + (dropped > 0 ? " …" : "");
        add(file, what, part.apply(old), part.apply(now));
    }
}
