package org.gastariff.internal.app.workbench;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.Input;
import org.gastariff.Tariffs;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.RuleFolders;
import org.gastariff.result.Format;
import org.gastariff.tools.Tools;

/** The lists and scenarios that a question is about. */
record Workspace(Question question, Answers worker) {
    private static final String RULES = "rules";
    private static final String DRAFT = "draft";

    private static SortedMap<String, String> below(String folder, SortedMap<String, String> files) {
        var found = new TreeMap<String, String>();
        files.subMap(folder, folder + Character.MAX_VALUE)
                .forEach((path, text) -> found.put(path.substring(folder.length()), text));
        return found;
    }

    /** The list of this id among the files of the draft or of the disk. */
    static Optional<ListFiles> listIn(SortedMap<String, String> files, String id) {
        return Optional.of(new ListFiles(id, below(Folders.RULES + id + "/", files)))
                .filter(list -> !list.texts().isEmpty());
    }

    String field(String name) {
        return question.field(name);
    }

    Tariffs drafted() {
        return worker.tariffsOf(below(Folders.RULES, question.drafted()));
    }

    Tariffs saved() {
        return worker.tariffsOf(below(Folders.RULES, question.saved()));
    }

    /** For what can leave the workbench. The saved rules take the draft's place, unless the user has chosen others. */
    Workspace asChosen() {
        return field(RULES).equals(DRAFT)
                ? this
                : new Workspace(
                        question.with(field(RULES).equals("shipped") ? shippedFiles() : question.saved()), worker);
    }

    private static SortedMap<String, String> shippedFiles() {
        SortedMap<String, String> files = new TreeMap<>();
        RuleFolders.bundled().forEach(list -> files.putAll(under(Folders.RULES + list.pathOf(""), list.texts())));
        return files;
    }

    /** For a result that is about the draft by its nature. It is stamped if one of its lists is not as saved. */
    Workspace aboutDraft() {
        boolean unsaved = Stream.of(field("list"), field("against"))
                .anyMatch(id -> !listIn(question.drafted(), id).equals(listIn(question.saved(), id)));
        return unsaved ? new Workspace(question.withField(RULES, DRAFT), worker) : this;
    }

    /** On the draft, or on the rules that took its place. */
    Tools tools() {
        return field(RULES).equals(DRAFT) ? Tools.of(drafted()).onDraft() : Tools.of(drafted());
    }

    Input input() {
        return question.uploaded(Uploads.Role.INPUT).stream()
                .map(file -> Input.empty().file(file.name(), file.content()))
                .reduce(Input.empty(), Input::and);
    }

    /** What a result rests on. The page sends it back with each download, which must be of what is shown. */
    String subject() {
        String subject = question.subject();
        if (!field("seen").isEmpty() && !field("seen").equals(subject)) {
            throw new Refusal(
                    Refusal.CONFLICT,
                    "What is shown is out of date, as the rules or your files have changed since. Open this view again.");
        }
        return subject;
    }

    /** The draft of the list that the page shows. */
    ListFiles files() {
        return named(field("list"));
    }

    private ListFiles named(String id) {
        return listIn(question.drafted(), id)
                .orElseThrow(
                        () -> BadValue.unknown(id, "a price list", drafted().listIds()));
    }

    /** What it is compared with: another list, or else its saved version, if it has one. */
    Optional<ListFiles> older() {
        return field("against").isEmpty()
                ? listIn(question.saved(), field("list"))
                : Optional.of(named(field("against")));
    }

    String olderId() {
        return older().orElseThrow(() -> new BadValue(
                        field("list") + " has no saved version to compare with",
                        "Choose a list under 'Compared with'."))
                .id();
    }

    /** The set that holds the older list. */
    Tariffs olderSet() {
        return field("against").isEmpty() ? saved() : drafted();
    }

    /** By path in the fixtures folder. */
    SortedMap<String, String> fixtures() {
        return below(Folders.FIXTURES, question.drafted());
    }

    /** Some file systems take two names that differ in case for the same file, also while one is only deleted in the draft. */
    void requireNew(String path) {
        if (Stream.concat(
                        question.drafted().keySet().stream(),
                        question.saved().keySet().stream().filter(saved -> !saved.equals(path)))
                .anyMatch(path::equalsIgnoreCase)) {
            throw new BadValue(path + " exists already", "Choose another name.");
        }
    }

    /** Those of its texts that are not the draft's. */
    Map<String, String> writesOf(ListFiles files) {
        Map<String, String> writes = under(Folders.RULES + files.pathOf(""), files.texts());
        writes.entrySet().removeAll(question.drafted().entrySet());
        return writes;
    }

    static Map<String, String> under(String folder, Map<String, String> texts) {
        Map<String, String> byPath = new TreeMap<>();
        texts.forEach((name, text) -> byPath.put(folder + name, text));
        return byPath;
    }

    /** The format of the file to download; empty if the page is to show the result. */
    Optional<Format> download() {
        return Stream.of(Format.values())
                .filter(format -> Text.wordOf(format).equals(field("format")))
                .findFirst();
    }

    /** A tool's result as the page shows it, or as a file. */
    Answer shown(Function<Workspace, ToolViews.Result> tool) {
        return shown(worker.resultOf(question.route() + subject(), () -> tool.apply(this)));
    }

    Answer shown(ToolViews.Result result) {
        return download()
                .map(format -> Answer.download(ToolViews.written(result.report(), format)))
                .orElseGet(() -> {
                    Map<String, Object> view = new LinkedHashMap<>(result.view().get());
                    view.put("seen", subject());
                    return Answer.json(view);
                });
    }
}
