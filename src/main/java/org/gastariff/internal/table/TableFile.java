package org.gastariff.internal.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Notices;

/** Finds the tables in one CSV file or workbook, by their headers. */
public final class TableFile {
    /** The sheet on which a template keeps its drop-down lists. */
    public static final String CHOICES_SHEET = "choices";

    private TableFile() {}

    public static List<Table> open(
            String name, Content content, List<Schema> schemas, Notation notation, Notices notices) throws IOException {
        if (!Workbook.isOne(name, content)) {
            String fileName = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
                    .replaceFirst("\\.[^.]*$", "");
            List<Sheet> readings = CsvSheet.readings(name, content, notation.encoding(), notices);
            return List.of(new Table(
                    headerOf(readings, fileName, schemas).orElseThrow(() -> unknown(name, schemas)),
                    notation,
                    notices));
        }
        List<Table> tables = new ArrayList<>();
        var faults = new Faults();
        for (Workbook.Tab tab : Workbook.open(name, content)) {
            try {
                boolean named = !calledAfter(tab.title(), schemas).isEmpty();
                Optional<Header> header = headerOf(List.of(tab.sheet()), tab.title(), schemas)
                        .filter(found -> named || found.missing().size() <= 1);
                if (header.isPresent()) {
                    tables.add(new Table(header.get(), notation, notices));
                } else if (!isEmpty(tab.sheet()) && !tab.title().equals(CHOICES_SHEET)) {
                    if (named) {
                        throw unknown(tab.sheet().name(), calledAfter(tab.title(), schemas));
                    }
                    notices.add("left alone, as it has no header of a known table: "
                            + tab.sheet().name());
                }
            } catch (InputException refusal) {
                faults.addAll(refusal);
            }
        }
        faults.throwIfAny();
        if (tables.isEmpty()) {
            throw unknown(name, schemas);
        }
        return tables;
    }

    /** A complete header says what the table is. Of an incomplete one, the name says what was meant. */
    private static Optional<Header> headerOf(List<Sheet> readings, String title, List<Schema> schemas) {
        Optional<Header> best = Header.find(readings, schemas);
        if (best.isPresent() && best.get().missing().isEmpty()) {
            return best;
        }
        return Header.find(readings, calledAfter(title, schemas)).or(() -> best);
    }

    private static List<Schema> calledAfter(String title, List<Schema> schemas) {
        return schemas.stream()
                .filter(schema -> schema.name().equalsIgnoreCase(title.strip()))
                .toList();
    }

    private static boolean isEmpty(Sheet sheet) {
        try (Rows rows = sheet.rows()) {
            return !rows.next();
        }
    }

    private static InputException unknown(String name, List<Schema> schemas) {
        return new InputException(
                Place.of(name),
                "no header of a known table was found in the first " + Limits.ROWS_ABOVE_HEADER + " rows",
                schemas.stream()
                        .map(schema -> schema.name() + " needs " + String.join(", ", schema.required()))
                        .collect(joining("; ", "Of the tables, ", ".")));
    }
}
