package org.gastariff.internal.tool.check;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.lists.WrittenFigure;

/** Finds one value spelt in two ways in a column of a list's table. A condition would match only one of them. */
final class TwoSpellings {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s_-]+");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern LONG_WORD = Pattern.compile("\\p{L}{5,}");
    private static final Set<String> NAMES_OF_POINTS = Set.of("id", "name", "direction");

    private TwoSpellings() {}

    static List<Fault> in(ListModel model) {
        Set<String> named = new HashSet<>();
        for (RuleModel rule : model.models()) {
            rule.conditions().stream()
                    .flatMap(condition -> condition.values().stream())
                    .flatMap(value -> Stream.ofNullable(value.fixedText()))
                    .forEach(named::add);
        }
        RuleTable points = model.list().points().table();
        Set<String> ids = points.valuesOf("id");
        List<Fault> faults = new ArrayList<>();
        for (RuleTable table : Stream.concat(Stream.of(points), model.list().tables().values().stream())
                .toList()) {
            for (String column : table.columns()) {
                // The engine itself reads these in any letter case.
                if (!table.equals(points) || !NAMES_OF_POINTS.contains(column)) {
                    faults.addAll(inColumn(table, column, named, ids));
                }
            }
        }
        return faults;
    }

    /** The spelling that a rule names counts as right, else the commoner. */
    private static List<Fault> inColumn(RuleTable table, String column, Set<String> named, Set<String> ids) {
        Map<String, List<RuleTable.Line>> byValue = table.lines().stream()
                .collect(groupingBy(line -> line.cell(column), LinkedHashMap::new, Collectors.toList()));
        byValue.keySet().removeIf(WrittenFigure::isOne);
        List<String> likeliestFirst = byValue.keySet().stream()
                .sorted(Comparator.comparing((String value) -> !named.contains(value) && !ids.contains(value))
                        .thenComparing(
                                value -> -requireNonNull(byValue.get(value)).size()))
                .toList();
        List<String> inRules = likeliestFirst.stream().filter(named::contains).toList();
        Map<String, String> rightByForm = new HashMap<>();
        List<Fault> faults = new ArrayList<>();
        for (String value : likeliestFirst) {
            String right = rightByForm.putIfAbsent(formOf(value), value);
            if (right == null && !named.contains(value)) {
                right = inRules.stream()
                        .filter(other -> isTypo(value, other))
                        .findFirst()
                        .orElse(null);
            }
            if (right != null && !ids.contains(value)) {
                faults.add(Fault.at(
                        requireNonNull(byValue.get(value)).get(0).placeOf(column),
                        Text.quoted(value) + " looks like another spelling of " + Text.quoted(right) + " in row "
                                + requireNonNull(byValue.get(right))
                                        .get(0)
                                        .place()
                                        .row() + ", and rules tell the two apart",
                        "Spell both alike, or if they differ, name them more clearly."));
            }
        }
        return faults;
    }

    private static String formOf(String value) {
        String plain = ACCENTS.matcher(Normalizer.normalize(Text.folded(value), Normalizer.Form.NFD))
                .replaceAll("");
        return value.chars().anyMatch(Character::isLetter)
                ? SEPARATORS.matcher(plain).replaceAll("")
                : plain;
    }

    /** One slip in a long word. Short words and digits often number things, as in "Zone A" and "Zone B". */
    private static boolean isTypo(String value, String right) {
        return Spelling.distance(Text.folded(value), Text.folded(right)) == 1
                && LONG_WORD
                        .matcher(value)
                        .replaceAll("")
                        .equals(LONG_WORD.matcher(right).replaceAll(""))
                && !Character.isUpperCase(value.charAt(value.length() - 1));
    }
}
