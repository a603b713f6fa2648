package org.gastariff.tools;

import java.util.List;

/**
 * How two lists differ in what they charge and refuse.
 *
 * @param doubts why it is not proved that they agree in all else
 */
public record ListDiff(boolean provedSame, List<ListChange> changes, List<String> doubts) {

    /**
     * One difference, in words. What does not apply is empty.
     *
     * @param cases the bookings, flows or events that it concerns
     * @param subject the term, charge or declaration
     * @param example an input that was run through both lists, with its two results
     * @param exampleInput the same input as a scenario file gives it
     * @param certain false if it is only not proved that the lists agree here
     */
    public record ListChange(
            String cases,
            String subject,
            String before,
            String after,
            String clause,
            String example,
            String exampleInput,
            boolean certain) {}
}
