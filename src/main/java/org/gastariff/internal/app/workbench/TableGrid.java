package org.gastariff.internal.app.workbench;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.csv.PlainTable;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.lists.WrittenFigure;
import org.gastariff.internal.report.Json;

/** One table of a list as cells, each beside that of the older list. It works on a list that does not compile, too. */
final class TableGrid {

    private final Workspace work;
    private final ListFiles files;
    private final String name;

    TableGrid(Workspace work) {
        this.work = work;
        this.files = work.files();
        this.name = work.field("table");
    }

    static List<List<String>> rowsIn(String json) {
        return Stream.of(Answer.BINDING.read(json, String[][].class))
                .map(List::of)
                .toList();
    }

    private static List<List<String>> cellsOf(RuleTable table) {
        return table.lines().stream()
                .map(line -> List.copyOf(line.cells().values()))
                .toList();
    }

    Answer shown() {
        return Answer.json(viewOf(files));
    }

    private Map<String, Object> viewOf(ListFiles list) {
        RuleTable table = RuleTable.read(list, name);
        List<RuleTable.Line> old = olderLines();
        List<List<String>> before = new ArrayList<>();
        for (RuleTable.Line line : table.lines()) {
            Optional<RuleTable.Line> counterpart =
                    counterpartOf(line, table.columns().get(0), old);
            counterpart.ifPresent(old::remove);
            before.add(counterpart
                    .map(found -> table.columns().stream()
                            .map(column -> requireNonNullElse(found.find(column), ""))
                            .toList())
                    .orElse(List.of()));
        }
        return Json.object(
                "columns", table.columns(),
                "rows", cellsOf(table),
                "old", before,
                "dropped",
                        old.stream()
                                .map(line -> String.join(", ", line.cells().values()))
                                .toList(),
                "seen", Draft.stampOf(list.text(name)));
    }

    private List<RuleTable.Line> olderLines() {
        try {
            return new ArrayList<>(work.older()
                    .map(older -> RuleTable.read(older, name).lines())
                    .orElse(List.of()));
        } catch (RuleException missingOrBroken) {
            return new ArrayList<>();
        }
    }

    /** Of the rows with the same first cell, the one that shares the most words. */
    private static Optional<RuleTable.Line> counterpartOf(RuleTable.Line line, String key, List<RuleTable.Line> old) {
        return old.stream()
                .filter(other -> line.cell(key).equals(other.find(key))
                        && Objects.equals(line.find("direction"), other.find("direction")))
                .min(Comparator.comparingLong(other -> line.cells().entrySet().stream()
                        .filter(cell -> !WrittenFigure.isOne(cell.getValue())
                                && !cell.getValue().equals(other.find(cell.getKey())))
                        .count()));
    }

    /** The field {@code rows} holds the whole table, with its headings first. It is written with commas and decimal points. */
    Answer changed() {
        Draft.requireSeen(files.pathOf(name), files.text(name), work.field("seen"));
        RuleTable table = RuleTable.read(files, name);
        List<List<String>> given = rowsIn(work.field("rows"));
        List<List<String>> rows = new ArrayList<>();
        for (List<String> row : given.subList(1, given.size())) {
            if (!row.stream().allMatch(String::isBlank)) {
                rows.add(IntStream.range(0, row.size())
                        .mapToObj(column -> standard(table, given.get(0).get(column), row.get(column)))
                        .toList());
            }
        }
        String title = files.text(name)
                .lines()
                .limit(PlainTable.of(name, files.text(name)).headerRow() - 1)
                .map(line -> csvOf(List.of(line.replaceAll("^\"|\"?[,;\t]*$", ""))))
                .collect(joining());
        ListFiles edited = files.with(
                name,
                title
                        + csvOf(given.get(0))
                        + rows.stream().map(TableGrid::csvOf).collect(joining()));
        if (!cellsOf(RuleTable.read(edited, name)).equals(rows)) {
            throw new BadValue(
                    "the table would not read back as it is shown, so it is left as it was", "Change it under Edit.");
        }
        return Answer.writing(work.writesOf(edited), viewOf(edited));
    }

    /** What the column holds already needs no second look, and its largest figure says what size to expect. */
    private static String standard(RuleTable table, String column, String typed) {
        String text = Text.cleaned(typed);
        Set<String> known = table.columns().contains(column) ? table.valuesOf(column) : Set.of();
        if (known.contains(text) || !FormNumber.looksLikeAFigure(text) || RuleTable.holdsNames(column)) {
            return text;
        }
        String largest = known.stream()
                .filter(WrittenFigure::isOne)
                .max(Comparator.comparing(WrittenFigure::parse))
                .orElse("");
        return FormNumber.figure("column " + column, text, largest);
    }

    private static String csvOf(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.matches("(?s).*[,;\"\t\n].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                .collect(joining(",", "", "\n"));
    }
}
