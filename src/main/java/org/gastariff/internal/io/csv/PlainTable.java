package org.gastariff.internal.io.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.Rows;
import org.gastariff.internal.io.sheet.Sheet;

/**
 * A small CSV text whose columns are not known beforehand. Its shape shows the delimiter and the header; a title above
 * that and columns that are wholly empty are dropped.
 */
public record PlainTable(
        String name,
        char delimiter,
        long headerRow,
        List<String> headings,
        List<Long> rowNumbers,
        List<List<String>> rows) {
    /** Throws InputException if a row does not fit the header. */
    public static PlainTable of(String name, String text) {
        PlainTable best = null;
        InputException failure = null;
        for (Sheet sheet : CsvSheet.readings(name, Content.of(text.getBytes(UTF_8)), UTF_8, new Notices())) {
            if (best != null && text.indexOf(sheet.delimiter()) < 0) {
                continue;
            }
            try {
                PlainTable reading = of(sheet);
                best = best == null || reading.isBetterThan(best) ? reading : best;
            } catch (InputException malformed) {
                failure = failure == null ? malformed : failure;
            }
        }
        if (best == null || (failure != null && best.headings.size() < 2)) {
            throw requireNonNull(failure);
        }
        return best.checked().withoutEmptyColumns();
    }

    private static PlainTable of(Sheet sheet) {
        List<Long> numbers = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        try (Rows all = sheet.rows()) {
            while (all.next()) {
                numbers.add(all.rowId());
                rows.add(IntStream.range(0, all.width()).mapToObj(all::text).toList());
            }
        }
        if (rows.isEmpty()) {
            return new PlainTable(sheet.name(), sheet.delimiter(), 1, List.of(), numbers, rows);
        }
        int header = headerAmong(rows);
        return new PlainTable(
                sheet.name(),
                sheet.delimiter(),
                numbers.get(header),
                rows.get(header),
                numbers.subList(header + 1, rows.size()),
                rows.subList(header + 1, rows.size()));
    }

    /** A title's lines have one cell each, and a header below them does not start with a figure. */
    private static int headerAmong(List<List<String>> rows) {
        for (int row = 0; row < Math.min(rows.size(), Limits.ROWS_ABOVE_HEADER); row++) {
            if (rows.get(row).stream().filter(cell -> !cell.isEmpty()).count() > 1
                    || (row == 0 && rows.get(0).size() > 1 && rows.get(0).get(0).isEmpty())) {
                return rows.get(row).get(0).matches("[-\\d.,% ]+") ? 0 : row;
            }
        }
        return 0;
    }

    /** A title may hold a comma, and then passes for a header that no row fits. */
    private boolean isBetterThan(PlainTable other) {
        return outgrows(other) || (fit() > other.fit() && !other.outgrows(this));
    }

    private boolean outgrows(PlainTable other) {
        return headings.size() > other.headings.size() && misfit() < 0 && other.misfit() == 0;
    }

    /** A reading that finds its header higher up is the better one, as a decimal comma also seems to part cells. */
    private long fit() {
        return headings.size() < 2 ? Long.MIN_VALUE : -headerRow * Limits.COLUMNS + headings.size();
    }

    /** The first row that does not fit the header, or -1. */
    private int misfit() {
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).size() < usedWidth(headings) || usedWidth(rows.get(row)) > headings.size())
                .findFirst()
                .orElse(-1);
    }

    private PlainTable checked() {
        int row = misfit();
        if (row >= 0) {
            throw new InputException(
                    Place.of(name, rowNumbers.get(row)),
                    "the row has " + Text.count(rows.get(row).size(), "cell") + ", but the header has "
                            + headings.size(),
                    "Between commas, write figures with a decimal point.");
        }
        return this;
    }

    private static int usedWidth(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    private PlainTable withoutEmptyColumns() {
        List<Integer> kept = IntStream.range(0, headings.size())
                .filter(index ->
                        !headings.get(index).isEmpty() || column(index).stream().anyMatch(cell -> !cell.isEmpty()))
                .boxed()
                .toList();
        return new PlainTable(
                name,
                delimiter,
                headerRow,
                kept.stream().map(headings::get).toList(),
                rowNumbers,
                rows.stream()
                        .map(cells ->
                                kept.stream().map(index -> cellOf(cells, index)).toList())
                        .toList());
    }

    public List<String> column(int index) {
        return rows.stream().map(cells -> cellOf(cells, index)).toList();
    }

    private static String cellOf(List<String> cells, int index) {
        return index < cells.size() ? cells.get(index) : "";
    }
}
