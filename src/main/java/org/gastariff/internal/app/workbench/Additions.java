package org.gastariff.internal.app.workbench;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.io.notation.Dates;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.ListId;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.tool.entsog.TariffImport;
import org.gastariff.internal.tool.newlist.NewList;
import org.gastariff.internal.tool.newlist.Recipe;
import org.gastariff.internal.tool.scenarios.Acceptance;
import org.gastariff.internal.tool.scenarios.ScenarioFile;

/** What the page's buttons add to the draft: lists, files, recipes, scenarios and accepted amounts. */
final class Additions {
    private static final int LONGEST_NAME = 120;

    private final Workspace work;

    Additions(Workspace work) {
        this.work = work;
    }

    Answer answer(String topic) throws IOException {
        return switch (topic) {
            case "new-list" -> newList();
            case "new-file" -> newFile();
            case "recipes" -> Answer.json(Json.object("recipes", Answer.objectsOf(Recipe.all())));
            case "add-recipe" -> recipe();
            case "keep-example" -> example();
            case "accept" -> accepted();
            default -> Answer.writing(work.writesOf(work.files().checked()), Map.of());
        };
    }

    private Answer newList() throws IOException {
        TariffImport.Export export = work.question().uploads().stream()
                .map(file -> new TariffImport.Export(
                        file.name(),
                        Content.of(file.content()),
                        Notation.DETECTED,
                        work.field("operator").strip()))
                .findFirst()
                .orElse(null);
        String from = work.field("valid_from").strip();
        String like = work.field("like");
        NewList made = NewList.of(
                new NewList.Request(
                        ListId.of(work.field("id").strip()),
                        "",
                        like,
                        like.isEmpty(),
                        export,
                        from.isEmpty() ? null : Dates.standard(from).date()),
                work.engine(),
                work.fixtures());
        Map<String, String> writes = new TreeMap<>();
        made.rules().forEach((path, text) -> writes.put(Folders.RULES + path, text));
        made.scenarios().forEach((path, text) -> writes.put(Folders.FIXTURES + path, text));
        String id = made.made().get(0);
        String title = work.field("title").strip();
        if (!title.isEmpty()) {
            writes.computeIfPresent(
                    Folders.RULES + id + "/" + ListFiles.DESCRIPTOR,
                    (path, text) -> new ListFiles(id, new TreeMap<>(Map.of(ListFiles.DESCRIPTOR, text)))
                            .setting("title", Yaml.scalarOf(title))
                            .text(ListFiles.DESCRIPTOR));
        }
        for (String path : writes.keySet()) {
            if (path.startsWith(Folders.FIXTURES + id + "/")) {
                requireNew(path);
            }
        }
        return Answer.writing(writes, Json.object("list", id, "notices", FieldLabels.messagesOf(made.notices())));
    }

    private void requireNew(String path) {
        if (work.question().drafted().keySet().stream().anyMatch(path::equalsIgnoreCase)) {
            throw new BadValue(path + " exists already", "Choose another name.");
        }
    }

    private Answer newFile() {
        ListFiles list = work.files();
        String extension = "." + work.field("kind");
        String name = work.field("name").strip().replaceFirst(Pattern.quote(extension) + "$", "");
        if (!name.matches("[\\p{L}\\d][\\p{L}\\d._ -]{0,80}")) {
            throw new BadValue(Text.quoted(name) + " cannot name a file", "Use letters, digits, points and hyphens.");
        }
        String path = (extension.equals(".yaml") ? Folders.FIXTURES : Folders.RULES) + list.pathOf(name + extension);
        requireNew(path);
        String text = switch (extension) {
            case ".yaml" ->
                ScenarioFile.opening(Yaml.scalarOf(list.id())) + ScenarioFile.firstFor(Descriptor.read(list));
            case ".csv" -> "key,price\n";
            default -> "// " + name + "\n\n";
        };
        return Answer.writing(Map.of(path, text), Json.object("path", path));
    }

    private Answer recipe() {
        Recipe recipe = Recipe.all().stream()
                .filter(each -> each.title().equals(work.field("recipe")))
                .findFirst()
                .orElseThrow(() -> new BadValue("there is no such recipe"));
        String clause = work.field("clause").strip();
        ListFiles edited = recipe.addedTo(work.files(), clause);
        String path = Folders.RULES + edited.pathOf(recipe.fileFor(clause));
        requireNew(path);
        return Answer.writing(work.writesOf(edited), Json.object("path", path));
    }

    /** No amount is filled in, as only the author can say what the case should cost. */
    private Answer example() {
        String name = work.field("name");
        return scenario(
                name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name,
                work.field("input")
                        + "expect:\n  lines:\n    - {amount: 0.00}  # Work this out from the price list.\n");
    }

    /** At the end of the list's file for scenarios that are made here. */
    Answer scenario(String name, String body) {
        ListFiles list = work.files();
        String path = Folders.FIXTURES + list.pathOf("workbench.yaml");
        String known = work.question().drafted().getOrDefault(path, "");
        String before =
                known.isBlank() ? ScenarioFile.opening(Yaml.scalarOf(list.id())) : known.stripTrailing() + "\n\n";
        return Answer.writing(
                Map.of(path, before + "  - name: " + Yaml.scalarOf(name) + "\n" + body.indent(4)),
                Json.object("path", path, "line", before.lines().count() + 1));
    }

    /** Only if the amounts are still those that the page has shown. */
    private Answer accepted() {
        Acceptance acceptance = new ListView(work).acceptance();
        Draft.requireSeen("The list", acceptance.text(), work.field("seen"));
        Map<String, String> writes = new TreeMap<>();
        acceptance.written(work.fixtures()).forEach((path, text) -> writes.put(Folders.FIXTURES + path, text));
        return Answer.writing(writes, Json.object("accepted", acceptance.count()));
    }
}
