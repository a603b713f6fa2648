package org.gastariff.internal.app.workbench;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.report.Json;

/** The workbench's routes: what each request does to the draft, or asks of a worker. */
final class Routes implements AutoCloseable {
    private static final int LONG_TASK_FACTOR = 12;

    private final Folders folders;
    private final Draft draft;
    private final Duration patience;
    private final Uploads uploads = new Uploads();
    private final Worker quick = new Worker();

    /** Proofs and whole settlements each have a process of their own, so that they hold up nothing else. */
    private final Worker proving = new Worker();

    private final Worker settling = new Worker();

    Routes(Folders folders, Duration patience) {
        this.folders = folders;
        this.draft = new Draft(folders);
        this.patience = patience;
    }

    Answer handle(String route, Map<String, String> form, byte[] body) throws IOException {
        Duration longer = patience.multipliedBy(LONG_TASK_FACTOR);
        return switch (route) {
            case "list",
                    "quote",
                    "figures",
                    "table",
                    "recipes",
                    "set-figures",
                    "set-table",
                    "keep",
                    "keep-example",
                    "accept",
                    "new-file",
                    "add-recipe",
                    "mark-checked" -> ask(quick, route, form, List.of(), patience);
            case "proofs" -> ask(proving, route, form, List.of(), longer);
            case "new-list" -> ask(quick, route, form, exportIn(form, body), longer);
            case "report", "compare", "diff", "approval", "prices", "verify", "optimise" ->
                ask(settling, route, form, uploads.all(), longer);
            case "file" -> Answer.json(draft.open(form.getOrDefault("path", "")));
            case "save" -> save(form);
            default -> change(route, form, body);
        };
    }

    private Answer change(String route, Map<String, String> form, byte[] body) throws IOException {
        String path = form.getOrDefault("path", "");
        String text = form.getOrDefault("text", "");
        String seen = form.getOrDefault("seen", "");
        Uploads.Role role = Uploads.Role.named(form.getOrDefault("role", ""));
        switch (route) {
            case "draft" -> draft.put(path, text, form.getOrDefault("base", ""), seen);
            case "discard" -> draft.discard(path, seen);
            case "discard-all" -> draft.discardAll(seen);
            case "overrule" -> draft.overrule(path, seen);
            case "upload" -> uploads.add(new Uploads.Upload(role, Text.printable(path), body));
            case "remove-upload" -> uploads.remove(role, path);
            case "state" -> {}
            default -> throw new Refusal(Refusal.NOT_FOUND, "There is no such request.");
        }
        Map<String, Object> state = state();
        if (route.equals("draft")) {
            state.put("seen", Draft.stampOf(text.replace("\r\n", "\n")));
        }
        return Answer.json(state);
    }

    private Map<String, Object> state() throws IOException {
        Folders.Listing listing = folders.list();
        Map<String, Object> state = Json.object(
                "files", draft.over(listing.texts()).keySet(),
                "links", listing.links(),
                "uploads", uploads.namesOf(Uploads.Role.INPUT),
                "invoices", uploads.namesOf(Uploads.Role.INVOICE),
                "mappings", uploads.namesOf(Uploads.Role.MAPPING));
        state.putAll(draft.state());
        return state;
    }

    /** Rules that do not compile stop every run that needs them, so saving those must be confirmed. */
    private Answer save(Map<String, String> form) throws IOException {
        String reviewed = form.getOrDefault("seen", String.valueOf(draft.state().get("stamp")));
        if (!form.containsKey("anyway")) {
            Answer compiled = ask(quick, "compile", form, List.of(), patience);
            if (compiled.status() != HttpURLConnection.HTTP_OK) {
                return compiled;
            }
        }
        draft.save(reviewed);
        return Answer.json(state());
    }

    /** A tariff export comes as the request's body, and is not kept. */
    private static List<Uploads.Upload> exportIn(Map<String, String> form, byte[] body) {
        return Stream.ofNullable(form.get("export"))
                .map(name -> new Uploads.Upload(Uploads.Role.INPUT, Text.printable(name), body))
                .toList();
    }

    private Answer ask(
            Worker worker, String topic, Map<String, String> form, List<Uploads.Upload> files, Duration limit)
            throws IOException {
        SortedMap<String, String> saved = folders.list().texts();
        SortedMap<String, String> drafted = draft.over(saved);
        Answer answer = worker.ask(new Question(topic, form, saved, drafted, files), limit);
        if (!answer.writes().isEmpty()) {
            draft.putAll(answer.writes(), drafted);
        }
        return answer;
    }

    @Override
    public void close() {
        quick.close();
        proving.close();
        settling.close();
    }
}
