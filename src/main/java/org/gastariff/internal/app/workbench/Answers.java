package org.gastariff.internal.app.workbench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gastariff.Tariffs;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.fault.RuleException;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.tool.scenarios.ScenarioFile;
import org.jspecify.annotations.Nullable;

/** A worker's side of each {@link Route}, and what it remembers from one question to the next. */
final class Answers {
    /** It holds no list. The sets that are made from it share their compiled rules. */
    private final Tariffs compiled = Tariffs.ofTexts(Map.of());

    /** A download follows a view, and need not be worked out again. */
    private String lastSubject = "";

    private ToolViews.@Nullable Result last;

    Answer to(Question question) {
        try {
            return requireNonNull(question.route().task).answer(new Workspace(question, this));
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

    Tariffs tariffsOf(Map<String, String> texts) {
        return compiled.with(Tariffs.ofTexts(texts));
    }

    ToolViews.Result resultOf(String subject, Supplier<ToolViews.Result> tool) {
        if (last == null || !subject.equals(lastSubject)) {
            last = null;
            last = tool.get();
            lastSubject = subject;
        }
        return last;
    }

    private static Answer failure(List<Fault> faults, String folder) {
        return Answer.json(Json.object("faults", faultsOf(faults, folder)));
    }

    static List<Map<String, Object>> faultsOf(List<Fault> faults, String folder) {
        return faults.stream().map(fault -> faultOf(fault, folder)).toList();
    }

    /** The folder is empty if the fault is in none of the workbench's files. A tool that reads rules may fail on a scenario. */
    static Map<String, Object> faultOf(Fault fault, String folder) {
        String file = fault.place().file();
        boolean isScenario = ScenarioFile.isOne(file.substring(file.lastIndexOf('/') + 1));
        return Json.object(
                "path", folder.isEmpty() ? "" : (isScenario ? Folders.FIXTURES : folder) + file,
                "line", fault.place().row(),
                "column", fault.place().column(),
                "cause", fault.cause(),
                "text", fault.describe(FieldLabels::of));
    }
}
