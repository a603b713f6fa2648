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
    private static final List<Schema> KNOWN =
            Stream.concat(Schemas.ALL.stream(), Stream.of(EntsogExport.SCHEMA)).toList();

    private InputFile() {}

    /** A file that cannot be opened gives faults and no tables. */
    public static List<Table> open(String name, Content content, Intake intake) {
        List<Table> tables = new ArrayList<>();
        try {
            if (GasflowExport.isJson(content)) {
                return List.of(GasflowExport.read(name, content, intake));
            }
            for (Table table :
                    TableFile.open(name, content, KNOWN, intake.options().notation(), intake.notices())) {
                if (table.schema().equals(EntsogExport.SCHEMA)) {
                    tables.add(EntsogExport.read(table, intake));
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
