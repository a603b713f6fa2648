package org.gastariff.internal.tool.scenarios;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.runtime.engine.Engine;

/** The amounts that a suite misses, with the changes that explain them, and its files with the new amounts written in. */
public final class Acceptance {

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
                                + ". Each counts as worked out once the sum beside it gives it again.\n\n");
    }

    /** Of the scenario files, by path, those that change. */
    public Map<String, String> written(Map<String, String> texts) {
        Map<String, String> written = new TreeMap<>();
        missed.stream()
                .collect(groupingBy(result -> result.scenario().place().file()))
                .forEach((path, results) -> {
                    var edit = new ScenarioEdit(path, requireNonNull(texts.get(path)));
                    results.forEach(edit::accept);
                    written.put(path, edit.result());
                });
        return written;
    }
}
