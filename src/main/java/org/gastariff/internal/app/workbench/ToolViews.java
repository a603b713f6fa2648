package org.gastariff.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.Input;
import org.gastariff.Tariffs;
import org.gastariff.internal.api.Internals;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.tool.approval.Approval;
import org.gastariff.internal.tool.compare.Comparison;
import org.gastariff.result.Format;
import org.gastariff.tools.InvoiceCheck;
import org.gastariff.tools.Invoices;
import org.gastariff.tools.ListDiff;
import org.gastariff.tools.PlanWishes;
import org.gastariff.tools.Report;
import org.gastariff.tools.Tools;
import org.jspecify.annotations.Nullable;

/** The tools that work on whole lists and on the user's files: each as the page shows it, or as a file to download. */
final class ToolViews {
    private static final int MOST_ROWS = 200;
    private static final int MOST_INVOICE_LINES = 2000;

    /** A result with what the page shows of it. */
    private record Result(Report<?> report, Supplier<Map<String, Object>> view) {}

    /** A download follows a view, and need not be worked out again. */
    private String lastSubject = "";

    private @Nullable Result last;

    Answer answer(String topic, Workspace work) throws IOException {
        return switch (topic) {
            case "report" -> settlement(work);
            case "compare" -> Answer.json(comparison(work));
            case "approval" -> Answer.json(approval(work));
            default -> report(topic, work);
        };
    }

    private static Tools toolsOf(Workspace work) {
        return Tools.of(tariffsOf(work.drafted()));
    }

    private static Input inputOf(Workspace work) {
        return work.question().uploaded(Uploads.Role.INPUT).stream()
                .map(file -> Input.empty().file(file.name(), file.content()))
                .reduce(Input.empty(), Input::and);
    }

    private static Optional<Format> downloadOf(Workspace work) {
        return Stream.of(Format.values())
                .filter(format -> Text.wordOf(format).equals(work.field("format")))
                .findFirst();
    }

    private static Answer settlement(Workspace work) throws IOException {
        var out = new ByteArrayOutputStream();
        toolsOf(work)
                .settle(
                        inputOf(work),
                        FormOptions.of(work.question()),
                        downloadOf(work).orElse(Format.HTML),
                        out);
        return downloadOf(work).isPresent()
                ? Answer.download(out.toByteArray())
                : Answer.json(Json.object("html", out.toString(UTF_8)));
    }

    private static Map<String, Object> comparison(Workspace work) {
        List<Source> sources = Internals.of(inputOf(work));
        RunOptions options = Internals.of(FormOptions.of(work.question()));
        Comparison comparison = work.field("against").isEmpty()
                ? Comparison.of(Engine.of(work.saved(), work.backend()), work.engine(), sources, options)
                : Comparison.between(
                        work.drafted(), work.requiredOlder(), work.files(), work.backend(), sources, options);
        Map<String, Object> answer = Json.object(
                "changed", comparison.changedLines(), "notices", FieldLabels.messagesOf(comparison.notices()));
        comparison.views().forEach((view, all) -> {
            Grid grid = all.limited(MOST_ROWS);
            answer.put(view, Json.object("title", grid.title(), "columns", grid.columns(), "rows", grid.rows()));
        });
        return answer;
    }

    private static Map<String, Object> approval(Workspace work) {
        Approval approval = Approval.of(
                work.engine(),
                work.requiredOlder(),
                work.files(),
                work.fixtures(),
                Internals.of(inputOf(work)),
                Internals.of(FormOptions.of(work.question())));
        return Json.object("html", approval.page().html(), "objections", approval.objections());
    }

    private Answer report(String topic, Workspace work) throws IOException {
        String subject = work.question().subject();
        Result result = last;
        if (result == null || !subject.equals(lastSubject)) {
            last = null;
            result = switch (topic) {
                case "diff" -> diff(work);
                case "verify" -> verification(work);
                case "prices" -> asPage(toolsOf(work).prices(work.field("list"), FormOptions.of(work.question())));
                default ->
                    asPage(toolsOf(work).optimise(inputOf(work), wishesOf(work), FormOptions.of(work.question())));
            };
            last = result;
            lastSubject = subject;
        }
        Optional<Format> format = downloadOf(work);
        return format.isPresent()
                ? Answer.download(written(result.report, format.get()))
                : Answer.json(result.view.get());
    }

    private static byte[] written(Report<?> report, Format format) {
        var out = new ByteArrayOutputStream();
        try {
            report.write(format, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }

    private static Result asPage(Report<?> report) {
        return new Result(report, () -> Json.object("html", new String(written(report, Format.HTML), UTF_8)));
    }

    private static Result diff(Workspace work) {
        ListFiles older = work.requiredOlder();
        Report<ListDiff> report = toolsOf(work).diff(tariffsOf(List.of(older)), older.id(), work.field("list"));
        return new Result(
                report,
                () -> Json.object(
                        "verdict",
                        report.overview().lines().toList(),
                        "changes",
                        Answer.objectsOf(report.content().changes())));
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

    private static Result verification(Workspace work) {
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
        Report<InvoiceCheck> report = toolsOf(work).verify(inputOf(work), invoices, FormOptions.of(work.question()));
        InvoiceCheck check = report.content();
        List<InvoiceCheck.CheckedLine> open = check.lines().stream()
                .filter(line -> !line.status().equals("matching"))
                .toList();
        return new Result(
                report,
                () -> Json.object(
                        "agrees", check.agrees(),
                        "overview", report.overview(),
                        "lines",
                                Answer.objectsOf(
                                        open.stream().limit(MOST_INVOICE_LINES).toList()),
                        "left_out", Math.max(0, open.size() - MOST_INVOICE_LINES),
                        "arithmetic", check.arithmetic(),
                        "mapping", check.proposedMapping(),
                        "notices", FieldLabels.messagesOf(report.notices())));
    }

    private static Tariffs tariffsOf(List<ListFiles> lists) {
        Map<String, String> texts = new TreeMap<>();
        lists.forEach(list -> list.texts().forEach((name, text) -> texts.put(list.pathOf(name), text)));
        return Tariffs.ofTexts(texts);
    }
}
