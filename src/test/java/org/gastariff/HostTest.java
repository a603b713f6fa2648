package org.gastariff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.TimeZone;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.api.RuleSet;
import org.gastariff.internal.lists.RuleFolders;
import org.gastariff.internal.runtime.drools.Compiler;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library in a program that interrupts it, and has settings of its own. */
class HostTest extends Scratch {
    private static final Booking BOOKING = Booking.of(
            "gascade", "Mallnow", Direction.ENTRY, GasPeriod.of("2018-03-01", "2018-03-01"), new BigDecimal("365000"));

    @AfterEach
    void clearTheInterrupt() {
        Thread.interrupted();
    }

    @Test
    void anInterruptDuringTheFirstCallHarmsNoOther() throws Exception {
        var compiling = new CountDownLatch(1);
        var goOn = new Semaphore(0);
        Tariffs tariffs = new Tariffs(
                new RuleSet(RuleFolders.bundled(), drl -> {
                    compiling.countDown();
                    goOn.acquireUninterruptibly();
                    return new Compiler().build(drl);
                }),
                false);
        var first = new FutureTask<>(() -> catchThrowable(() -> tariffs.quote(BOOKING)));
        var caller = new Thread(first);
        caller.start();
        compiling.await();
        caller.interrupt();

        assertThat(first.get()).isInstanceOf(CancellationException.class);
        goOn.release();
        assertThat(tariffs.quote(BOOKING).lines().get(0).amount()).isEqualTo("3696.00"); // 365,000 × 2.64 / 365 × 1.4
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anEndlessInputEndsAsCancelled(int threads) {
        Input endless = Input.empty()
                .bookingStream(() -> Stream.iterate(0, id -> id + 1).map(id -> {
                    if (id == 1000) {
                        Thread.currentThread().interrupt();
                    }
                    return BOOKING.named("B" + id, "Ann");
                }));

        assertThatThrownBy(() -> Tariffs.bundled()
                        .settle(endless, SettleOptions.defaults().threads(threads)))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aRunStopsBetweenItsLinesAndTheThreadStaysMarked(int threads) {
        Input input = Input.empty()
                .bookings(IntStream.range(0, 5000)
                        .mapToObj(id -> BOOKING.named("B" + id, "Ann"))
                        .toList());
        var lines = new AtomicInteger();

        assertThatThrownBy(() -> Tariffs.bundled()
                        .settle(input, SettleOptions.defaults().threads(threads), line -> {
                            lines.incrementAndGet();
                            Thread.currentThread().interrupt();
                        }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.currentThread().isInterrupted()).isTrue();
        assertThat(lines).hasValueBetween(1, 1000);
        assertThatThrownBy(() -> Tariffs.load(Path.of("rules"))).isInstanceOf(CancellationException.class);
    }

    /** Prints the total, and what the run has changed in the JVM. */
    public static void main(String[] arguments) {
        TimeZone zone = TimeZone.getDefault();
        var before = new HashMap<>(System.getProperties());
        try {
            System.out.println(Tariffs.bundled()
                    .settle(Input.files(EXAMPLE), SettleOptions.defaults().month(YearMonth.of(2018, 3)))
                    .summary()
                    .totals());
        } catch (IllegalStateException conflict) {
            System.out.println(conflict.getMessage());
        }
        var added = new HashMap<>(System.getProperties());
        added.entrySet().removeAll(before.entrySet());
        System.out.println("changed: " + added + " " + !zone.equals(TimeZone.getDefault()));
    }

    private static String inAnotherJvm(String classPath, String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dlogback.configurationFile=org/gastariff/logback.xml",
                "-cp",
                classPath));
        command.addAll(List.of(options));
        command.add(HostTest.class.getName());
        return new String(
                new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                UTF_8);
    }

    @Test
    void noSettingOfTheHostMattersAndNoneIsChanged() throws IOException {
        String totals = Tariffs.bundled()
                .settle(Input.files(EXAMPLE), SettleOptions.defaults().month(YearMonth.of(2018, 3)))
                .summary()
                .totals()
                .toString();

        assertThat(inAnotherJvm(
                        System.getProperty("java.class.path"),
                        "-Ddrools.sequential=true",
                        "-Ddrools.equalityBehavior=equality",
                        "-Ddrools.eventProcessingMode=stream",
                        "-Ddrools.parallelExecution=fully_parallel",
                        "-Ddrools.dialect.default=mvel",
                        "-Ddrools.propertySpecific=ALWAYS",
                        "-Ddrools.directFiring=true",
                        "-Ddrools.removeIdentities=true",
                        "-Ddrools.lang.level=DRL5",
                        "-Ddrools.clockType=pseudo",
                        "-Duser.language=tr",
                        "-Duser.timezone=Pacific/Apia",
                        "-Dfile.encoding=ISO-8859-1"))
                .isEqualToNormalizingNewlines(totals + "\nchanged: {} false\n");
    }

    @Test
    void aDroolsThatDoesNotFitIsNamed() throws IOException {
        file("META-INF/maven/org.drools/drools-core/pom.properties", "version=7.74.1.Final\n");
        String without = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(jar -> !jar.contains("drools-core"))
                .collect(joining(File.pathSeparator));

        assertThat(inAnotherJvm(folder + File.pathSeparator + without))
                .startsWith("gastariff needs Drools "
                        + Files.readString(Path.of("pom.xml")).replaceFirst("(?s).*<drools.version>(.*?)<.*", "$1"))
                .contains("org.drools:drools-core 7.74.1.Final");
    }
}
