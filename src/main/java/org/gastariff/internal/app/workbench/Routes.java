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

/** The server's side of each {@link Route}: what it does to the draft, or asks of a worker. */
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

    Answer state(Route.Request request) throws IOException {
        return Answer.json(currentState());
    }

    Answer file(Route.Request request) throws IOException {
        return Answer.json(draft.open(request.field("path")));
    }

    Answer draft(Route.Request request) throws IOException {
        String text = request.field("text");
        draft.put(request.field("path"), text, request.field("base"), request.field("seen"));
        Map<String, Object> state = currentState();
        state.put("seen", Draft.stampOf(text.replace("\r\n", "\n")));
        return Answer.json(state);
    }

    Answer discard(Route.Request request) throws IOException {
        draft.discard(request.field("path"), request.field("seen"), request.field("history"));
        return state(request);
    }

    Answer undo(Route.Request request) throws IOException {
        draft.undo(request.field("history"));
        return state(request);
    }

    Answer redo(Route.Request request) throws IOException {
        draft.redo(request.field("history"));
        return state(request);
    }

    /** Here and not in a worker, which may be busy with the scenarios while the author types. */
    Answer complete(Route.Request request) throws IOException {
        return Completions.offered(draft.over(folders.list().texts()), request.field("path"), request.field("text"));
    }

    Answer discardAll(Route.Request request) throws IOException {
        draft.discardAll(request.field("only"), request.field("seen"), request.field("history"));
        return state(request);
    }

    Answer overrule(Route.Request request) throws IOException {
        draft.overrule(request.field("path"), request.field("seen"));
        return state(request);
    }

    Answer upload(Route.Request request) throws IOException {
        uploads.add(new Uploads.Upload(
                Uploads.Role.named(request.field("role")), Text.printable(request.field("path")), request.body()));
        return state(request);
    }

    Answer removeUpload(Route.Request request) throws IOException {
        uploads.remove(Uploads.Role.named(request.field("role")), request.field("path"));
        return state(request);
    }

    Answer removeUploads(Route.Request request) throws IOException {
        uploads.replaceAll(List.of());
        return state(request);
    }

    /** Its files take the place of the user's. A list that it edits joins the draft if the folder lacks it. */
    Answer example(Route.Request request) throws IOException {
        var example = new Example(request.field("job"));
        SortedMap<String, String> drafted = draft.over(folders.list().texts());
        if (Workspace.listIn(drafted, example.listId()).isEmpty()) {
            Map<String, String> added = example.filesToEdit();
            added.keySet().removeAll(drafted.keySet());
            draft.apply(Answer.writing(added, Map.of()), drafted, "");
        }
        uploads.replaceAll(example.uploads());
        Map<String, Object> state = currentState();
        state.put("list", example.listId());
        return Answer.json(state);
    }

    private Map<String, Object> currentState() throws IOException {
        Folders.Listing listing = folders.list();
        Map<String, Object> state = Json.object(
                "files", draft.over(listing.texts()).keySet(),
                "links", listing.links(),
                "disk", Draft.stampOf(listing.texts().toString()),
                "uploads", uploads.namesOf(Uploads.Role.INPUT),
                "invoices", uploads.namesOf(Uploads.Role.INVOICE),
                "mappings", uploads.namesOf(Uploads.Role.MAPPING));
        state.putAll(draft.state());
        return state;
    }

    /** Rules that do not compile stop every run that needs them, so saving those must be confirmed. */
    Answer save(Route.Request request) throws IOException {
        String reviewed =
                request.form().getOrDefault("seen", String.valueOf(draft.state().get("stamp")));
        if (!request.form().containsKey("anyway")) {
            Answer compiled = Route.COMPILE.service.serve(this, request);
            if (compiled.status() != HttpURLConnection.HTTP_OK) {
                return compiled;
            }
        }
        draft.save(reviewed);
        return state(request);
    }

    /** A tariff export comes as the request's body, and is not kept. */
    private static List<Uploads.Upload> exportIn(Route.Request request) {
        return Stream.ofNullable(request.form().get("export"))
                .map(name -> new Uploads.Upload(Uploads.Role.INPUT, Text.printable(name), request.body()))
                .toList();
    }

    Answer ask(Route.Lane lane, Route route, Route.Request request) throws IOException {
        Duration longer = patience.multipliedBy(LONG_TASK_FACTOR);
        return switch (lane) {
            case QUICK -> ask(quick, route, request.form(), List.of(), patience);
            case IMPORTING -> ask(quick, route, request.form(), exportIn(request), longer);
            case PROVING -> ask(proving, route, request.form(), List.of(), longer);
            case SETTLING -> ask(settling, route, request.form(), uploads.all(), longer);
        };
    }

    private Answer ask(Worker worker, Route route, Map<String, String> form, List<Uploads.Upload> files, Duration limit)
            throws IOException {
        SortedMap<String, String> saved = folders.list().texts();
        SortedMap<String, String> drafted = draft.over(saved);
        Answer answer = worker.ask(new Question(route, form, saved, drafted, files), limit);
        if (!answer.writes().isEmpty() || !answer.moves().isEmpty()) {
            draft.apply(answer, drafted, form.getOrDefault("history", ""));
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
