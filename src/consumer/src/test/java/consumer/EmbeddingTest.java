package consumer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.Booking;
import org.gastariff.Direction;
import org.gastariff.GasPeriod;
import org.gastariff.Input;
import org.gastariff.Tariffs;
import org.gastariff.junit.Scenarios;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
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
                "gg.jte.TemplateEngine",
                "org.dhatim.fastexcel.Workbook",
                "org.apache.spark.sql.Dataset"
            })
    void whatOnlyTheToolsNeedIsNotInherited(String className) {
        assertThrows(ClassNotFoundException.class, () -> Class.forName(className));
    }

    @TestFactory
    Stream<DynamicTest> theScenarioHelperWorksHere() {
        Path team = Path.of("../test/resources/made-up-operator");
        return Scenarios.tests(Tariffs.load(team.resolve("rules")), team.resolve("fixtures"), 100);
    }
}
