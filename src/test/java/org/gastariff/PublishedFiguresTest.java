package org.gastariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.runtime.pricing.Steps;
import org.gastariff.result.Settlement;
import org.gastariff.support.Scratch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the engine against figures that others worked out and printed. */
class PublishedFiguresTest extends Scratch {
    private static final Tariffs TARIFFS = Tariffs.bundled();

    /** ENTSOG, implementation document for the tariff network code, 2nd edition, Annex J: an annual tariff of 1. */
    @ParameterizedTest
    @CsvSource({
        "1.4, 2022-10-01, 2022-12-31, 0.3529",
        "1, 2023-07-01, 2023-07-31, 0.0849",
        "1.3, 2023-02-01, 2023-02-01, 0.0036",
        "1.5, 2023-03-01T12:00, 2023-03-02T06:00, 0.0031"
    })
    void entsogsShortTermPrices(String multiplier, String start, String end, String printed) throws IOException {
        copy(Path.of("rules/energinet-2022"), "rules/energinet-2022");
        String drl = "rules/energinet-2022/1-transport.drl";
        edit(drl, "\"35.65\"", "\"1\"");
        file(drl, text(drl).replaceAll("\"multiplier\", \"[\\d.]+\"", "\"multiplier\", \"" + multiplier + "\""));
        Path booking = file("bookings.csv", BOOKINGS + "B,S,energinet,Ellund,entry," + start + "," + end + ",1");

        assertThat(sumOf(Tariffs.load(rules()).settle(Input.files(booking)), "capacity")
                        .rounded(4))
                .isEqualTo(printed);
    }

    /** GRTgaz Deutschland 2016, 1 and 2, prints an annual figure beside each fee. That for accounting is a misprint. */
    @ParameterizedTest
    @CsvSource({
        "Waidhaus, ENTRY, firm, capacity, 2.20",
        "Waidhaus, ENTRY, conditional, capacity, 2.18",
        "Waidhaus, ENTRY, dynamic, capacity, 2.09",
        "Waidhaus, EXIT, firm, capacity, 2.72",
        "Waidhaus, EXIT, dynamic, capacity, 2.58",
        "Waidhaus, ENTRY, interruptible, capacity, 1.98",
        "Oberkappel, ENTRY, interruptible, capacity, 1.96",
        "Gernsheim, ENTRY, interruptible, capacity, 1.98",
        "Medelsheim, ENTRY, reverse, capacity, 1.98",
        "Waidhaus, EXIT, reverse, capacity, 2.42",
        "Oberkappel, EXIT, interruptible, capacity, 2.42",
        "Gernsheim, EXIT, interruptible, capacity, 2.45",
        "Medelsheim, EXIT, interruptible, capacity, 2.45",
        "Domestic, EXIT, firm, metering, 0.025",
        "Domestic, EXIT, firm, biogas-levy, 0.59458",
        "Domestic, EXIT, firm, conversion-levy, 0.02102"
    })
    void grtgazDailyFeesAddUpToItsAnnualFigures(
            String point, Direction direction, String type, String charge, BigDecimal printed) {
        var year = GasPeriod.days(LocalDate.of(2016, 1, 1), LocalDate.of(2016, 12, 31));

        Settlement quote = TARIFFS.quote(
                Booking.of("grtgaz-de", point, direction, year, BigDecimal.ONE).capacityType(type));

        assertThat(sumOf(quote, charge).rounded(printed.scale())).isEqualTo(printed);
    }

    private static Fraction sumOf(Settlement settlement, String charge) {
        return settlement.lines().stream()
                .filter(line -> line.charge().equals(charge))
                .map(line -> Steps.fraction(line.unrounded()))
                .reduce(Fraction.ZERO, Fraction::plus);
    }
}
