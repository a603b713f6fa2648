package org.gastariff.spark;

import static java.util.stream.Collectors.toCollection;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FilterFunction;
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
import org.gastariff.internal.api.Internals;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.RuleFolders;
import org.gastariff.internal.report.LineWriter;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.ShipperNames;
import org.gastariff.result.ChargeLine;

/**
 * Turns Datasets of the input tables into a Dataset of charge lines. Each operator and shipper is settled as one
 * group, which must fit an executor's memory; parameters and trades must fit the driver's. A refusal fails the job,
 * and notices go to the driver's log.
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
     * @param options its months, assumed lists, forecast and parameters count
     */
    public Dataset<Row> settle(Map<String, Dataset<Row>> tables, SettleOptions options) {
        return settlement(tables, options).lines();
    }

    /** As {@link #settle}, with the notices. */
    public SparkSettlement settlement(Map<String, Dataset<Row>> tables, SettleOptions options) {
        var said = new Notices();
        Map<String, List<List<String>>> market = new TreeMap<>();
        Dataset<Row> all = null;
        for (Map.Entry<String, Dataset<Row>> table : new TreeMap<>(tables).entrySet()) {
            Schema schema = SparkRows.schemaNamed(table.getKey());
            Dataset<Row> rows = SparkRows.of(schema, table.getValue(), said);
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
        noteUnusedReferences(all, market.getOrDefault(Schemas.PARAMETERS.name(), List.of()), said);
        var notices = new DriverNotices();
        all.sparkSession().sparkContext().register(notices);
        said.toList().forEach(notices::announce);
        Broadcast<PartySettler> settler = JavaSparkContext.fromSparkContext(
                        all.sparkSession().sparkContext())
                .broadcast(new PartySettler(lists, market, Internals.of(options)));
        boolean forecast = options.isForecast();
        Dataset<Row> lines = all.groupByKey(
                        (MapFunction<Row, String>) row -> settler.value().partyOf(row), Encoders.STRING())
                .flatMapGroups(
                        (FlatMapGroupsFunction<String, Row, Row>) (party, rows) -> settler.value()
                                .settle(party, rows, notices::add)
                                .map(line -> rowOf(line, forecast))
                                .iterator(),
                        Encoders.row(
                                forecast
                                        ? lineType().add(LineWriter.ESTIMATE, DataTypes.BooleanType, false)
                                        : lineType()))
                .withColumn("start", functions.col("start").cast(DataTypes.DateType))
                .withColumn("end", functions.col("end").cast(DataTypes.DateType));
        return new SparkSettlement(lines, notices);
    }

    /** No one group can tell that a parameter's booking or event is in none. */
    private static void noteUnusedReferences(Dataset<Row> rows, List<List<String>> parameters, Notices notices) {
        Set<String> unused = parameters.stream()
                .map(PartySettler::referenceOf)
                .filter(id -> !id.isEmpty())
                .collect(toCollection(TreeSet::new));
        if (!unused.isEmpty()) {
            var sought = new HashSet<>(unused);
            rows.map((MapFunction<Row, String>) SparkRows::idOf, Encoders.STRING())
                    .filter((FilterFunction<String>) sought::contains)
                    .collectAsList()
                    .forEach(unused::remove);
        }
        unused.forEach(id -> notices.add(
                NoticeKind.PARAMETER_UNUSED, Place.of(Schemas.PARAMETERS.name()), ShipperNames.unusedReference(id)));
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

    private static Row rowOf(ChargeLine line, boolean forecast) {
        Stream<Object> cells =
                LineWriter.cellsOf(line).stream().map(cell -> cell instanceof BigDecimal ? cell : cell.toString());
        return RowFactory.create(Stream.concat(cells, forecast ? Stream.of(line.isEstimate()) : Stream.empty())
                .toArray());
    }
}
