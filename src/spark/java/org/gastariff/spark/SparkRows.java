package org.gastariff.spark;

import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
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
import org.gastariff.internal.io.notation.Dates;
import org.gastariff.internal.io.sheet.MemorySheet;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.report.LineWriter;
import org.gastariff.internal.tool.verify.BillSource;
import org.jspecify.annotations.Nullable;

/** Brings every input table into one shape: its name, a row's position, and the cells as the readers take them. */
final class SparkRows {
    static final String BILLED = "billed";

    private SparkRows() {}

    /** Other columns, such as an invoice's number, do not matter. */
    static Dataset<Row> ofBilled(Dataset<Row> lines) {
        List<String> present = List.of(lines.columns());
        Column[] cells = BillSource.Lines.COLUMNS.stream()
                .map(column -> {
                    if (!present.contains(column) && !column.equals(LineWriter.ESTIMATE)) {
                        throw new InputException(
                                Place.of(BILLED),
                                "the column '" + column + "' is missing",
                                "Give the lines as they were settled.");
                    }
                    return present.contains(column)
                            ? textOf(BILLED, lines, present.indexOf(column), new Notices())
                            : functions.lit("");
                })
                .toArray(Column[]::new);
        return shaped(BILLED, lines, cells);
    }

    static YearMonth monthOf(@Nullable String text) {
        try {
            return Dates.standardMonth(Objects.requireNonNullElse(text, ""));
        } catch (BadValue problem) {
            throw new InputException(problem.at(new Place(BILLED, 0, "month")));
        }
    }

    static List<String> columnsOf(Row row) {
        return tableOf(row).equals(BILLED)
                ? BillSource.Lines.COLUMNS
                : schemaNamed(tableOf(row)).columns();
    }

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
                .map(column -> header.has(column)
                        ? textOf(schema.name(), table, header.indexOf(column), notices)
                        : functions.lit(""))
                .toArray(Column[]::new);
        return shaped(schema.name(), table, cells);
    }

    private static Dataset<Row> shaped(String name, Dataset<Row> table, Column[] cells) {
        return table.select(
                functions.lit(name).as("table"),
                functions.monotonically_increasing_id().as("position"),
                functions.array(cells).as("cells"));
    }

    private static Column textOf(String tableName, Dataset<Row> table, int index, Notices notices) {
        String name = table.columns()[index];
        DataType type = table.schema().fields()[index].dataType();
        if (type.equals(DataTypes.DoubleType) || type.equals(DataTypes.FloatType)) {
            throw new InputException(
                    new Place(tableName, 0, name),
                    "a floating-point column is not exact",
                    "Read it as a decimal or as text.");
        }
        if (type.equals(DataTypes.TimestampType) && !Timestamps.areCertain(tableName, table, name)) {
            notices.add(
                    NoticeKind.FILE_READING,
                    new Place(tableName, 0, name),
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
        int index = columnsOf(row).indexOf("id");
        return index < 0 ? "" : Text.cleaned(cellsOf(row).get(index));
    }

    static long positionOf(Row row) {
        return row.getLong(1);
    }

    static List<String> cellsOf(Row row) {
        return List.copyOf(row.getList(2));
    }
}
