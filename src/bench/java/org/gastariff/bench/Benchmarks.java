package org.gastariff.bench;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the parts that the arguments name, or all. Jobs that are compared take turns, so that both meet the same load. */
public final class Benchmarks {
    private static final Path OURS = Path.of("target/bench/charges.csv");
    private static final Path THEIRS = Path.of("target/bench/peer.csv");
    private static final Path FIRST_RELEASE = Path.of("target/bench/first-release");
    private static final int SHIPPERS = 100;
    private static final int BOOKINGS_PER_POINT = 200;

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        for (String part : arguments.length > 0
                ? List.of(arguments)
                : List.of("peer", "scale", "quote", "tools", "workbench", "release")) {
            switch (part) {
                case "peer" -> peer();
                case "scale" -> scale();
                case "quote" -> quote();
                case "tools" -> tools();
                case "release" -> release();
                case "workbench" -> System.out.println(DraftFeedback.measure());
                default -> throw new IllegalArgumentException(part + " is not a part of the benchmark");
            }
        }
    }

    static ProcessBuilder gastariff(String arguments) {
        return new ProcessBuilder(("./gastariff " + arguments).split(" "));
    }

    private static ProcessBuilder settle(Path input, String heap) {
        ProcessBuilder process = gastariff("settle " + input + " --out " + OURS);
        process.environment().put("GASTARIFF_OPTS", "-Xmx" + heap);
        return process;
    }

    private static void peer() throws Exception {
        Path input = Workload.write(SHIPPERS, BOOKINGS_PER_POINT);
        var sql = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                peerClassPath(),
                SqlPeer.class.getName(),
                input.toString(),
                THEIRS.toString());
        var ours = new Stopwatch("settle, 512 MiB heap");
        var theirs = new Stopwatch("the SQL peer");
        for (int round = 0; round < 7; round++) {
            ours.run(settle(input, "512m"));
            theirs.run(sql);
        }
        compare(theirs, ours);
        System.out.println(SqlPeer.requireSameLines(OURS, THEIRS));
        Workload.delete(input);
    }

    /** The peer must not pay for opening our jars. */
    private static String peerClassPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.contains("duckdb") || entry.endsWith("test-classes"))
                .collect(joining(File.pathSeparator));
    }

    private static void scale() throws Exception {
        tenfold(
                "the input",
                Workload.write(SHIPPERS, BOOKINGS_PER_POINT),
                Workload.write(10 * SHIPPERS, BOOKINGS_PER_POINT));
        tenfold("100,000 bookings of one shipper", Workload.write(1, 20_000), Workload.write(1, 200_000));
    }

    private static void tenfold(String what, Path small, Path large) throws Exception {
        var once = new Stopwatch(what + ", 2 GiB heap");
        var tenTimes = new Stopwatch("ten times that, 2 GiB heap");
        for (int round = 0; round < 3; round++) {
            once.run(settle(small, "2g"));
            tenTimes.run(settle(large, "2g"));
        }
        compare(once, tenTimes);
        Workload.delete(small);
        Workload.delete(large);
    }

    /** ./benchmark has unpacked the first release. Both check its five lists. */
    private static void release() throws Exception {
        Path input = Workload.write(SHIPPERS, BOOKINGS_PER_POINT);
        String lists = " --rules " + FIRST_RELEASE.resolve("rules");
        sideBySide("check", "check" + lists, Map.of());
        sideBySide("check, no rule cache", "check" + lists, Map.of("GASTARIFF_CACHE", "off"));
        sideBySide("settle", "settle " + input + " --out " + OURS, Map.of("GASTARIFF_OPTS", "-Xmx512m"));
        Workload.delete(input);
    }

    private static void sideBySide(String job, String arguments, Map<String, String> environment) throws Exception {
        var then = new Stopwatch(job + ", first release");
        var now = new Stopwatch(job + ", now");
        var old = new ProcessBuilder((FIRST_RELEASE.resolve("gastariff") + " " + arguments).split(" "));
        ProcessBuilder current = gastariff(arguments);
        for (ProcessBuilder process : List.of(old, current)) {
            process.environment().putAll(environment);
            new Stopwatch("filling the caches").run(process);
        }
        for (int round = 0; round < 7; round++) {
            then.run(old);
            now.run(current);
        }
        compare(then, now);
    }

    private static void compare(Stopwatch base, Stopwatch other) {
        System.out.printf(Locale.ROOT, "%s%n%s%nratio %.2f%n", base, other, other.median() / base.median());
    }

    private static void quote() throws Exception {
        repeat(
                9,
                "quote",
                "quote --operator gascade --point Mallnow --direction entry --capacity 100000 --start 2018-03-01 --end 2018-03-31");
        org.openjdk.jmh.Main.main(new String[] {QuoteBenchmark.class.getName()});
    }

    private static void tools() throws Exception {
        repeat(3, "check", "check");
        repeat(3, "test", "test");
        repeat(1, "test --mutate", "test --mutate");
        Path input = Workload.write(1, 1);
        repeat(3, "optimise five points for a year", "optimise " + input.resolve("flows.csv"));
        Workload.delete(input);
    }

    private static void repeat(int runs, String job, String arguments) throws Exception {
        var stopwatch = new Stopwatch(job);
        for (int run = 0; run < runs; run++) {
            stopwatch.run(gastariff(arguments));
        }
        System.out.println(stopwatch);
    }
}
