package org.gastariff.internal.drl;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One pattern under {@code when}.
 *
 * @param quantifier {@code not}, {@code exists} or empty
 * @param variable such as {@code $c}, or empty
 */
public record Condition(Snippet whole, String quantifier, String variable, Snippet type, List<Snippet> constraints) {
    private static final Pattern COMPARISON = Pattern.compile(
            "(?<![\\w$.])(\\w+)(\\s*\\(\\s*\"_*\"\\s*\\))?\\s*(==|!=|(?:not\\s+)?in\\b|(?:not\\s+)?contains\\b|excludes\\b)"
                    + "\\s*(\"_*\"|\\([\\s,\"_]*\\))");

    /**
     * A field held against quoted texts.
     *
     * @param column for a field such as {@code column("season")}, the text in its brackets; else empty
     */
    public record Comparison(String field, String column, String operator, List<Snippet> values) {}

    public boolean is(Class<?> factType) {
        return type.text().equals(factType.getSimpleName());
    }

    public List<Comparison> comparisons() {
        List<Comparison> found = new ArrayList<>();
        for (Matcher match = whole.matcher(COMPARISON); match.find(); ) {
            String column = match.group(2) == null
                    ? ""
                    : whole.group(match, 2).strings().get(0).unquoted();
            found.add(new Comparison(
                    match.group(1),
                    column,
                    match.group(3),
                    whole.group(match, 4).strings()));
        }
        return found;
    }

    /** The texts that the pattern says this field is, or is among. */
    public List<String> valuesOf(String field) {
        List<String> values = new ArrayList<>();
        for (Comparison comparison : comparisons()) {
            if (comparison.field.equals(field)
                    && (comparison.operator.equals("==") || comparison.operator.equals("in"))) {
                comparison.values.forEach(value -> values.add(value.unquoted()));
            }
        }
        return values;
    }

    /** The pattern with only these constraints. */
    public String with(List<Snippet> kept) {
        return (quantifier + " " + (variable.isEmpty() ? "" : variable + " : ") + type.text()).strip()
                + kept.stream().map(Snippet::oneLine).collect(joining(", ", "(", ")"));
    }
}
