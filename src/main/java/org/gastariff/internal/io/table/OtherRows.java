package org.gastariff.internal.io.table;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Zones;
import org.gastariff.internal.io.sheet.Rows;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a file that are no data: totals, repeated headers and notes. A row is asked about only once it has
 * failed as data, so a shipper may be called Total, and plain rows cost nothing.
 */
final class OtherRows {
    private static final String WORDS =
            "(?:grand |sub-?|running )?totals?|sum|(?:zwischen|gesamt|end|monats|tages|teil)?(?:summe|ergebnis)|gesamt|insgesamt|i ?alt|delsum|totalt|hovedtotal|Σ";
    private static final Pattern LABEL = Pattern.compile(
            "(?iu)(?:" + WORDS + ")(?![\\p{L}\\d])[:.]? ?(?:for |für |of )?(.*)|(.*?)[ :-]+(?:" + WORDS + "):?");
    private static final Pattern NOTE = Pattern.compile("(?:[^,;|\\t]*[,;|\\t]){0,2}[^,;|\\t]*");
    private static final Pattern PROSE = Pattern.compile(".*\\p{L}.* .*\\S.*|[#*=-].*");
    private static final int MOST_NUMBERS_LISTED = 8;

    /** The kinds, as a notice names them. */
    enum Kind {
        TOTAL("totals"),
        HEADER("a repeated header"),
        NOTE("notes"),
        CANCELLED("what is cancelled or rejected"),
        REPLACED("what a final row or a later version replaces");

        private final String plural;

        Kind(String plural) {
            this.plural = plural;
        }
    }

    private final Table table;
    private final SortedMap<Long, Kind> byRowId = Collections.synchronizedSortedMap(new TreeMap<>());

    OtherRows(Table table) {
        this.table = table;
    }

    /** What the label says besides "total", such as the shipper; null if it is no such label. */
    static @Nullable String restOfLabel(String cell) {
        Matcher label = LABEL.matcher(cell);
        return label.matches() ? requireNonNullElse(label.group(1), label.group(2)) : null;
    }

    void clear() {
        byRowId.clear();
    }

    void add(long rowId, Kind kind) {
        byRowId.put(rowId, kind);
    }

    boolean has(Kind kind) {
        return byRowId.containsValue(kind);
    }

    /** Whether the row is one of them. It is then left out. */
    boolean take(Rows rows) {
        Kind kind = table.sheet().isFile() ? kindOf(rows.looseTexts()) : null;
        if (kind != null) {
            byRowId.put(rows.rowId(), kind);
        }
        return kind != null;
    }

    private @Nullable Kind kindOf(List<String> cells) {
        Header header = table.header();
        Function<String, String> cell = column ->
                header.has(column) && header.indexOf(column) < cells.size() ? cells.get(header.indexOf(column)) : "";
        List<String> present =
                table.schema().columns().stream().filter(header::has).toList();
        if (present.stream()
                .allMatch(column -> Schema.headingKey(cell.apply(column))
                        .equals(header.headingOf(column).key()))) {
            return Kind.HEADER;
        }
        List<String> filled = cells.stream().filter(text -> !text.isEmpty()).toList();
        List<String> naming = present.stream()
                .filter(column -> table.schema().required().contains(column)
                        && !table.schema().numbers().contains(column))
                .toList();
        long empty = naming.stream().map(cell).filter(String::isEmpty).count();
        boolean labelled = filled.stream().anyMatch(text -> restOfLabel(text) != null);
        boolean labelInADate = table.schema().dates().stream().map(cell).anyMatch(text -> restOfLabel(text) != null);
        boolean hasNumber = ColumnTotals.summed(table).stream()
                .anyMatch(column -> !cell.apply(column).isEmpty());
        if (labelled
                ? labelInADate || lacksADate(cell) || empty > 1
                : hasNumber
                        && empty == naming.size()
                        && filled.size() <= table.schema().numbers().size() + 1) {
            return Kind.TOTAL;
        }
        return filled.size() == 1 && isNote(filled.get(0)) ? Kind.NOTE : null;
    }

    private boolean lacksADate(Function<String, String> cell) {
        return table.schema().dates().stream().filter(table::has).map(cell).allMatch(String::isEmpty);
    }

    /** A text with many delimiters may be a row. */
    static boolean isProse(String text) {
        return PROSE.matcher(text).matches() && NOTE.matcher(text).matches();
    }

    /** One that names a unit, a zone or the like may change what the rows mean. */
    private boolean isNote(String text) {
        return isProse(text)
                && !(table.schema().isGuarded() && Titles.bearsOnRows(text))
                && Units.declaredIn(text).isEmpty()
                && !Zones.mentionsIn(text.replaceAll(":\\d\\d ?\\p{Lu}+", "")).find();
    }

    /** By row number. */
    SortedMap<Long, Kind> all() {
        var numbered = new TreeMap<Long, Kind>();
        byRowId.forEach((rowId, kind) -> numbered.put(table.place(rowId, "").row(), kind));
        return numbered;
    }

    /** Once every row has been read. */
    void finish(Faults faults, Notices notices) {
        if (byRowId.isEmpty()) {
            return;
        }
        SortedMap<Long, Kind> rows = all();
        if (rows.containsValue(Kind.TOTAL)) {
            ColumnTotals.summed(table).forEach(column -> checkTotals(column, rows, faults));
        }
        for (Kind kind : Kind.values()) {
            notices.count(
                    Place.of(table.name()),
                    "left out ",
                    rows.values().stream().filter(kind::equals).count(),
                    " of " + kind.plural);
        }
    }

    /** A total may have the cancelled rows in it or not. */
    private void checkTotals(String column, SortedMap<Long, Kind> rows, Faults faults) {
        var without = new Faults();
        var with = new Faults();
        new ColumnTotals(table, column, rows).check(without);
        if (!without.isEmpty()) {
            SortedMap<Long, Kind> others = new TreeMap<>(rows);
            others.values().removeIf(Kind.CANCELLED::equals);
            new ColumnTotals(table, column, others).check(with);
        }
        faults.addAll(with.isEmpty() ? with : without);
    }

    /** For people: why, and which. */
    List<String> describe() {
        SortedMap<Long, Kind> rows = all();
        List<String> lines = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            List<String> numbers = rows.entrySet().stream()
                    .filter(row -> row.getValue() == kind)
                    .map(row -> row.getKey().toString())
                    .toList();
            if (!numbers.isEmpty()) {
                lines.add(Text.count(numbers.size(), "row") + " of " + kind.plural + ": "
                        + numbers.stream().limit(MOST_NUMBERS_LISTED).collect(joining(", "))
                        + (numbers.size() > MOST_NUMBERS_LISTED ? ", ..." : ""));
            }
        }
        return lines;
    }
}
