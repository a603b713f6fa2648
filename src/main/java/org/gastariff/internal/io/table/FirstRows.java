package org.gastariff.internal.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gastariff.fault.InputException;
import org.gastariff.internal.io.notation.DateForms;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.notation.Zones;
import org.gastariff.internal.io.sheet.Rows;

/** What the rows just below a header add to it: a line of units, and whether a column holds what its heading suggests. */
record FirstRows(long lastHeaderRow, List<List<String>> sample) {
    private static final int SAMPLED = 30;
    private static final Pattern HOUR_NUMBER = Pattern.compile("(?i)\\d\\d?|0?[23][ab]|0[.,]\\d+");
    private static final Pattern ZONED = Pattern.compile(".*:\\d\\d(?:\\.\\d+)? ?(?:[+-][\\d:]+|Z|\\p{Lu}{3,4})");
    private static final Pattern DAYS_END = Pattern.compile("0?(?:6[:.]00|5[:.]59).*");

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
        var first = new FirstRows(lastHeaderRow, sample);
        if (header.has("start")) {
            settleTimeColumns(header, column -> first.cellsAt(header.indexOf(column)));
            first.settleEnds(header);
            first.settleZones(header);
        }
        return first;
    }

    boolean exist() {
        return !sample.isEmpty();
    }

    /** Those that are filled; none if the index is negative. */
    List<String> cellsAt(int index) {
        return sample.stream()
                .filter(cells ->
                        index >= 0 && index < cells.size() && !cells.get(index).isEmpty())
                .map(cells -> cells.get(index))
                .toList();
    }

    boolean startsHaveTimes(Header header) {
        return header.has("time")
                || header.has("gas_hour")
                || !header.hourColumns().isEmpty()
                || cellsAt(header.indexOf("start")).stream().anyMatch(DateForms::hasTimeBesidesMidnight);
    }

    /** Whether the starts have times, for which nothing but the title names a zone. */
    boolean lacksAZone(Header header) {
        return startsHaveTimes(header)
                && !header.has("zone")
                && !statesAZone(header)
                && cellsAt(header.indexOf("start")).stream().noneMatch(ZONED.asMatchPredicate());
    }

    private static boolean statesAZone(Header header) {
        return header.notation().zone() != null
                || !(header.headingOf("start").zone() + header.headingOf("time").zone()).isEmpty();
    }

    /** Whether the heading or the rows give the measured numbers a unit of energy. */
    boolean nameEnergy(Header header) {
        List<String> units = header.has("unit")
                ? cellsAt(header.indexOf("unit"))
                : List.of(header.headingOf(header.schema().measured()).text());
        return !units.isEmpty() && units.stream().allMatch(text -> Unit.energyIn(text) != null);
    }

    /** An hour's end is the row's end beside a start, and otherwise all that it has. */
    private void settleEnds(Header header) {
        if (!header.schema().isHourly()) {
            return;
        }
        boolean timed = startsHaveTimes(header);
        if (header.has(HourEnds.COLUMN)) {
            boolean dated = cellsAt(header.indexOf(HourEnds.COLUMN)).stream()
                    .anyMatch(cell -> !DateForms.isTimeOfDay(cell)
                            && !HOUR_NUMBER.matcher(cell).matches());
            if (!timed) {
                header.takeAsEnds(HourEnds.COLUMN, dated ? "start" : "time");
            } else {
                header.drop(HourEnds.COLUMN);
            }
        } else if (!timed
                && !header.has("end")
                && !cellsAt(header.indexOf("end_time")).stream().allMatch(DAYS_END.asMatchPredicate())) {
            header.takeAsEnds("end_time", "time");
        } else if (!timed
                && header.marksEnds()
                && cellsAt(header.indexOf("start")).stream().noneMatch(cell -> cell.contains(":"))) {
            header.move("start", "end");
        }
    }

    /** A column of zones is known by its cells, under any heading. Of two, the second is the end's. */
    private void settleZones(Header header) {
        boolean stated = statesAZone(header);
        for (int index = 0;
                index < header.headings().size() && !stated && header.schema().isGuarded();
                index++) {
            String heading = header.headings().get(index).text();
            List<String> cells = header.isFree(index) ? cellsAt(index) : List.of();
            if (!cells.isEmpty() && cells.stream().allMatch(Zones::isSurelyOne) && !Cue.RECORD_KEEPING.isIn(heading)) {
                boolean twin =
                        header.contested().getOrDefault("zone", List.of()).contains(index);
                String column = twin || Cue.END.isIn(heading) ? "end_zone" : "zone";
                if (!header.has(column)) {
                    header.claim(column, index);
                    header.claim("zone", header.has("zone") ? header.indexOf("zone") : index);
                }
            }
        }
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
        boolean countsHours =
                header.marksEnds() && cellsOf.apply("start").stream().anyMatch(HOUR_NUMBER.asMatchPredicate());
        if ((holdsTimes.test("start") || countsHours) && !header.has("time")) {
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
