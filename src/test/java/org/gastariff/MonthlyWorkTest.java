package org.gastariff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Format;
import org.gastariff.result.Settlement;
import org.gastariff.result.Summary;
import org.gastariff.tools.InvoiceCheck;
import org.gastariff.tools.InvoiceCheck.CheckedLine;
import org.gastariff.tools.Invoices;
import org.gastariff.tools.Report;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a job needs around a month's settlement. A day at Mallnow costs 2.64 / 365 × 1.4 for each kWh/h. */
class MonthlyWorkTest {
    private static final Tariffs TARIFFS = Tariffs.bundled();
    private static final Tools TOOLS = Tools.of(TARIFFS);
    private static final SettleOptions ALL = SettleOptions.defaults();
    private static final Input THEN = Input.empty().bookings(List.of(day("Ännchen", 365_000), day("Bob", 365_000)));
    private static final Input NOW = Input.empty().bookings(List.of(day("Ännchen", 730_000), day("Bob", 365_000)));

    private static Booking day(String shipper, int capacity) {
        return Booking.of(
                        "gascade",
                        "Mallnow",
                        Direction.ENTRY,
                        GasPeriod.day(LocalDate.of(2018, 3, 1)),
                        BigDecimal.valueOf(capacity))
                .named("=K-1", shipper);
    }

    private static Invoices json(String text) {
        return Invoices.files().file("billed.json", text.getBytes(UTF_8));
    }

    static Stream<Invoices> billedInEachForm() throws IOException {
        Settlement billed = TARIFFS.settle(THEN);
        var output = new ByteArrayOutputStream();
        TOOLS.settle(THEN, ALL, Format.JSON, output);
        return Stream.of(
                Invoices.files().lines("ledger", billed.lines()),
                Invoices.files()
                        .lineStream(
                                "ledger",
                                () -> billed.lines().stream()
                                        .map(line -> JsonForm.read(JsonForm.write(line), ChargeLine.class))),
                json(output.toString(UTF_8)),
                Invoices.files()
                        .file("billed.json", ("\ufeff" + output.toString(UTF_8)).getBytes(StandardCharsets.UTF_16LE)),
                json(JsonForm.write(billed)),
                json(JsonForm.write(billed.lines())),
                json(billed.lines().stream().map(JsonForm::write).collect(Collectors.joining("\n"))));
    }

