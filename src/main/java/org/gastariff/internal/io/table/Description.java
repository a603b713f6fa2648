package org.gastariff.internal.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gastariff.internal.base.Text;

/** How a table is understood, for people. */
public final class Description {
    private Description() {}

    /** The file's make-up and notation, each with its evidence. Call it once the rows are read. */
    public static Map<String, String> traitsOf(Table table) {
        Map<String, String> traits = new LinkedHashMap<>(table.sheet().traits());
        Header header = table.header();
        traits.put(
                "header",
                "row " + header.rowId()
                        + (table.lastHeaderRow() > header.rowId()
                                ? ", with units in row " + table.lastHeaderRow()
                                : ""));
        if (table.sheet().delimiter() != 0 && !header.title().isEmpty()) {
            traits.put("title", Text.quoted(header.title().replace('\n', ' ')));
        }
        if (!table.schema().numbers().isEmpty()) {
            traits.put("decimal mark", table.numbers().describe());
        }
        if (!table.schema().dates().isEmpty()) {
            traits.put("dates", table.dates().describe());
            traits.put("times", table.stamps().describe());
            traits.compute("times mark", (trait, none) -> table.stamps().describeEnds());
        }
        traits.compute("status", (trait, none) -> table.otherColumns().describe());
        return traits;
    }

    /** Each heading with its use, in the file's order, and then the columns that options supply. */
    public static List<List<String>> columnsOf(Table table) {
        Header header = table.header();
        List<List<String>> uses = new ArrayList<>();
        for (int index = 0; index < header.headings().size(); index++) {
            int at = index;
            Heading heading = header.headings().get(index);
            String use = table.schema().allColumns().stream()
                    .filter(column -> header.indexOf(column) == at)
                    .map(column ->
                            (column.equals("quantity") && !header.hourColumns().isEmpty()
                                            ? "the sum of the hours"
                                            : column)
                                    + (heading.unit() != null
                                                    && table.schema().numbers().contains(column)
                                            ? ", in " + heading.unit().written()
                                            : "")
                                    + (header.isStated(column) ? ", by the settings" : ""))
                    .findFirst()
                    .or(() -> header.hourColumns().stream()
                            .filter(hour -> hour.index() == at)
                            .findFirst()
                            .map(hour -> "the quantity of one hour"))
                    .or(() -> Optional.ofNullable(table.otherColumns().useOf(at)))
                    .orElse(header.isIgnoredOnPurpose(index) ? "ignored, by the settings" : "ignored");
            if (!heading.text().isEmpty()) {
                uses.add(List.of(heading.text(), use));
            }
        }
        for (String column : table.schema().required()) {
            String value = header.supplied(column);
            if (value != null) {
                uses.add(List.of(value + " (from the settings)", column));
            }
        }
        return uses;
    }

    public static List<String> rowsLeftOutOf(Table table) {
        return table.otherRows().describe();
    }
}
