package org.gastariff.internal.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.lists.GeneralReading;
import org.gastariff.internal.lists.PriceList;

/**
 * All the rules of a list.
 *
 * @param rules what the engine knows of each
 * @param models in the same order
 */
public record ListModel(PriceList list, List<Rule> rules, List<RuleModel> models) {
    /** Throws RuleException with all that is wrong with the list's rule files. */
    public static ListModel of(PriceList list) {
        var faults = new Faults();
        Set<String> unread = new HashSet<>();
        List<ParsedRule> outlines = new ArrayList<>();
        for (String name : list.files().namesEndingIn(".drl")) {
            outlines.addAll(
                    FileParser.parse(list.files().pathOf(name), list.files().text(name), faults, unread));
        }
        if (outlines.size() > RuleLimits.RULES) {
            throw new RuleException(
                    outlines.get(RuleLimits.RULES).whole().place(),
                    "the list has more than the limit of " + RuleLimits.RULES + " rules",
                    "Move figures to a table, which one rule can read.");
        }
        List<Rule> rules = RuleHeaders.of(list, outlines, unread, faults);
        List<RuleModel> models = new ArrayList<>();
        for (int i = 0; i < outlines.size() && !faults.isFull(); i++) {
            RuleModel model = RuleTyper.modelOf(outlines.get(i), list);
            if (model != null) {
                models.add(model);
            }
        }
        faults.throwIfAny();
        return new ListModel(list, List.copyOf(rules), List.copyOf(models));
    }

    /** The readings that show without a rule, by id. */
    public Map<String, GeneralReading> generalReadings() {
        Map<String, GeneralReading> general = new HashMap<>(GeneralReading.BY_CUSTOM);
        general.keySet().retainAll(list.readings().keySet());
        rules.forEach(rule -> rule.readings().forEach(reading -> general.remove(reading.id())));
        general.putAll(list.general());
        return general;
    }

    public RuleModel modelOf(Rule rule) {
        return models.get(rule.index());
    }

    /** The rule with a part of its text replaced. Throws RuleException if that could not stand in the list. */
    public RuleModel rewritten(Rule rule, Excerpt part, String replacement) {
        var faults = new Faults();
        String text = modelOf(rule).at().replacing(part, replacement);
        List<ParsedRule> outlines = FileParser.parse(rule.source().file(), text, faults, new HashSet<>());
        RuleModel model = faults.isEmpty() ? RuleTyper.modelOf(outlines.get(0), list) : null;
        faults.throwIfAny();
        return requireNonNull(model);
    }

    /** With another body for a rule, under the same heading. */
    public ListModel with(Rule rule, RuleModel model) {
        List<RuleModel> changed = new ArrayList<>(models);
        changed.set(rule.index(), model);
        return new ListModel(list, rules, changed);
    }

    public List<RuleModel> about(FactType type) {
        return models.stream().filter(model -> model.subject().type() == type).toList();
    }
}
