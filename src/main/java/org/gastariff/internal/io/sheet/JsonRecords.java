package org.gastariff.internal.io.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;

/** The records of a JSON export: its one array of objects, at the top or in a field there. */
public final class JsonRecords {
    private final String name;
    private final Consumer<Map<String, String>> taker;
    private final Map<String, Long> stated = new HashMap<>();
    private String message = "";
    private boolean found;
    private long count;

    private JsonRecords(String name, Consumer<Map<String, String>> taker) {
        this.name = name;
        this.taker = taker;
    }

    /** Hands over each record's fields by name, with null as empty. {@code holder} accepts the field that may hold them. */
    public static void read(
            String name,
            Content content,
            Predicate<String> holder,
            Notices notices,
            Consumer<Map<String, String>> taker)
            throws IOException {
        var reading = new JsonRecords(name, taker);
        try (JsonParser json = parserOf(content)) {
            reading.read(json, holder);
        } catch (JsonProcessingException malformed) {
            throw refusalOf(name, malformed);
        }
        reading.noteIfCutShort(notices);
    }

    public static JsonParser parserOf(Content content) throws IOException {
        // Jackson refuses Windows-1252. Keys and figures are ASCII, so a label's misread letter does no harm.
        Charset charset = requireNonNullElse(Text.utf16Of(content.start(2)), UTF_8);
        return new JsonFactory()
                .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .createParser(Text.withoutMark(new InputStreamReader(content.openAt(0), charset)));
    }

    private void noteIfCutShort(Notices notices) {
        long total = Math.max(stated.getOrDefault("total", 0L), stated.getOrDefault("count", 0L));
        if (total > count) {
            notices.add(
                    NoticeKind.DOWNLOAD_CUT_SHORT,
                    Place.of(name),
                    "the download is cut short: it has " + count + " of the " + total
                            + " records that it states. Fetch it without a limit");
        } else if (count > 0 && count == stated.getOrDefault("limit", 0L)) {
            notices.add(
                    NoticeKind.DOWNLOAD_CUT_SHORT,
                    Place.of(name),
                    "the download may be cut short: it has just as many records as its limit of " + count
                            + ". Fetch it without a limit");
        }
    }

    public static InputException refusalOf(String name, JsonProcessingException malformed) {
        String where = malformed.getLocation() == null
                ? ""
                : " at line " + malformed.getLocation().getLineNr() + ", character "
                        + malformed.getLocation().getColumnNr();
        return new InputException(
                Place.of(name),
                "this is not valid JSON" + where + ": "
                        + Text.printable(malformed
                                .getOriginalMessage()
                                .split("[:(]", -1)[0]
                                .strip()),
                "If the download was cut short or edited, fetch it again.");
    }

    private void read(JsonParser json, Predicate<String> holder) throws IOException {
        if (json.nextToken() == JsonToken.START_ARRAY) {
            readRecords(json);
        } else {
            readFields(json, holder);
        }
        if (!found) {
            throw new InputException(
                    Place.of(name),
                    "this JSON has no 'records' or 'operationaldatas'"
                            + (message.isEmpty() ? "" : ", but the message " + Text.quoted(message)),
                    "Of JSON, only published exports are read.");
        }
        if (json.nextToken() != null) {
            throw new InputException(
                    Place.of(name), "more follows the end of the JSON", "Give each export as a file of its own.");
        }
    }

    private void readFields(JsonParser json, Predicate<String> holder) throws IOException {
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            JsonToken value = json.nextToken();
            if (value == JsonToken.START_ARRAY && !found && holder.test(field)) {
                readRecords(json);
            } else if (value == JsonToken.START_OBJECT && field.equals("meta")) {
                readFields(json, any -> false);
            } else if (field.equals("message")) {
                message = json.getText();
            } else if (json.getText().matches("\\d{1,15}")) {
                stated.put(field, Long.parseLong(json.getText()));
            }
            json.skipChildren();
        }
    }

    private void readRecords(JsonParser json) throws IOException {
        found = true;
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Map<String, String> fields = new LinkedHashMap<>();
            boolean isObject = json.currentToken() == JsonToken.START_OBJECT;
            for (String field = isObject ? json.nextFieldName() : null; field != null; field = json.nextFieldName()) {
                fields.put(field, json.nextToken() == JsonToken.VALUE_NULL ? "" : json.getText());
                json.skipChildren();
            }
            json.skipChildren();
            count++;
            taker.accept(fields);
        }
    }
}
