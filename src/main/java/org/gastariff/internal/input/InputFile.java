package org.gastariff.internal.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.internal.table.Content;
import org.gastariff.internal.table.Schema;
import org.gastariff.internal.table.Table;
import org.gastariff.internal.table.TableFile;

/** Recognises what one input file holds: tables of ours, or a published export. */
public final class InputFile {
    /** Every table that an input file may hold. */
    public static final List<Schema> KNOWN = Stream.concat(
                    Schemas.ALL.stream(), Stream.of(EntsogExport.SCHEMA, GasflowExport.SCHEMA))
            .toList();

    private InputFile() {}

    /** A file that cannot be opened gives faults and no tables. */
    public static List<Table> open(String name, Content content, Intake intake) {
        return open(name, content, KNOWN, intake);
    }

    public static List<Table> open(String name, Content content, List<Schema> schemas, Intake intake) {
        List<Table> tables = new ArrayList<>();
        try {
            if (GasflowJson.isJson(content)) {
                return List.of(GasflowJson.read(name, content, intake));
            }
            for (Table table :
                    TableFile.open(name, content, schemas, intake.options().notation(), intake.notices())) {
                if (table.schema().equals(EntsogExport.SCHEMA)) {
                    tables.add(EntsogExport.read(table, intake));
                } else if (table.schema().equals(GasflowExport.SCHEMA)) {
                    tables.add(GasflowExport.read(table, intake));
                } else {
                    table.noteIgnoredColumns();
                    tables.add(table);
                }
            }
        } catch (IOException failure) {
            intake.faults().addAll(Content.unreadable(name, failure));
        } catch (InputException refusal) {
            intake.faults().addAll(refusal);
        }
        return tables;
    }
}