    @ParameterizedTest
    @MethodSource("billedInEachForm")
    void lastMonthMayComeAsLinesOrAsOurJson(Invoices billed) {
        Settlement correction = TOOLS.correct(NOW, billed, false, ALL).content();

        assertThat(correction.lines())
                .extracting(ChargeLine::shipper, ChargeLine::reference, ChargeLine::amount)
                .containsExactly(tuple("Ännchen", "=K-1", new BigDecimal("3696.00")));
        assertThat(TOOLS.verify(THEN, billed, ALL).content().agrees()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"records": []}                 | not that of our charge lines
            [{"shipper": "A", "amount": 1}] | row 1: this JSON is not that of our charge lines
            {"lines": [1]}                  | not that of our charge lines
            {"lines": [{"shipper": "A"      | not valid JSON
            """)
    void otherJsonIsRefused(String text, String cause) {
        assertThatThrownBy(() -> TOOLS.correct(NOW, json(text), false, ALL))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aMisreadNameWouldCreditAShipperAndSoIsRefused() {
        Invoices legacy = Invoices.files()
                .file("billed.json", JsonForm.write(TARIFFS.settle(THEN)).getBytes(StandardCharsets.ISO_8859_1));

        assertThatThrownBy(() -> TOOLS.correct(NOW, legacy, false, ALL)).hasMessageContaining("not valid UTF-8");
    }

    @Test
    void aVerdictSaysWhenTheBookingsAreMissing() {
        Invoices billed = Invoices.files().lines("ledger", TARIFFS.settle(THEN).lines());

        assertThat(TOOLS.verify(Input.empty(), billed, ALL)
                        .text()
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .endsWith("so a file may be missing.");
        assertThat(TOOLS.verify(NOW, billed, ALL).text()).doesNotContain("may be missing");
    }

    @Test
    void theSameLinesTwiceAreRefused() {
        List<ChargeLine> lines = TARIFFS.settle(THEN).lines();

        assertThatThrownBy(() ->
                        TOOLS.correct(NOW, Invoices.files().lines("a", lines).lines("b", lines), false, ALL))
                .hasMessageContaining("given twice");
    }

    @Test
    void aCheckThatSeeksCausesAndListsAllLinesOpensEachStreamOnce() throws IOException {
        var opened = new AtomicInteger();
        Flow overrun = Flow.hourly(
                "Bob",
                "gascade",
                "Mallnow",
                Direction.ENTRY,
                OffsetDateTime.parse("2018-03-01T12:00+01:00"),
                new BigDecimal("730000"));
        List<ChargeLine> billed = TARIFFS.settle(THEN.flows(List.of(overrun)), ALL.set("overrun-multiplier", "false"))
                .lines();
        Input input = THEN.flowStream(() -> Stream.of(overrun).peek(flow -> opened.incrementAndGet()));

        Report<InvoiceCheck> report = TOOLS.verify(
                input,
                Invoices.files().lineStream("ledger", () -> billed.stream().onClose(opened::incrementAndGet)),
                ALL);
        report.write(Format.CSV, new ByteArrayOutputStream());

        assertThat(report.content().lines())
                .extracting(CheckedLine::status)
                .containsExactly("differing", "matching", "matching");
        assertThat(report.content().lines().get(0).cause()).contains("overrun-multiplier is taken as false");
        assertThat(opened).hasValue(2);
    }

    @Test
    void aCheckOfManyPartiesIsTheSameOnAnyNumberOfThreads() {
        Input then = Input.empty()
                .bookings(IntStream.range(0, 60)
                        .filter(i -> i != 7)
                        .mapToObj(i -> day("S" + i, 365_000))
                        .toList());
        Input now = Input.empty()
                .bookings(IntStream.range(1, 60)
                        .mapToObj(i -> day("S" + i, i % 20 == 0 ? 730_000 : 365_000))
                        .toList());
        Invoices billed = Invoices.files().lines("ledger", TARIFFS.settle(then).lines());

        Report<InvoiceCheck> report = TOOLS.verify(now, billed, ALL.threads(3));

        assertThat(report.content().lines())
                .hasSize(59)
                .filteredOn(line -> !line.status().equals("matching"))
                .extracting(CheckedLine::shipper, CheckedLine::status)
                .containsExactly(tuple("S20", "differing"), tuple("S40", "differing"), tuple("S0", "unexpected"));
        assertThat(report.notices()).anyMatch(notice -> notice.message().endsWith("not checked: S7 at gascade"));
        assertThat(report.content()).isEqualTo(TOOLS.verify(now, billed, ALL).content());
    }

    @Test
    void aGasMonthRunsFromSixToSixInTheOperatorsTime() {
        OperatorCalendar calendar = TARIFFS.calendar("Open Grid Europe");

        assertThat(calendar.startOf(YearMonth.of(2026, 10))).hasToString("2026-10-01T06:00+02:00");
        assertThat(calendar.endOf(YearMonth.of(2026, 10))).hasToString("2026-11-01T06:00+01:00");
        assertThat(calendar.endOf(LocalDate.of(2027, 3, 27))).hasToString("2027-03-28T06:00+02:00");
        assertThat(calendar.hoursIn(LocalDate.of(2026, 10, 24))).isEqualTo(25);
        assertThat(calendar.gasDayOf(Instant.parse("2026-11-01T04:59:59Z"))).hasToString("2026-10-31");
        assertThat(calendar.gasDayOf(Instant.parse("2026-11-01T05:00:00Z"))).hasToString("2026-11-01");
        assertThatThrownBy(() -> TARIFFS.calendar("nobody")).isInstanceOf(InputException.class);
    }

    @Test
    void anotherListDoesNotChangeTheFingerprintOfABill() {
        Summary amongAll = TARIFFS.settle(THEN).summary();
        Summary alone = TARIFFS.only("gascade-2018").settle(THEN).summary();

        assertThat(amongAll.rulesFingerprint()).isNotEqualTo(alone.rulesFingerprint());
        assertThat(amongAll.listFingerprints())
                .isEqualTo(alone.listFingerprints())
                .isEqualTo(Map.of("gascade-2018", TARIFFS.fingerprint("gascade-2018")));
        assertThat(JsonForm.read(JsonForm.write(alone), Summary.class).listFingerprints())
                .isEqualTo(alone.listFingerprints());
        assertThat(TARIFFS.fingerprint("austria-2025")).isNotEqualTo(TARIFFS.fingerprint("austria-2026"));
    }
}
