package org.gastariff.internal.workbench;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.fault.RuleException;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.authoring.Check;
import org.gastariff.internal.authoring.Comparison;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Sha256;
import org.gastariff.internal.drl.Compiler;
import org.gastariff.internal.engine.Engine;
import org.gastariff.internal.input.InputFile;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.proof.Flaw;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.report.SettlementPage;
import org.gastariff.internal.table.Content;
import org.gastariff.internal.table.Dates;
import org.gastariff.internal.table.Notation;
import org.gastariff.internal.time.Days;
import org.kie.api.KieBase;

/** Answers the page's questions with the tools that the command line uses. */
final class Answers {
    private static final int MOST_COMPILED = 24;
    private static final int MOST_ROWS = 200;

    private final Map<String, KieBase> compiled = new LinkedHashMap<>();

    Map<String, Object> to(Question question) {
        try {
            Engine draft = engineOf(question.drafted());
            return switch (question.topic()) {
                case "list" ->
                    ListView.of(
                            draft,
                            draft.catalog().list(question.field("list")),
                            below(Folders.FIXTURES, question.drafted()));
                case "proofs" -> proofsOf(Check.of(draft, draft.catalog().list(question.field("list"))));
                case "quote" -> new BookingForm(question, draft).priced();
                case "keep" -> new BookingForm(question, draft).asScenario();
                case "report" ->
                    Json.object(
                            "html",
                            SettlementPage.of(
                                            draft,
                                            draft.read(sourcesOf(question), optionsOf(question)),
                                            () -> fingerprintsOf(question))
                                    .page()
                                    .html());
                default -> compare(question, draft);
            };
        } catch (TariffException refusal) {
            return Json.object(
                    "faults", faultsOf(refusal.faults(), refusal instanceof RuleException ? Folders.RULES : ""));
        } catch (BadValue problem) {
            return Json.object("faults", faultsOf(List.of(problem.at(Place.of(""))), ""));
        } catch (RuntimeException bug) {
            return Json.object(
                    "faults", faultsOf(List.of(Fault.at(Place.of(""), "an internal fault: " + bug, "")), ""));
        }
    }

    private static Map<String, Object> proofsOf(Check check) {
        return Json.object(
                "faults",
                faultsOf(check.faults(), Folders.RULES),
                "doubts",
                faultsOf(check.doubts(), Folders.RULES),
                "answers",
                Stream.of(Flaw.values())
                        .map(asked -> List.of(asked.heading(), check.answerTo(asked)))
                        .toList());
    }

    static List<Map<String, Object>> faultsOf(List<Fault> faults, String folder) {
        return faults.stream()
                .map(fault -> Json.object(
                        "path",
                        folder.isEmpty() ? "" : folder + fault.place().file(),
                        "line",
                        fault.place().row(),
                        "text",
                        fault.toString()))
                .toList();
    }

    private static SortedMap<String, String> below(String folder, SortedMap<String, String> files) {
        var found = new TreeMap<String, String>();
        files.subMap(folder, folder + Character.MAX_VALUE)
                .forEach((path, text) -> found.put(path.substring(folder.length()), text));
        return found;
    }

    private Engine engineOf(SortedMap<String, String> files) {
        SortedMap<String, String> rules = below(Folders.RULES, files);
        return Engine.of(
                rules.keySet().stream()
                        .map(path -> path.substring(0, path.indexOf('/')))
                        .distinct()
                        .sorted()
                        .map(id -> new ListFiles(id, below(id + "/", rules)))
                        .toList(),
                this::compile);
    }

    /** Only a list whose rules were edited is compiled again. */
    private KieBase compile(String drl) {
        KieBase known = compiled.remove(drl);
        KieBase base = known != null ? known : new Compiler().build(drl);
        compiled.put(drl, base);
        if (compiled.size() > MOST_COMPILED) {
            compiled.remove(compiled.keySet().iterator().next());
        }
        return base;
    }

    private static List<Source> sourcesOf(Question question) {
        return question.uploads().entrySet().stream()
                .<Source>map(file -> intake -> InputFile.open(file.getKey(), Content.of(file.getValue()), intake))
                .toList();
    }

    private static RunOptions optionsOf(Question question) {
        String decimal = question.field("decimal");
        String dates = question.field("dates");
        return RunOptions.DEFAULT
                .skippingUnknown(!question.field("skip_unknown").isEmpty())
                .assuming(question.field("assume").isEmpty() ? List.of() : List.of(question.field("assume")))
                .billing(new Days(
                        monthOf(question.field("from"), Days.ALL.first()).atDay(1),
                        monthOf(question.field("to"), Days.ALL.last()).atEndOfMonth()))
                .reading(Notation.DETECTED
                        .supplying("shipper", question.field("shipper"))
                        .withDecimalMark(decimal.isEmpty() ? null : decimal.charAt(0))
                        .withDateOrder(
                                dates.isEmpty()
                                        ? null
                                        : dates.equals("day-first")
                                                ? Notation.DateOrder.DAY_FIRST
                                                : Notation.DateOrder.MONTH_FIRST));
    }

    private static YearMonth monthOf(String text, LocalDate otherwise) {
        return text.isEmpty() ? YearMonth.from(otherwise) : Dates.standardMonth(text);
    }

    private static Grid fingerprintsOf(Question question) {
        Grid grid = Grid.of("", "of", "SHA-256");
        question.uploads().forEach((name, bytes) -> grid.add(name, Sha256.of(bytes)));
        return grid;
    }

    private Map<String, Object> compare(Question question, Engine draft) {
        Comparison comparison =
                Comparison.of(engineOf(question.saved()), draft, sourcesOf(question), optionsOf(question));
        Map<String, Object> answer = Json.object("changed", comparison.changedLines());
        comparison.views().forEach((view, all) -> {
            Grid grid = all.limited(MOST_ROWS);
            answer.put(view, Json.object("title", grid.title(), "columns", grid.columns(), "rows", grid.rows()));
        });
        return answer;
    }
}
