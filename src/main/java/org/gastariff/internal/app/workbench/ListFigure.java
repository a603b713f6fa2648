package org.gastariff.internal.app.workbench;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.Condition;
import org.gastariff.internal.language.Excerpt;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.ListKey;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.Range;
import org.gastariff.internal.lists.WrittenFigure;

/**
 * A figure that is written out in a list's rules or in its list.yaml.
 *
 * @param key the same for a figure and its counterpart in another year
 * @param owner the rule, parameter or charge that it belongs to
 * @param from where it starts in its file
 * @param to where it ends; in a rule, after any quotation mark
 */
record ListFigure(String key, String owner, String label, String unit, String text, Place place, int from, int to) {
    /** Those of the rules, and of the conditions under which they fire. */
    static List<ListFigure> inRules(ListFiles files) {
        ListModel model = ListModel.of(Descriptor.read(files));
        List<ListFigure> figures = new ArrayList<>();
        for (RuleModel rule : model.models()) {
            for (Action.Term term : rule.terms()) {
                Formula figure = term.figure();
                String name = requireNonNullElse(
                        term.name().fixedText(), term.name().at().oneLine());
                for (Formula part : figure == null ? List.<Formula>of() : figure.parts()) {
                    if (part instanceof Formula.Written text) {
                        String unit = part.at().equals(requireNonNull(figure).at())
                                ? unitOf(model.list(), term, name)
                                : "in " + figure.at().oneLine();
                        text.text().parts().forEach(value -> add(figures, rule, name, unit, value));
                    }
                }
            }
            rule.conditions().stream()
                    .flatMap(condition -> condition.comparisons().stream())
                    .forEach(comparison -> comparison.values().stream()
                            // A text of digits may as well be a point's id.
                            .filter(value -> value.type().isNumeric())
                            .forEach(value -> add(figures, rule, labelOf(comparison), "", value)));
        }
        return figures;
    }

    private static String labelOf(Condition.Comparison comparison) {
        Excerpt sign = comparison.sign();
        return "when "
                + comparison.reads().stream()
                        .map(read -> read.at().oneLine())
                        .distinct()
                        .collect(joining(", "))
                + (sign != null && comparison.right().fixed() != null ? " " + sign : "");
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

    private static void add(List<ListFigure> figures, RuleModel rule, String label, String unit, Value value) {
        Excerpt at = value.at();
        String text = at.text().replaceAll("^[\"']|[\"'B]$", "");
        if (value instanceof Value.Constant && WrittenFigure.isOne(text)) {
            add(figures, new ListFigure("", rule.name(), label, unit, text, at.place(), at.from(), at.to()));
        }
    }

    /** Once, however often the file refers to it, and with a key that counts those of the same name before it. */
    private static void add(List<ListFigure> figures, ListFigure found) {
        if (figures.stream()
                .noneMatch(
                        other -> other.from == found.from && other.place.file().equals(found.place.file()))) {
            long earlier = figures.stream()
                    .filter(other -> other.owner.equals(found.owner) && other.label.equals(found.label))
                    .count();
            figures.add(new ListFigure(
                    found.owner + "\n" + found.label + "\n" + earlier,
                    found.owner,
                    found.label,
                    found.unit,
                    found.text,
                    found.place,
                    found.from,
                    found.to));
        }
    }

    /** The parameters' defaults, then their limits, then the ranges of terms. */
    static List<ListFigure> inDescriptor(ListFiles files) {
        String text = files.text(ListFiles.DESCRIPTOR);
        Yaml root = Yaml.parse(files.pathOf(ListFiles.DESCRIPTOR), text);
        List<ListFigure> figures = new ArrayList<>();
        Map<String, Yaml> parameters = root.entriesOf(ListKey.PARAMETERS.word());
        for (List<String> keys : List.of(List.of("default"), List.of("min", "max"))) {
            parameters.forEach((name, entry) -> {
                for (String key : entry.textOf("type", "").equals("number") ? keys : List.<String>of()) {
                    String label = Map.of("min", "lowest allowed", "max", "highest allowed")
                            .getOrDefault(key, key);
                    entry.find(key)
                            .ifPresent(value ->
                                    add(figures, name, label, entry.textOf("unit", ""), value, value.text(), 0, text));
                }
            });
        }
        for (ListKey section : List.of(ListKey.CHARGES, ListKey.VALUES)) {
            root.entriesOf(section.word())
                    .forEach((name, entry) -> entry.entriesOf("ranges").forEach((term, range) -> {
                        String unit = Stream.of("terms", "optional-terms")
                                .flatMap(kind ->
                                        Stream.ofNullable(entry.entriesOf(kind).get(term)))
                                .map(Yaml::text)
                                .findFirst()
                                .orElse("");
                        Range.endsOf(range.text())
                                .forEach(end -> add(
                                        figures,
                                        name,
                                        term + (end.isLower() ? ", lowest allowed" : ", highest allowed"),
                                        unit,
                                        range,
                                        end.text(),
                                        end.offset(),
                                        text));
                    }));
        }
        return figures;
    }

    private static void add(
            List<ListFigure> figures,
            String owner,
            String label,
            String unit,
            Yaml value,
            String figure,
            int offset,
            String text) {
        int start =
                text.lastIndexOf(value.text(), value.endIn(text) - value.text().length());
        if (start >= value.startIn(text) && WrittenFigure.isOne(figure)) {
            add(
                    figures,
                    new ListFigure(
                            "",
                            owner,
                            label,
                            unit,
                            figure,
                            value.place(),
                            start + offset,
                            start + offset + figure.length()));
        }
    }

    /** The list with other texts for some of its figures. */
    static ListFiles replaced(ListFiles files, Map<ListFigure, String> texts) {
        ListFiles edited = files;
        for (ListFigure figure : texts.keySet().stream()
                .sorted(Comparator.comparingInt(each -> -each.from))
                .toList()) {
            String name = figure.place.file().substring(files.pathOf("").length());
            var file = new StringBuilder(edited.text(name));
            String text = requireNonNull(texts.get(figure));
            boolean bare = name.equals(ListFiles.DESCRIPTOR)
                    || (file.charAt(figure.from) != '"' && text.matches("\\d+(\\.\\d+)?"));
            edited = edited.with(
                    name,
                    file.replace(figure.from, figure.to, bare ? text : '"' + text + '"')
                            .toString());
        }
        return edited;
    }
}
