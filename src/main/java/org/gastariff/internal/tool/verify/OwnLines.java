package org.gastariff.internal.tool.verify;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.JsonRecords;
import org.gastariff.internal.io.sheet.MemorySheet;
import org.gastariff.internal.io.sheet.NamedFile;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.report.LineWriter;
import org.gastariff.result.ChargeLine;

/** Our own charge lines, as objects or as JSON, in the form of the table that the CSV output is. */
final class OwnLines {
    static final List<String> COLUMNS = Stream.concat(
                    LineWriter.COLUMNS.stream().filter(column -> !column.equals("clauses")),
                    Stream.of(LineWriter.ESTIMATE))
            .toList();

    private OwnLines() {}

    static List<String> cellsOf(ChargeLine line) {
        return Stream.concat(LineWriter.cellsOf(line).stream().limit(COLUMNS.size() - 1), Stream.of(line.isEstimate()))
                .map(cell -> cell instanceof BigDecimal number ? number.toPlainString() : cell.toString())
                .toList();
    }

    /** The JSON output, and the JSON form of a settlement or of lines: one value, an array, or one after the other. */
    static Table inJson(NamedFile file) {
        return tableOf(file.name(), () -> new JsonLineReader(file).rows());
    }

    static Table tableOf(String name, Supplier<Stream<List<String>>> rows) {
        return Table.headed(BillTable.SCHEMA, new MemorySheet(name, COLUMNS, rows), COLUMNS);
    }

    private static final class JsonLineReader {
        private final NamedFile file;
        private final JsonParser json;
        private long count;

        JsonLineReader(NamedFile file) {
            this.file = file;
            try {
                this.json = JsonRecords.parserOf(file.content());
            } catch (IOException failure) {
                throw Content.unreadable(file.name(), failure);
            }
        }

        Stream<List<String>> rows() {
            return Stream.generate(this::next)
                    .takeWhile(row -> !row.isEmpty())
                    .onClose(() -> IOUtils.closeQuietly(json));
        }

        /** Empty at the end. */
        private List<String> next() {
            try {
                for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                    if (token == JsonToken.START_OBJECT) {
                        List<String> row = lineHere();
                        if (!row.isEmpty()) {
                            return row;
                        }
                    } else if (token == JsonToken.FIELD_NAME) {
                        json.nextToken();
                        json.skipChildren();
                    } else if (token.isScalarValue()) {
                        throw notOurs();
                    }
                }
                return List.of();
            } catch (JsonProcessingException malformed) {
                throw JsonRecords.refusalOf(file.name(), malformed);
            } catch (IOException failure) {
                throw Content.unreadable(file.name(), failure);
            }
        }

        /** Empty if the object turns out to hold lines, which come next. */
        private List<String> lineHere() throws IOException {
            count++;
            Map<String, String> fields = new HashMap<>();
            for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
                JsonToken value = json.nextToken();
                if (value == JsonToken.START_ARRAY && field.equals("lines")) {
                    count--;
                    return List.of();
                }
                fields.put(field, value == JsonToken.VALUE_NULL ? "" : json.getText());
                json.skipChildren();
            }
            if (!fields.keySet().containsAll(COLUMNS.subList(0, COLUMNS.size() - 1))) {
                throw notOurs();
            }
            List<String> row = COLUMNS.stream()
                    .map(column -> fields.getOrDefault(column, ""))
                    .toList();
            if (row.stream().anyMatch(cell -> cell.contains("\ufffd"))) {
                throw new InputException(
                        Place.of(file.name(), count),
                        "a name in this line is not valid UTF-8",
                        "Save the file again as UTF-8.");
            }
            return row;
        }

        private InputException notOurs() {
            return new InputException(
                    Place.of(file.name(), count),
                    "this JSON is not that of our charge lines",
                    "Each needs " + String.join(", ", COLUMNS.subList(0, COLUMNS.size() - 1))
                            + ". Give any other invoice as a table or as XML.");
        }
    }
}
