package org.gastariff.internal.tool.explain;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.ExplanationText;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.Run;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Situation;
import org.gastariff.internal.runtime.pricing.Worksheet;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Notice;
import org.gastariff.result.Summary;
import org.jspecify.annotations.Nullable;

/** Settles an input, and keeps the lines that were asked for with the worksheets behind them. */
public final class Explainer {
    /** What a line must have; null for any. */
    public record Choice(
            @Nullable String shipper,
            @Nullable String reference,
            @Nullable String point,
            @Nullable String charge,
            @Nullable LocalDate day) {

        boolean takes(Fact fact) {
            Situation at = fact.situation();
            return (reference == null || reference.equals(fact.reference()))
                    && (shipper == null || shipper.equals(at.scope().shipper()))
                    && (point == null
                            || at.scope().points().find(point).stream()
                                    .anyMatch(found -> found.id().equals(fact.getPoint())))
                    && (day == null || at.days().contains(day));
        }

        boolean takes(String name) {
            return charge == null || charge.equalsIgnoreCase(name);
        }
    }

    private final Engine engine;
    private final Choice choice;
    private final List<Worksheet> sheets = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final Set<String> references = new HashSet<>();
    private final Set<String> shippers = new HashSet<>();
    private final Summary summary;

    /** Throws BadValue if nothing fits. With {@code unbilled}, a fact without a line is enough. */
    public Explainer(Engine engine, List<Source> sources, RunOptions options, Choice choice, boolean unbilled) {
        this.engine = engine;
        this.choice = choice;
        try (Run run = engine.start(sources, options)) {
            run.showing(this::observe).forEachRemaining(line -> {
                if (choice.takes(line.charge())
                        && line.parts().stream()
                                .anyMatch(part -> choice.takes(part.sheet().fact()))) {
                    lines.add(line);
                }
            });
            summary = run.summary();
        }
        if (lines.isEmpty() && (unbilled ? sheets : free()).isEmpty()) {
            throw new BadValue(
                    "no charge line fits the selection",
                    (adviceOn(choice.reference, references) + " " + adviceOn(choice.shipper, shippers)).strip());
        }
        if (choice.charge != null && !lines.isEmpty()) {
            sheets.retainAll(parts().map(Line.Part::sheet).collect(toSet()));
        }
    }

    private void observe(Worksheet sheet) {
        references.add(sheet.fact().reference());
        shippers.add(sheet.fact().situation().scope().shipper());
        if (choice.takes(sheet.fact())) {
            sheets.add(sheet);
        }
    }

    private static String adviceOn(@Nullable String wanted, Set<String> known) {
        return wanted == null || wanted.isEmpty() || known.contains(wanted)
                ? ""
                : Spelling.advice(wanted, new TreeSet<>(known));
    }

    private Stream<Line.Part> parts() {
        return lines.stream().flatMap(line -> line.parts().stream());
    }

    /** Where nothing is billed, the facts that a rule says are free. */
    private List<Worksheet> free() {
        return sheets.stream()
                .filter(sheet -> lines.isEmpty()
                        && sheet.notDue().keySet().stream().anyMatch(name -> name.isEmpty() || choice.takes(name)))
                .toList();
    }

    public List<ChargeLine> lines() {
        return List.copyOf(lines);
    }

    /** Of the whole input. */
    public Summary summary() {
        return summary;
    }

    /** A shipper that was named to choose lines need not be one that a table lacks. */
    public List<Notice> notices() {
        return summary.notices().stream()
                .filter(notice -> choice.shipper == null
                        || !Setting.SHIPPER.hint().equals(notice.place().hint()))
                .toList();
    }

    public List<String> whyNot(String clauseOrRule) {
        return WhyNotAnswers.of(engine, sheets, clauseOrRule);
    }

    public String text() {
        var text = new StringBuilder();
        lines.forEach(line -> text.append(line.explain().text()).append('\n'));
        free().forEach(sheet -> text.append(ExplanationText.ofFree(sheet)).append('\n'));
        return text.toString();
    }

    /** For each list of the lines, by its id, the clauses that did not apply, if there are any. */
    public Map<String, List<String>> unusedClauses() {
        Map<String, List<String>> byList = new LinkedHashMap<>();
        for (PriceList list :
                parts().map(part -> part.situation().list()).distinct().toList()) {
            Set<String> unused = new LinkedHashSet<>(list.clauses().keySet());
            sheets.stream()
                    .filter(sheet -> sheet.fact().situation().list().equals(list))
                    .forEach(sheet -> unused.removeAll(engine.rulebook(list).clausesOf(sheet.effectiveRules())));
            if (!unused.isEmpty()) {
                byList.put(list.id(), List.copyOf(unused));
            }
        }
        return Collections.unmodifiableMap(byList);
    }
}
