package org.gastariff.internal.io.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.io.csv.CsvSheet;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.Rows;
import org.gastariff.internal.io.sheet.Sheet;
import org.gastariff.internal.io.xlsx.Workbook;
import org.gastariff.internal.io.xlsx.WorkbookSheet;

/** Finds the tables in one CSV file or workbook, by their headers. */
public final class TableFile {
    /** The sheet on which a template keeps its drop-down lists. */
    public static final String CHOICES_SHEET = "choices";

    private TableFile() {}

    public static List<Table> open(
            String name, Content content, List<Schema> schemas, Notation notation, Notices notices) throws IOException {
        List<Table> tables;
        if (Workbook.isOne(name, content)) {
            tables = inWorkbook(name, content, schemas, notation, notices);
        } else {
            String fileName = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
                    .replaceFirst("\\.[^.]*$", "");
            List<Sheet> readings = CsvSheet.readings(name, content, notation.encoding(), notices);
            tables = List.of(new Table(
                    HeaderSearch.in(readings, schemas, fileName, notation).orElseThrow(() -> unknown(name, schemas)),
                    notices));
        }
        if (tables.stream().noneMatch(Table::hasRows)) {
            notices.add(NoticeKind.NO_ROWS, name + " has only a header, and no rows");
        }
        return tables;
    }

    private static List<Table> inWorkbook(
            String name, Content content, List<Schema> schemas, Notation notation, Notices notices) {
        List<Table> tables = new ArrayList<>();
        var faults = new Faults();
        for (WorkbookSheet sheet : Workbook.open(name, content)) {
            try {
                List<Schema> meant = schemas.stream()
                        .filter(schema -> HeaderSearch.isCalledAfter(sheet.title(), schema))
                        .toList();
                Optional<Header> header = HeaderSearch.in(List.of(sheet), schemas, sheet.title(), notation)
                        .filter(found -> meant.contains(found.schema()) || isLikelyMeant(found));
                if (header.isPresent()) {
                    tables.add(new Table(header.get(), notices));
                    sheet.remarks()
                            .forEach(remark -> notices.add(NoticeKind.FILE_READING, sheet.name() + ": " + remark));
                } else if (!isEmpty(sheet) && !sheet.title().equals(CHOICES_SHEET)) {
                    if (meant.stream()
                            .anyMatch(schema ->
                                    schema.name().equalsIgnoreCase(sheet.title().strip()))) {
                        throw unknown(sheet.name(), meant);
                    }
                    notices.add(
                            NoticeKind.FILE_LEFT_ALONE,
                            "left alone, as it has no header of a known table: " + sheet.name());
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

    /** A workbook often holds summaries, which share some columns with our tables. */
    private static boolean isLikelyMeant(Header header) {
        return header.missing().isEmpty()
                || (header.known() > 2 && (header.missing().size() == 1 || header.essentialsMissing() == 0));
    }

    private static boolean isEmpty(Sheet sheet) {
        try (Rows rows = sheet.rows()) {
            return !rows.next();
        }
    }

    private static InputException unknown(String name, List<Schema> schemas) {
        return new InputException(Fault.at(
                        Place.of(name),
                        "no header of a known table was found in the first " + Limits.ROWS_ABOVE_HEADER + " rows",
                        schemas.stream()
                                .filter(schema -> schema.columns().size()
                                        > schema.required().size())
                                .map(schema -> schema.name() + " needs " + String.join(", ", schema.required()))
                                .collect(joining(
                                        "; ",
                                        "Of the tables, ",
                                        ". Name other headings, or give the shipper or the operator for all rows.")))
                .withHints(Setting.COLUMN.hint("Heading=name"), Setting.SHIPPER.hint(), Setting.OPERATOR.hint()));
    }
}
