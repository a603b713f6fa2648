package org.gastariff.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.Input;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.report.Json;
import org.gastariff.result.Format;
import org.gastariff.tools.CostChange;
import org.gastariff.tools.InvoiceCheck;
import org.gastariff.tools.Invoices;
import org.gastariff.tools.ListApproval;
import org.gastariff.tools.ListDiff;
import org.gastariff.tools.ListProof;
import org.gastariff.tools.PlanWishes;
import org.gastariff.tools.Report;
import org.gastariff.tools.ResultTable;
import org.gastariff.tools.ScenarioFiles;
import org.gastariff.tools.Tools;

/** The tools that work on whole lists and on the user's files: each as the page shows it, or as a file to download. */
final class ToolViews {
    private static final int MOST_ROWS = 200;
    private static final int MOST_INVOICE_LINES = 2000;

    /** A result with what the page shows of it. */
    record Result(Report<?> report, Supplier<Map<String, Object>> view) {}

    private ToolViews() {}

    /** Lists that the draft leaves alone are not its concern. */
    static Answer requireCompiling(Workspace work) {
        Tariffs drafted = work.drafted();
        Question question = work.question();
        try {
            for (String id : drafted.listIds()) {
                if (!Workspace.listIn(question.drafted(), id).equals(Workspace.listIn(question.saved(), id))) {
                    Tools.of(drafted).list(id);
                }
            }
            return Answer.json(Map.of());
        } catch (RuntimeException broken) {
            throw new Refusal(
                    Refusal.UNPROCESSABLE,
                    "The rules do not compile, so nothing was saved. "
                            + (broken instanceof TariffException refusal
                                    ? refusal.faults().get(0).describe(FieldLabels::of)
                                    : broken));
        }
    }

    static Answer proofs(Workspace work) {
        ListProof proof = work.tools().prove(work.field("list")).content();
        List<Map<String, Object>> faults = new ArrayList<>();
        for (ListProof.ShownFault shown : proof.faults()) {
            Map<String, Object> fault = Answers.faultOf(shown.fault(), Folders.RULES);
            if (!shown.exampleInput().isEmpty()) {
                fault.put("witness", shown.exampleInput());
            }
            faults.add(fault);
        }
        return Answer.json(Json.object(
                "faults",
                faults,
                "doubts",
                Answers.faultsOf(proof.doubts(), Folders.RULES),
                "advice",
                Answers.faultsOf(proof.advice(), Folders.RULES),
                "answers",
                proof.answers().entrySet().stream()
                        .map(asked -> List.of(asked.getKey(), asked.getValue()))
                        .toList()));
    }

    private static Input inputOf(Workspace work) {
        return work.question().uploaded(Uploads.Role.INPUT).stream()
                .map(file -> Input.empty().file(file.name(), file.content()))
                .reduce(Input.empty(), Input::and);
    }

    static Answer settlement(Workspace work) throws IOException {
        var out = new ByteArrayOutputStream();
        work.tools()
                .settle(
                        inputOf(work),
                        FormOptions.of(work.question()),
                        work.download().orElse(Format.HTML),
                        out);
        return work.download().isPresent()
                ? Answer.download(out.toByteArray())
                : Answer.json(Json.object("html", out.toString(UTF_8)));
    }

    static Result comparison(Workspace work) {
        SettleOptions options = FormOptions.of(work.question());
        Report<CostChange> report = work.field("against").isEmpty()
                ? work.tools().compare(work.saved(), inputOf(work), options)
                : work.tools().compare(work.olderSet(), work.olderId(), work.field("list"), inputOf(work), options);
        Map<String, Object> view = Json.object(
                "changed", report.content().changedLines(), "notices", FieldLabels.messagesOf(report.notices()));
        report.content().tables().forEach((name, table) -> view.put(name, limited(table)));
        return new Result(report, () -> view);
    }

