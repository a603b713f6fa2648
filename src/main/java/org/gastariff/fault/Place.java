package org.gastariff.fault;

import java.io.Serializable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A position in an input table or a rule file, or a setting.
 *
 * @param file the file or workbook sheet; {@code settings} for a setting; empty for the whole run
 * @param row the row of a table or the line of a rule file, from 1; 0 for the whole file
 * @param column the column's name, or empty
 * @param hint the setting, or null if the place is none
 */
public record Place(
        String file, long row, String column, @Nullable Hint hint) implements Comparable<Place>, Serializable {
    private static final Pattern COUNTED_IN_LINES = Pattern.compile(".*\\.(drl|ya?ml)");

    /** A position in a file. */
    public Place(String file, long row, String column) {
        this(file, row, column, null);
    }

    /** A whole file. */
    public static Place of(String file) {
        return new Place(file, 0, "");
    }

    /** A whole row or line. */
    public static Place of(String file, long row) {
        return new Place(file, row, "");
    }

    /** A setting. */
    public static Place of(Hint hint) {
        return new Place("settings", 0, "", hint);
    }

    /** By file, row and column. */
    @Override
    public int compareTo(Place other) {
        int order = file.compareTo(other.file);
        order = order != 0 ? order : Long.compare(row, other.row);
        order = order != 0 ? order : column.compareTo(other.column);
        return order != 0 ? order : String.valueOf(hint).compareTo(String.valueOf(other.hint));
    }

    /** Such as {@code flows.csv, row 3, column start}. */
    @Override
    public String toString() {
        String unit = COUNTED_IN_LINES.matcher(file).matches() ? ", line " : ", row ";
        return file + (row > 0 ? unit + row : "") + (column.isEmpty() ? "" : ", column " + column);
    }
}
