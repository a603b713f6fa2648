package org.gastariff.spark;

import static java.util.stream.Collectors.toCollection;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.KeyValueGroupedDataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.api.Internals;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.RuleFolders;
import org.gastariff.internal.report.LineWriter;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.ShipperNames;
import org.gastariff.result.ChargeLine;
import org.jspecify.annotations.Nullable;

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

    /** The lists in a folder on the driver's class path. Their text is sent to the executors. */
    public static SparkTariffs fromClassPath(String folder, ClassLoader loader) {
        return new SparkTariffs(RuleFolders.onClassPath(folder, loader));
    }

    /** The same lists as these, however they were put together. */
    public static SparkTariffs of(Tariffs tariffs) {
        return new SparkTariffs(Internals.of(tariffs).files());
    }

    /** As {@link Tariffs#fingerprint()}. */
    public String fingerprint() {
        return Catalog.fingerprintOf(lists);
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

    /** As {@link #settle}, with the notices, totals and fingerprints. */
    public SparkSettlement settlement(Map<String, Dataset<Row>> tables, SettleOptions options) {
        return run(tables, Internals.of(options), null, null);
    }

    /**
     * What must be billed or credited, so that the billed lines become what is due now.
     *
     * @param billed all lines and corrections that were billed so far, in the columns of {@link #settle}
     * @param inFull whether each changed line is credited whole and billed anew
     * @param options if they bound no months, those of the billed lines are corrected
     */
    public SparkSettlement correction(
            Map<String, Dataset<Row>> tables, Dataset<Row> billed, boolean inFull, SettleOptions options) {
        RunOptions given = Internals.of(options).forBilling();
        Dataset<Row> rows = SparkRows.ofBilled(billed);
        Days asked = given.billed();
        List<YearMonth> months = asked.isBounded()
                ? asked.months()
                : billed
                        .select(SparkRows.columnNamed("month").cast(DataTypes.StringType))
                        .distinct()
                        .as(Encoders.STRING())
                        .collectAsList()
                        .stream()
                        .map(SparkRows::monthOf)
                        .filter(month -> asked.overlaps(Days.of(month)))
                        .toList();
        Days span = months.stream()
                .map(Days::of)
                .reduce(Days::spanning)
                .orElseThrow(() ->
                        new InputException(Place.of(SparkRows.BILLED), "there is no line in the months to bill", ""));
        return run(
                tables,
                given.billing(span),
                rows,
                new PartySettler.Correcting(
                        inFull, months.stream().map(YearMonth::toString).collect(Collectors.toSet())));
    }

    private SparkSettlement run(
            Map<String, Dataset<Row>> tables,
            RunOptions options,
            @Nullable Dataset<Row> billed,
            PartySettler.@Nullable Correcting correcting) {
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
                .broadcast(new PartySettler(lists, market, options, correcting));
        boolean forecast = options.forecast();
        KeyValueGroupedDataset<String, Row> parties = (billed == null ? all : all.union(billed))
                .groupByKey((MapFunction<Row, String>) row -> settler.value().partyOf(row), Encoders.STRING());
        Dataset<Row> lines = parties.flatMapGroups(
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
        Dataset<Row> sums = parties.flatMapGroups(
                (FlatMapGroupsFunction<String, Row, Row>)
                        (party, rows) -> SparkSettlement.sumsOf(settler.value().settle(party, rows, notices::add)),
                Encoders.row(SparkSettlement.sumsType()));
        return new SparkSettlement(lines, sums, notices, lists);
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
