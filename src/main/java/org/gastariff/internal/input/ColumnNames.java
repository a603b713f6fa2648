package org.gastariff.internal.input;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.io.table.Schema;

/** The columns that a heading can be mapped to. */
public final class ColumnNames {
    /** Those of an invoice and its mapping, which are read with the same options. */
    private static final List<String> OF_INVOICES = List.of(
            "month",
            "charge",
            "amount",
            "currency",
            "reference",
            "credit",
            "rate",
            "line",
            "invoice_number",
            "invoice_charge");

    private ColumnNames() {}

    /** Throws InputException if no table has the column. */
    public static Notation mapped(Notation notation, String heading, String column) {
        Set<String> known = new TreeSet<>(OF_INVOICES);
        Schemas.ALL.forEach(schema -> known.addAll(schema.allColumns()));
        known.add(Notation.IGNORE);
        String meant = column.isBlank() ? Notation.IGNORE : Notation.columnIn(column);
        if (Stream.concat(known.stream(), EntsogExport.SCHEMA.columns().stream())
                .map(Schema::headingKey)
                .noneMatch(meant::equals)) {
            BadValue problem = BadValue.unknown(column, "a column of any table", known);
            throw new InputException(
                    Place.of(Setting.COLUMN.hint(Text.printable(heading))), problem.reason(), problem.fix());
        }
        return notation.mapping(heading, column);
    }
}
