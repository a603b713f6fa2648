package org.gastariff.internal.app.workbench;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Json;

/** The figures that are written out in a list's rules, or in its list.yaml, each beside that of the older list. */
final class FigureGrid {
    private final Workspace work;
    private final ListFiles files;
    private final Function<ListFiles, List<ListFigure>> figuresOf;

    FigureGrid(Workspace work) {
        this(work, work.field("table"));
    }

    /** Of the rules, unless the name is that of list.yaml. */
    FigureGrid(Workspace work, String name) {
        this.work = work;
        this.files = work.files();
        this.figuresOf = name.equals(ListFiles.DESCRIPTOR) ? ListFigure::inDescriptor : ListFigure::inRules;
    }

    /** {@code old} is empty for a figure that the older list lacks. */
    public record Row(
            String key,
            String rule,
            String path,
            long line,
            String label,
            String unit,
            String old,
            String text,
            String change) {}

    private List<Row> rowsOf(ListFiles list) {
        Map<String, String> older = olderTexts();
        return figuresOf.apply(list).stream()
                .map(figure -> {
                    String old = older.getOrDefault(figure.key(), "");
                    return new Row(
                            figure.key(),
                            figure.owner(),
                            Folders.RULES + figure.place().file(),
                            figure.place().row(),
                            figure.label(),
                            figure.unit(),
                            old,
                            figure.text(),
                            CellEdits.changeOf(old, figure.text()));
                })
                .toList();
    }

    /** A broken older list must not keep the draft from being edited. */
    private Map<String, String> olderTexts() {
        try {
            return work.older().map(figuresOf).orElse(List.of()).stream()
                    .collect(toMap(ListFigure::key, ListFigure::text));
        } catch (RuleException broken) {
            return Map.of();
        }
    }

    Progress.Count count() {
        List<Row> rows = rowsOf(files);
        return new Progress.Count(
                rows.size(),
                rows.stream().filter(row -> !row.old.equals(row.text)).count());
    }

    Answer shown() throws IOException {
        List<Row> rows = rowsOf(files);
        if (work.download().isEmpty()) {
            return Answer.json(Json.object("figures", rows));
        }
        Grid grid = Grid.of("Figures", "of", "figure", "old", "new", "change in percent", "unit or formula");
        rows.forEach(row -> grid.add(
                row.rule,
                row.label,
                CellEdits.cellOf(row.old),
                CellEdits.cellOf(row.text),
                CellEdits.cellOf(row.change.replaceAll("[+%]", "")),
                row.unit));
        return CellEdits.download(grid, work.download().get());
    }

    /** The field {@code edits} holds rows of a key, the figure that the page showed, and the new one. */
    Answer changed() {
        Map<String, ListFigure> figures =
                figuresOf.apply(files).stream().collect(toMap(ListFigure::key, figure -> figure));
        var cells = new CellEdits(work.question());
        Map<ListFigure, String> texts = new HashMap<>();
        for (List<String> edit : TableGrid.rowsIn(work.field("edits"))) {
            ListFigure figure = figures.get(edit.get(0));
            if (figure == null || !figure.text().equals(edit.get(1))) {
                throw new Refusal(Refusal.CONFLICT, "The figure has been changed in another tab or program.");
            }
            String text = cells.textOf(
                    figure.text(),
                    false,
                    () -> FormNumber.figure(figure.owner() + ", " + figure.label(), edit.get(2), figure.text()));
            if (!text.equals(figure.text())) {
                texts.put(figure, text);
            }
        }
        ListFiles edited = ListFigure.replaced(files, texts);
        // A default beyond its limits would leave a list that cannot be read.
        Descriptor.read(edited);
        return Answer.writing(work.writesOf(edited), cells.reportedIn(Json.object("figures", rowsOf(edited))));
    }
}
