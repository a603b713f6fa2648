package org.gastariff.spark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.gastariff.Input;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.internal.report.LineWriter;
import org.gastariff.result.Notice;
import org.gastariff.result.Summary;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spark with two executors in JVMs of their own, on loopback, against the single-machine result. */
class SparkTariffsTest {
    private static final Path EXAMPLE = Path.of("fixtures/example");

    private static SparkSession spark;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        Path home = Path.of(System.getenv("SPARK_HOME"));
        Files.createDirectories(home.resolve("jars"));
        Files.writeString(home.resolve("RELEASE"), "");
        spark = SparkSession.builder()
                .master("local-cluster[2,1,1024]")
                .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .config(
                        "spark.executor.extraJavaOptions",
                        "-XX:TieredStopAtLevel=1 -Dlogback.configurationFile=org/gastariff/logback.xml")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.sql.shuffle.partitions", 4)
                .config("spark.sql.session.timeZone", "Asia/Tokyo")
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    private static Map<String, Dataset<Row>> tablesIn(Path input) {
        Map<String, Dataset<Row>> tables = new HashMap<>();
        for (String name : List.of("bookings", "flows", "events", "parameters")) {
            Path file = input.resolve(name + ".csv");
            if (Files.exists(file)) {
                tables.put(name, spark.read().option("header", true).csv(file.toString()));
            }
        }
        return tables;
    }

    private static List<String> onSpark(Map<String, Dataset<Row>> tables, SettleOptions options) {
        return SparkTariffs.bundled().settle(tables, options).collectAsList().stream()
                .map(row -> row.mkString("|"))
                .sorted()
                .toList();
    }

    private static List<String> onOneMachine(Path input, SettleOptions options) {
        return Tariffs.bundled()
                .lines(Input.files(input), options)
                .map(line ->
                        LineWriter.cellsOf(line).stream().map(Object::toString).collect(joining("|")))
                .sorted()
                .toList();
    }

    @Test
    void theExampleGivesTheSameLines() {
        for (SettleOptions options : List.of(
                SettleOptions.defaults(),
                SettleOptions.defaults().month(YearMonth.of(2018, 3)).set("overrun-multiplier", "false"))) {
            assertThat(onSpark(tablesIn(EXAMPLE), options)).isNotEmpty().isEqualTo(onOneMachine(EXAMPLE, options));
        }
    }

    @Test
    void totalsAndFingerprintsAreThoseOfOneMachine() {
        SettleOptions taxed = SettleOptions.defaults().set("vat-percent", "19");
        SparkSettlement result = SparkTariffs.fromClassPath(
                        "org/gastariff/rules", getClass().getClassLoader())
                .settlement(tablesIn(EXAMPLE), taxed);
        Summary expected = Tariffs.bundled().settle(Input.files(EXAMPLE), taxed).summary();

        assertThat(result.totals()).hasSize(2).isEqualTo(expected.totals());
        assertThat(result.rulesFingerprint()).isEqualTo(expected.rulesFingerprint());
        assertThat(result.listFingerprints()).containsAllEntriesOf(expected.listFingerprints());
    }

    private Map<String, Dataset<Row>> bookings(String name, String rows) throws IOException {
        Path input = Files.createDirectory(folder.resolve(name));
        Files.writeString(
                input.resolve("bookings.csv"), "id,shipper,operator,point,direction,start,end,capacity\n" + rows);
        return tablesIn(input);
    }