    private static ResultTable limited(ResultTable table) {
        int all = table.rows().size();
        return all <= MOST_ROWS
                ? table
                : new ResultTable(
                        table.title() + " (the first " + MOST_ROWS + " of " + all + ")",
                        table.columns(),
                        table.rows().subList(0, MOST_ROWS));
    }

    static Result approval(Workspace work) {
        Report<ListApproval> report = work.tools()
                .approval(
                        work.olderSet(),
                        work.olderId(),
                        work.field("list"),
                        ScenarioFiles.of(work.fixtures()),
                        inputOf(work),
                        FormOptions.of(work.question()));
        return new Result(
                report,
                () -> Json.object(
                        "html", htmlOf(report), "objections", report.content().objections()));
    }

    static Result prices(Workspace work) {
        return asPage(work.tools().prices(work.field("list"), FormOptions.of(work.question())));
    }

    static Result plan(Workspace work) {
        return asPage(work.tools().optimise(inputOf(work), wishesOf(work), FormOptions.of(work.question())));
    }

    private static String htmlOf(Report<?> report) {
        return new String(written(report, Format.HTML), UTF_8);
    }

    static byte[] written(Report<?> report, Format format) {
        var out = new ByteArrayOutputStream();
        try {
            report.write(format, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }

    private static Result asPage(Report<?> report) {
        return new Result(report, () -> Json.object("html", htmlOf(report)));
    }

    static Result diff(Workspace work) {
        Report<ListDiff> report = work.tools().diff(work.olderSet(), work.olderId(), work.field("list"));
        return new Result(
                report,
                () -> Json.object(
                        "verdict",
                        report.overview().lines().toList(),
                        "changes",
                        report.content().changes(),
                        "rewordings",
                        report.content().rewordings()));
    }

    private static PlanWishes wishesOf(Workspace work) {
        String margin = work.field("margin").strip().replaceFirst(" ?%$", "");
        return new PlanWishes(
                margin.isEmpty() ? BigDecimal.ZERO : new BigDecimal(FormNumber.read("the margin", margin)),
                Stream.of(work.field("products").split(" ", -1))
                        .filter(word -> !word.isEmpty())
                        .toList(),
                work.field("new_only").isEmpty());
    }

    static Result verification(Workspace work) {
        Invoices invoices = Invoices.files()
                .letter(new Invoices.Letter(
                        work.field("language").isEmpty() ? "en" : work.field("language"),
                        work.field("sender").lines().toList(),
                        work.field("recipient").lines().toList(),
                        work.field("invoice_number"),
                        LocalDate.now(ZoneId.systemDefault())));
        if (!work.field("tolerance").isBlank()) {
            invoices = invoices.tolerance(new BigDecimal(FormNumber.read("the tolerance", work.field("tolerance"))));
        }
        for (Uploads.Upload file : work.question().uploaded(Uploads.Role.INVOICE)) {
            invoices = invoices.file(file.name(), file.content());
        }
        for (Uploads.Upload file : work.question().uploaded(Uploads.Role.MAPPING)) {
            invoices = invoices.mapping(file.name(), file.content());
        }
        Report<InvoiceCheck> report = work.tools().verify(inputOf(work), invoices, FormOptions.of(work.question()));
        InvoiceCheck check = report.content();
        List<InvoiceCheck.CheckedLine> open = check.lines().stream()
                .filter(line ->
                        !line.status().equals("matching") || !line.group().isEmpty())
                .toList();
        return new Result(
                report,
                () -> Json.object(
                        "agrees", check.agrees(),
                        "overview", report.overview(),
                        "lines", open.stream().limit(MOST_INVOICE_LINES).toList(),
                        "left_out", Math.max(0, open.size() - MOST_INVOICE_LINES),
                        "arithmetic", check.arithmetic(),
                        "mapping", check.proposedMapping(),
                        "notices", FieldLabels.messagesOf(report.notices())));
    }
}
