package org.gastariff.bench;

import static java.util.stream.Collectors.toCollection;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A made-up GASCADE year: five points a shipper, each with bookings and a flow in every hour. Seeded. */
final class Workload {
    static final Path POINTS = Path.of("rules/gascade-2018/points.csv");

    private static final LocalDate NEW_YEAR = LocalDate.of(2018, 1, 1);
    private static final int HOURS = 8760;
    private static final int POINTS_PER_SHIPPER = 5;

    private record Series(String owner, int size) {}

    private final Random random = new Random(2018);
    private final List<Series> series = new ArrayList<>();

    private Workload(int shippers) throws IOException {
        List<String> points = Files.readAllLines(POINTS).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[4].equals("no") && !cells[3].equals("not-printed"))
                .map(cells -> cells[0] + "," + cells[2])
                .collect(toCollection(ArrayList::new));
        for (int shipper = 0; shipper < shippers; shipper++) {
            Collections.shuffle(points, random);
            for (String point : points.subList(0, POINTS_PER_SHIPPER)) {
                series.add(
                        new Series("S" + (10_000 + shipper) + ",gascade," + point, random.nextInt(20_000, 2_000_000)));
            }
        }
    }

    static Path write(int shippers, int bookingsPerPoint) throws IOException {
        Path folder = Files.createDirectories(Path.of("target/bench/input-" + shippers + "-" + bookingsPerPoint));
        var workload = new Workload(shippers);
        try (Writer bookings = Files.newBufferedWriter(folder.resolve("bookings.csv"));
                Writer flows = Files.newBufferedWriter(folder.resolve("flows.csv"))) {
            workload.writeBookings(bookings, bookingsPerPoint);
            workload.writeFlows(flows);
        }
        return folder;
    }

    /** GASCADE's rules with this many points, whose exits each have a price of their own, raised by some amount. */
    static Path listOf(int points, String rise) throws IOException {
        Path folder = Files.createDirectories(Path.of("target/bench/list-" + points + "-" + rise, "gascade-2018"));
        try (Stream<Path> files = Files.list(POINTS.getParent())) {
            for (Path file : files.toList()) {
                Files.writeString(
                        folder.resolve(file.getFileName()),
                        Files.readString(file).replace("\"2.66\"", "pointFigure($c, \"price\")"));
            }
        }
        List<String> rows = new ArrayList<>(Files.readAllLines(POINTS));
        while (rows.size() <= points) {
            rows.add("X" + rows.size() + ",Town " + rows.size() + ",exit,storage,no,");
        }
        for (int i = 0; i < rows.size(); i++) {
            BigDecimal price =
                    BigDecimal.valueOf(20_000 + i * 7919L % 20_000, 4).add(new BigDecimal(rise));
            rows.set(i, rows.get(i) + "," + (i == 0 ? "price" : price));
        }
        Files.write(folder.resolve(POINTS.getFileName()), rows);
        return folder;
    }

    /** Our charge lines, with one amount in a hundred too high by a sum that no cause explains. */
    static void writeWithErrors(Path lines, Path wrong) throws IOException {
        try (BufferedReader in = Files.newBufferedReader(lines);
                Writer out = Files.newBufferedWriter(wrong)) {
            String header = in.readLine();
            int amount = List.of(header.split(",", -1)).indexOf("amount");
            out.write(header + "\n");
            long count = 0;
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                String[] cells = line.split(",", -1);
                if (++count % 100 == 0) {
                    cells[amount] = new BigDecimal(cells[amount])
                            .add(new BigDecimal("1.37"))
                            .toPlainString();
                }
                out.write(String.join(",", cells) + "\n");
            }
        }
    }

    static void delete(Path folder) throws IOException {
        Files.delete(folder.resolve("bookings.csv"));
        Files.delete(folder.resolve("flows.csv"));
        Files.delete(folder);
    }

    /** One annual booking, and many small short ones. */
    private void writeBookings(Writer out, int perPoint) throws IOException {
        out.write("id,shipper,operator,point,direction,capacity_type,start,end,capacity\n");
        int id = 0;
        for (Series each : series) {
            out.write("B" + id++ + "," + each.owner + ",firm,2018-01-01,2018-12-31," + each.size + "\n");
            for (int i = 1; i < perPoint; i++) {
                int length = random.nextInt(100);
                int days = length < 80 ? 1 : length < 88 ? 7 : length < 97 ? 30 : 91;
                int kind = random.nextInt(10);
                String type = kind < 6 ? "firm" : kind < 9 ? "interruptible" : "dynamic";
                LocalDate start = NEW_YEAR.plusDays(random.nextInt(366 - days));
                out.write("B" + id++ + "," + each.owner + "," + type + "," + start + "," + start.plusDays(days - 1)
                        + "," + random.nextInt(1, each.size / 50) + "\n");
            }
        }
    }

    /** In time order. One hour in 500 is a fifth higher, which often overruns. */
    private void writeFlows(Writer out) throws IOException {
        out.write("shipper,operator,point,direction,start,quantity\n");
        ZonedDateTime first = NEW_YEAR.atTime(6, 0).atZone(ZoneId.of("Europe/Berlin"));
        for (int hour = 0; hour < HOURS; hour++) {
            String start = first.plusHours(hour).toOffsetDateTime().toString();
            for (Series each : series) {
                long usual = random.nextInt(each.size * 3 / 5, each.size);
                out.write(each.owner + "," + start + "," + (random.nextInt(500) == 0 ? usual * 6 / 5 : usual) + "\n");
            }
        }
    }
}
