package org.gastariff.internal.tool.diff;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that two lists do differently.
 *
 * @param cases the bookings, flows or events that it concerns
 * @param subject the term, charge or declaration; empty where the cases as a whole are priced or refused
 * @param shown null if no input was found that shows it
 * @param certain false if it is only not proved that the lists agree here
 */
public record Change(
        String cases,
        String subject,
        String before,
        String after,
        String clause,
        @Nullable Shown shown,
        boolean certain) {

    /** An input that was run through both lists, in words and as a scenario gives it, with the two results. */
    public record Shown(String input, String scenario, String before, String after) {
        @Override
        public String toString() {
            return input + ": " + before + " → " + after;
        }
    }

    static Change declared(String subject, Object before, Object after) {
        return new Change("", subject, before.toString(), after.toString(), "", null, true);
    }

    Change shownBy(@Nullable Shown example) {
        return new Change(cases, subject, before, after, clause, example, certain || example != null);
    }

    /** Its headline, and then what there is to add. */
    List<String> paragraph() {
        String evidence =
                shown != null ? "Example: " + shown : certain ? "" : "Not proved: no input was found that shows it.";
        return Stream.of(headline(), detail(), evidence)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    public String headline() {
        return (cases.isEmpty() ? subject : cases) + ": " + before + " → " + after;
    }

    /** What the headline leaves out; may be empty. */
    public String detail() {
        return Stream.of(cases.isEmpty() ? "" : subject, clause.isEmpty() ? "" : "clause " + clause)
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
    }
}