    @Test
    void aCorrectionCreditsAndBillsWhatHasChangedInTheBilledMonths() throws IOException {
        String same = "A,Ann,gascade,Mallnow,entry,2018-03-01,2018-03-01,365000\n";
        SparkTariffs tariffs = SparkTariffs.of(Tariffs.bundled());
        Dataset<Row> billed = tariffs.settle(
                bookings(
                        "then",
                        same
                                + "B,Bob,gascade,Mallnow,entry,2018-03-01,2018-03-01,365000\nC,Cy,gascade,Mallnow,entry,2018-05-01,2018-05-01,365000\n"),
                SettleOptions.defaults());
        var now = bookings(
                "now",
                same
                        + "C,Cy,gascade,Mallnow,entry,2018-05-01,2018-05-01,730000\nD,Di,gascade,Mallnow,entry,2018-03-02,2018-03-02,365000\nE,Di,gascade,Mallnow,entry,2018-04-02,2018-04-02,365000\n");

        SparkSettlement correction = tariffs.correction(now, billed, false, SettleOptions.defaults());

        // 365,000 × 2.64 / 365 × 1.4 for a day. April was never billed.
        assertThat(correction.lines().select("reference", "amount").collectAsList())
                .extracting(row -> row.mkString(" "))
                .containsExactlyInAnyOrder("B -3696.00", "C 3696.00", "D 3696.00");
        assertThat(correction.notices())
                .anyMatch(notice -> notice.code().equals("credited-in-full")
                        && notice.message().contains("Bob"));
        assertThat(tariffs.correction(
                                now, billed, true, SettleOptions.defaults().month(YearMonth.of(2018, 5)))
                        .lines()
                        .select("amount")
                        .collectAsList())
                .extracting(row -> row.mkString())
                .containsExactlyInAnyOrder("-3696.00", "7392.00");
    }

    @Test
    void aForecastMarksItsEstimatesAtEachOperatorOfASharedList() throws IOException {
        var winter = bookings(
                "in",
                "A,Ann,oge,End consumer,exit,2026-12-31,2027-01-01,365000\nB,Ann,nowega,End consumer,exit,2026-12-31,2026-12-31,365000\n");

        // 1000 × 7.06 × 1.4
        assertThat(SparkTariffs.bundled()
                        .settle(winter, SettleOptions.defaults().forecasting())
                        .where("charge = 'capacity'")
                        .select("operator", "amount", "estimate")
                        .collectAsList())
                .extracting(row -> row.mkString(" "))
                .containsExactlyInAnyOrder("oge 9884.00 false", "oge 9884.00 true", "nowega 9884.00 false");
    }

    @Test
    void scatteredRowsOfManyShippersMeetInTheirGroups() throws IOException {
        var random = new Random(4);
        var bookings = new StringBuilder("id,shipper,operator,point,direction,start,end,capacity\n");
        var flows = new StringBuilder("shipper,operator,point,direction,start,quantity\n");
        for (int i = 0; i < 600; i++) {
            LocalDate day = LocalDate.of(2018, 1, 1).plusDays(i / 20);
            bookings.append("B%d,S%d,GASCADE,Ludwigshafen,exit,%s,%s,%d\n"
                    .formatted(i, i % 20, day, day.plusDays(random.nextInt(40)), 1 + random.nextInt(900)));
            flows.append(
                    "S%d,gascade,Ludwigshafen,exit,%sT12:00+01:00,%d\n".formatted(i % 20, day, random.nextInt(9000)));
        }
        Files.writeString(folder.resolve("bookings.csv"), bookings);
        Files.writeString(folder.resolve("flows.csv"), flows);
        Map<String, Dataset<Row>> tables = tablesIn(folder);
        tables.put(
                "bookings",
                tables.get("bookings")
                        .repartition(5)
                        .withColumn("end", functions.col("end").cast("date"))
                        .withColumn("capacity", functions.col("capacity").cast("decimal(12,3)")));
        tables.put(
                "flows",
                tables.get("flows")
                        .repartition(3)
                        .withColumn("start", functions.to_timestamp(functions.col("start"), "yyyy-MM-dd'T'HH:mmXXX")));

        assertThat(onSpark(tables, SettleOptions.defaults()))
                .anyMatch(line -> line.contains("overrun-penalty"))
                .isEqualTo(onOneMachine(folder, SettleOptions.defaults()));
    }

