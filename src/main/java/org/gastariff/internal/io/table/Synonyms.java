package org.gastariff.internal.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.Text;

/** The English, German and Danish headings of each table's columns, from headings.txt. */
public final class Synonyms {
    private static final Lazy<List<String[]>> LINES = new Lazy<>(() -> Text.resource("/org/gastariff/headings.txt")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> line.split("\\|", -1))
            .toList());

    private Synonyms() {}

    /** By column; the table's own other names are under the empty one. */
    public static Map<String, List<List<String>>> of(String table) {
        Map<String, List<List<String>>> synonyms = new HashMap<>();
        for (String[] line : LINES.get()) {
            if (line[0].contains(table)) {
                synonyms.computeIfAbsent(line[1].strip(), column -> new ArrayList<>())
                        .add(List.of(line[2].strip().split(" ", -1)));
            }
        }
        return synonyms;
    }
}
