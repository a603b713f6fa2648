package org.gastariff.internal.app.workbench;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.csv.PlainTable;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.Points;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.lists.WrittenFigure;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Json;

/** One table of a list as cells, each beside that of the older list. It works on a list that does not compile, too. */
final class TableGrid {

    private final Workspace work;
    private final ListFiles files;
    private final String name;

    TableGrid(Workspace work) {
        this(work, work.field("table"));
    }

    TableGrid(Workspace work, String name) {
        this.work = work;
        this.files = work.files();
        this.name = name;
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

    Answer shown() throws IOException {
        if (work.download().isEmpty()) {
            return Answer.json(viewOf(files));
        }
        RuleTable table = RuleTable.read(files, name);
        var grid = new Grid("Table", table.columns(), new ArrayList<>());
        table.lines()
                .forEach(line -> grid.rows()
                        .add(table.columns().stream()
                                .map(column -> RuleTable.holdsNames(column)
                                        ? line.cell(column)
                                        : CellEdits.cellOf(line.cell(column)))
                                .toList()));
        return CellEdits.download(grid, work.download().get());
    }

    /** A row that is new or dropped counts as one change. */
    Progress.Count count() {
        RuleTable table = RuleTable.read(files, name);
        List<RuleTable.Line> dropped = olderLines();
        List<List<String>> before = counterpartsIn(table, dropped);
        List<List<String>> rows = cellsOf(table);
        long changed = IntStream.range(0, rows.size())
                .mapToLong(row -> before.get(row).isEmpty()
                        ? 1
                        : IntStream.range(0, table.columns().size())
                                .filter(column -> !before.get(row)
                                        .get(column)
                                        .equals(rows.get(row).get(column)))
                                .count())
                .sum();
        long figures = table.lines().stream()
                .flatMap(line -> line.cells().entrySet().stream())
                .filter(cell -> !RuleTable.holdsNames(cell.getKey()) && WrittenFigure.isOne(cell.getValue()))
                .count();
        return new Progress.Count(figures, changed + dropped.size());
    }

    private Map<String, Object> viewOf(ListFiles list) {
        RuleTable table = RuleTable.read(list, name);
        List<RuleTable.Line> dropped = olderLines();
        List<List<String>> before = counterpartsIn(table, dropped);
        List<List<String>> rows = cellsOf(table);
        return Json.object(
                "columns", table.columns(),
                "names", table.columns().stream().map(RuleTable::holdsNames).toList(),
                "rows", rows,
                "old", before,
                "changes",
                        IntStream.range(0, rows.size())
                                .mapToObj(row -> IntStream.range(
                                                0, before.get(row).size())
                                        .mapToObj(column -> CellEdits.changeOf(
                                                before.get(row).get(column),
                                                rows.get(row).get(column)))
                                        .toList())
                                .toList(),
                "dropped",
                        dropped.stream()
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

    /**
     * For each row, the cells of its counterpart, which is taken out of {@code old}; none for a new row. Those that are the same pair
     * off first, then those with the same words, so that a new row takes no other's counterpart.
     */
    private List<List<String>> counterpartsIn(RuleTable table, List<RuleTable.Line> old) {
        List<String> keys = table.columns().stream()
                .filter(column -> column.equals(table.columns().get(0))
                        || List.of("id", "alias", "direction", Points.OPERATOR).contains(column))
                .toList();
        List<List<String>> before =
                new ArrayList<>(Collections.nCopies(table.lines().size(), List.of()));
        List<Function<RuleTable.Line, Object>> likenesses = List.of(
                line -> cellsOf(line, table.columns()),
                line -> List.of(
                        cellsOf(line, keys),
                        cellsOf(line, table.columns()).stream()
                                .filter(cell -> !cell.isEmpty() && !WrittenFigure.isOne(cell))
                                .toList()),
                line -> cellsOf(line, keys));
        for (Function<RuleTable.Line, Object> likeness : likenesses) {
            Map<Object, List<RuleTable.Line>> alike =
                    old.stream().collect(groupingBy(likeness, toCollection(ArrayList::new)));
            for (int row = 0; row < before.size(); row++) {
                List<RuleTable.Line> found =
                        alike.getOrDefault(likeness.apply(table.lines().get(row)), List.of());
                if (before.get(row).isEmpty() && !found.isEmpty()) {
                    RuleTable.Line counterpart = found.remove(0);
                    old.remove(counterpart);
                    before.set(row, cellsOf(counterpart, table.columns()));
                }
            }
        }
        return before;
    }

    private static List<String> cellsOf(RuleTable.Line line, List<String> columns) {
        return columns.stream()
                .map(column -> requireNonNullElse(line.find(column), ""))
                .toList();
    }

    /**
     * The field {@code rows} may hold the whole table, with its headings first, and {@code edits} rows of a cell's row, column and
     * text. The table is written with commas and decimal points.
     */
    Answer changed() {
        Draft.requireSeen(files.pathOf(name), files.text(name), work.field("seen"));
        RuleTable table = RuleTable.read(files, name);
        List<List<String>> given = work.field("rows").isEmpty()
                ? Stream.concat(Stream.of(table.columns()), cellsOf(table).stream())
                        .toList()
                : rowsIn(work.field("rows"));
        List<String> columns = given.get(0);
        List<Column> known =
                columns.stream().map(column -> Column.of(table, column)).toList();
        List<List<String>> rows = new ArrayList<>();
        for (List<String> row : given.subList(1, given.size())) {
            rows.add(IntStream.range(0, row.size())
                    .mapToObj(column -> known.get(column).standard(row.get(column), ""))
                    .collect(toCollection(ArrayList::new)));
        }
        var cells = new CellEdits(work.question());
        for (List<String> edit :
                work.field("edits").isEmpty() ? List.<List<String>>of() : rowsIn(work.field("edits"))) {
            int row = Integer.parseInt(edit.get(0));
            int column = Integer.parseInt(edit.get(1));
            while (rows.size() <= row) {
                rows.add(new ArrayList<>(Collections.nCopies(columns.size(), "")));
            }
            String was = rows.get(row).get(column);
            rows.get(row)
                    .set(
                            column,
                            cells.textOf(
                                    was,
                                    RuleTable.holdsNames(columns.get(column)),
                                    () -> known.get(column).standard(edit.get(2), was)));
        }
        rows.removeIf(row -> row.stream().allMatch(String::isBlank));
        ListFiles edited =
                columns.equals(table.columns()) && rows.equals(cellsOf(table)) ? files : written(columns, rows);
        return Answer.writing(work.writesOf(edited), cells.reportedIn(viewOf(edited)));
    }

    private ListFiles written(List<String> columns, List<List<String>> rows) {
        String title = files.text(name)
                .lines()
                .limit(PlainTable.of(name, files.text(name)).headerRow() - 1)
                .map(line -> csvOf(List.of(line.replaceAll("^\"|\"?[,;\t]*$", ""))))
                .collect(joining());
        ListFiles edited = files.with(
                name,
                title + csvOf(columns) + rows.stream().map(TableGrid::csvOf).collect(joining()));
        if (!cellsOf(RuleTable.read(edited, name)).equals(rows)) {
            throw new BadValue(
                    "the table would not read back as it is shown, so it is left as it was", "Change it under Edit.");
        }
        return edited;
    }

    /** What a column holds already needs no second look, and says what size of figure to expect. */
    private record Column(String name, Set<String> texts) {
        static Column of(RuleTable table, String name) {
            return new Column(name, table.columns().contains(name) ? table.valuesOf(name) : Set.of());
        }

        String standard(String typed, String replaced) {
            String text = Text.cleaned(typed);
            if (texts.contains(text) || !FormNumber.looksLikeAFigure(text) || RuleTable.holdsNames(name)) {
                return text;
            }
            return FormNumber.figure(
                    "Column " + name,
                    text,
                    WrittenFigure.isOne(replaced)
                                    && WrittenFigure.parse(replaced).signum() != 0
                            ? replaced
                            : texts.stream()
                                    .filter(WrittenFigure::isOne)
                                    .max(Comparator.comparing(WrittenFigure::parse))
                                    .orElse(""));
        }
    }

    private static String csvOf(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.matches("(?s).*[,;\"\t\n].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                .collect(joining(",", "", "\n"));
    }
}
