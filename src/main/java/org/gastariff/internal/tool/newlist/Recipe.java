package org.gastariff.internal.tool.newlist;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.ListKey;

/**
 * One shape of clause from the manual's recipes: what list.yaml needs, its rules, and any table.
 *
 * @param tables by file name
 */
public record Recipe(String title, String about, String declarations, String rules, Map<String, String> tables) {
    private static final Pattern BLOCK = Pattern.compile("(?s)(?:`([\\w-]+\\.csv)`:\n\n)?```(\\w+)\n(.*?)```");
    private static final String CLAUSE = "@clause(\"9\")";

    public static List<Recipe> all() {
        return Stream.of(Text.resource("/org/gastariff/recipes.md").split("\n## ", -1))
                .skip(1)
                .map(Recipe::of)
                .toList();
    }

    private static Recipe of(String section) {
        Map<String, String> blocks = new HashMap<>();
        Map<String, String> tables = new TreeMap<>();
        for (Matcher block = BLOCK.matcher(section); block.find(); ) {
            (block.group(1) != null ? tables : blocks)
                    .put(requireNonNullElse(block.group(1), block.group(2)), block.group(3));
        }
        String[] paragraphs = section.split("\n\n", -1);
        return new Recipe(
                paragraphs[0],
                paragraphs[1].replace('\n', ' '),
                blocks.getOrDefault("yaml", ""),
                blocks.getOrDefault("drl", ""),
                tables);
    }

    /** With its rules in a file of their own under this clause, which is declared if need be. What the list has stays, and its currency and unit of capacity are used. */
    public ListFiles addedTo(ListFiles list, String clause) {
        if (!clause.matches("[\\w.()-]+")) {
            throw new BadValue(Text.quoted(clause) + " is not a clause's number", "Write one word, such as 4 or II.3.");
        }
        ListFiles files = list.declaring("clauses", clause, "  \"" + clause + "\": " + title + "\n");
        Yaml own = Yaml.parse(list.pathOf(ListFiles.DESCRIPTOR), list.text(ListFiles.DESCRIPTOR));
        String adapted = declarations
                .replace("EUR", own.textOf(ListKey.CURRENCY.word(), "EUR"))
                .replace("kWh/h", own.textOf(ListKey.CAPACITY_UNIT.word(), "kWh/h"));
        for (String section : adapted.isEmpty() ? new String[0] : adapted.split("(?m)^(?=\\S)", -1)) {
            String key = section.substring(0, section.indexOf(':'));
            String rest = section.substring(key.length() + 1);
            if (!rest.startsWith("\n")) {
                files = files.setting(key, rest.strip());
                continue;
            }
            for (String entry : rest.substring(1).split("(?m)^(?=  \\S)", -1)) {
                files = files.declaring(
                        key, entry.substring(0, entry.indexOf(':')).strip(), entry);
            }
        }
        for (Map.Entry<String, String> table : tables.entrySet()) {
            files = files.texts().containsKey(table.getKey()) ? files : files.with(table.getKey(), table.getValue());
        }
        String file = fileFor(clause);
        return files.with(
                file,
                files.texts().getOrDefault(file, "")
                        + rules.replace(CLAUSE, "@clause(\"" + clause + "\")")
                                .replace("rule \"9 ", "rule \"" + clause + " "));
    }

    public String fileFor(String clause) {
        return (clause + "-" + Text.folded(title)).replaceAll("[^\\w.]+", "-").replaceFirst("^[-.]+", "") + ".drl";
    }
}
