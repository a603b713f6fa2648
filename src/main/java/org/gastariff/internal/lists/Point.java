package org.gastariff.internal.lists;

import java.util.List;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/** A point in one direction, with its row of points.csv. */
public record Point(String operator, String id, String name, String direction, String type, RuleTable.Line line) {
    public static final String ENTRY = "entry";
    public static final String EXIT = "exit";
    public static final List<String> DIRECTIONS = List.of(ENTRY, EXIT);

    /** In pairs, as above: English, German and Danish. */
    private static final List<String> WORDS = List.of(ENTRY, EXIT, "einspeisung", "ausspeisung", "indgang", "udgang");

    public static String directionNamed(String word) {
        int index = WORDS.indexOf(Text.folded(word));
        if (index < 0) {
            throw BadValue.unknown(word, "a direction", DIRECTIONS);
        }
        return DIRECTIONS.get(index % 2);
    }

    /** A point is the key of many maps, and hashing its whole row would be slow. */
    @Override
    public int hashCode() {
        return id.hashCode() + direction.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Point that
                && id.equals(that.id)
                && direction.equals(that.direction)
                && operator.equals(that.operator);
    }

    /** "Name (id)", or one of them if they are the same. */
    public String label() {
        return name.equals(id) ? id : name + " (" + id + ")";
    }
}
