package org.gastariff.internal.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.table.Content;
import org.gastariff.internal.table.Dates;
import org.gastariff.internal.table.Numbers;
import org.gastariff.internal.table.Table;

/**
 * Reads JSON in the form of the Gasflow dataset: a record for each gas day, with a signed kWh figure for each series.
 * The lists' aliases say which point a series is. A record's position, from 1, stands for its row.
 */
final class GasflowExport {
    private static final String DAY = "GasDay";
    private static final Pattern OPENING = Pattern.compile("\\s*(\\{\\s*[\"}]|\\[\\s*[{\\]]).*", Pattern.DOTALL);
    private static final int SNIFFED_BYTES = 64;

    private final String name;
    private final Intake intake;
    private final ExportedFlows flows;

    private GasflowExport(String name, Intake intake) {
        this.name = name;
        this.intake = intake;
        this.flows = new ExportedFlows(name, intake);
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
            if (!findRecords(json)) {
                throw new InputException(
                        Place.of(name), "this JSON has no 'records'", "Of JSON, only the Gasflow dataset is read.");
            }
            var export = new GasflowExport(name, intake);
            long row = 0;
            while (json.nextToken() != JsonToken.END_ARRAY && !intake.faults().isFull()) {
                export.add(++row, fieldsOf(json));
            }
            while (!json.getParsingContext().inRoot() && !intake.faults().isFull()) {
                json.nextToken();
            }
            if (json.getParsingContext().inRoot() && json.nextToken() != null) {
                throw new InputException(
                        Place.of(name), "more follows the end of the JSON", "Give each export as a file of its own.");
            }
            return export.flows.table();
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

    private static boolean findRecords(JsonParser json) throws IOException {
        if (json.nextToken() == JsonToken.START_ARRAY) {
            return true;
        }
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            if (json.nextToken() == JsonToken.START_ARRAY && field.equals("records")) {
                return true;
            }
            json.skipChildren();
        }
        return false;
    }

    /** A series that is null is left out. */
    private static Map<String, String> fieldsOf(JsonParser json) throws IOException {
        Map<String, String> fields = new LinkedHashMap<>();
        if (json.currentToken() != JsonToken.START_OBJECT) {
            json.skipChildren();
            return fields;
        }
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            if (json.nextToken() != JsonToken.VALUE_NULL) {
                fields.put(field.equalsIgnoreCase(DAY) ? DAY : field, json.getText());
            }
            json.skipChildren();
        }
        return fields;
    }

    private void add(long row, Map<String, String> series) {
        String written = series.remove(DAY);
        try {
            if (written == null) {
                throw new BadValue("the record has no " + DAY);
            }
            LocalDate day = Dates.standard(written).date();
            if (series.isEmpty() || !intake.options().billed().contains(day)) {
                return;
            }
            Optional<Operator> operator = intake.catalog().operators().stream()
                    .filter(each -> knowsAny(each, series.keySet()))
                    .findFirst();
            if (operator.isEmpty()) {
                flows.unknown(
                        Place.of(name, row),
                        "the series " + Text.quoted(series.keySet().iterator().next()));
                return;
            }
            PriceList list = operator.get().listOn(day);
            // Two series may share a point, and are then added up.
            Map<Point, BigDecimal> sums = new LinkedHashMap<>();
            series.forEach((key, value) -> addSeries(new Place(name, row, Text.printable(key)), list, value, sums));
            sums.forEach((point, kwh) ->
                    flows.add(new ExportedFlows.Run(row, operator.get(), point, 1, unused -> day.toString(), kwh)));
        } catch (BadValue problem) {
            intake.faults().add(problem.at(new Place(name, row, DAY)));
        }
    }

    private static boolean knowsAny(Operator operator, Set<String> series) {
        return operator.lists().stream()
                .anyMatch(list -> series.stream()
                        .anyMatch(key -> !list.points().find(key).isEmpty()
                                || list.points().isKnownAsUntariffed(key)));
    }

    private void addSeries(Place place, PriceList list, String value, Map<Point, BigDecimal> sums) {
        String key = place.column();
        if (list.points().isKnownAsUntariffed(key)) {
            flows.skip(key + ", which is no tariff point");
            return;
        }
        BigDecimal signed;
        try {
            signed = Numbers.standard(value);
        } catch (BadValue problem) {
            intake.faults().add(problem.at(place));
            return;
        }
        String direction = signed.signum() > 0 ? Point.ENTRY : Point.EXIT;
        List<Point> directions = list.points().find(key);
        if (signed.signum() != 0
                && directions.stream().noneMatch(point -> point.direction().equals(direction))) {
            flows.unknown(place, "the series " + Text.quoted(key) + " as an " + direction + " in " + list);
        }
        directions.forEach(point -> sums.merge(
                point, point.direction().equals(direction) ? signed.abs() : BigDecimal.ZERO, BigDecimal::add));
    }
}
