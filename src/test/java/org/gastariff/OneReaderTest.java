package org.gastariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.gastariff.fault.InputException;
import org.gastariff.result.Settlement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A quote reads its booking as a settlement does. */
class OneReaderTest {
    private static final Tariffs TARIFFS = Tariffs.bundled();
    private static final int BOOKINGS = 400;
    private static final Map<String, String> PLAIN = Map.of(
            "operator",
            "gascade",
            "point",
            "Mallnow",
            "direction",
            "entry",
            "start",
            "2018-03-01",
            "end",
            "2018-03-31",
            "capacity",
            "1000");
    private static final List<List<String>> SPELLINGS = List.of(
            List.of("id", " B 1 ", "Bü", "", "a\tb"),
            List.of("shipper", "Acme\u00a0", "Mu\u0308ller", ""),
            List.of("operator", "GASCADE", " gascade", "gascad", ""),
            List.of("point", "mallnow ", "6800", "Rehden", "Malnow"),
            List.of("direction", "Entry", "Ausspeisung", "indgang", "in"),
            List.of(
                    "start",
                    "01.03.2018",
                    "20180301",
                    "1 March 2018",
                    "2018-03-31T14:00",
                    "2018-03-31T12:00Z",
                    "01/03/2018",
                    "1800-03-01"),
            List.of("end", "31.03.2018", "2018-04-01T05:59", "2018-04-01T06:00+02:00", "2018-02-01", "2019-01-31", ""),
            List.of("capacity", "1E+3", " 12.50", "+7", "0", "-1", "1,5", "1E+40"),
            List.of("capacity_type", "unterbrechbar", "Fest", "FZK", " Interruptible", "afbrydelig", "reverse", "soft"),
            List.of("product", "Monat", "daily", "MONTH", "year", "fortnight"),
            List.of("options", " ", "none  such"),
            List.of("unit", "MW", "mwh/h", "kWh/Tag", "GWh/d", "kWh", "m3"),
            List.of("premium", "0.5", "0", "-1", "much"),
            List.of("booked_on", "2018-02-01", "1.2.2018", "soon"));

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("property.seeds", 3));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aQuoteHasTheLinesOrTheRefusalOfASettlement(long seed) {
        var random = new Random(seed);
        int priced = 0;
        for (int i = 0; i < BOOKINGS; i++) {
            Map<String, String> cells = new HashMap<>(PLAIN);
            for (int odd = random.nextInt(4); odd >= 0; odd--) {
                List<String> spellings = SPELLINGS.get(random.nextInt(SPELLINGS.size()));
                cells.put(spellings.get(0), spellings.get(1 + random.nextInt(spellings.size() - 1)));
            }
            Booking booking = Booking.of(cells);
            Outcome quoted = Outcome.of(() -> TARIFFS.quote(booking));

            assertThat(quoted)
                    .as("%s", booking)
                    .isEqualTo(Outcome.of(() -> TARIFFS.settle(Input.empty().bookings(List.of(booking)))));
            priced += quoted.lines.isEmpty() ? 0 : 1;
        }
        assertThat(priced).isBetween(BOOKINGS / 10, BOOKINGS * 9 / 10);
    }

    private record Outcome(List<?> lines, List<?> faults) {
        static Outcome of(Supplier<Settlement> pricing) {
            try {
                return new Outcome(new ArrayList<>(pricing.get().lines()), List.of());
            } catch (InputException refusal) {
                return new Outcome(List.of(), refusal.faults());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1000, 2018-03-31T14:00+02:00, true",
        "1E+3, 2018-03-31T12:00Z, true",
        "12.50, 2018-03-31T14:00+02:00, true",
        "1E+40, 2018-03-31T14:00+02:00, false",
        "1E-40, 2018-03-31T14:00+02:00, false",
        "-1, 2018-03-31T14:00+02:00, false",
        "1000, 2018-03-31T14:00:30+02:00, false",
        "1000, 1800-03-31T14:00+02:00, false"
    })
    void aProgramsNumbersAndTimesAreReadAsTheirTexts(BigDecimal capacity, OffsetDateTime start, boolean priced) {
        OffsetDateTime end = start.plusHours(2);
        Booking typed = Booking.of("gascade", "Mallnow", Direction.ENTRY, GasPeriod.between(start, end), capacity);
        Map<String, String> cells = new HashMap<>(PLAIN);
        cells.putAll(Map.of("capacity", capacity.toString(), "start", start.toString(), "end", end.toString()));
        Outcome outcome = Outcome.of(() -> TARIFFS.quote(typed));

        assertThat(typed).isEqualTo(Booking.of(cells));
        assertThat(outcome).isEqualTo(Outcome.of(() -> TARIFFS.quote(Booking.of(cells))));
        assertThat(outcome.faults.isEmpty()).isEqualTo(priced);
    }

    @Test
    void aGermanTypeIsQuoted() {
        Booking firm = Booking.of(PLAIN);

        assertThat(TARIFFS.quote(firm.capacityType("unterbrechbar")).lines())
                .isEqualTo(TARIFFS.quote(firm.capacityType(CapacityType.INTERRUPTIBLE))
                        .lines())
                .isNotEqualTo(TARIFFS.quote(firm).lines());
    }

    @Test
    void textCellsAreReadByTheirAccessors() {
        Map<String, String> cells = new HashMap<>(PLAIN);
        cells.putAll(Map.of("direction", "Ausspeisung", "end", "31.03.2018", "premium", "much"));
        Booking booking = Booking.of(cells);

        assertThat(booking.direction()).isEqualTo(Direction.EXIT);
        assertThat(booking.period()).isEqualTo(GasPeriod.days(LocalDate.of(2018, 3, 1), LocalDate.of(2018, 3, 31)));
        assertThat(booking.capacity()).isEqualTo(new BigDecimal("1000"));
        assertThatThrownBy(booking::premium)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("premium", "'much' is not a number");
    }

    @Test
    void anUnknownOrMissingColumnIsRefused() {
        assertThatThrownBy(() -> Booking.of(Map.of("capacty", "1")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Did you mean 'capacity'?");
        assertThatThrownBy(() -> Booking.of(Map.of("capacity", "1")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("lacks 'operator'");
    }
}
