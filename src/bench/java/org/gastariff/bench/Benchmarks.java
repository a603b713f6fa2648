package org.gastariff.bench;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the parts that the arguments name, or all. Jobs that are compared take turns, so that both meet the same load. */
public final class Benchmarks {
    private static final Path OURS = Path.of("target/bench/charges.csv");
    private static final Path THEIRS = Path.of("target/bench/peer.csv");
    private static final Path SECOND_RELEASE = Path.of("target/bench/second-release");
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final int SHIPPERS = 100;
    private static final int BOOKINGS_PER_POINT = 200;
    private static final int FOUND = 1;

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        for (String part : arguments.length > 0
                ? List.of(arguments)
                : List.of("peer", "invoices", "scale", "quote", "tools", "workbench", "release")) {
            switch (part) {
                case "peer" -> peer();
                case "invoices" -> invoices();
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
        return inHeap("settle " + input + " --out " + OURS, heap);
    }

    private static ProcessBuilder inHeap(String arguments, String heap) {
        ProcessBuilder process = gastariff(arguments);
        process.environment().put("GASTARIFF_OPTS", "-Xmx" + heap);
        return process;
    }

    private static void peer() throws Exception {
        Path input = Workload.write(SHIPPERS, BOOKINGS_PER_POINT);
        var sql = new ProcessBuilder(
                JAVA, "-cp", classPathWith("duckdb"), SqlPeer.class.getName(), input.toString(), THEIRS.toString());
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

    /** The benchmarks' classes and only these jars, as no job must pay for opening others. */
    private static String classPathWith(String... jars) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> Stream.of(jars).anyMatch(entry::contains) || entry.endsWith("test-classes"))
                .collect(joining(File.pathSeparator));
    }

    /** Each is given the lines of its own input, and then the same at ten times the size. */
    private static void invoices() throws Exception {
        List<Stopwatch> once = invoices(Workload.write(SHIPPERS, BOOKINGS_PER_POINT), "", 3);
        once.subList(1, once.size()).forEach(job -> compare(once.get(0), job));
        List<Stopwatch> tenTimes = invoices(Workload.write(10 * SHIPPERS, BOOKINGS_PER_POINT), ", ten times", 1);
        for (int job = 0; job < once.size(); job++) {
            compare(once.get(job), tenTimes.get(job));
        }
    }

    private static List<Stopwatch> invoices(Path input, String size, int rounds) throws Exception {
        Path right = Path.of("target/bench/billed.csv");
        Path wrong = Path.of("target/bench/billed-wrongly.csv");
        new Stopwatch("billing").run(settle(input, "2g"));
        Files.move(OURS, right, StandardCopyOption.REPLACE_EXISTING);
        Workload.writeWithErrors(right, wrong);
        record Job(Stopwatch times, String arguments, int status) {}
        List<Job> jobs = List.of(
                new Job(new Stopwatch("settle" + size), "settle " + input + " --out " + OURS, 0),
                new Job(
                        new Stopwatch("settle --billed" + size),
                        "settle " + input + " --billed " + right + " --out " + OURS,
                        0),
                new Job(new Stopwatch("verify" + size), "verify " + input + " --invoice " + right, 0),
                new Job(new Stopwatch("verify, 1% wrong" + size), "verify " + input + " --invoice " + wrong, FOUND),
                new Job(
                        new Stopwatch("the same, all lines as CSV" + size),
                        "verify " + input + " --invoice " + wrong + " --out " + OURS,
                        FOUND));
        for (int round = 0; round < rounds; round++) {
            for (Job job : jobs) {
                job.times.run(inHeap(job.arguments, "2g"), job.status);
            }
        }
        Workload.delete(input);
        Files.delete(right);
        Files.delete(wrong);
        return jobs.stream().map(Job::times).toList();
    }

    private static void scale() throws Exception {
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

    /** ./benchmark has unpacked the second release. Both check its lists. */
    private static void release() throws Exception {
        Path input = Workload.write(SHIPPERS, BOOKINGS_PER_POINT);
        String lists = " --rules " + SECOND_RELEASE.resolve("rules");
        sideBySide(5, "check", "check" + lists, Map.of());
        sideBySide(5, "check, no rule cache", "check" + lists, Map.of("GASTARIFF_CACHE", "off"));
        sideBySide(11, "settle", "settle " + input + " --out " + OURS, Map.of("GASTARIFF_OPTS", "-Xmx512m"));
        Workload.delete(input);
    }

    private static void sideBySide(int rounds, String job, String arguments, Map<String, String> environment)
            throws Exception {
        var then = new Stopwatch(job + ", second release");
        var now = new Stopwatch(job + ", now");
        var old = new ProcessBuilder((SECOND_RELEASE.resolve("gastariff") + " " + arguments).split(" "));
        ProcessBuilder current = gastariff(arguments);
        for (ProcessBuilder process : List.of(old, current)) {
            process.environment().putAll(environment);
            new Stopwatch("filling the caches").run(process);
        }
        for (int round = 0; round < rounds; round++) {
            then.run(old);
            now.run(current);
        }
        compare(then, now);
    }

    private static void compare(Stopwatch base, Stopwatch other) {
        System.out.printf(Locale.ROOT, "%s%n%s%nratio %.2f%n", base, other, other.median() / base.median());
    }

    private static void quote() throws Exception {
        sideBySide(
                21,
                "quote",
                "quote --operator gascade --point Mallnow --direction entry --capacity 100000 --start 2018-03-01 --end 2018-03-31",
                Map.of());
        double then = quotesASecond(SECOND_RELEASE);
        double now = quotesASecond(Path.of("."));
        System.out.printf(
                Locale.ROOT,
                "Tariffs.quote a second: second release %,.0f, now %,.0f, ratio %.2f%n",
                then,
                now,
                now / then);
    }

    /** By JMH, with the jar that this checkout's launcher has built. */
    private static double quotesASecond(Path checkout) throws Exception {
        Path scores = Path.of("target/bench/quotes.csv");
        String classPath = checkout.resolve("target/launcher/gastariff.jar")
                + File.pathSeparator
                + classPathWith("jmh", "jopt", "commons-math");
        new Stopwatch("JMH")
                .run(new ProcessBuilder(
                        JAVA,
                        "-cp",
                        classPath,
                        "org.openjdk.jmh.Main",
                        QuoteBenchmark.class.getName(),
                        "-foe",
                        "true",
                        "-rf",
                        "csv",
                        "-rff",
                        scores.toString()));
        return Double.parseDouble(Files.readAllLines(scores).get(1).split(",")[4]);
    }

    private static void tools() throws Exception {
        repeat(3, "check", "check");
        repeat(3, "test", "test");
        repeat(1, "test --mutate", "test --mutate");
        repeat(3, "diff", "diff gascade-2018 gascade-2018");
        repeat(
                3,
                "diff of a new price at each of 2,000 points",
                "diff " + Workload.listOf(2000, "0") + " " + Workload.listOf(2000, "0.02"),
                FOUND);
        repeat(3, "prices", "prices gascade-2018 --out " + OURS);
        Path input = Workload.write(1, 1);
        repeat(3, "optimise five points for a year", "optimise " + input.resolve("flows.csv"));
        Workload.delete(input);
    }

    private static void repeat(int runs, String job, String arguments) throws Exception {
        repeat(runs, job, arguments, 0);
    }

    private static void repeat(int runs, String job, String arguments, int status) throws Exception {
        var stopwatch = new Stopwatch(job);
        for (int run = 0; run < runs; run++) {
            stopwatch.run(gastariff(arguments), status);
        }
        System.out.println(stopwatch);
    }
}
