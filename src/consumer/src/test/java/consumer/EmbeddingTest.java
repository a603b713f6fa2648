package consumer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import javax.xml.stream.XMLInputFactory;
import org.gastariff.Booking;
import org.gastariff.Direction;
import org.gastariff.GasPeriod;
import org.gastariff.Input;
import org.gastariff.Tariffs;
import org.gastariff.junit.RuleSuite;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddingTest {
    @Test
    void aBookingIsSettledAndNothingIsPrinted() {
        var printed = new ByteArrayOutputStream();
        PrintStream out = System.out;
        PrintStream err = System.err;
        System.setOut(new PrintStream(printed));
        System.setErr(new PrintStream(printed));
        try {
            Booking booking = Booking.of(
                    "gascade",
                    "Mallnow",
                    Direction.ENTRY,
                    GasPeriod.day(LocalDate.of(2018, 3, 1)),
                    new BigDecimal("365000"));
            var line = Tariffs.bundled()
                    .settle(Input.empty().bookings(List.of(booking)))
                    .lines()
                    .get(0);
            assertEquals(new BigDecimal("3696.00"), line.amount()); // 365,000 × 2.64 / 365 × 1.4
            assertTrue(line.explain().text().contains("[I.6]"));
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        assertEquals("", printed.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ch.qos.logback.classic.Logger",
                "picocli.CommandLine",
                "org.apache.pdfbox.Loader",
                "org.gastariff.internal.app.cli.Main",
                "org.gastariff.internal.app.workbench.Workbench",
                "gg.jte.TemplateEngine",
                "org.dhatim.fastexcel.Workbook",
                "org.apache.spark.sql.Dataset"
            })
    void whatOnlyTheToolsNeedIsNotInherited(String className) {
        assertThrows(ClassNotFoundException.class, () -> Class.forName(className));
    }

    @Test
    void theSparkAdapterIsInTheJar() {
        assertNotNull(Tariffs.class.getResource("spark/SparkTariffs.class"));
    }

    @Test
    void theHostKeepsItsXmlParser() {
        assertEquals(
                "java.xml", XMLInputFactory.newFactory().getClass().getModule().getName());
    }

    @Test
    void itRunsOnTheModulePath(@TempDir Path folder) throws Exception {
        Path descriptor =
                Files.writeString(folder.resolve("module-info.java"), "module job { requires org.gastariff; }");
        Path job = Files.writeString(folder.resolve("Job.java"), """
                package job;
                import org.gastariff.*;
                public class Job {
                    public static void main(String[] arguments) {
                        Booking booking = Booking.of("gascade", "Mallnow", Direction.ENTRY,
                                GasPeriod.day(java.time.LocalDate.of(2018, 3, 1)), new java.math.BigDecimal(365000));
                        Tariffs tariffs = Tariffs.bundled().compiled();
                        tariffs.settle(Input.files(java.nio.file.Path.of("../../fixtures/example")));
                        var result = tariffs.quote(booking);
                        System.out.print(JsonForm.read(JsonForm.write(result), result.getClass()).lines().get(0).amount());
                    }
                }""");
        String jars = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar") && !entry.matches(".*(junit|surefire|jdbi|postgresql).*"))
                .collect(Collectors.joining(File.pathSeparator));
        Path classes = folder.resolve("classes");
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-p",
                                jars,
                                "-d",
                                classes.toString(),
                                descriptor.toString(),
                                job.toString()));

        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-p",
                        jars + File.pathSeparator + classes,
                        "-m",
                        "job/job.Job")
                .redirectErrorStream(true)
                .start();
        assertEquals("3696.00", new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    }

    @TestFactory
    Stream<DynamicNode> aTeamsOwnListHasASuiteInAFewLines() {
        Path team = Path.of("../test/resources/made-up-operator");
        return RuleSuite.of(Tariffs.open(team.resolve("rules")), team.resolve("fixtures"))
                .coverage(100)
                .proofs()
                .tests();
    }

    @TestFactory
    Stream<DynamicNode> soHasAChosenShippedList() {
        return RuleSuite.of(Tariffs.bundled(), Path.of("../../fixtures"))
                .lists("austria-2026")
                .mutation(100)
                .tests();
    }
}
