package org.gastariff.internal.tool.explain;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.facts.Situation;
import org.gastariff.internal.runtime.pricing.Worksheet;

/** Why a clause did or did not apply to some settled facts, in words. */
final class WhyNotAnswers {
    private WhyNotAnswers() {}

    /** One text for each fact; the later months of a booking are left out while their answer stays the same. */
    static List<String> of(Engine engine, List<Worksheet> sheets, String clauseOrRule) {
        List<String> answers = new ArrayList<>();
        BadValue unknown = null;
        Map<PriceList, List<Worksheet>> byList = sheets.stream()
                .collect(groupingBy(sheet -> sheet.fact().situation().list(), LinkedHashMap::new, Collectors.toList()));
        for (Map.Entry<PriceList, List<Worksheet>> group : byList.entrySet()) {
            try {
                Rulebook rules = engine.rulebook(group.getKey());
                answer(rules, rules.named(clauseOrRule), group.getValue(), answers);
            } catch (BadValue notInThisList) {
                unknown = notInThisList;
            }
        }
        if (answers.isEmpty() && unknown != null) {
            throw unknown;
        }
        return answers;
    }

    private static void answer(Rulebook rules, List<Rule> asked, List<Worksheet> sheets, List<String> answers) {

        Set<List<Object>> given = new HashSet<>();
        for (Worksheet sheet : sheets) {
            List<Rule> relevant = asked.stream()
                    .filter(rule -> WhyNot.concerns(rules.modelOf(rule), sheet.fact()))
                    .toList();
            String body = (relevant.isEmpty() ? asked : relevant)
                    .stream()
                            .map(rule -> "  " + rule + "\n"
                                    + WhyNot.answer(rules, rule, sheet).indent(6))
                            .collect(joining());
            Situation at = sheet.fact().situation();
            if (given.add(List.of(at.origin(), sheet.fact().getClass(), body))) {
                answers.add(at.scope().shipper() + ", " + sheet.fact() + "\n" + body);
            }
        }
    }
}
