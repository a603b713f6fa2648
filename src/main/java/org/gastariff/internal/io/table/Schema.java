package org.gastariff.internal.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one kind of table.
 *
 * @param numbers the columns that hold numbers, from which a file's decimal mark is decided
 * @param dates the columns that hold dates, from which the order of day and month is decided
 * @param measured the column that a column 'unit' or an energy unit in the title is about; may be empty
 * @param synonyms for a column, its other headings as keys, in groups from the surest to the least sure
 * @param lookalikes for an optional column, headings that may mean it; they are refused, not ignored
 * @param telltales for an optional column, values that betray it under any heading
 */
public record Schema(
        String name,
        List<String> required,
        List<String> optional,
        List<String> numbers,
        List<String> dates,
        String measured,
        Map<String, List<List<String>>> synonyms,
        Map<String, List<String>> lookalikes,
        Map<String, List<String>> telltales) {
    /** Columns that only qualify another, and so are in no clean table. */
    static final List<String> OF_A_START = List.of("time", "end_time", "gas_hour", "zone");

    public static Schema of(
            String name, List<String> required, List<String> optional, List<String> numbers, List<String> dates) {
        return new Schema(name, required, optional, numbers, dates, "", Synonyms.of(name), Map.of(), Map.of());
    }

    public Schema measuring(String column) {
        return new Schema(name, required, optional, numbers, dates, column, synonyms, lookalikes, telltales);
    }

    public Schema guarded(Map<String, List<String>> headings, Map<String, List<String>> values) {
        return new Schema(name, required, optional, numbers, dates, measured, synonyms, headings, values);
    }

    public List<String> columns() {
        List<String> columns = new ArrayList<>(required);
        columns.addAll(optional);
        return columns;
    }

    /** Whether it only adds to an invoice's line. Others write those, with all sorts of headings that are like it. */
    boolean isForeign(String column) {
        return name.equals("invoice") && columns().indexOf(column) >= columns().indexOf("end");
    }

    /** With those that qualify another. */
    public List<String> allColumns() {
        List<String> columns = columns();
        if (!measured.isEmpty() && !columns.contains("unit")) {
            columns.add("unit");
        }
        columns.addAll(dates.contains("start") ? OF_A_START : List.of());
        return columns;
    }

    /** The form in which headings are compared: "Capacity Type" is "capacity_type", and "Kapazität" is "Kapazitaet". */
    public static String headingKey(String heading) {
        var key = new StringBuilder();
        Text.folded(heading).codePoints().filter(Character::isLetterOrDigit).forEach(letter -> {
            int special = "äæöøüåß".indexOf(letter);
            key.append(
                    special < 0
                            ? Character.toString(letter)
                            : List.of("ae", "ae", "oe", "oe", "ue", "aa", "ss").get(special));
        });
        return key.toString();
    }

    /** A table is known by its name. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schema that && name.equals(that.name);
    }
}
