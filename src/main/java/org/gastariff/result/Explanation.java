package org.gastariff.result;

import java.time.LocalDate;
import java.util.List;
import org.gastariff.fault.Place;

/**
 * How a line's amount comes about.
 *
 * @param parts one calculation for each run of days with one list, product and set of parameters; they add up
 * @param text the same for people, as the command {@code explain} prints it
 */
public record Explanation(List<Part> parts, String text) {
    /** The days from {@code start} to {@code end}, included. */
    public record Part(String priceList, LocalDate start, LocalDate end, Calculation calculation) {}

    /**
     * A charge, or a figure that one builds on.
     *
     * @param formula the steps as one sum for a calculator
     */
    public record Calculation(String name, String formula, ExactNumber value, List<Step> steps) {}

    /**
     * One term, and the rule that set it.
     *
     * @param operation {@code factor}, {@code add}, {@code at-least}, {@code at-most}, {@code must-exceed} or
     *     {@code left-out}
     * @param formula the term's figure, with the arithmetic behind it if there is any
     * @param value the figure; 0 when the term is left out
     * @param source the rule's DRL file and line
     * @param overrides the rules whose figure for this term gave way
     * @param inputs the parameters and table rows that the rule used, each with its place
     * @param workings the calculations that the formula builds on
     * @param label the term as people should see it
     */
    public record Step(
            String term,
            String operation,
            String formula,
            ExactNumber value,
            String unit,
            String clause,
            String rule,
            Place source,
            List<String> overrides,
            List<Reading> readings,
            List<String> inputs,
            List<Calculation> workings,
            String label) {
        /** With the term as its label. */
        public Step(
                String term,
                String operation,
                String formula,
                ExactNumber value,
                String unit,
                String clause,
                String rule,
                Place source,
                List<String> overrides,
                List<Reading> readings,
                List<String> inputs,
                List<Calculation> workings) {
            this(
                    term, operation, formula, value, unit, clause, rule, source, overrides, readings, inputs, workings,
                    term);
        }
    }
}
