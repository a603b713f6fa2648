package org.gastariff.internal.io.sheet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;

/** The records of a JSON export as a sheet: its one array of objects, at the top or in a field there. */
public final class JsonRecords {
    private static final Pattern OPENING = Pattern.compile("\\s*(\\{\\s*[\"}]|\\[\\s*[{\\]]).*", Pattern.DOTALL);
    private static final int SNIFFED_BYTES = 64;

    private final String name;
    private final List<Map<String, String>> records = new ArrayList<>();
    private boolean found;
    private long total = -1;

    private JsonRecords(String name) {
        this.name = name;
    }

    public static boolean isJson(Content content) throws IOException {
        return OPENING.matcher(Text.decoded(content.start(SNIFFED_BYTES)).replaceFirst("^\u00ef\u00bb\u00bf", ""))
                .matches();
    }

    /** Each record's fields by name, with null as empty. {@code holder} accepts the field that may hold them. */
    public static List<Map<String, String>> read(
            String name, Content content, Predicate<String> holder, Notices notices) throws IOException {
        var reading = new JsonRecords(name);
        try (InputStream in = content.openAt(0);
                JsonParser json = new JsonFactory()
                        .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                        .createParser(in)) {
            reading.read(json, holder);
        } catch (JsonProcessingException malformed) {
            throw refusalOf(name, malformed);
        }
        if (reading.total > reading.records.size()) {
            notices.add(
                    NoticeKind.DOWNLOAD_CUT_SHORT,
                    Place.of(name),
                    "the download is cut short: it has " + reading.records.size() + " of the " + reading.total
                            + " records that it states. Fetch it without a limit");
        }
        return reading.records;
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
                "");
    }

    private void read(JsonParser json, Predicate<String> holder) throws IOException {
        if (json.nextToken() == JsonToken.START_ARRAY) {
            readRecords(json);
        } else {
            readFields(json, holder);
        }
        if (!found) {
            throw new InputException(
                    Place.of(name), "this JSON has no 'records'", "Of JSON, only published exports are read.");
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
            } else if (field.equals("total") && json.getText().matches("\\d{1,15}")) {
                total = Long.parseLong(json.getText());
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
            records.add(fields);
        }
    }
}
