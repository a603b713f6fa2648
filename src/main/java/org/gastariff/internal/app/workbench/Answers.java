package org.gastariff.internal.app.workbench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.fault.RuleException;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.proof.analysis.Defect;
import org.gastariff.internal.proof.analysis.Finding;
import org.gastariff.internal.proof.analysis.Proof;
import org.gastariff.internal.proof.space.Example;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.runtime.drools.Compiler;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.tool.check.Check;
import org.kie.api.KieBase;

/** Answers the page's questions with the tools that the command line uses. */
final class Answers {
    private static final int MOST_COMPILED = 24;

    private final Map<String, KieBase> compiled = new LinkedHashMap<>();
    private final ToolViews tools = new ToolViews();

    Answer to(Question question) {
        try {
            return to(question.topic(), new Workspace(question, this::compile));
        } catch (Refusal refusal) {
            return Answer.of(refusal);
        } catch (TariffException refusal) {
            return failure(refusal.faults(), refusal instanceof RuleException ? Folders.RULES : "");
        } catch (BadValue problem) {
            return failure(List.of(problem.at(Place.of(""))), "");
        } catch (IOException | RuntimeException bug) {
            return failure(List.of(Fault.at(Place.of(""), "an internal fault: " + bug, "")), "");
        }
    }

    private Answer to(String topic, Workspace work) throws IOException {
        return switch (topic) {
            case "list" -> Answer.json(new ListView(work).shown());
            case "proofs" -> Answer.json(proofsOf(work));
            case "compile" -> requireCompiling(work);
            case "quote" -> Answer.json(new BookingForm(work).priced());
            case "keep" -> new BookingForm(work).kept();
            case "figures" -> new FigureGrid(work).shown();
            case "set-figures" -> new FigureGrid(work).changed();
            case "table" -> new TableGrid(work).shown();
            case "set-table" -> new TableGrid(work).changed();
            case "report", "compare", "diff", "approval", "prices", "verify", "optimise" -> tools.answer(topic, work);
            default -> new Additions(work).answer(topic);
        };
    }

    private static Answer failure(List<Fault> faults, String folder) {
        return Answer.json(Json.object("faults", faultsOf(faults, folder)));
    }

    /** Lists that the draft leaves alone are not its concern. */
    private static Answer requireCompiling(Workspace work) {
        List<ListFiles> edited = new ArrayList<>(work.drafted());
        edited.removeAll(work.saved());
        try {
            if (!edited.isEmpty()) {
                Engine engine = work.engine();
                edited.forEach(files -> engine.rulebook(engine.catalog().list(files.id())));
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

    private static Map<String, Object> proofsOf(Workspace work) {
        Engine engine = work.engine();
        Check check = Check.of(engine, engine.catalog().list(work.field("list")));
        List<Map<String, Object>> faults = faultsOf(check.faults(), Folders.RULES);
        Proof proof = check.proof();
        for (Finding finding : proof == null ? List.<Finding>of() : proof.findings()) {
            Example witness = finding.example();
            if (witness != null && finding.isFault()) {
                faults.get(check.faults().indexOf(finding.fault())).put("witness", witness.asScenarioInput());
            }
        }
        return Json.object(
                "faults", faults,
                "doubts", faultsOf(check.doubts(), Folders.RULES),
                "answers",
                        Stream.of(Defect.values())
                                .map(asked -> List.of(asked.heading(), check.answerTo(asked)))
                                .toList());
    }

    static List<Map<String, Object>> faultsOf(List<Fault> faults, String folder) {
        return faults.stream()
                .map(fault -> Json.object(
                        "path", folder.isEmpty() ? "" : folder + fault.place().file(),
                        "line", fault.place().row(),
                        "column", fault.place().column(),
                        "cause", fault.cause(),
                        "text", fault.describe(FieldLabels::of)))
                .toList();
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
}