    private Map<String, Dataset<Row>> inferred(String time) throws IOException {
        Files.writeString(
                folder.resolve("flows.csv"),
                "shipper,operator,point,direction,start,quantity\nAnn,gascade,Ludwigshafen,exit," + time + ",900\n");
        return Map.of(
                "flows",
                spark.read()
                        .option("header", true)
                        .option("inferSchema", true)
                        .csv(folder.resolve("flows.csv").toString()));
    }

    @Test
    void aLocalTimeIsRightOrRefused() throws IOException {
        // In Tokyo's zone, this hour would fall on the gas day before.
        Map<String, Dataset<Row>> local = inferred("2018-03-14T07:00:00");
        List<String> right = onOneMachine(folder, SettleOptions.defaults());
        assertThat(right).isNotEmpty().allMatch(line -> line.contains("2018-03-14"));

        assertThatThrownBy(() -> onSpark(local, SettleOptions.defaults()))
                .hasMessageContaining("'2018-03-14T07:00:00'")
                .hasMessageContaining("without inferSchema");
        assertThatThrownBy(() -> onSpark(
                        Map.of(
                                "flows",
                                local.get("flows")
                                        .withColumnRenamed("start", "Start")
                                        .repartition(2)),
                        SettleOptions.defaults()))
                .hasMessageContaining("hours could shift");
        assertThat(onSpark(
                        Map.of(
                                "flows",
                                local.get("flows")
                                        .withColumn(
                                                "start", functions.col("start").cast("timestamp_ntz"))),
                        SettleOptions.defaults()))
                .isEqualTo(right);
        assertThat(onSpark(inferred("2018-03-14T07:00:00+01:00"), SettleOptions.defaults()))
                .isEqualTo(right);
    }

    @Test
    void noticesReachTheDriver() throws IOException {
        Files.writeString(folder.resolve("bookings.csv"), """
                id,shipper,operator,point,direction,start,end,capacity,premium
                A1,Ann,gascade,Mallnow,entry,2018-03-01,2018-03-01,1000,0.5
                B1,Bob,gascade,Mallnow,entry,2018-03-01,2018-03-01,1000,
                """);
        Files.writeString(
                folder.resolve("parameters.csv"),
                "operator,name,value,reference\ngascade,beate-proven,false,A1\ngascade,beate-proven,false,Z9\n");
        SparkSettlement settlement = SparkTariffs.bundled().settlement(tablesIn(folder), SettleOptions.defaults());

        assertThat(settlement.lines().count())
                .isEqualTo(settlement.lines().collectAsList().size());
        assertThat(settlement.notices().stream().map(Notice::message))
                .hasSize(2)
                .containsExactlyInAnyOrderElementsOf(
                        Tariffs.bundled().settle(Input.files(folder)).summary().notices().stream()
                                .map(Notice::message)
                                .toList());
    }

    @Test
    void inexactOrMisspeltColumnsAreRefused() {
        Dataset<Row> bookings = tablesIn(EXAMPLE).get("bookings");
        assertThatThrownBy(() -> onSpark(
                        Map.of(
                                "bookings",
                                bookings.withColumn(
                                        "capacity", functions.col("capacity").cast("double"))),
                        SettleOptions.defaults()))
                .hasMessageContaining("a floating-point column is not exact");
        assertThatThrownBy(() -> onSpark(
                        Map.of("bookings", bookings.withColumnRenamed("capacity_type", "capacity_typ")),
                        SettleOptions.defaults()))
                .hasMessageContaining("Did you mean 'capacity_type'?");
    }

    @Test
    void aRefusedRowFailsTheJob() {
        Dataset<Row> bookings = tablesIn(EXAMPLE).get("bookings").withColumn("point", functions.lit("Malnow"));
        assertThatThrownBy(() -> onSpark(Map.of("bookings", bookings), SettleOptions.defaults()))
                .hasStackTraceContaining("'Malnow' is not a point");
    }
}
