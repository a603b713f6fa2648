package org.gastariff.internal.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gastariff.fault.InputException;
import org.gastariff.internal.io.notation.DateForms;
import org.gastariff.internal.io.notation.Zones;
import org.gastariff.internal.io.sheet.Rows;

/** What the rows just below a header add to it: a line of units, and whether a column holds what its heading suggests. */
record FirstRows(long lastHeaderRow, boolean exist) {
    private static final int SAMPLED = 30;
    private static final Pattern HOUR_NUMBER = Pattern.compile("\\d\\d?|0[.,]\\d+");

    /** Corrects the header as it goes. */
    static FirstRows of(Header header) {
        long lastHeaderRow = header.rowId();
        List<List<String>> sample = new ArrayList<>();
        try (Rows rows = header.sheet().rows()) {
            while (sample.size() < SAMPLED && rows.next()) {
                if (rows.rowId() > lastHeaderRow) {
                    List<String> cells = rows.looseTexts();
                    if (sample.isEmpty() && takeAsUnits(header, cells)) {
                        lastHeaderRow = rows.rowId();
                    } else {
                        sample.add(cells);
                    }
                }
            }
        } catch (InputException reportedWhenTheRowIsRead) {
            sample.add(List.of());
        }
        if (header.has("start")) {
            settleTimeColumns(
                    header,
                    column -> sample.stream()
                            .map(cells -> header.has(column) && header.indexOf(column) < cells.size()
                                    ? cells.get(header.indexOf(column))
                                    : "")
                            .filter(cell -> !cell.isEmpty())
                            .toList());
        }
        return new FirstRows(lastHeaderRow, !sample.isEmpty());
    }

    /** A merged heading shows again in the second line. */
    private static boolean takeAsUnits(Header header, List<String> cells) {
        List<Heading> headings = header.headings();
        List<Heading> below = new ArrayList<>();
        for (int index = 0; index < Math.min(cells.size(), headings.size()); index++) {
            Heading cell =
                    Heading.of(cells.get(index).equals(headings.get(index).text()) ? "" : cells.get(index));
            if (!cell.bare().isEmpty()) {
                return false;
            }
            below.add(cell);
        }
        IntStream.range(0, below.size()).forEach(index -> header.qualify(index, below.get(index)));
        return below.stream().anyMatch(cell -> !cell.key().isEmpty() || cell.unit() != null);
    }

    private static void settleTimeColumns(Header header, Function<String, List<String>> cellsOf) {
        Predicate<String> holdsTimes =
                column -> cellsOf.apply(column).stream().limit(1).anyMatch(DateForms::isTimeOfDay);
        if (holdsTimes.test("start") && !header.has("time")) {
            header.findDatesForTimes();
        }
        if (holdsTimes.test("end") && !header.has("end_time")) {
            header.move("end", "end_time");
        }
        boolean startsHaveTimes = cellsOf.apply("start").stream().anyMatch(DateForms::hasTimeBesidesMidnight);
        boolean holdsHours = cellsOf.apply("time").stream()
                .limit(1)
                .allMatch(cell ->
                        DateForms.isTimeOfDay(cell) || HOUR_NUMBER.matcher(cell).matches());
        if (startsHaveTimes || !holdsHours) {
            header.drop("time");
        }
        if (startsHaveTimes) {
            header.drop("gas_hour");
        }
        if (cellsOf.apply("end").stream().anyMatch(DateForms::hasTimeBesidesMidnight)
                || (!holdsTimes.test("end_time") && !cellsOf.apply("end_time").isEmpty())) {
            header.drop("end_time");
        }
        if (header.headingOf("zone").key().equals("zone")
                && cellsOf.apply("zone").stream().noneMatch(Zones::isOne)) {
            header.drop("zone");
        }
    }
}
