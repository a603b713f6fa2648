package org.gastariff.internal.input;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Dates;
import org.gastariff.internal.io.notation.Numbers;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.JsonRecords;
import org.gastariff.internal.io.table.Table;

/** Reads JSON in the form of the Gasflow dataset. A record's position, from 1, stands for its row. */
final class GasflowJson {
    private GasflowJson() {}

    static Table read(String name, Content content, ReadingContext context) throws IOException {
        var export = new GasflowExport(name, null, context);
        long row = 0;
        for (Map<String, String> fields : JsonRecords.read(name, content, "records"::equals, context.notices())) {
            String column = GasflowExport.DAY;
            row++;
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
                export.add(row, date, series);
            } catch (BadValue problem) {
                context.faults().add(problem.at(new Place(name, row, column)));
            }
        }
        return export.table();
    }
}
