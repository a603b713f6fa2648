package org.gastariff.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.base.Text;

/**
 * The columns of one kind of table.
 *
 * @param numbers the columns that hold numbers, from which a file's decimal mark is decided
 * @param dates the columns that hold dates, from which the order of day and month is decided
 * @param lookalikes for an optional column, other headings that surely mean it; they are refused, not ignored
 * @param telltales for an optional column, values that betray it under any heading
 */
public record Schema(
        String name,
        List<String> required,
        List<String> optional,
        List<String> numbers,
        List<String> dates,
        Map<String, List<String>> lookalikes,
        Map<String, List<String>> telltales) {

    public static Schema of(
            String name, List<String> required, List<String> optional, List<String> numbers, List<String> dates) {
        return new Schema(name, required, optional, numbers, dates, Map.of(), Map.of());
    }

    public List<String> columns() {
        List<String> columns = new ArrayList<>(required);
        columns.addAll(optional);
        return columns;
    }

    /** The form in which headings are compared: "Capacity Type" is "capacity_type". */
    public static String headingKey(String heading) {
        var key = new StringBuilder();
        Text.folded(heading).codePoints().filter(Character::isLetterOrDigit).forEach(key::appendCodePoint);
        return key.toString();
    }
}
