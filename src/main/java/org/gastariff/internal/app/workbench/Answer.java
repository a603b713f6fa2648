package org.gastariff.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.lang.reflect.RecordComponent;
import java.net.HttpURLConnection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.api.JsonTree;

/**
 * The response to a request.
 *
 * @param writes the texts that go into the draft, by path
 */
@SuppressWarnings("ArrayRecordComponent")
record Answer(int status, String type, byte[] body, Map<String, String> writes) implements Serializable {
    static Answer json(Map<String, Object> fields) {
        return writing(Map.of(), fields);
    }

    static Answer writing(Map<String, String> writes, Map<String, Object> fields) {
        return new Answer(
                HttpURLConnection.HTTP_OK,
                "application/json; charset=utf-8",
                JsonTree.write(fields).getBytes(UTF_8),
                writes);
    }

    static Answer text(int status, String type, String text) {
        return new Answer(status, type + "; charset=utf-8", text.getBytes(UTF_8), Map.of());
    }

    static Answer of(Refusal refusal) {
        return text(refusal.status, "text/plain", String.valueOf(refusal.getMessage()));
    }

    /** Each record as an object of its components. */
    static List<Map<String, Object>> objectsOf(Collection<? extends Record> records) {
        List<Map<String, Object>> objects = new ArrayList<>();
        for (Record each : records) {
            Map<String, Object> object = new LinkedHashMap<>();
            for (RecordComponent component : each.getClass().getRecordComponents()) {
                try {
                    object.put(component.getName(), component.getAccessor().invoke(each));
                } catch (ReflectiveOperationException impossible) {
                    throw new LinkageError(component.toString(), impossible);
                }
            }
            objects.add(object);
        }
        return objects;
    }

    static Answer download(byte[] content) {
        return new Answer(HttpURLConnection.HTTP_OK, "application/octet-stream", content, Map.of());
    }
}
