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
import org.gastariff.result.Format;
import org.gastariff.result.Reading;
import org.gastariff.result.Settlement;
import org.gastariff.tools.InvoiceCheck;
import org.gastariff.tools.InvoiceCheck.CheckedLine;
import org.gastariff.tools.Invoices;
import org.gastariff.tools.Report;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.Test;

/** Figures that nobody has checked, and charges that a list is known to lack. */
class UncheckedTest {
    private static final Tools TOOLS = Tools.of(Tariffs.bundled());
    private static final SettleOptions JULY = SettleOptions.defaults().month(YearMonth.of(2026, 7));
    private static final Input INPUT = Input.empty()
            .bookings(List.of(Booking.of(
                            "oge",
                            "End consumer",
                            Direction.EXIT,
                            GasPeriod.days(LocalDate.of(2026, 1, 1), LocalDate.of(2026, 12, 31)),
                            new BigDecimal("365000"))
                    .named("K-1", "Acme")));

    /** 1000 × 31 days × 7.06, × 1.3268 and × 0.7189. */
    private static final String RIGHT = "capacity,218860.00\nbiogas-levy,41130.80\nconversion-levy,22285.90\n";

    private static Invoices invoice(String rows) {
        return Invoices.files()
                .file("july.csv", ("charge,amount\n" + rows).getBytes(UTF_8))
                .letter(new Invoices.Letter("en", List.of(), List.of(), "", LocalDate.of(2026, 8, 10)));
    }

    private static String letterOf(Report<InvoiceCheck> report) throws IOException {
        var out = new ByteArrayOutputStream();
        report.write(Format.HTML, out);
        return out.toString(UTF_8);
    }

    @Test
    void aChargeThatTheListLacksIsNotDisputed() throws IOException {
        Report<InvoiceCheck> report = TOOLS.verify(INPUT, invoice(RIGHT + "metering,412.50\n"), JULY);

        assertThat(report.content().agrees()).isTrue();
        assertThat(report.content().lines())
                .filteredOn(line -> !line.status().equals("matching"))
                .extracting(CheckedLine::status, CheckedLine::charge)
                .containsExactly(tuple("not-checked", "metering"));
        assertThat(report.text())
                .contains(
                        "as far as it was checked",
                        "1 of its lines could not be checked",
                        "germany-2026 does not price metering");
        assertThat(letterOf(report))
                .contains("Open Grid Europe", "These we could not check", "row 5")
                .doesNotContain("Its lines agree");
    }

    @Test
    void itsGermanNameIsProposedForIt() {
        InvoiceCheck check = TOOLS.verify(INPUT, invoice(RIGHT + "Messstellenbetrieb,412.50\n"), JULY)
                .content();

        assertThat(check.proposedMapping()).contains("Messstellenbetrieb,metering");
        assertThat(check.lines()).extracting(CheckedLine::status).containsOnly("matching", "not-checked");
    }

    @Test
    void aLineThatHoldsItIsNotCheckedEither() {
        assertThat(TOOLS.verify(INPUT, invoice(RIGHT.replace("capacity,218860", "capacity+metering,219000")), JULY)
                        .content()
                        .lines())
                .extracting(CheckedLine::status)
                .containsExactly("not-checked", "matching", "matching");
    }

    @Test
    void aLineThatMixesItWithPricedChargesKeepsTheInvoiceFromAgreeing() {
        Report<InvoiceCheck> report =
                TOOLS.verify(INPUT, invoice("capacity+metering+biogas-levy+conversion-levy,999999.00\n"), JULY);

        assertThat(report.content().agrees()).isFalse();
        assertThat(report.text()).startsWith("The invoice cannot be confirmed line by line");
    }

    @Test
    void anOlderListThatHasTheChargeStillDisputesIt() {
        Input then = Input.empty()
                .bookings(List.of(Booking.of(
                                "gascade",
                                "Mallnow",
                                Direction.ENTRY,
                                GasPeriod.day(LocalDate.of(2018, 3, 1)),
                                new BigDecimal("365000"))
                        .named("K-1", "Acme")));

        assertThat(TOOLS.verify(
                                then,
                                invoice("capacity,3696.00\nmetering,5.00\n"),
                                SettleOptions.defaults().month(YearMonth.of(2018, 3)))
                        .content()
                        .lines())
                .extracting(CheckedLine::status)
                .containsExactly("unexpected", "matching");
    }

    @Test
    void aCorrectionDoesNotCreditIt() {
        Settlement correction = TOOLS.correct(INPUT, invoice(RIGHT + "metering,412.50\n"), false, JULY)
                .content();

        assertThat(correction.lines()).isEmpty();
        assertThat(correction.summary().notices())
                .anyMatch(
                        notice -> notice.message().contains("not corrected, as germany-2026 does not price metering"));
    }

    @Test
    void aLetterSaysWhichOfItsAmountsRestsOnAnUncheckedFigure() throws IOException {
        assertThat(letterOf(TOOLS.verify(INPUT, invoice(RIGHT.replace("biogas-levy,", "biogas-levy,1")), JULY)))
                .contains("Not all our figures are checked", "a figure that we have not checked", "second-hand");
        assertThat(letterOf(TOOLS.verify(INPUT, invoice(RIGHT.replace("capacity,", "capacity,1")), JULY)))
                .contains("taken to be those of 2018")
                .doesNotContain("second-hand");
    }

    @Test
    void aRunNamesEachFigureOnceAndEachLineKeepsItsOwn() {
        Settlement year = Tariffs.bundled().settle(INPUT);

        assertThat(year.summary().notices())
                .filteredOn(notice -> notice.code().equals("figure-unchecked"))
                .hasSize(2);
        assertThat(JsonForm.read(JsonForm.write(year), Settlement.class).lines())
                .hasSize(36)
                .allSatisfy(line -> {
                    assertThat(line.readings())
                            .filteredOn(Reading::unchecked)
                            .extracting(Reading::id)
                            .containsExactly(line.charge().endsWith("levy") ? "levies" : "long-multipliers");
                    assertThat(line.explain().text()).containsOnlyOnce("Unchecked figure");
                });
    }

    @Test
    void anEstimateWasNeverBilled() {
        Invoices forecast =
                Invoices.files().file("lines.csv", "charge,amount,estimate\ncapacity,1.00,true\n".getBytes(UTF_8));

        assertThatThrownBy(() -> TOOLS.correct(INPUT, forecast, false, JULY))
                .hasMessageContaining("row 2, column estimate: the line is an estimate");
    }
}
