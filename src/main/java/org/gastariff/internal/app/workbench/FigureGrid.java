package org.gastariff.internal.app.workbench;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.Condition;
import org.gastariff.internal.language.Excerpt;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.WrittenFigure;
import org.gastariff.internal.report.Json;

/** The figures that are written out in a list's rules, each beside that of the older list. */
final class FigureGrid {
    /** {@code key} is the same for a figure and its counterpart in another year. */
    private record Entry(String key, Rule rule, String label, String unit, Excerpt at, String text) {}

    private final Workspace work;
    private final ListFiles files;

    FigureGrid(Workspace work) {
        this.work = work;
        this.files = work.files();
    }

    private static Map<String, Entry> entriesOf(ListFiles files) {
        ListModel model = ListModel.of(Descriptor.read(files));
        Map<Excerpt, Entry> entries = new LinkedHashMap<>();
        for (Rule rule : model.rules()) {
            RuleModel written = model.modelOf(rule);
            for (Action.Term term : written.terms()) {
                Formula figure = term.figure();
                String name = requireNonNullElse(
                        term.name().fixedText(), term.name().at().oneLine());
                for (Formula part : figure == null ? List.<Formula>of() : figure.parts()) {
                    if (part instanceof Formula.Written text) {
                        add(
                                entries,
                                rule,
                                name,
                                part.at().equals(requireNonNull(figure).at())
                                        ? unitOf(model.list(), term, name)
                                        : "in " + figure.at().oneLine(),
                                text.text().parts(),
                                true);
                    }
                }
            }
            for (Condition condition : written.conditions()) {
                for (Condition.Comparison comparison : condition.comparisons()) {
                    String field = comparison.reads().stream()
                            .map(read -> read.at().oneLine())
                            .distinct()
                            .collect(joining(", "));
                    Excerpt sign = comparison.sign();
                    add(
                            entries,
                            rule,
                            "when " + field
                                    + (sign != null && comparison.right().fixed() != null ? " " + sign : ""),
                            "",
                            comparison.values(),
                            false);
                }
            }
        }
        return entries.values().stream().collect(toMap(Entry::key, entry -> entry, (a, b) -> a, LinkedHashMap::new));
    }

    private static String unitOf(PriceList list, Action.Term term, String name) {
        return Stream.ofNullable(term.target().name().fixedText())
                .flatMap(calculation -> Stream.ofNullable(list.calculations().get(calculation)))
                .flatMap(calculation -> calculation.terms().stream())
                .filter(spec -> spec.name().equals(name))
                .map(CalculationSpec.TermSpec::unit)
                .findFirst()
                .orElse("");
    }

    /** In a condition, a text of digits may as well be a point's id. */
    private static void add(
            Map<Excerpt, Entry> entries, Rule rule, String label, String unit, List<Value> values, boolean alsoTexts) {
        for (Value value : values) {
            String text = value.at().text().replaceAll("^[\"']|[\"'B]$", "");
            if (value instanceof Value.Constant
                    && (alsoTexts || value.type().isNumeric())
                    && WrittenFigure.isOne(text)) {
                long earlier = entries.values().stream()
                        .filter(other -> other.rule.equals(rule) && other.label.equals(label))
                        .count();
                entries.putIfAbsent(
                        value.at(),
                        new Entry(rule.name() + "\n" + label + "\n" + earlier, rule, label, unit, value.at(), text));
            }
        }
    }

    Answer shown() {
        return Answer.json(viewOf(files));
    }

    private Map<String, Object> viewOf(ListFiles list) {
        Map<String, Entry> old = olderEntries();
        return Json.object(
                "figures",
                entriesOf(list).values().stream()
                        .map(entry -> Json.object(
                                "key",
                                entry.key,
                                "rule",
                                entry.rule.name(),
                                "path",
                                Folders.RULES + entry.rule.source().file(),
                                "line",
                                entry.at.line(),
                                "label",
                                entry.label,
                                "unit",
                                entry.unit,
                                "old",
                                Optional.ofNullable(old.get(entry.key))
                                        .map(Entry::text)
                                        .orElse(""),
                                "text",
                                entry.text))
                        .toList());
    }

    /** A broken older list must not keep the draft from being edited. */
    private Map<String, Entry> olderEntries() {
        try {
            return work.older().map(FigureGrid::entriesOf).orElse(Map.of());
        } catch (RuleException broken) {
            return Map.of();
        }
    }

    /** The field {@code edits} holds rows of a key, the figure that the page showed, and the new one. All count or none. */
    Answer changed() {
        Map<String, Entry> entries = entriesOf(files);
        Map<String, Map<Excerpt, String>> byFile = new HashMap<>();
        for (List<String> edit : TableGrid.rowsIn(work.field("edits"))) {
            Entry entry = entries.remove(edit.get(0));
            if (entry == null || !entry.text.equals(edit.get(1))) {
                throw new Refusal(Refusal.CONFLICT, "The figure has been changed in another tab or program.");
            }
            String figure = FormNumber.figure(entry.rule.name() + ", " + entry.label, edit.get(2), entry.text);
            boolean bare = !entry.at.text().matches("[\"'].*") && figure.matches("\\d+(\\.\\d+)?");
            byFile.computeIfAbsent(
                            entry.rule
                                    .source()
                                    .file()
                                    .substring(files.pathOf("").length()),
                            name -> new HashMap<>())
                    .put(entry.at, bare ? figure : '"' + figure + '"');
        }
        ListFiles edited = files;
        for (Map.Entry<String, Map<Excerpt, String>> file : byFile.entrySet()) {
            edited = edited.with(file.getKey(), Excerpt.fileWith(file.getValue()));
        }
        return Answer.writing(work.writesOf(edited), viewOf(edited));
    }
}
