package org.gastariff;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Summary;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TariffsTest extends Scratch {
    private static final Tariffs TARIFFS = Tariffs.bundled();
    private static final LocalDate DAY = LocalDate.of(2018, 3, 14);
    private static final Booking AT_BUNDE =
            Booking.of("gascade", "Bunde", Direction.ENTRY, GasPeriod.day(DAY), new BigDecimal("100000"));

    @Test
    void aQuoteGivesTheAmountWithItsClausesAndSteps() {
        ChargeLine line =
                TARIFFS.quote(AT_BUNDE.capacityType("interruptible")).lines().get(0);

        assertThat(line.amount()).isEqualTo("911.34"); // 100000 × 2.64 × 90% / 365 × 1.4
        assertThat(line.unrounded()).hasToString("66528/73");
        assertThat(line.clauses()).containsExactly("I.1", "I.3", "I.6");
        assertThat(line.explain().parts().get(0).calculation().steps())
                .extracting(step -> step.formula(), step -> step.source().file())
                .contains(tuple("90%", "gascade-2018/I.3-interruptible.drl"));
    }

    @Test
    void anExactHalfCentRoundsAwayFromZero() {
        // The conversion levy is 18250 × 0.2587 / 365 = 12.935.
        Booking booking = Booking.of("gascade", "Mallnow", Direction.EXIT, GasPeriod.day(DAY), new BigDecimal("18250"));
        Event credit = Event.of("E", "S", "energinet", "off-spec-supply", GasPeriod.day(LocalDate.of(2023, 1, 5)))
                .quantity(BigDecimal.ONE);

        assertThat(TARIFFS.quote(booking).lines())
                .extracting(line -> line.amount().toString())
                .contains("12.94");
        assertThat(TARIFFS.settle(
                                Input.empty().events(List.of(credit)),
                                SettleOptions.defaults().set("neutral-price", "0.125"))
                        .lines()
                        .get(0)
                        .amount())
                .isEqualTo("-0.13");
    }

    @Test
    void typedObjectsOfEveryTableAreSettled() {
        LocalDate day = LocalDate.of(2017, 3, 1);
        Input input = Input.empty()
                .flows(List.of(Flow.hourly(
                        "S",
                        "gascade",
                        "Bunde",
                        Direction.ENTRY,
                        OffsetDateTime.parse("2018-03-14T12:00+01:00"),
                        new BigDecimal("36500"))))
                .events(List.of(Event.of("E", "S", "energinet", "imbalance", GasPeriod.day(day))
                        .quantity(new BigDecimal("-100000"))))
                .parameters(List.of(
                        Parameter.of("energinet", "spot-index", "20").during(GasPeriod.day(day)),
                        Parameter.of("energinet", "eur-dkk", "7.5").shipper("S")))
                .trades(List.of(Trade.of("energinet", day, new BigDecimal("21"), BigDecimal.TEN)));

        // 100000 × 21 × 7.5 / 1000 × 100.5%, and 36500 × 2.64 / 365 × 1.4 × 4
        assertThat(TARIFFS.settle(input).summary().totals())
                .extracting(total -> total.net() + " " + total.currency())
                .containsExactly("15828.75 DKK", "1478.40 EUR");
    }

    @Test
    void aRefusalCarriesEachFaultsPlace() {
        Input input = Input.empty()
                .bookings(List.of(
                        AT_BUNDE,
                        AT_BUNDE.named("2", "S").capacityType("frim"),
                        AT_BUNDE.named("3", "S").unit("m3")));

        InputException refusal = catchThrowableOfType(InputException.class, () -> TARIFFS.settle(input));

        assertThat(refusal.faults())
                .extracting(Fault::place)
                .containsExactly(new Place("bookings", 2, "capacity_type"), new Place("bookings", 3, "unit"));
    }

    @Test
    void aQuoteIsCheckedLikeATable() {
        Booking negative = Booking.of("gascade", "Bunde", Direction.ENTRY, GasPeriod.day(DAY), new BigDecimal("-1"));

        assertThatThrownBy(() -> TARIFFS.quote(negative))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("above zero");
    }

    @Test
    void theStreamHasTheLinesOfASettlement() {
        try (Stream<ChargeLine> lines =
                TARIFFS.lines(Input.files(EXAMPLE), SettleOptions.defaults().threads(2))) {
            assertThat(lines.map(line -> line.explain().text()).collect(joining()))
                    .isEqualTo(explained(TARIFFS));
        }
    }

    @Test
    void eightThreadsOnAColdEngineGiveTheSerialResult() throws Exception {
        Tariffs cold = Tariffs.bundled();
        var start = new CyclicBarrier(8);
        Callable<String> run = () -> {
            start.await();
            return explained(cold);
        };
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            for (Future<String> result : threads.invokeAll(Collections.nCopies(8, run))) {
                assertThat(result.get()).isEqualTo(explained(TARIFFS));
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void twoRuleSetsLoadedAtOnceStayApart() throws IOException {
        copy(TOY, "");
        edit(TOY_DRL, "\"80%\"", "\"70%\"");

        List<CompletableFuture<Summary>> runs = Stream.of(TOY, folder)
                .map(root -> CompletableFuture.supplyAsync(
                        () -> Tariffs.load(root.resolve("rules"))
                                .settle(Input.files(TOY))
                                .summary(),
                        task -> new Thread(task).start()))
                .toList();

        // 1000 × 0.01 × 20, and 1000 × 0.02 × 5 × 1.5 at 80% or 70%
        assertThat(runs)
                .extracting(run -> run.join().totals().get(0).net().toString())
                .containsExactly("320.00", "305.00");
        assertThat(runs.get(0).join().rulesFingerprint())
                .isNotEqualTo(runs.get(1).join().rulesFingerprint());
    }

    @ParameterizedTest
    @CsvSource({"tr-TR, Pacific/Kiritimati", "ar-EG, America/Los_Angeles"})
    void theLocaleAndTimeZoneChangeNothing(String language, String zone) {
        String usual = explained(TARIFFS) + Cli.run("settle", EXAMPLE).done();
        Locale locale = Locale.getDefault();
        TimeZone timeZone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(language));
            TimeZone.setDefault(TimeZone.getTimeZone(zone));

            assertThat(explained(Tariffs.bundled()) + Cli.run("settle", EXAMPLE).done())
                    .isEqualTo(usual);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(timeZone);
        }
    }

    private static String explained(Tariffs tariffs) {
        return tariffs.settle(Input.files(EXAMPLE)).lines().stream()
                .map(line -> line.explain().text())
                .collect(joining());
    }
}
