package org.gastariff.internal.tool.verify;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.gastariff.internal.base.time.Days;
import org.jspecify.annotations.Nullable;

/**
 * What the text of an invoice line names.
 *
 * @param references of the input's bookings and events
 * @param strangers ids that pass for a booking's, and are not in the input
 * @param points by any of their names
 * @param types of capacity
 * @param words what is left of the charge's name without references, points and dates
 */
record Mentions(
        Set<String> references,
        Set<String> strangers,
        Set<String> points,
        Set<String> directions,
        Set<String> types,
        @Nullable Days days,
        List<Token> words) {
    static final Mentions NONE = new Mentions(Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), null, List.of());

    /** What this text leaves open is taken from one that stands after it, such as a note. */
    Mentions or(Mentions later) {
        Mentions booked = references.isEmpty() && strangers.isEmpty() ? later : this;
        return new Mentions(
                booked.references,
                booked.strangers,
                points.isEmpty() ? later.points : points,
                directions.isEmpty() ? later.directions : directions,
                types.isEmpty() ? later.types : types,
                days == null ? later.days : days,
                words);
    }

    /** The words that stay from line to line and from month to month. */
    String lastingName() {
        return nameOf(word -> word.compound() && !word.hasDigit());
    }

    /** With directions, types of capacity and numbers, for names that differ in nothing else. */
    String fullerName() {
        return nameOf(word -> word.meaning() != Token.Meaning.PASSING);
    }

    private String nameOf(Predicate<Token> kept) {
        var name = new StringBuilder();
        boolean follows = false;
        for (Token word : words) {
            if (kept.test(word)) {
                name.append(follows && word.isTied() ? word.before() : " ").append(word.written());
            }
            follows = kept.test(word);
        }
        return name.toString().strip();
    }
}
