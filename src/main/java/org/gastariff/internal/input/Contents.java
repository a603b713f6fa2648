package org.gastariff.internal.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.gastariff.fault.InputException;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.io.csv.CsvSheet;
import org.gastariff.internal.io.packed.FileForm;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.NamedFile;
import org.gastariff.internal.io.sheet.Rows;
import org.gastariff.internal.io.sheet.Sheet;
import org.gastariff.internal.io.table.Header;
import org.gastariff.internal.io.table.HeaderSearch;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.TableFile;
import org.gastariff.internal.io.xlsx.Workbook;
import org.jspecify.annotations.Nullable;

/**
 * What the first rows of a file show, before it is decided whether to read it.
 *
 * @param tables the input tables that it has a header and rows of
 * @param sheets those of its sheets
 */
record Contents(Kind kind, Set<Schema> tables, List<Sheet> sheets) {
    private static final Schema CHARGES =
            Schema.of("invoice", List.of("charge", "amount"), List.of(), List.of(), List.of());
    private static final Pattern TIME_OF_DAY = Pattern.compile("(?<![\\d:+])(\\d\\d?):00\\b");
    private static final Pattern ENERGY = Pattern.compile("(?i)(?<![/a-z])([kmg]wh|n?m[3³])");
    private static final int HOURS_OF_A_SERIES = 3;

    /** What a file is, as far as a settlement cares. */
    enum Kind {
        TABLES,
        EXPORT,
        /** An invoice, our own output, or a table without rows. */
        NO_INPUT,
        /** Energy by the hour, under unknown headings. */
        SERIES,
        UNKNOWN
    }

    /** Throws InputException if the file is in a form that is not read. */
    static Contents of(NamedFile file, Notation notation) {
        try {
            FileForm form = FileForm.of(file.name(), file.content());
            if (form == FileForm.JSON) {
                boolean isExport = JsonExport.mayBeOne(file.content());
                return new Contents(
                        isExport ? Kind.EXPORT : Kind.UNKNOWN, isExport ? Set.of(Schemas.FLOWS) : Set.of(), List.of());
            }
            if (form != FileForm.TEXT && form != FileForm.WORKBOOK) {
                throw form.refusal(file.name());
            }
            return of(
                    form == FileForm.TEXT
                            ? List.of(
                                    CsvSheet.readings(file.name(), file.content(), notation.encoding(), new Notices()))
                            : Workbook.open(file.name(), file.content()).stream()
                                    .map(List::<Sheet>of)
                                    .toList(),
                    notation);
        } catch (IOException failure) {
            throw Content.unreadable(file.name(), failure);
        }
    }

    private static Contents of(List<List<Sheet>> readingsOfEachSheet, Notation notation) {
        Set<Kind> kinds = EnumSet.of(Kind.UNKNOWN);
        Set<Schema> tables = new LinkedHashSet<>();
        List<Sheet> sheets = new ArrayList<>();
        for (List<Sheet> readings : readingsOfEachSheet) {
            Header header = HeaderSearch.in(readings, InputFile.KNOWN, "", notation)
                    .filter(TableFile::isLikelyMeant)
                    .orElse(null);
            Kind kind = kindOf(header, readings, notation);
            kinds.add(kind);
            if (header != null && kind != Kind.NO_INPUT) {
                tables.add(kind == Kind.EXPORT ? Schemas.FLOWS : header.schema());
                sheets.add(header.sheet());
            }
        }
        return new Contents(kinds.iterator().next(), tables, sheets);
    }

    /** Charge lines have all the columns of flows. */
    private static Kind kindOf(@Nullable Header header, List<Sheet> readings, Notation notation) {
        boolean isOther =
                header != null && header.missing().isEmpty() && !header.schema().equals(Schemas.FLOWS);
        if (!isOther
                && HeaderSearch.in(readings, List.of(CHARGES), "", notation).isPresent()) {
            return Kind.NO_INPUT;
        }
        if (header == null) {
            return isHourlyEnergy(readings.get(0)) ? Kind.SERIES : Kind.UNKNOWN;
        }
        if (List.of(EntsogExport.SCHEMA, GasflowExport.SCHEMA).contains(header.schema())) {
            return Kind.EXPORT;
        }
        return Schemas.ALL.contains(header.schema()) && TableFile.hasRowsBelow(header) ? Kind.TABLES : Kind.NO_INPUT;
    }

    static boolean isHourlyEnergy(Sheet sheet) {
        Set<String> hours = new HashSet<>();
        boolean energy = false;
        try (Rows rows = sheet.rows()) {
            for (int seen = 0; seen <= Limits.ROWS_ABOVE_HEADER && rows.next(); seen++) {
                String row = String.join(" ", rows.looseTexts());
                energy |= ENERGY.matcher(row).find();
                TIME_OF_DAY.matcher(row).results().forEach(time -> hours.add(time.group(1)));
            }
        } catch (InputException notText) {
            return false;
        }
        return energy && hours.size() >= HOURS_OF_A_SERIES;
    }

    boolean holdsOnlyFlows() {
        return tables.equals(Set.of(Schemas.FLOWS));
    }

    /** A checksum of each row of its tables, the headers included. */
    LongStream rowSums() {
        LongStream.Builder sums = LongStream.builder();
        for (Sheet sheet : sheets) {
            try (Rows rows = sheet.rows()) {
                while (rows.next()) {
                    long sum = 0;
                    for (char letter :
                            String.join("\n", rows.looseTexts()).strip().toCharArray()) {
                        sum = Long.rotateLeft((sum ^ letter) * 0x9E3779B97F4A7C15L, 29);
                    }
                    sums.add(sum);
                }
            }
        }
        return sums.build();
    }
}
