package org.gastariff.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.io.table.Dates;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.report.JsonLines;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.ExplanationText;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.Run;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Situation;
import org.gastariff.internal.runtime.pricing.Worksheet;
import org.gastariff.internal.tool.explain.WhyNotAnswers;
import org.gastariff.result.Format;
import org.gastariff.result.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explain",
        description = "Show the arithmetic and clauses behind lines, and why other clauses did not apply.")
final class ExplainCommand implements Job {
    @Mixin
    InputArguments input = new InputArguments();

    @Option(names = "--reference", paramLabel = "ID", description = "The lines of this booking or event.")
    @Nullable
    String reference;

    @Option(names = "--point", description = "The lines at this point.")
    @Nullable
    String point;

    @Option(names = "--day", description = "The lines that hold this gas day.")
    @Nullable
    String day;

    @Option(names = "--charge", description = "The lines of this charge.")
    @Nullable
    String charge;

    @Option(
            names = "--why-not",
            paramLabel = "CLAUSE",
            description = "Say which condition of this clause or rule failed.")
    @Nullable
    String whyNot;

    @Mixin
    OutputOptions output = new OutputOptions(Format.TEXT, Format.JSON);

    private final List<Worksheet> sheets = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final Set<String> references = new HashSet<>();
    private final Set<String> shippers = new HashSet<>();

    @Override
    public int run(Terminal terminal) throws IOException {
        output.check(input.files(List.of()));
        LocalDate gasDay = day == null ? null : Dates.standard(day).date();
        Engine engine = input.run.rules.engine();
        Summary summary;
        try (Run run = engine.start(input.sources(), input.runOptions(terminal))) {
            run.showing(sheet -> observe(sheet, gasDay)).forEachRemaining(line -> {
                if ((charge == null || charge.equalsIgnoreCase(line.charge()))
                        && line.parts().stream()
                                .anyMatch(part -> selects(part.sheet().fact(), gasDay))) {
                    lines.add(line);
                }
            });
            summary = run.summary();
        }
        if (lines.isEmpty() && (whyNot == null ? free().isEmpty() : sheets.isEmpty())) {
            throw new BadValue(
                    "no charge line fits the selection",
                    (adviceOn(reference, references) + " " + adviceOn(input.reading.shipper, shippers)).strip());
        }
        if (charge != null && !lines.isEmpty()) {
            sheets.retainAll(lines.stream()
                    .flatMap(line -> line.parts().stream())
                    .map(Line.Part::sheet)
                    .collect(toSet()));
        }
        List<String> answers = whyNot == null ? List.of() : WhyNotAnswers.of(engine, sheets, whyNot);
        output.write(
                terminal,
                (format, out) -> {
                    if (format == Format.JSON) {
                        Json.write(
                                Json.object(
                                        "lines",
                                        lines.stream().map(JsonLines::objectOf).toList(),
                                        "why_not",
                                        answers,
                                        "rules_fingerprint",
                                        summary.rulesFingerprint()),
                                out);
                    } else {
                        out.write((whyNot == null ? explanations(engine) : String.join("\n", answers)).getBytes(UTF_8));
                    }
                },
                () -> "");
        terminal.notices(summary.notices().stream()
                .filter(notice -> !Setting.SHIPPER.hint().equals(notice.place().hint()))
                .toList());
        return Main.DONE;
    }

    /** Where nothing is billed, the facts that a rule says are free. */
    private List<Worksheet> free() {
        return sheets.stream()
                .filter(sheet -> lines.isEmpty()
                        && sheet.notDue().keySet().stream()
                                .anyMatch(name -> charge == null || name.isEmpty() || name.equalsIgnoreCase(charge)))
                .toList();
    }

    private static String adviceOn(@Nullable String wanted, Set<String> known) {
        return wanted == null || wanted.isEmpty() || known.contains(wanted)
                ? ""
                : Spelling.advice(wanted, new TreeSet<>(known));
    }

    private void observe(Worksheet sheet, @Nullable LocalDate gasDay) {
        references.add(sheet.fact().reference());
        shippers.add(sheet.fact().situation().scope().shipper());
        if (selects(sheet.fact(), gasDay)) {
            sheets.add(sheet);
        }
    }

    private boolean selects(Fact fact, @Nullable LocalDate gasDay) {
        Situation at = fact.situation();
        return (reference == null || reference.equals(fact.reference()))
                && (input.reading.shipper.isEmpty()
                        || input.reading.shipper.equals(at.scope().shipper()))
                && (point == null
                        || at.list().points().find(point).stream()
                                .anyMatch(found -> found.id().equals(fact.getPoint())))
                && (gasDay == null || at.days().contains(gasDay));
    }

    private String explanations(Engine engine) {
        var text = new StringBuilder();
        lines.forEach(line -> text.append(line.explain().text()).append('\n'));
        free().forEach(sheet -> text.append(ExplanationText.ofFree(sheet)).append('\n'));
        for (PriceList list : lines.stream()
                .flatMap(line -> line.parts().stream())
                .map(part -> part.situation().list())
                .distinct()
                .toList()) {
            Set<String> unused = new LinkedHashSet<>(list.clauses().keySet());
            sheets.stream()
                    .filter(sheet -> sheet.fact().situation().list().equals(list))
                    .forEach(sheet -> unused.removeAll(engine.rulebook(list).clausesOf(sheet.effectiveRules())));
            if (!unused.isEmpty()) {
                text.append("Clauses of ")
                        .append(list)
                        .append(" that did not apply: ")
                        .append(String.join(", ", unused))
                        .append(". --why-not CLAUSE says why.\n");
            }
        }
        return text.toString();
    }
}
