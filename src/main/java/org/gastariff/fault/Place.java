package org.gastariff.fault;

import java.io.Serializable;
import java.util.regex.Pattern;

/**
 * A position in an input table or a rule file.
 *
 * @param file the file, workbook sheet or option at fault; empty when the fault belongs to the whole run
 * @param row the row of a table or the line of a rule file, from 1; 0 for the whole file
 * @param column the column's name, or empty
 */
public record Place(String file, long row, String column) implements Comparable<Place>, Serializable {
    private static final Pattern COUNTED_IN_LINES = Pattern.compile(".*\\.(drl|ya?ml)");

    /** A whole file or option. */
    public static Place of(String file) {
        return new Place(file, 0, "");
    }

    /** A whole row or line. */
    public static Place of(String file, long row) {
        return new Place(file, row, "");
    }

    @Override
    public int compareTo(Place other) {
        int byFile = file.compareTo(other.file);
        if (byFile != 0) {
            return byFile;
        }
        return row != other.row ? Long.compare(row, other.row) : column.compareTo(other.column);
    }

    @Override
    public String toString() {
        String unit = COUNTED_IN_LINES.matcher(file).matches() ? ", line " : ", row ";
        return file + (row > 0 ? unit + row : "") + (column.isEmpty() ? "" : ", column " + column);
    }
}
