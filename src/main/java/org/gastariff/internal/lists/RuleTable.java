package org.gastariff.internal.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.table.Content;
import org.gastariff.internal.table.CsvSheet;
import org.gastariff.internal.table.Rows;
import org.gastariff.internal.table.Sheet;

/** A CSV file beside the DRL, with its columns' names in the first row. */
public record RuleTable(String name, String path, List<String> columns, List<Line> lines) {
    private static final Pattern COMMA_DECIMAL = Pattern.compile("-?\\d+,\\d+ ?%?");
    private static final Pattern MAYBE_GROUPED = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

    /** The columns of points and aliases that the engine itself reads, in any letter case. */
    private static final Set<String> OUR_COLUMNS = Set.of("id", "name", "direction", "type", "alias", "point");

    /** One row. */
    public record Line(Place place, Map<String, String> cells) {
        public Place placeOf(String column) {
            return new Place(place.file(), place.row(), column);
        }

        public String cell(String column) {
            String cell = cells.get(column);
            if (cell == null) {
                throw BadValue.unknown(column, "a column of " + place.file(), cells.keySet());
            }
            return cell;
        }
    }

    public static RuleTable read(ListFiles files, String fileName) {
        String path = files.pathOf(fileName);
        String text = files.text(fileName);
        String firstLine = text.lines().findFirst().orElse("");
        List<Sheet> readings = CsvSheet.readings(path, Content.of(text.getBytes(UTF_8)), UTF_8, new Notices());
        Sheet sheet = readings.stream()
                .filter(reading -> firstLine.indexOf(reading.delimiter()) >= 0)
                .findFirst()
                .orElse(readings.get(0));
        try (Rows rows = sheet.rows()) {
            boolean ours = fileName.equals(ListFiles.POINTS) || fileName.equals(ListFiles.ALIASES);
            List<String> columns = (rows.next() ? cellsOf(rows, sheet) : List.<String>of())
                    .stream()
                            .map(column ->
                                    ours && OUR_COLUMNS.contains(Text.folded(column)) ? Text.folded(column) : column)
                            .toList();
            if (columns.isEmpty() || Set.copyOf(columns).size() != columns.size()) {
                throw new RuleException(Place.of(path, 1), "the first row must name each column once", "");
            }
            List<Line> lines = new ArrayList<>();
            while (rows.next()) {
                lines.add(lineOf(Place.of(path, rows.rowId()), columns, cellsOf(rows, sheet)));
            }
            return new RuleTable(fileName.substring(0, fileName.lastIndexOf('.')), path, columns, lines);
        } catch (InputException malformed) {
            throw new RuleException(malformed.faults(), false);
        }
    }

    private static Line lineOf(Place place, List<String> columns, List<String> cells) {
        if (cells.size() != columns.size()) {
            throw new RuleException(
                    place,
                    "the row has " + cells.size() + " cells, but the header has " + columns.size(),
                    "Between commas, write figures with a decimal point.");
        }
        Map<String, String> byColumn = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            byColumn.put(columns.get(i), cells.get(i));
        }
        return new Line(place, byColumn);
    }

    /** A German or Danish Excel saves the table with semicolons and decimal commas. */
    private static List<String> cellsOf(Rows rows, Sheet sheet) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < rows.width(); column++) {
            String cell = rows.text(column);
            if (sheet.delimiter() == ';' && MAYBE_GROUPED.matcher(cell).matches()) {
                throw new RuleException(
                        Place.of(sheet.name(), rows.rowId()),
                        Text.quoted(cell) + " is ambiguous between semicolons",
                        "Write it with a decimal comma and no thousands separator.");
            }
            boolean decimalComma =
                    sheet.delimiter() == ';' && COMMA_DECIMAL.matcher(cell).matches();
            cells.add(decimalComma ? cell.replace(',', '.') : cell);
        }
        return cells;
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
