package org.gastariff.internal.tool.scenarios;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.runtime.engine.Engine;

/** The amounts that a suite misses, with the changes that explain them, and its files with the new amounts written in. */
public final class Acceptance {
    private record Insertion(int from, int to, String text) {}

    private final List<Outcome.Result> missed;
    private final Map<String, List<Outcome.Result>> groups;

    /** {@code earlier} are lists for which the scenarios may have been written, besides those that the engine has. */
    public Acceptance(Engine engine, Suite suite, List<ListFiles> earlier) {
        List<Outcome.Result> all = suite.outcomes().stream()
                .flatMap(outcome -> outcome.amounts().stream())
                .toList();
        missed = all.stream().filter(Outcome.Result::isMissed).toList();
        groups = ChangedFigures.groups(new EarlierLists(engine, earlier), all);
    }

    public int count() {
        return missed.size();
    }

    public Set<String> files() {
        return missed.stream().map(result -> result.scenario().place().file()).collect(toSet());
    }

    public List<Grid> grids() {
        List<Grid> grids = new ArrayList<>();
        groups.forEach((cause, results) -> {
            Grid grid = Grid.of(cause, "scenario", "of", "before", "after");
            results.forEach(result -> grid.add(
                    result.scenario().name(),
                    result.expected().toString(),
                    result.expected().amount(),
                    result.actual()));
            grids.add(grid);
        });
        return grids;
    }

    public String text() {
        return grids().stream().map(grid -> grid.toText() + "\n").collect(joining())
                + (missed.isEmpty()
                        ? "No amount is there to accept.\n\n"
                        : "Accepted " + Text.count(count(), "amount") + " in " + Text.count(files().size(), "file")
                                + ". Comments beside them are left as they were.\n\n");
    }

    /** Of the scenario files, by path, those that change. */
    public Map<String, String> written(Map<String, String> texts) {
        Map<String, String> written = new TreeMap<>();
        missed.stream()
                .collect(groupingBy(result -> result.scenario().place().file()))
                .forEach((path, results) -> {
                    String text = requireNonNull(texts.get(path));
                    List<Yaml> scenarios =
                            Yaml.parse(path, text).get("scenarios").items();
                    var edited = new StringBuilder(text);
                    results.stream()
                            .map(result -> insertionFor(
                                    result,
                                    scenarios
                                            .get(result.scenario().position())
                                            .get("expect")
                                            .get("lines"),
                                    text))
                            .sorted(Comparator.comparingInt(insertion -> -insertion.from))
                            .forEach(insertion -> edited.replace(insertion.from, insertion.to, insertion.text));
                    written.put(path, edited.toString());
                });
        return written;
    }

    private static Insertion insertionFor(Outcome.Result result, Yaml lines, String text) {
        if (lines.startIn(text)
                < text.lines()
                        .limit(result.scenario().place().row() - 1)
                        .mapToInt(line -> line.length() + 1)
                        .sum()) {
            throw lines.refusal(
                    "two scenarios share these lines, so they cannot be accepted", "Write them out in each.");
        }
        if (result.index() < 0) {
            return addition(result, lines, text);
        }
        Yaml item = lines.items().get(result.index());
        Yaml amount = item.get("amount");
        String figure = result.actual().toPlainString();
        Optional<Yaml> mark = item.find(Expectation.Amount.ACCEPTED);
        int from = amount.startIn(text);
        int to = amount.endIn(text);
        if (mark.isPresent()) {
            int start = mark.get().startIn(text);
            int end = mark.get().endIn(text);
            return start > from
                    ? new Insertion(from, end, figure + text.substring(to, start) + true)
                    : new Insertion(start, to, true + text.substring(end, from) + figure);
        }
        String marked = Expectation.Amount.ACCEPTED + ": true";
        if (item.isInBrackets()) {
            return new Insertion(from, to, figure + ", " + marked);
        }
        int end = endOfLine(text, to);
        return new Insertion(
                from,
                end,
                figure + text.substring(to, end) + "\n" + " ".repeat(columnOf(text, item.startIn(text))) + marked);
    }

    /** Before the first item, where no comment can be in the way. */
    private static Insertion addition(Outcome.Result result, Yaml lines, String text) {
        Map<String, String> cells = new LinkedHashMap<>(result.expected().selector());
        cells.put("amount", result.actual().toPlainString());
        cells.put(Expectation.Amount.ACCEPTED, "true");
        int start = lines.startIn(text);
        if (text.startsWith("[", start)) {
            return new Insertion(start + 1, start + 1, Yaml.mapOf(cells) + ", ");
        }
        if (!text.startsWith("-", start)) {
            throw lines.refusal(
                    "a line cannot be added here", "Write 'lines' as a list, with a dash before each item.");
        }
        return new Insertion(start, start, "- " + Yaml.mapOf(cells) + "\n" + " ".repeat(columnOf(text, start)));
    }

    private static int columnOf(String text, int offset) {
        return offset - text.lastIndexOf('\n', offset - 1) - 1;
    }

    private static int endOfLine(String text, int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }
}
