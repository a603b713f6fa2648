package org.gastariff.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.report.Json;
import org.gastariff.result.Format;
import org.gastariff.tools.CostChange;
import org.gastariff.tools.ListApproval;
import org.gastariff.tools.ListDiff;
import org.gastariff.tools.ListProof;
import org.gastariff.tools.Report;
import org.gastariff.tools.ResultTable;
import org.gastariff.tools.ScenarioFiles;
import org.gastariff.tools.Tools;

/** The tools that work on whole lists and on the user's files: each as the page shows it, or as a file to download. */
final class ToolViews {
    private static final int MOST_ROWS = 200;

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

    static Result comparison(Workspace work) {
        SettleOptions options = FormOptions.of(work.question());
        Report<CostChange> report = work.field("against").isEmpty()
                ? work.tools().compare(work.saved(), work.input(), options)
                : work.tools().compare(work.olderSet(), work.olderId(), work.field("list"), work.input(), options);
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

    /** An operator's first list has only itself to be compared with. */
    static Result approval(Workspace work) {
        boolean isFirst = work.older().isEmpty();
        Report<ListApproval> report = work.tools()
                .approval(
                        isFirst ? work.drafted() : work.olderSet(),
                        isFirst ? work.field("list") : work.olderId(),
                        work.field("list"),
                        ScenarioFiles.of(work.fixtures()),
                        work.input(),
                        FormOptions.of(work.question()));
        return new Result(
                report,
                () -> Json.object(
                        "html", htmlOf(report), "objections", report.content().objections()));
    }

    static Result prices(Workspace work) {
        return asPage(work.tools().prices(work.field("list"), FormOptions.of(work.question())));
    }

    static String htmlOf(Report<?> report) {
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
}
