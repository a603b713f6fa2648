package org.gastariff.internal.input;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.table.Content;
import org.gastariff.internal.table.Dates;
import org.gastariff.internal.table.Numbers;
import org.gastariff.internal.table.Table;

/** Reads JSON in the form of the Gasflow dataset. A record's position, from 1, stands for its row. */
final class GasflowJson {
    private static final Pattern OPENING = Pattern.compile("\\s*(\\{\\s*[\"}]|\\[\\s*[{\\]]).*", Pattern.DOTALL);
    private static final int SNIFFED_BYTES = 64;

    private final String name;
    private final Intake intake;
    private long total = -1;

    private GasflowJson(String name, Intake intake) {
        this.name = name;
        this.intake = intake;
    }

    static boolean isJson(Content content) throws IOException {
        return OPENING.matcher(Text.decoded(content.start(SNIFFED_BYTES)).replaceFirst("^\u00ef\u00bb\u00bf", ""))
                .matches();
    }

    static Table read(String name, Content content, Intake intake) throws IOException {
        try (InputStream in = content.openAt(0);
                JsonParser json = new JsonFactory()
                        .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                        .createParser(in)) {
            return new GasflowJson(name, intake).read(json);
        } catch (JsonProcessingException malformed) {
            String where = malformed.getLocation() == null
                    ? ""
                    : " at line " + malformed.getLocation().getLineNr() + ", character "
                            + malformed.getLocation().getColumnNr();
            throw new InputException(
                    Place.of(name),
                    "this is not valid JSON" + where + ": "
                            + Text.printable(malformed
                                    .getOriginalMessage()
                                    .split("[:(]", -1)[0]
                                    .strip()),
                    "");
        }
    }

    private Table read(JsonParser json) throws IOException {
        if (json.nextToken() != JsonToken.START_ARRAY && !findRecords(json)) {
            throw new InputException(
                    Place.of(name), "this JSON has no 'records'", "Of JSON, only the Gasflow dataset is read.");
        }
        var export = new GasflowExport(name, null, intake);
        long row = 0;
        while (json.nextToken() != JsonToken.END_ARRAY && !intake.faults().isFull()) {
            add(export, ++row, fieldsOf(json));
        }
        if (!intake.faults().isFull()) {
            if (!json.getParsingContext().inRoot()) {
                findRecords(json);
            }
            if (json.nextToken() != null) {
                throw new InputException(
                        Place.of(name), "more follows the end of the JSON", "Give each export as a file of its own.");
            }
            if (total > row) {
                intake.notices()
                        .add(
                                Place.of(name),
                                "the download is cut short: it has " + row + " of the " + total
                                        + " records that it states. Fetch it with limit=0");
            }
        }
        return export.table();
    }

    /** Reads on to the records, or to the end of the object. */
    private boolean findRecords(JsonParser json) throws IOException {
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            JsonToken value = json.nextToken();
            if (value == JsonToken.START_ARRAY && field.equals("records")) {
                return true;
            }
            if (field.equals("total") && json.getText().matches("\\d{1,15}")) {
                total = Long.parseLong(json.getText());
            }
            json.skipChildren();
        }
        return false;
    }

    /** A null is empty. */
    private static Map<String, String> fieldsOf(JsonParser json) throws IOException {
        Map<String, String> fields = new LinkedHashMap<>();
        if (json.currentToken() != JsonToken.START_OBJECT) {
            json.skipChildren();
            return fields;
        }
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            fields.put(
                    field.equalsIgnoreCase(GasflowExport.DAY) ? GasflowExport.DAY : field,
                    json.nextToken() == JsonToken.VALUE_NULL ? "" : json.getText());
            json.skipChildren();
        }
        return fields;
    }

    private void add(GasflowExport export, long row, Map<String, String> fields) {
        String column = GasflowExport.DAY;
        try {
            String written = requireNonNullElse(fields.remove(column), "");
            if (written.isEmpty()) {
                throw new BadValue("the record has no " + column);
            }
            LocalDate day = Dates.standard(written).date();
            Map<String, Optional<BigDecimal>> series = new LinkedHashMap<>();
            for (Map.Entry<String, String> field : fields.entrySet()) {
                column = Text.printable(field.getKey());
                series.put(
                        column,
                        Optional.of(field.getValue())
                                .filter(text -> !text.isEmpty())
                                .map(Numbers::standard));
            }
            export.add(row, day, series);
        } catch (BadValue problem) {
            intake.faults().add(problem.at(new Place(name, row, column)));
        }
    }
}
