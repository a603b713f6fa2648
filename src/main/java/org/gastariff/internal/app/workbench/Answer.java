package org.gastariff.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.net.HttpURLConnection;
import java.util.Map;
import org.gastariff.internal.api.JsonBinding;
import org.gastariff.internal.report.Json;

/**
 * The response to a request.
 *
 * @param writes the texts that go into the draft, by path
 * @param moves the new paths of files in the draft, by their old ones
 */
@SuppressWarnings("ArrayRecordComponent")
record Answer(int status, String type, byte[] body, Map<String, String> writes, Map<String, String> moves)
        implements Serializable {
    /** Where a file that is deleted moves. */
    static final String NOWHERE = "";

    static final JsonBinding BINDING = new JsonBinding();

    Answer(int status, String type, byte[] body, Map<String, String> writes) {
        this(status, type, body, writes, Map.of());
    }

    Answer moving(Map<String, String> paths) {
        return new Answer(status, type, body, writes, paths);
    }

    /** A record among the values becomes an object of its components. */
    static Answer json(Map<String, Object> fields) {
        return writing(Map.of(), fields);
    }

    static Answer writing(Map<String, String> writes, Map<String, Object> fields) {
        return new Answer(
                HttpURLConnection.HTTP_OK,
                "application/json; charset=utf-8",
                Json.text(BINDING.treeOf(fields)).getBytes(UTF_8),
                writes);
    }

    static Answer text(int status, String type, String text) {
        return new Answer(status, type + "; charset=utf-8", text.getBytes(UTF_8), Map.of());
    }

    static Answer of(Refusal refusal) {
        return text(refusal.status, "text/plain", String.valueOf(refusal.getMessage()));
    }

    static Answer download(byte[] content) {
        return new Answer(HttpURLConnection.HTTP_OK, "application/octet-stream", content, Map.of());
    }
}
