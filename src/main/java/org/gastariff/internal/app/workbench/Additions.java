package org.gastariff.internal.app.workbench;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.SettleOptions;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.io.notation.Dates;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.tool.newlist.Recipe;
import org.gastariff.internal.tool.scenarios.ScenarioFile;
import org.gastariff.tools.NewListFiles;
import org.gastariff.tools.NewListWishes;
import org.gastariff.tools.Report;
import org.gastariff.tools.ScenarioFiles;

/** What the page's buttons add to the draft: lists, files, recipes and scenarios. */
final class Additions {
    private static final int LONGEST_NAME = 120;

    private enum FileKind {
        DRL,
        CSV,
        YAML;

        static FileKind named(String word) {
            return Stream.of(values())
                    .filter(kind -> Text.wordOf(kind).equals(word))
                    .findFirst()
                    .orElseThrow(() -> BadValue.unknown(
                            word,
                            "a kind of file",
                            Stream.of(values()).map(Text::wordOf).toList()));
        }
    }

    private final Workspace work;

    Additions(Workspace work) {
        this.work = work;
    }

    Answer newList() {
        String like = work.field("like");
        String from = work.field("valid_from").strip();
        NewListWishes wishes = NewListWishes.of(work.field("id").strip())
                .title(work.field("title").strip());
        wishes = like.isEmpty() ? wishes.skeleton() : wishes.like(like);
        wishes = from.isEmpty() ? wishes : wishes.validFrom(Dates.standard(from).date());
        for (Uploads.Upload file : work.question().uploads()) {
            wishes = wishes.export(file.name(), file.content());
        }
        Report<NewListFiles> made = work.tools()
                .newList(
                        wishes,
                        ScenarioFiles.of(work.fixtures()),
                        SettleOptions.defaults().operator(work.field("operator").strip()));
        String id = made.content().ids().get(0);
        Map<String, String> writes =
                Workspace.under(Folders.FIXTURES, made.content().scenarios());
        writes.keySet().stream()
                .filter(path -> path.startsWith(Folders.FIXTURES + id + "/"))
                .forEach(work::requireNew);
        writes.putAll(Workspace.under(Folders.RULES, made.content().rules()));
        return Answer.writing(writes, Json.object("list", id, "notices", FieldLabels.messagesOf(made.notices())));
    }

    /** A typed name, with its extension. */
    static String fileName(String typed, String extension) {
        String name = typed.strip().replaceFirst(Pattern.quote(extension) + "$", "");
        if (!name.matches("[\\p{L}\\d][\\p{L}\\d._ -]{0,80}")) {
            throw new BadValue(Text.quoted(name) + " cannot name a file", "Use letters, digits, points and hyphens.");
        }
        if (ListFiles.DESCRIPTOR.equals(name + extension)) {
            throw new BadValue(
                    "only a list's own declarations are named " + ListFiles.DESCRIPTOR, "Choose another name.");
        }
        return name + extension;
    }

    Answer newFile() {
        ListFiles list = work.files();
        FileKind kind = FileKind.named(work.field("kind"));
        String name = fileName(work.field("name"), "." + Text.wordOf(kind));
        String path = (kind == FileKind.YAML ? Folders.FIXTURES : Folders.RULES) + list.pathOf(name);
        work.requireNew(path);
        String text = switch (kind) {
            case YAML -> ScenarioFile.opening(Yaml.scalarOf(list.id())) + ScenarioFile.firstFor(Descriptor.read(list));
            case CSV -> "key,price\n";
            case DRL -> "// " + name.substring(0, name.lastIndexOf('.')) + "\n\n";
        };
        return Answer.writing(Map.of(path, text), Json.object("path", path));
    }

    Answer recipe() {
        Recipe recipe = Recipe.all().stream()
                .filter(each -> each.title().equals(work.field("recipe")))
                .findFirst()
                .orElseThrow(() -> new BadValue("there is no such recipe"));
        String clause = work.field("clause").strip();
        ListFiles edited = recipe.addedTo(work.files(), clause);
        String path = Folders.RULES + edited.pathOf(recipe.fileFor(clause));
        work.requireNew(path);
        return Answer.writing(work.writesOf(edited), Json.object("path", path));
    }

    /** No amount is filled in, as only the author can say what the case should cost. */
    Answer example() {
        String name = work.field("name");
        return scenario(
                name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name,
                work.field("input")
                        + "expect:\n  lines:\n    - {amount: 0.00}  # Work this out from the price list, and put your sum here.\n");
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
}
