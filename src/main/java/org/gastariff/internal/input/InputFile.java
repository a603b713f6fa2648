package org.gastariff.internal.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.io.packed.FileForm;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.NamedFile;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.io.table.TableFile;
import org.gastariff.internal.io.xlsx.WorkbookSheet;

/** Recognises what one input file holds: tables of ours, or a published export. */
public final class InputFile {
    private static final Schema AUCTIONS =
            foreign("auction overview", "Auction ID", "Start of Auction", "Marketed Capacity");
    private static final Schema TARIFFS = foreign(
            "tariff export",
            "tariffCapacityType",
            "productPeriodFrom",
            "productPeriodTo",
            "productType",
            "operatorKey",
            "pointKey",
            "directionKey",
            "periodFrom",
            "periodTo",
            "tsoItemIdentifier",
            "operatorCurrency");

    /** Every table that an input file may hold, or be taken for. */
    public static final List<Schema> KNOWN = Stream.concat(
                    Schemas.ALL.stream(), Stream.of(EntsogExport.SCHEMA, GasflowExport.SCHEMA, AUCTIONS, TARIFFS))
            .toList();

    private InputFile() {}

    private static Schema foreign(String name, String... columns) {
        return Schema.of(name, List.of(columns), List.of(), List.of(), List.of());
    }

    static List<Table> open(List<NamedFile> files, ReadingContext context) {
        return files.stream()
                .flatMap(file -> open(file.name(), file.content(), KNOWN, context).stream())
                .toList();
    }

    /** Of a file that is not packed. One that cannot be opened gives faults and no tables. */
    public static List<Table> open(String name, Content content, List<Schema> schemas, ReadingContext context) {
        List<Table> tables = new ArrayList<>();
        try {
            if (FileForm.byStart(content) == FileForm.JSON) {
                return List.of(JsonExport.read(name, content, context));
            }
            for (Table table : TableFile.open(
                    name,
                    content,
                    schemas,
                    context.options().notation(),
                    context.notices(),
                    sheet -> doubt(sheet, context))) {
                if (table.schema().equals(EntsogExport.SCHEMA)) {
                    tables.add(EntsogExport.read(table, context));
                } else if (table.schema().equals(GasflowExport.SCHEMA)) {
                    tables.add(GasflowExport.read(table, context));
                } else if (table.schema().equals(AUCTIONS)) {
                    context.faults()
                            .add(Fault.at(
                                    Place.of(table.name()),
                                    "this is an overview of auctions, which holds no bookings: it shows what was offered and sold in all, and not to whom",
                                    "Give your own bookings, with an auction's surcharge in the column premium."));
                } else if (table.schema().equals(TARIFFS)) {
                    context.faults()
                            .add(Fault.at(
                                            Place.of(table.name()),
                                            "this is an export of tariffs, which holds no bookings or flows",
                                            "A new price list can be made from it.")
                                    .withHints(Setting.TARIFF_EXPORT.hint()));
                } else {
                    table.noteIgnoredColumns();
                    tables.add(table);
                }
            }
        } catch (IOException failure) {
            context.faults().addAll(Content.unreadable(name, failure));
        } catch (InputException refusal) {
            context.faults().addAll(refusal);
        }
        return tables;
    }

    private static void doubt(WorkbookSheet sheet, ReadingContext context) {
        FileName title = FileName.ofSheet(sheet.title());
        Schema meant = title.isPlain() ? title.table() : Contents.isHourlyEnergy(sheet) ? Schemas.FLOWS : null;
        if (meant != null && !title.isSetAside()) {
            context.doubts().add(Doubt.ofHeadings(sheet.name(), meant));
        }
    }
}
