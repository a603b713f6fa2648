package org.gastariff.internal.workbench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.report.Json;

/** The workbench's routes: what each request does to the draft, or asks of a worker. */
final class Desk implements AutoCloseable {
    static final int UPLOAD_BYTES = 64 << 20;

    private static final int MOST_UPLOADS = 50;
    private static final int LONG_TASK_FACTOR = 12;

    private final Folders folders;
    private final Draft draft;
    private final Duration patience;
    private final Map<String, byte[]> uploads = new TreeMap<>();
    private final Worker quick = new Worker();
    /** Proofs and whole settlements each have a process of their own, so that they hold up nothing else. */
    private final Worker proving = new Worker();

    private final Worker settling = new Worker();

    Desk(Folders folders, Duration patience) {
        this.folders = folders;
        this.draft = new Draft(folders);
        this.patience = patience;
    }

    /** Returns JSON. */
    String handle(String route, Map<String, String> form, byte[] body) throws IOException {
        String path = form.getOrDefault("path", "");
        switch (route) {
            case "list", "quote" -> {
                return ask(quick, route, form, Map.of(), patience);
            }
            case "proofs" -> {
                return ask(proving, route, form, Map.of(), patience.multipliedBy(LONG_TASK_FACTOR));
            }
            case "report", "compare" -> {
                return ask(settling, route, form, uploaded(), patience.multipliedBy(LONG_TASK_FACTOR));
            }
            case "file" -> {
                return Json.text(draft.open(path));
            }
            case "keep" -> {
                return keep(form);
            }
            case "draft" -> draft.put(path, form.getOrDefault("text", ""), form.getOrDefault("base", ""));
            case "discard" -> draft.discard(path);
            case "save" -> draft.save();
            case "upload" -> upload(Text.printable(path), body);
            case "remove-upload" -> removeUpload(path);
            case "state" -> {}
            default -> throw new Refusal(Refusal.NOT_FOUND, "There is no such request.");
        }
        Folders.Listing listing = folders.list();
        return Json.text(Json.object(
                "files",
                draft.over(listing.texts()).keySet(),
                "links",
                listing.links(),
                "changes",
                draft.changes(),
                "uploads",
                uploaded().keySet()));
    }

    private String ask(Worker worker, String topic, Map<String, String> form, Map<String, byte[]> files, Duration limit)
            throws IOException {
        SortedMap<String, String> saved = folders.list().texts();
        return worker.ask(new Question(topic, form, saved, draft.over(saved), files), limit);
    }

    private String keep(Map<String, String> form) throws IOException {
        String answer = ask(quick, "keep", form, Map.of(), patience);
        try (JsonParser json = new JsonFactory().createParser(answer)) {
            json.nextToken();
            if (!"scenario".equals(json.nextFieldName())) {
                return answer;
            }
            String list = form.getOrDefault("list", "");
            String path = Folders.FIXTURES + list + "/workbench.yaml";
            draft.append(path, BookingForm.opening(list), json.nextTextValue());
            return Json.text(Json.object("path", path));
        }
    }

    private synchronized Map<String, byte[]> uploaded() {
        return new TreeMap<>(uploads);
    }

    /** Uploads stay in memory, so a name is only ever a label. */
    private synchronized void upload(String name, byte[] bytes) {
        Map<String, byte[]> after = uploaded();
        after.put(name, bytes);
        if (after.size() > MOST_UPLOADS
                || after.values().stream().mapToLong(file -> file.length).sum() > UPLOAD_BYTES) {
            throw new Refusal(
                    Refusal.TOO_LARGE,
                    "The workbench holds at most " + MOST_UPLOADS + " files and " + (UPLOAD_BYTES >> 20)
                            + " MiB. The command line has no such limit.");
        }
        uploads.put(name, bytes);
    }

    private synchronized void removeUpload(String name) {
        uploads.remove(name);
    }

    @Override
    public void close() {
        quick.close();
        proving.close();
        settling.close();
    }
}
