package org.gastariff.internal.api;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.report.Json;
import org.jspecify.annotations.Nullable;

/** JSON as maps, lists, truths and texts. A number is kept as it is written. */
public final class JsonTree {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNestingDepth(200)
                    .build())
            .build();

    private JsonTree() {}

    public static String write(Object tree) {
        var text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            Json.write(json, tree);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    public static Object read(String text) {
        try (JsonParser json = FACTORY.createParser(text)) {
            Object tree = next(json, json.nextToken());
            if (json.nextToken() != null) {
                throw new BadValue("more follows the value");
            }
            return tree;
        } catch (IOException malformed) {
            JsonLocation at = malformed instanceof JsonProcessingException parsing ? parsing.getLocation() : null;
            throw new BadValue("this is not valid JSON"
                    + (at == null ? "" : ", at line " + at.getLineNr() + ", column " + at.getColumnNr()));
        }
    }

    private static Object next(JsonParser json, @Nullable JsonToken token) throws IOException {
        if (token == JsonToken.START_OBJECT) {
            Map<String, Object> object = new LinkedHashMap<>();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                if (json.nextToken() != JsonToken.VALUE_NULL) {
                    object.put(name, next(json, json.currentToken()));
                }
            }
            return object;
        }
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(next(json, json.currentToken()));
            }
            return items;
        }
        if (token == null || token == JsonToken.VALUE_NULL) {
            throw new BadValue("a value is missing");
        }
        return json.getText();
    }
}
