package org.gastariff.internal.drl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.pricing.Rule;
import org.gastariff.result.Reading;

/** Turns the rules' names and annotations into what the engine needs to know of them. */
public final class Headings {
    private static final List<String> ANNOTATIONS = List.of("clause", "reading", "overrides");

    private final PriceList list;
    private final Map<String, RuleText> byName = new LinkedHashMap<>();
    private final Faults faults;

    private Headings(PriceList list, Faults faults) {
        this.list = list;
        this.faults = faults;
    }

    public static List<Rule> of(PriceList list, List<RuleText> texts, Faults faults) {
        var headings = new Headings(list, faults);
        for (RuleText text : texts) {
            RuleText before = headings.byName.putIfAbsent(text.name(), text);
            if (before != null) {
                faults.addOfRules(
                        text.fault(text.title(), "a rule of this name is also in " + before.place(), "Rename one."));
            }
        }
        List<Rule> rules = new ArrayList<>();
        for (RuleText text : texts) {
            rules.add(headings.rule(rules.size(), text));
        }
        return rules;
    }

    private Rule rule(int index, RuleText text) {
        for (Call annotation : text.annotations()) {
            if (!ANNOTATIONS.contains(annotation.name())) {
                faults.addOfRules(text.fault(
                        annotation.word(),
                        "@" + annotation.name() + " has no meaning",
                        Spelling.advice(annotation.name(), ANNOTATIONS)));
            }
        }
        if (text.annotated("clause").size() != 1) {
            faults.addOfRules(text.fault(
                    text.title(), "the rule must name one clause", "Add @clause(\"number\") below its name."));
        }
        List<String> clauses = known(text, "clause", list.clauses().keySet(), "a clause that list.yaml declares");
        List<Reading> readings = new ArrayList<>();
        for (String id : known(text, "reading", list.readings().keySet(), "a reading that list.yaml declares")) {
            readings.add(requireNonNull(list.readings().get(id)));
        }
        known(text, "overrides", byName.keySet(), "the name of a rule in this list");
        Set<String> overridden = new HashSet<>();
        collectOverridden(text, overridden);
        if (overridden.contains(text.name())) {
            faults.addOfRules(text.fault(
                    text.title(),
                    "the rule overrides itself, directly or through others",
                    "Remove one @overrides of the circle."));
        }
        return new Rule(
                index,
                text.name(),
                clauses.isEmpty() ? "" : clauses.get(0),
                List.copyOf(readings),
                overridden,
                text.place(),
                text.conditions().size() > 1);
    }

    private List<String> known(RuleText text, String annotation, Set<String> valid, String what) {
        List<String> names = new ArrayList<>();
        for (Snippet argument : text.annotated(annotation)) {
            String name = argument.unquoted();
            if (valid.contains(name)) {
                names.add(name);
            } else {
                faults.addOfRules(
                        text.fault(argument, Text.quoted(name) + " is not " + what, Spelling.advice(name, valid)));
            }
        }
        return names;
    }

    private void collectOverridden(RuleText text, Set<String> names) {
        for (Snippet argument : text.annotated("overrides")) {
            RuleText other = byName.get(argument.unquoted());
            if (other != null && names.add(other.name())) {
                collectOverridden(other, names);
            }
        }
    }
}
