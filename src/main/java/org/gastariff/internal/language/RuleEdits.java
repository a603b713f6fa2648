package org.gastariff.internal.language;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.ListFiles;

/** Changes to a list's rule files that leave all else as it is written. Each throws RuleException if the rules cannot be read. */
public final class RuleEdits {
    private RuleEdits() {}

    private static List<ParsedRule> rulesIn(ListFiles files, String name) {
        var faults = new Faults();
        List<ParsedRule> rules = FileParser.parse(files.pathOf(name), files.text(name), faults, new HashSet<>());
        faults.throwIfAny();
        return rules;
    }

    /** Whoever overrode one of these rules overrides what that did. A file that loses its last rule goes too. */
    public static ListFiles withoutRules(ListFiles files, Collection<String> names) {
        Map<String, List<Excerpt>> overriddenBy = new HashMap<>();
        for (String file : files.namesEndingIn(".drl")) {
            rulesIn(files, file).stream()
                    .filter(rule -> names.contains(rule.name()))
                    .forEach(rule -> overriddenBy.put(rule.name(), rule.annotated("overrides")));
        }
        var texts = new TreeMap<>(files.texts());
        for (String file : files.namesEndingIn(".drl")) {
            List<ParsedRule> rules = rulesIn(files, file);
            var text = new StringBuilder(files.text(file));
            for (int i = rules.size() - 1; i >= 0; i--) {
                if (names.contains(rules.get(i).name())) {
                    remove(
                            rules.get(i).whole(),
                            i == 0 ? 0 : rules.get(i - 1).whole().to(),
                            text);
                } else {
                    redirect(rules.get(i), overriddenBy, text);
                }
            }
            if (!rules.isEmpty() && rules.stream().allMatch(rule -> names.contains(rule.name()))) {
                texts.remove(file);
            } else if (!files.text(file).contentEquals(text)) {
                texts.put(file, text.toString().stripTrailing() + "\n");
            }
        }
        return new ListFiles(files.id(), texts);
    }

    /** With the lines of comment that stand directly above it, unless they open the file. */
    private static void remove(Excerpt rule, int earliest, StringBuilder text) {
        int from = rule.from();
        while (from > earliest && text.charAt(from - 1) == '\n') {
            int above = text.lastIndexOf("\n", from - 2) + 1;
            if (above <= earliest || !text.substring(above, from).strip().startsWith("//")) {
                break;
            }
            from = above;
        }
        int to = rule.to();
        while (to < text.length() && Character.isWhitespace(text.charAt(to))) {
            to++;
        }
        text.delete(from, to);
    }

    private static void redirect(ParsedRule rule, Map<String, List<Excerpt>> removed, StringBuilder text) {
        for (int i = rule.annotations().size() - 1; i >= 0; i--) {
            ParsedRule.Annotation annotation = rule.annotations().get(i);
            if (annotation.word().token().is("overrides")
                    && annotation.texts().stream()
                            .anyMatch(name -> removed.containsKey(name.token().value()))) {
                String kept = remaining(annotation.texts(), removed).distinct().collect(joining(", "));
                int from = text.lastIndexOf("@", annotation.word().from());
                int to = text.indexOf(
                                ")",
                                annotation
                                        .texts()
                                        .get(annotation.texts().size() - 1)
                                        .to())
                        + 1;
                int space = kept.isEmpty() && text.charAt(from - 1) == ' ' ? 1 : 0;
                text.replace(from - space, to, kept.isEmpty() ? "" : "@overrides(" + kept + ")");
            }
        }
    }

    private static Stream<String> remaining(List<Excerpt> names, Map<String, List<Excerpt>> removed) {
        return names.stream().flatMap(name -> {
            List<Excerpt> inherited = removed.get(name.token().value());
            return inherited == null ? Stream.of(name.text()) : remaining(inherited, removed);
        });
    }

    /** The rules name the other table wherever they compare a row's table with this one. */
    public static ListFiles withTableRenamed(ListFiles files, String from, String to) {
        ListModel model = ListModel.of(Descriptor.read(files));
        Map<String, Map<Excerpt, String>> byFile = new HashMap<>();
        for (Rule rule : model.rules()) {
            model.modelOf(rule).conditions().stream()
                    .flatMap(condition -> condition.comparisons().stream())
                    .filter(comparison -> comparison.reads().stream().anyMatch(read -> read.field() == Field.TABLE))
                    .flatMap(comparison -> comparison.values().stream())
                    .filter(value -> value instanceof Value.Constant && from.equals(value.fixedText()))
                    .forEach(value -> byFile.computeIfAbsent(rule.source().file(), file -> new HashMap<>())
                            .put(value.at(), '"' + to + '"'));
        }
        ListFiles edited = files;
        for (Map.Entry<String, Map<Excerpt, String>> file : byFile.entrySet()) {
            edited = edited.with(file.getKey().substring(files.pathOf("").length()), Excerpt.fileWith(file.getValue()));
        }
        return edited;
    }

    /** The charges, working values and kinds of event that the rules name, and their other texts that are not terms. */
    public static Set<String> namesIn(ListModel model) {
        List<Value> values = new ArrayList<>();
        for (RuleModel rule : model.models()) {
            rule.conditions().forEach(condition -> values.addAll(condition.values()));
            values.addAll(rule.arguments());
            rule.terms().forEach(term -> values.remove(term.name()));
        }
        Set<String> names = new HashSet<>();
        values.forEach(value -> Optional.ofNullable(value.fixedText()).ifPresent(names::add));
        return names;
    }
}
