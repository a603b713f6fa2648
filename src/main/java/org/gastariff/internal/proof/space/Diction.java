package org.gastariff.internal.proof.space;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.PlainWords;

/** For whom cases are described. */
public enum Diction {
    /** In the rules' vocabulary, and cut short where it gets long. */
    FOR_AUTHORS(8, 4),
    /** In plain words, with every name. */
    FOR_READERS(Integer.MAX_VALUE, 24);

    /** What stands for a condition that has no words. */
    public static final String UNTOLD = "for some of its numbers";

    /** Each mirrors the one as far from the other end. */
    private static final List<String> BOUNDS = List.of("above 0", "at least 0", "at most 0", "below 0");

    private final int mostNamed;
    final int mostGroups;

    Diction(int mostNamed, int mostGroups) {
        this.mostNamed = mostNamed;
        this.mostGroups = mostGroups;
    }

    String of(Field field, String values) {
        return this == FOR_AUTHORS ? field.spellings().get(0) + " " + values : PlainWords.of(field, values);
    }

    /** Of a parameter, or of the day's trades. */
    String ofMarket(String name, String values) {
        if (this == FOR_AUTHORS) {
            return name + " " + values;
        }
        return switch (values) {
            case "true" -> "if ‘" + name + "’";
            case "false" -> "unless ‘" + name + "’";
            case "other than not given" -> "if ‘" + name + "’ is given";
            default ->
                name.equals("trades") || name.contains(" ")
                        ? "with " + name + " " + values
                        : "if ‘" + name + "’ is " + values;
        };
    }

    /** Each case has its subject first, and then what narrows it. */
    String joined(List<List<String>> cases) {
        if (this == FOR_AUTHORS) {
            return cases.stream().map(parts -> String.join(", ", parts)).collect(joining("; "));
        }
        return cases.stream()
                .collect(groupingBy(parts -> parts.get(0), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Diction::ofOneSubject)
                .collect(joining("; "));
    }

    /** What they have in common is said once. */
    private static String ofOneSubject(List<List<String>> cases) {
        List<String> common = cases.get(0).stream()
                .filter(part -> cases.stream().allMatch(parts -> parts.contains(part)))
                .toList();
        String shared = (common.get(0) + " " + String.join(", ", common.subList(1, common.size()))).strip();
        return cases.size() == 1
                ? shared
                : shared + " "
                        + cases.stream()
                                .map(parts -> parts.stream()
                                        .filter(part -> !common.contains(part))
                                        .collect(joining(" and ")))
                                .collect(joining(", or "));
    }

    /** Whether to name the points that are not meant. A reader would rather see those that are. */
    boolean prefersExceptions(int excepted, int meant) {
        return excepted * (this == FOR_AUTHORS ? 1 : 2) < meant;
    }

    /** That a sum of several named numbers has these values. */
    String ofSum(Map<String, Fraction> terms, String values) {
        if (this == FOR_AUTHORS || terms.containsKey("")) {
            return UNTOLD;
        }
        List<Map.Entry<String, Fraction>> sorted = terms.entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<String, Fraction> term) ->
                                term.getValue().abs())
                        .reversed())
                .toList();
        Fraction first = sorted.get(0).getValue();
        Fraction share =
                Fraction.ZERO.minus(sorted.get(sorted.size() - 1).getValue().dividedBy(first));
        int bound = BOUNDS.indexOf(values);
        if (sorted.size() == 2 && share.signum() > 0 && bound >= 0) {
            String relation = BOUNDS.get(first.signum() > 0 ? bound : BOUNDS.size() - 1 - bound)
                    .replace(" 0", "");
            return "with the " + sorted.get(0).getKey() + " " + relation
                    + (share.equals(Fraction.ONE) ? "" : " " + share.times(Fraction.of(100)) + "% of") + " the "
                    + sorted.get(1).getKey();
        }
        return "with "
                + sorted.stream()
                        .map(term ->
                                (term.getValue().equals(Fraction.ONE) ? "" : term.getValue() + " × ") + term.getKey())
                        .collect(joining(" + "))
                        .replace("+ -", "- ")
                + " " + values;
    }

    String listing(List<String> names, String last) {
        if (names.size() > mostNamed) {
            return String.join(", ", names.subList(0, mostNamed - 1)) + last + (names.size() - mostNamed + 1) + " more";
        }
        return names.size() < 2
                ? String.join("", names)
                : String.join(", ", names.subList(0, names.size() - 1)) + last + names.get(names.size() - 1);
    }
}
