package org.gastariff.bench;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.gastariff.Booking;
import org.gastariff.Direction;
import org.gastariff.GasPeriod;
import org.gastariff.Tariffs;
import org.gastariff.result.Settlement;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Embedded quotes a second on one thread, over bookings of a day to a month that give one to four lines. */
@State(Scope.Thread)
@Fork(value = 2, jvmArgsAppend = "-Dlogback.configurationFile=org/gastariff/logback.xml")
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 2)
public class QuoteBenchmark {
    private final Tariffs tariffs = Tariffs.bundled();
    private final List<Booking> bookings =
            IntStream.range(0, 1000).mapToObj(QuoteBenchmark::booking).toList();
    private int next;

    private static Booking booking(int number) {
        LocalDate first = LocalDate.of(2018, 1 + number % 12, 1);
        boolean entry = number % 2 == 0;
        return Booking.of(
                        "gascade",
                        List.of("Mallnow", "Ludwigshafen", "Rehden", "Eynatten").get(number % 4),
                        entry ? Direction.ENTRY : Direction.EXIT,
                        GasPeriod.days(first, first.plusDays(number % 28)),
                        BigDecimal.valueOf(1000L + number))
                .capacityType(number % 3 == 0 ? "interruptible" : "firm");
    }

    @Benchmark
    public Settlement quote() {
        next = (next + 1) % bookings.size();
        return tariffs.quote(bookings.get(next));
    }
}
