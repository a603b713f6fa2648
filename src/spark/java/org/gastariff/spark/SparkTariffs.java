package org.gastariff.spark;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.gastariff.SettleOptions;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.api.Door;
import org.gastariff.internal.engine.Line;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.RuleFolders;
import org.gastariff.internal.report.LineWriter;
import org.gastariff.internal.table.Schema;
import org.gastariff.result.ChargeLine;

/**
 * Turns Datasets of the input tables into a Dataset of charge lines. Each operator and shipper is settled as one
 * group, which must fit an executor's memory; parameters and trades must fit the driver's. A refusal fails the job,
 * and notices go to the executors' logs.
 */
public final class SparkTariffs {
    private final List<ListFiles> lists;

    private SparkTariffs(List<ListFiles> lists) {
        this.lists = lists;
    }

    public static SparkTariffs bundled() {
        return new SparkTariffs(RuleFolders.bundled());
    }

    /** The folder is read on the driver, and its text is sent to the executors. */
    public static SparkTariffs load(Path rulesFolder) {
        return new SparkTariffs(RuleFolders.read(rulesFolder));
    }

    /**
     * The result has the columns of the CSV output.
     *
     * @param tables by name: bookings, flows, events, parameters, trades
     * @param options its months, assumed lists and parameters count
     */
    public Dataset<Row> settle(Map<String, Dataset<Row>> tables, SettleOptions options) {
        Map<String, List<List<String>>> market = new TreeMap<>();
        Dataset<Row> all = null;
        for (Map.Entry<String, Dataset<Row>> table : new TreeMap<>(tables).entrySet()) {
            Schema schema = SparkRows.schemaNamed(table.getKey());
            Dataset<Row> rows = SparkRows.of(schema, table.getValue());
            if (schema.required().contains("shipper")) {
                all = all == null ? rows : all.union(rows);
            } else {
                market.put(
                        schema.name(),
                        rows.collectAsList().stream().map(SparkRows::cellsOf).toList());
            }
        }
        if (all == null) {
            throw new InputException(Place.of(""), "there are no bookings, flows or events to settle", "");
        }
        Broadcast<PartySettler> settler = JavaSparkContext.fromSparkContext(
                        all.sparkSession().sparkContext())
                .broadcast(new PartySettler(lists, market, Door.open().optionsOf(options)));
        return all.groupByKey((MapFunction<Row, String>) row -> settler.value().partyOf(row), Encoders.STRING())
                .flatMapGroups(
                        (FlatMapGroupsFunction<String, Row, Row>) (party, rows) -> settler.value()
                                .settle(party, rows)
                                .map(SparkTariffs::rowOf)
                                .iterator(),
                        Encoders.row(lineType()))
                .withColumn("start", functions.col("start").cast(DataTypes.DateType))
                .withColumn("end", functions.col("end").cast(DataTypes.DateType));
    }

    /** Dates travel as text, since the Java class that Spark wants for them depends on the session's settings. */
    private static StructType lineType() {
        var type = new StructType();
        for (String column : LineWriter.COLUMNS) {
            type = type.add(
                    column,
                    column.equals("amount") ? DataTypes.createDecimalType(38, Line.DECIMALS) : DataTypes.StringType,
                    false);
        }
        return type;
    }

    private static Row rowOf(ChargeLine line) {
        return RowFactory.create(LineWriter.cellsOf(line).stream()
                .map(cell -> cell instanceof BigDecimal ? cell : cell.toString())
                .toArray());
    }
}
