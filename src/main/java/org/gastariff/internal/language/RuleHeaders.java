package org.gastariff.internal.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.result.Reading;

/** Turns the rules' names and annotations into what the engine needs to know of them. */
final class RuleHeaders {
    static final List<String> ANNOTATIONS = List.of("clause", "reading", "overrides");

    private final PriceList list;
    private final Map<String, ParsedRule> byName = new LinkedHashMap<>();
    private final Set<String> names;

    private RuleHeaders(PriceList list, Set<String> unread) {
        this.list = list;
        this.names = new HashSet<>(unread);
    }

    /** {@code unread} names the rules whose faults leave no outline. */
    static List<Rule> of(PriceList list, List<ParsedRule> outlines, Set<String> unread, Faults faults) {
        var headings = new RuleHeaders(list, unread);
        for (ParsedRule outline : outlines) {
            headings.names.add(outline.name());
            ParsedRule before = headings.byName.putIfAbsent(outline.name(), outline);
            if (before != null) {
                outline.diagnostics()
                        .add(outline.title(), "a rule of this name is also in " + placeOf(before), "Rename one.");
            }
        }
        List<Rule> rules = new ArrayList<>();
        for (int i = 0; i < outlines.size() && !faults.isFull(); i++) {
            rules.add(headings.rule(i, outlines.get(i)));
        }
        return rules;
    }

    private static Place placeOf(ParsedRule outline) {
        return Place.of(outline.whole().place().file(), outline.whole().line());
    }

    private Rule rule(int index, ParsedRule outline) {
        Diagnostics diagnostics = outline.diagnostics();
        for (ParsedRule.Annotation annotation : outline.annotations()) {
            String word = annotation.word().text();
            if (!ANNOTATIONS.contains(word)) {
                diagnostics.add(annotation.word(), "@" + word + " has no meaning", Spelling.advice(word, ANNOTATIONS));
            }
        }
        if (outline.annotated("clause").size() != 1 && !outline.damaged()) {
            diagnostics.add(
                    outline.title(), "the rule must name one clause", "Add @clause(\"number\") below its name.");
        }
        List<String> clauses = known(outline, "clause", list.clauses().keySet(), "a clause that list.yaml declares");
        List<Reading> readings = new ArrayList<>();
        for (String id : known(outline, "reading", list.readings().keySet(), "a reading that list.yaml declares")) {
            readings.add(requireNonNull(list.readings().get(id)));
        }
        known(outline, "overrides", names, "the name of a rule in this list");
        Set<String> overridden = overriddenBy(outline);
        if (overridden.contains(outline.name())) {
            diagnostics.add(
                    outline.title(),
                    "the rule overrides itself, directly or through others",
                    "Remove one @overrides of the circle.");
        }
        return new Rule(
                index,
                outline.name(),
                clauses.isEmpty() ? "" : clauses.get(0),
                List.copyOf(readings),
                overridden,
                placeOf(outline),
                outline.matches().size() > 1);
    }

    private static List<String> known(ParsedRule outline, String annotation, Set<String> valid, String what) {
        List<String> known = new ArrayList<>();
        for (Excerpt text : outline.annotated(annotation)) {
            if (outline.diagnostics().among(text, text.token().value(), valid, what)) {
                known.add(text.token().value());
            }
        }
        return known;
    }

    private Set<String> overriddenBy(ParsedRule outline) {
        Set<String> overridden = new HashSet<>();
        Deque<ParsedRule> open = new ArrayDeque<>(List.of(outline));
        while (!open.isEmpty()) {
            for (Excerpt text : open.pop().annotated("overrides")) {
                ParsedRule other = byName.get(text.token().value());
                if (other != null && overridden.add(other.name())) {
                    open.push(other);
                }
            }
        }
        return overridden;
    }
}
