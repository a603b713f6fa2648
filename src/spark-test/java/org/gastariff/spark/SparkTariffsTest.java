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
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spark in local mode on loopback, against the single-machine result. */
class SparkTariffsTest {
    private static final Path EXAMPLE = Path.of("fixtures/example");

    private static SparkSession spark;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        spark = SparkSession.builder()
                .master("local[2]")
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
