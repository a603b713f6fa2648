package org.gastariff.tools;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.gastariff.internal.api.Internals;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.tool.verify.Evidence;
import org.gastariff.internal.tool.verify.Finding;
import org.gastariff.internal.tool.verify.Verification;
import org.gastariff.internal.tool.verify.VerificationReport;
import org.gastariff.internal.tool.verify.VerificationText;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Format;
import org.jspecify.annotations.Nullable;

/**
 * A check of invoices for a person to go through: its lines as a table, and on request what stands behind each.
 *
 * <pre>{@code
 * InvoiceReview review = tools.review(input, invoices, SettleOptions.defaults()).content();
 * review.caseOf(0).ours().forEach(line -> System.out.println(line.explain().text()));
 * }</pre>
 */
public final class InvoiceReview {
    private final Verification result;
    private final Evidence evidence;
    private final boolean onDraft;

    /**
     * What stands behind one line of the check.
     *
     * @param billed the invoice's lines, or the first 200, with the columns place, text, quantity, rate and amount
     * @param ours the lines that they were compared with
     * @param days for an overrun, up to 31 of its gas days. For one that only the invoice has, the day that it names, or else
     *     the one on which the flow came closest to the bookings
     */
    public record Case(ResultTable billed, List<ChargeLine> ours, List<FlowDay> days) {}

    /**
     * A gas day's flow against the bookings.
     *
     * @param place the point's name and the direction
     * @param spread whether the input has only the day's quantity
     * @param perDay whether the list compares the whole day's flow, and not each hour's
     * @param hours with the columns start, flow, booked and above, in the unit, to three decimals
     */
    public record FlowDay(
            LocalDate day, String place, String unit, boolean spread, boolean perDay, ResultTable hours) {}

    /**
     * A row of the proposed mapping.
     *
     * @param name the operator's, for the charge
     * @param charges all that it could stand for
     */
    public record Guess(String name, String charge, String operator, List<String> charges) {}

    private InvoiceReview(Verification result, Evidence evidence, boolean onDraft) {
        this.result = result;
        this.evidence = evidence;
        this.onDraft = onDraft;
    }

    static Report<InvoiceReview> report(
            Verification result, Evidence evidence, Invoices.@Nullable Letter letter, boolean onDraft) {
        return InvoiceCheck.report(result, letter, () -> new InvoiceReview(result, evidence, onDraft));
    }

    /** As {@link Tools#verify} gives it. */
    public InvoiceCheck check() {
        return InvoiceCheck.checkOf(result);
    }

    /** The conclusion, in a sentence or a few. */
    public String verdict() {
        return new VerificationText(result).verdict();
    }

    /** For each currency: billed, expected, difference, currency, and a word for who is the better off. */
    public ResultTable totals() {
        return ResultTable.of(new VerificationReport(result).totals());
    }

    /** The first rows of the report's CSV table, which has one for each line of {@link #check()}, those in dispute first. */
    public ResultTable lines(int most) {
        Grid all = new VerificationReport(result).lines();
        return Internals.guarded(() -> ResultTable.of(new Grid(
                all.title(), all.columns(), all.rows().stream().limit(most).toList())));
    }

    /** Empty unless the operator's names had to be guessed. */
    public List<Guess> guesses() {
        return ResultTable.of(result.proposal()).rows().stream()
                .map(row -> new Guess(row.get(0), row.get(1), row.get(2), evidence.chargesOf(row.get(2))))
                .toList();
    }

    /**
     * A month's first overrun has the input read once more.
     *
     * @param line a position in {@link #lines}, from 0
     * @throws IndexOutOfBoundsException if there is none such
     */
    public Case caseOf(int line) {
        Finding finding = result.findings().get(line);
        return Internals.guarded(() -> new Case(
                ResultTable.of(Evidence.billedIn(finding)),
                List.copyOf(finding.lines()),
                evidence.daysOf(finding).stream().map(InvoiceReview::dayOf).toList()));
    }

    private static FlowDay dayOf(Evidence.Day day) {
        PriceList list = day.stretch().list();
        Point point = day.stretch().point();
        return new FlowDay(
                day.flow().day(),
                point.name() + " " + point.direction(),
                list.unit().word(),
                day.flow().isDaily(),
                list.excessPerDay(),
                ResultTable.of(day.hours()));
    }

    /** The letter as HTML. Other details need no new check. */
    public String letter(Invoices.Letter details) {
        var out = new ByteArrayOutputStream();
        try {
            Internals.guarded(() -> InvoiceCheck.report(result, details))
                    .onDraft(onDraft)
                    .write(Format.HTML, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString(StandardCharsets.UTF_8);
    }
}
