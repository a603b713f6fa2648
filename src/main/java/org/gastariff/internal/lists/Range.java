package org.gastariff.internal.lists;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/** The values that a term may have, both ends included; an end that is null is open. */
public record Range(
        String written, @Nullable Fraction least, @Nullable Fraction most) {
    public static final Range ANY = new Range("any", null, null);
    private static final Pattern FORM = Pattern.compile("at least (.+)|at most (.+)|(.+) to (.+)");

    static Range of(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new BadValue(
                    Text.quoted(text) + " is not a range", "Write it as '50% to 100%', 'at least 0' or 'at most 2'.");
        }
        var range = new Range(text, figureOf(parts.group(1), parts.group(3)), figureOf(parts.group(2), parts.group(4)));
        if (range.least != null && !range.contains(range.least)) {
            throw new BadValue(
                    "the range " + Text.quoted(text) + " ends below its start", "Put the lower figure first.");
        }
        return range;
    }

    /** One end as written, and where it starts in the range's text. */
    public record End(boolean isLower, String text, int offset) {}

    /** None if the text is no range. */
    public static List<End> endsOf(String text) {
        Matcher parts = FORM.matcher(text);
        return !parts.matches()
                ? List.of()
                : IntStream.rangeClosed(1, parts.groupCount())
                        .filter(group -> parts.group(group) != null)
                        .mapToObj(group -> new End(group % 2 == 1, parts.group(group), parts.start(group)))
                        .toList();
    }

    private static @Nullable Fraction figureOf(@Nullable String one, @Nullable String other) {
        String given = one != null ? one : other;
        return given == null ? null : WrittenFigure.parse(given);
    }

    public boolean isOpen() {
        return least == null && most == null;
    }

    public boolean contains(Fraction value) {
        return (least == null || value.compareTo(least) >= 0) && (most == null || value.compareTo(most) <= 0);
    }
}
