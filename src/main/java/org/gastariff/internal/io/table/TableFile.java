package org.gastariff.internal.io.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.io.csv.CsvSheet;
import org.gastariff.internal.io.packed.FileForm;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.NamedFile;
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
        return open(name, content, schemas, notation, notices, sheet -> {});
    }

    /** The same, and tells of each sheet that is left alone. */
    public static List<Table> open(
            String name,
            Content content,
            List<Schema> schemas,
            Notation notation,
            Notices notices,
            Consumer<WorkbookSheet> leftAlone)
            throws IOException {
        FileForm form = FileForm.of(name, content);
        List<Table> tables;
        if (form == FileForm.WORKBOOK) {
            tables = inWorkbook(name, content, schemas, notation, notices, leftAlone);
        } else if (form == FileForm.TEXT) {
            List<Sheet> readings = CsvSheet.readings(name, content, notation.encoding(), notices);
            tables = List.of(new Table(
                    HeaderSearch.in(readings, schemas, NamedFile.stemOf(name), notation)
                            .orElseThrow(() -> unknown(name, schemas)),
                    notices));
        } else {
            throw form.refusal(name);
        }
        if (tables.stream().noneMatch(Table::hasRows)) {
            notices.add(NoticeKind.NO_ROWS, name + " has only a header, and no rows");
        }
        return tables;
    }

    private static List<Table> inWorkbook(
            String name,
            Content content,
            List<Schema> schemas,
            Notation notation,
            Notices notices,
            Consumer<WorkbookSheet> leftAlone) {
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
                    refuseIfItContinues(tables, sheet);
                    leftAlone.accept(sheet);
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
    public static boolean isLikelyMeant(Header header) {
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

    /** Exports that outgrow a sheet go on in the next, some without the header. */
    private static void refuseIfItContinues(List<Table> tables, Sheet sheet) {
        List<String> shape;
        try (Rows rows = sheet.rows()) {
            shape = rows.next() ? shapeOf(rows) : List.of();
        }
        for (Table table : tables) {
            if (shape.size() > 1
                    && shape.contains("0")
                    && shape.equals(table.scan(TableFile::shapeOf).orElse(List.of()))) {
                throw new InputException(
                        Place.of(sheet.name()),
                        "the sheet has no header, and its rows look like those of " + table.name(),
                        "Give it that header, or if it is no input, take it out of the workbook.");
            }
        }
    }

    /** For each cell that is filled, whether it is a figure or date, or a text. */
    private static List<String> shapeOf(Rows rows) {
        return rows.looseTexts().stream()
                .filter(cell -> !cell.isEmpty())
                .map(cell -> cell.matches("[-+\\d][-+\\d.,:/TZ ]*") ? "0" : "a")
                .toList();
    }

    public static boolean hasRowsBelow(Header header) {
        try (Rows rows = header.sheet().rows()) {
            while (rows.next()) {
                if (rows.rowId() > header.rowId()) {
                    return true;
                }
            }
            return false;
        }
    }
}
