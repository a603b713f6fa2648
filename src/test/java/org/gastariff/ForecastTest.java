package org.gastariff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Setting;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Format;
import org.gastariff.result.Settlement;
import org.gastariff.tools.BookingPlan;
import org.gastariff.tools.Invoices;
import org.gastariff.tools.PlanWishes;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastTest {
    private static final Tariffs TARIFFS = Tariffs.bundled();
    private static final Tools TOOLS = Tools.of(TARIFFS);
    private static final SettleOptions FORECAST = SettleOptions.defaults().forecasting();
    private static final Booking WINTER = booking("austria", "Baumgarten", "2026-12-01", "2027-01-31");
    private static final Input INPUT = Input.empty().bookings(List.of(WINTER));

    private static Booking booking(String operator, String point, String first, String last) {
        GasPeriod days = GasPeriod.days(LocalDate.parse(first), LocalDate.parse(last));
        return Booking.of(operator, point, Direction.ENTRY, days, new BigDecimal("365000"))
                .named("B", "Acme");
    }

    @Test
    void earlierDaysKeepTheirListsAndLaterOnesAreEstimates() {
        Settlement quoted = TARIFFS.quote(booking("austria", "Baumgarten", "2025-10-01", "2027-09-30"), FORECAST);

        // 1000 × 31 days × 1.37 in 2025, and × 2.77 from 2026.
        assertThat(quoted.lines())
                .extracting(
                        line -> line.month().toString(),
                        ChargeLine::priceList,
                        line -> line.amount().toPlainString(),
                        ChargeLine::isEstimate)
                .contains(
                        tuple("2025-12", "austria-2025", "42470.00", false),
                        tuple("2026-12", "austria-2026", "85870.00", false),
                        tuple("2027-01", "austria-2026", "85870.00", true));
        assertThat(quoted.lines()).filteredOn(ChargeLine::isEstimate).hasSize(9);
        assertThat(quoted.summary().notices())
                .filteredOn(notice -> notice.code().equals("estimated"))
                .hasSize(1);
    }

    @Test
    void withoutItTheRefusalNamesIt() {
        assertThatThrownBy(() -> TARIFFS.quote(WINTER))
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.faults().get(0).hints()).contains(Setting.FORECAST.hint()));
    }

    @ParameterizedTest
    @CsvSource({"2017-12-01, 2017-12-31", "2020-01-01, 2020-01-31"})
    void daysBeforeOrBetweenListsStayRefused(String first, String last) {
        assertThatThrownBy(() -> TARIFFS.quote(booking("gascade", "Bobbau", first, last), FORECAST))
                .hasMessageContaining("no price list of gascade covers the gas day " + first)
                .hasMessageNotContaining("forecast");
    }

    @Test
    void anAssumedListMakesNoEstimate() {
        assertThat(TARIFFS.quote(WINTER, FORECAST.assuming("austria-2025")).lines())
                .hasSize(2)
                .noneMatch(ChargeLine::isEstimate);
    }

    private static String written(SettleOptions options, Format format) throws IOException {
        var out = new ByteArrayOutputStream();
        TOOLS.settle(INPUT, options, format, out);
        return out.toString(UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TEXT | capacity (estimate)
            CSV  | (2) (9),true
            JSON | "estimate":true
            HTML | capacity (estimate)
            """)
    void aFormatMarksTheEstimateAlone(Format format, String mark) throws IOException {
        assertThat(written(FORECAST, format)).containsOnlyOnce(mark);
        assertThat(written(SettleOptions.defaults().to(YearMonth.of(2026, 12)), format))
                .doesNotContain("estimate");
    }

    @Test
    void aWorkbookHasAColumnForIt() throws IOException {
        var out = new ByteArrayOutputStream();
        TOOLS.settle(INPUT, FORECAST, Format.XLSX, out);

        try (var book =
                new org.dhatim.fastexcel.reader.ReadableWorkbook(new java.io.ByteArrayInputStream(out.toByteArray()))) {
            assertThat(book.findSheet("Lines").orElseThrow().read())
                    .extracting(row -> row.getCellText(16))
                    .containsExactly("estimate", "false", "true");
        }
    }

    @Test
    void theMarkIsExplainedAndStored() {
        Settlement quoted = TARIFFS.quote(WINTER, FORECAST);

        assertThat(quoted.lines().get(1).explain().text()).contains("Estimate: austria-2026 ends on 2026-12-31");
        assertThat(JsonForm.read(JsonForm.write(quoted), Settlement.class).lines())
                .extracting(ChargeLine::isEstimate)
                .containsExactly(false, true);
        assertThat(JsonForm.read(JsonForm.write(FORECAST), SettleOptions.class).isForecast())
                .isTrue();
    }

    @Test
    void aPlanMarksItsEstimates() {
        Input flows = Input.empty()
                .flows(List.of(
                        Flow.daily(
                                "Acme",
                                "austria",
                                "Baumgarten",
                                Direction.ENTRY,
                                LocalDate.of(2026, 12, 31),
                                new BigDecimal("2400")),
                        Flow.daily(
                                "Acme",
                                "austria",
                                "Baumgarten",
                                Direction.ENTRY,
                                LocalDate.of(2027, 1, 5),
                                new BigDecimal("2400"))));

        var plan = TOOLS.optimise(flows, PlanWishes.defaults(), FORECAST);

        // 100 × 2.77 / 365 × 2 for each day.
        assertThat(plan.content().bookings())
                .extracting(booking -> booking.cost().toPlainString(), BookingPlan.PlannedBooking::estimate)
                .containsExactly(tuple("1.52", false), tuple("1.52", true));
        assertThat(plan.text()).contains("Its costs are estimates");
    }

    @Test
    void anEstimateNeitherChecksNorCorrectsAnInvoice() throws IOException {
        Invoices billed = Invoices.files()
                .file("billed.csv", written(FORECAST, Format.CSV).getBytes(UTF_8));

        assertThatThrownBy(() -> TOOLS.verify(INPUT, billed, FORECAST))
                .hasMessageContaining("an estimate cannot check");
        assertThatThrownBy(() -> TOOLS.correct(INPUT, billed, false, FORECAST))
                .hasMessageContaining("an estimate cannot check");
    }
}
