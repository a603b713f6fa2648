package org.gastariff.internal.app.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Sha256;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.tool.scenarios.ScenarioEdit;
import org.gastariff.internal.tool.scenarios.ScenarioFile;

/** The amounts of a list's scenarios that nobody has worked out, and the author's sums for them. */
final class OwnSums {
    /** One with a decimal point alone is taken as it stands, as rates often have three decimals. */
    private static final Pattern WITH_A_COMMA = Pattern.compile("[\\d.]*\\d,[\\d.,]+");

    private final Workspace work;
    private final Map<String, ScenarioEdit> files = new TreeMap<>();

    OwnSums(Workspace work) {
        this.work = work;
        work.fixtures().forEach((path, text) -> {
            if (ScenarioFile.isAbout(work.field("list"), path, text)) {
                files.put(path, new ScenarioEdit(path, text));
            }
        });
    }

    /** With decimal points. */
    static String read(String typed) {
        return WITH_A_COMMA.matcher(typed.strip()).replaceAll(number -> FormNumber.read("the sum", number.group()));
    }

    private static List<ScenarioEdit.Item> openIn(ScenarioEdit file) {
        return file.items().stream()
                .filter(item -> !item.expected().origin().isIndependent())
                .toList();
    }

    /** It changes with the amount, so a sum is never recorded for another than the page has listed. */
    private static String keyOf(String path, ScenarioEdit.Item item) {
        return "sum:"
                + new Sha256()
                        .add(path)
                        .add(item.scenario())
                        .add(item.expected() + " " + item.expected().amount())
                        .hex();
    }

    /** Without the amounts, which the author must not copy. */
    Answer shown() {
        List<Object> open = new ArrayList<>();
        files.forEach((path, file) -> openIn(file)
                .forEach(item -> open.add(Json.object(
                        "key", keyOf(path, item),
                        "scenario", item.scenario(),
                        "of", item.expected().toString(),
                        "sum", item.sum(),
                        "path", Folders.FIXTURES + path,
                        "line", item.node().place().row()))));
        return Answer.json(Json.object("amounts", open));
    }

    /** Each sum that gives its amount is recorded. Of the others it says why not. */
    Answer recorded() {
        Map<String, String> writes = new TreeMap<>();
        Map<String, String> misses = new TreeMap<>();
        files.forEach((path, file) -> {
            for (ScenarioEdit.Item item : openIn(file)) {
                String key = keyOf(path, item);
                try {
                    if (!work.field(key).isBlank()) {
                        file.workOut(item, read(work.field(key)));
                        writes.put(Folders.FIXTURES + path, file.result());
                    }
                } catch (BadValue miss) {
                    misses.put(key, miss.reason() + ". " + miss.fix());
                }
            }
        });
        return Answer.writing(writes, Json.object("misses", misses));
    }
}
