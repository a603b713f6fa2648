package org.gastariff.internal.lists;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.csv.PlainTable;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.Synonyms;
import org.jspecify.annotations.Nullable;

/** A CSV file beside the DRL, with its columns' names in the first row below any title. */
public record RuleTable(String name, String path, List<String> columns, List<Line> lines) {
    /** The columns of points and aliases that the engine itself reads, under any of their headings. */
    private static final List<String> OUR_COLUMNS = List.of("id", "name", "direction", "type", "alias", "point");

    /** One row. */
    public record Line(Place place, Map<String, String> cells) {
        public Place placeOf(String column) {
            return new Place(place.file(), place.row(), column);
        }

        /** A heading's letter case counts only where two differ in nothing else. */
        public @Nullable String find(String column) {
            String cell = cells.get(column);
            return cell != null
                    ? cell
                    : cells.keySet().stream()
                            .filter(column::equalsIgnoreCase)
                            .findFirst()
                            .map(cells::get)
                            .orElse(null);
        }

        public String cell(String column) {
            String cell = find(column);
            if (cell == null) {
                throw BadValue.unknown(column, "a column of " + place.file(), cells.keySet());
            }
            return cell;
        }
    }

    public static RuleTable read(ListFiles files, String fileName) {
        String path = files.pathOf(fileName);
        try {
            PlainTable plain = PlainTable.of(path, files.text(fileName));
            List<String> columns = fileName.equals(ListFiles.POINTS)
                    ? inOurWords(plain.headings(), List.of("id", "direction"))
                    : fileName.equals(ListFiles.ALIASES)
                            ? inOurWords(plain.headings(), List.of("alias", "point"))
                            : plain.headings();
            if (columns.isEmpty() || Set.copyOf(columns).size() != columns.size()) {
                throw new RuleException(
                        Place.of(path, plain.headerRow()), "the first row must name each column once", "");
            }
            List<Line> lines = plain.rowNumbers().stream()
                    .map(row -> new Line(Place.of(path, row), new LinkedHashMap<>()))
                    .toList();
            for (int index = 0; index < columns.size(); index++) {
                boolean names = holdsNames(columns.get(index));
                List<String> cells = names ? plain.column(index) : SavedFigures.inStandardForm(plain, index);
                for (int row = 0; row < lines.size(); row++) {
                    lines.get(row).cells.put(columns.get(index), cells.get(row));
                }
            }
            return new RuleTable(fileName.substring(0, fileName.lastIndexOf('.')), path, columns, lines);
        } catch (InputException malformed) {
            throw new RuleException(malformed.faults(), false);
        }
    }

    /** Other languages count only in a table that lacks a needed column, as a rule may read any column by its heading. */
    private static List<String> inOurWords(List<String> headings, List<String> needed) {
        List<String> columns = new ArrayList<>(headings);
        columns.replaceAll(heading -> OUR_COLUMNS.contains(Text.folded(heading)) ? Text.folded(heading) : heading);
        if (!columns.containsAll(needed)) {
            Map<String, List<List<String>>> synonyms = Synonyms.of("points");
            for (String ours : OUR_COLUMNS) {
                String sought = ours.equals("id") && needed.contains("id") ? "point" : ours;
                List<String> keys = Stream.concat(
                                Stream.of(sought),
                                synonyms.getOrDefault(sought, List.of()).stream()
                                        .flatMap(List::stream))
                        .toList();
                keys.stream()
                        .flatMap(key -> columns.stream()
                                .filter(column -> Schema.headingKey(column).equals(key)))
                        .findFirst()
                        .filter(heading -> !columns.contains(ours))
                        .ifPresent(heading -> columns.set(columns.indexOf(heading), ours));
            }
        }
        return List.copyOf(columns);
    }

    /** Whether its cells are names, even where they are digits. */
    public static boolean holdsNames(String column) {
        return OUR_COLUMNS.contains(column);
    }

    public boolean has(String column) {
        return columns.stream().anyMatch(column::equalsIgnoreCase);
    }

    public void require(String... needed) {
        for (String column : needed) {
            if (!columns.contains(column)) {
                throw new RuleException(Place.of(path, 1), "the table lacks the column '" + column + "'", "");
            }
        }
    }

    public Set<String> valuesOf(String column) {
        return lines.stream().map(line -> line.cell(column)).collect(toCollection(LinkedHashSet::new));
    }
}
