package org.gastariff.internal.tool.prices;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.WrittenFigure;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Page;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.result.Reading;

/** A list as an operator could publish it. Its prices come from the engine, and its terms from the rules worked out over all inputs. */
public record Publication(
        String title,
        String about,
        List<String> warnings,
        List<Section> sections,
        String fingerprint,
        boolean onDraft) {
    /** A first column of this name is printed as headings among the rows. */
    public static final String GROUP = "Group";

    /** It parts a column's heading from a remark on it. */
    public static final String REMARK = " · ";

    static final String CLAUSE = "Clause";
    static final String CASES = "Applies to";
    private static final int NARROW = 60;
    private static final Map<String, String> STYLES =
            Map.of(CLAUSE, "clause", CASES, "cases", "Point", "name", "Id", "id", "Figure", "text");

    /** Its text may be empty. */
    public record Section(String heading, String about, List<Grid> tables) {}

    static Publication of(Engine engine, PriceList list, RunOptions options, boolean onDraft) {
        var sections = new Sections(engine, list, options);
        List<String> warnings = new ArrayList<>(sections.gaps);
        if (list.unchecked()) {
            warnings.add("Draft: the list is marked as unchecked.");
        }
        list.readings().values().stream()
                .filter(Reading::unchecked)
                .forEach(reading -> warnings.add("Not checked against the operator's publication: " + reading.text()));
        return new Publication(
                "Price sheet"
                        + (list.isShared()
                                ? ""
                                : ": " + list.head().sellers().get(0).name()),
                list.title() + ". Valid for the gas days from " + list.validity() + ", which start at "
                        + list.calendar().dayStart() + " (" + list.calendar().zone() + "). All prices are in "
                        + list.currency() + ", net of VAT.",
                warnings,
                sections.all().stream()
                        .filter(section -> !section.tables.isEmpty() || section.heading.equals(Sections.FORMULA))
                        .toList(),
                Catalog.fingerprintOf(List.of(list.files())),
                onDraft);
    }

    static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** A name of the list's own, as a heading. */
    static String named(String name) {
        return capitalised(name.replace('-', ' '));
    }

    /** A style class for each column. */
    public static List<String> stylesOf(Grid grid) {
        return IntStream.range(0, grid.columns().size())
                .mapToObj(column -> styleOf(grid, column))
                .toList();
    }

    private static String styleOf(Grid grid, int column) {
        String heading = grid.columns().get(column);
        if (STYLES.containsKey(heading)) {
            return STYLES.get(heading);
        }
        boolean figures = column > 0
                && grid.rows().stream()
                        .map(row -> row.get(column).toString())
                        .allMatch(cell -> WrittenFigure.isOne(cell) || cell.equals("–"));
        return figures || grid.isNumeric(column) ? "number" : "text";
    }

    /** Whether it can stand beside another. */
    public static boolean isCompact(Grid grid) {
        return !grid.columns().contains(CLAUSE)
                && !grid.columns().contains("Point")
                && grid.columns().size() <= 4
                && grid.rows().stream().allMatch(row -> row.toString().length() < NARROW);
    }

    public String text() {
        var text = new StringBuilder();
        Stream.concat(Stream.of(title, about), warnings.stream())
                .forEach(line -> text.append(Text.printable(line)).append('\n'));
        for (Section section : sections) {
            text.append('\n')
                    .append(section.heading.toUpperCase(Locale.ROOT))
                    .append('\n')
                    .append(section.about.isEmpty() ? "" : Text.printable(section.about) + "\n");
            section.tables.forEach(grid -> text.append('\n').append(grid.toText()));
        }
        return text.toString();
    }

    public String html() {
        return Page.render("sheet.jte", this);
    }
}
