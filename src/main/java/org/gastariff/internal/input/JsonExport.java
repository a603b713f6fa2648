package org.gastariff.internal.input;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Dates;
import org.gastariff.internal.io.notation.Numbers;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.JsonRecords;
import org.gastariff.internal.io.table.Table;

/** Reads the JSON of ENTSOG's operational data or of the Gasflow dataset. A record's position, from 1, is its row. */
final class JsonExport {
    private static final Set<String> HOLDERS = Set.of("records", "operationaldata", "operationaldatas");

    private final String name;
    private final ReadingContext context;
    private final GasflowExport gasflow;
    private final List<List<String>> operationalData = new ArrayList<>();
    private final Map<String, String> sharedTexts = new HashMap<>();
    private boolean isEntsog;
    private long row;

    private JsonExport(String name, ReadingContext context) {
        this.name = name;
        this.context = context;
        this.gasflow = new GasflowExport(name, null, context);
    }

    static Table read(String name, Content content, ReadingContext context) throws IOException {
        var export = new JsonExport(name, context);
        JsonRecords.read(name, content, field -> HOLDERS.contains(Text.folded(field)), context.notices(), export::take);
        return export.isEntsog
                ? EntsogExport.read(Table.inMemory(EntsogExport.SCHEMA, name, export.operationalData), context)
                : export.gasflow.table();
    }

    /** By its first text, without reading it. */
    static boolean mayBeOne(Content content) throws IOException {
        return Text.folded(Text.decoded(content.start(Limits.ROW_BYTES)))
                .matches("(?s).*\"(gasday|operationaldatas?|indicator)\".*");
    }

    private void take(Map<String, String> fields) {
        if (++row == 1) {
            isEntsog = fields.keySet().stream().anyMatch("indicator"::equalsIgnoreCase);
        }
        if (isEntsog) {
            takeOperationalData(fields);
        } else {
            takeGasDay(fields);
        }
    }

    private void takeOperationalData(Map<String, String> fields) {
        Map<String, String> byKey = new HashMap<>();
        fields.forEach((field, text) -> byKey.put(Text.folded(field).replace("_", ""), text));
        for (String column : EntsogExport.SCHEMA.required()) {
            if (!byKey.containsKey(Text.folded(column)) && !column.equals("value")) {
                throw new InputException(
                        Place.of(name, row),
                        "the record has no " + column,
                        "Fetch the operational data with all their fields.");
            }
        }
        operationalData.add(EntsogExport.SCHEMA.columns().stream()
                .map(column -> sharedTexts.computeIfAbsent(byKey.getOrDefault(Text.folded(column), ""), text -> text))
                .toList());
    }

    private void takeGasDay(Map<String, String> fields) {
        String column = GasflowExport.DAY;
        try {
            String day = fields.keySet().stream()
                    .filter(GasflowExport.DAY::equalsIgnoreCase)
                    .findFirst()
                    .orElse("");
            String written = requireNonNullElse(fields.remove(day), "");
            if (written.isEmpty()) {
                throw new BadValue("the record has no " + column);
            }
            LocalDate date = Dates.standard(written).date();
            Map<String, Optional<BigDecimal>> series = new LinkedHashMap<>();
            for (Map.Entry<String, String> field : fields.entrySet()) {
                column = Text.printable(field.getKey());
                series.put(
                        column,
                        Optional.of(field.getValue())
                                .filter(text -> !text.isEmpty())
                                .map(Numbers::standard));
            }
            gasflow.add(row, date, series);
        } catch (BadValue problem) {
            context.faults().add(problem.at(new Place(name, row, column)));
        }
    }
}
