package org.gastariff.spark;

import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.io.sheet.MemorySheet;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.Table;

/** Brings every input table into one shape: its name, a row's position, and the cells as the readers take them. */
final class SparkRows {
    private SparkRows() {}

    static Schema schemaNamed(String name) {
        try {
            return Schemas.named(name);
        } catch (BadValue unknown) {
            throw new InputException(List.of(unknown.at(Place.of(""))), false);
        }
    }

    static Column columnNamed(String name) {
        return functions.col("`" + name.replace("`", "``") + "`");
    }

    /** The header is checked as a file's is, so a misspelt column is refused here too. */
    static Dataset<Row> of(Schema schema, Dataset<Row> table, Notices notices) {
        Table header = Table.headed(
                schema, new MemorySheet(schema.name(), List.of(table.columns()), List.of()), List.of(table.columns()));
        Column[] cells = schema.columns().stream()
                .map(column ->
                        header.has(column) ? textOf(schema, table, header.indexOf(column), notices) : functions.lit(""))
                .toArray(Column[]::new);
        return table.select(
                functions.lit(schema.name()).as("table"),
                functions.monotonically_increasing_id().as("position"),
                functions.array(cells).as("cells"));
    }

    private static Column textOf(Schema schema, Dataset<Row> table, int index, Notices notices) {
        String name = table.columns()[index];
        DataType type = table.schema().fields()[index].dataType();
        if (type.equals(DataTypes.DoubleType) || type.equals(DataTypes.FloatType)) {
            throw new InputException(
                    new Place(schema.name(), 0, name),
                    "a floating-point column is not exact",
                    "Read it as a decimal or as text.");
        }
        if (type.equals(DataTypes.TimestampType) && !Timestamps.areCertain(schema.name(), table, name)) {
            notices.add(
                    NoticeKind.FILE_READING,
                    new Place(schema.name(), 0, name),
                    "the timestamps are taken as instants. If they were made from local times, Spark has put them into its session's zone; give such times as text or timestamp_ntz");
        }
        Column column = columnNamed(name);
        Column text = type.equals(DataTypes.TimestampType)
                ? functions.date_format(column, "yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXX")
                : column.cast(DataTypes.StringType);
        return functions.coalesce(text, functions.lit(""));
    }

    static String tableOf(Row row) {
        return row.getString(0);
    }

    /** Empty for a flow. */
    static String idOf(Row row) {
        int index = schemaNamed(tableOf(row)).columns().indexOf("id");
        return index < 0 ? "" : Text.cleaned(cellsOf(row).get(index));
    }

    static long positionOf(Row row) {
        return row.getLong(1);
    }

    static List<String> cellsOf(Row row) {
        return List.copyOf(row.getList(2));
    }
}
