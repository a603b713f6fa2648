package org.gastariff.internal.app.workbench;

import static java.util.Objects.requireNonNullElseGet;

import java.math.BigDecimal;
import java.net.HttpURLConnection;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.io.notation.Dates;
import org.gastariff.internal.report.Json;
import org.gastariff.result.ChargeLine;
import org.gastariff.tools.InvoiceCheck;
import org.gastariff.tools.InvoiceReview;
import org.gastariff.tools.Invoices;
import org.gastariff.tools.Report;
import org.gastariff.tools.ResultTable;
import org.jspecify.annotations.Nullable;

/** One check of the user's invoices, which serves its table, each line's case, the letter and the downloads. */
final class InvoiceView {
    private static final int MOST_ROWS = 20_000;
    private static final int MOST_CALCULATIONS = 62;

    private final Workspace work;
    private final ToolViews.Result result;
    private final InvoiceReview review;

    InvoiceView(Workspace work) {
        this.work = work;
        this.result = work.worker().resultOf(Route.VERIFY + work.subject(), () -> checked(work));
        this.review = (InvoiceReview) result.report().content();
    }

    private static ToolViews.Result checked(Workspace work) {
        Invoices invoices = Invoices.files();
        if (!work.field("tolerance").isBlank()) {
            invoices = invoices.tolerance(new BigDecimal(FormNumber.read("the tolerance", work.field("tolerance"))));
        }
        for (Uploads.Upload file : work.question().uploaded(Uploads.Role.INVOICE)) {
            invoices = invoices.file(file.name(), file.content());
        }
        for (Uploads.Upload file : work.question().uploaded(Uploads.Role.MAPPING)) {
            invoices = invoices.mapping(file.name(), file.content());
        }
        Report<InvoiceReview> report = work.tools().review(work.input(), invoices, FormOptions.of(work.question()));
        return new ToolViews.Result(report, () -> viewOf(report));
    }

    private static Map<String, Object> viewOf(Report<InvoiceReview> report) {
        InvoiceReview review = report.content();
        InvoiceCheck check = review.check();
        ResultTable lines = review.lines(MOST_ROWS);
        return Json.object(
                "verdict", review.verdict(),
                "totals", review.totals(),
                "lines", lines,
                "left_out", check.lines().size() - lines.rows().size(),
                "arithmetic", check.arithmetic(),
                "guesses", review.guesses(),
                "notices", FieldLabels.messagesOf(report.notices()));
    }

    Answer shown() {
        return work.shown(result);
    }

    Answer line() {
        InvoiceReview.Case found = review.caseOf(Integer.parseInt(work.field("line")));
        List<ChargeLine> lines = found.ours().stream().limit(MOST_CALCULATIONS).toList();
        Map<String, Object> view = BookingForm.calculationsOf(lines);
        view.putAll(Json.object(
                "left_out", found.ours().size() - lines.size(),
                "billed", Answer.BINDING.treeOf(found.billed()),
                "days", found.days().stream().map(InvoiceView::viewOf).toList()));
        return Answer.text(HttpURLConnection.HTTP_OK, "application/json", Json.text(view));
    }

    private static Map<String, Object> viewOf(InvoiceReview.FlowDay day) {
        ResultTable hours = day.hours();
        return Json.object(
                "day", day.day(),
                "place", day.place(),
                "unit", day.unit(),
                "spread", day.spread(),
                "per_day", day.perDay(),
                "hours",
                        hours.rows().stream()
                                .map(cells -> Json.row(hours.columns(), List.copyOf(cells)))
                                .toList());
    }

    Answer letter() {
        var details = new Invoices.Letter(
                work.field("letter_language").isEmpty() ? "en" : work.field("letter_language"),
                work.field("letter_sender").strip().lines().toList(),
                work.field("letter_recipient").strip().lines().toList(),
                work.field("letter_number").strip(),
                requireNonNullElseGet(dayIn("letter_date"), () -> LocalDate.now(ZoneId.systemDefault())),
                dayIn("letter_reply"));
        return Answer.json(Json.object(
                "html", review.letter(details), "guessed", !review.guesses().isEmpty()));
    }

    private @Nullable LocalDate dayIn(String field) {
        return work.field(field).isBlank()
                ? null
                : Dates.standard(work.field(field).strip()).date();
    }
}
