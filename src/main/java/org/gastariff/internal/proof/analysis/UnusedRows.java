package org.gastariff.internal.proof.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.FactPattern;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Truth;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.proof.regions.Undecided;
import org.gastariff.internal.runtime.facts.Row;

/** Finds the rows of a list's tables that no rule matches for any input. */
final class UnusedRows {
    private final ListModel model;
    private final Set<Place> reached = new HashSet<>();
    private final Map<String, Undecided> doubts = new HashMap<>();
    private final Set<String> named = new HashSet<>();

    private UnusedRows(ListModel model) {
        this.model = model;
    }

    static List<Finding> of(ListModel model, Map<FactType, ReachableFacts> reaches) {
        var rows = new UnusedRows(model);
        for (RuleModel rule : model.models()) {
            for (FactPattern pattern : rule.patterns()) {
                if (pattern.type() == FactType.ROW) {
                    rows.follow(
                            rule,
                            pattern,
                            requireNonNull(reaches.get(rule.subject().type())));
                }
            }
        }
        return model.list().tables().values().stream()
                .flatMap(table -> rows.findingsIn(table).stream())
                .toList();
    }

    private void follow(RuleModel rule, FactPattern pattern, ReachableFacts reach) {
        named.addAll(pattern.candidates());
        try {
            reach.anywhere(part -> {
                for (Matching.Match match : matchesOf(rule, pattern, part.matching())) {
                    Place row = ((Row) requireNonNull(match.bound().get(pattern.index())))
                            .line()
                            .place();
                    if (!reached.contains(row)
                            && part.study()
                                            .find(
                                                    part.within()
                                                            .minus(part.matching()
                                                                    .where(match.truth(), Truth.NO)),
                                                    0)
                                    != null) {
                        reached.add(row);
                    }
                }
                return false;
            });
        } catch (Undecided open) {
            pattern.candidates().forEach(table -> doubts.put(table, open));
        }
    }

    /** A row under 'not' or 'exists' has its say as soon as the patterns before it match. */
    private static List<Matching.Match> matchesOf(RuleModel rule, FactPattern pattern, Matching matching) {
        return pattern.quantifier() == FactPattern.Quantifier.EACH
                ? matching.matchesOf(rule)
                : matching.matchesOf(rule.patterns().subList(0, pattern.index())).stream()
                        .flatMap(match -> matching.eachOf(match, pattern).stream())
                        .toList();
    }

    private List<Finding> findingsIn(RuleTable table) {
        List<RuleTable.Line> unused = table.lines().stream()
                .filter(line -> !reached.contains(line.place()))
                .toList();
        Undecided doubt = doubts.get(table.name());
        if (unused.isEmpty()) {
            return List.of();
        }
        if (doubt != null) {
            return List.of(
                    Finding.open(Defect.UNUSED_ROW, unused.get(0).place(), "", "some input reaches this row", doubt));
        }
        if (!named.contains(table.name())) {
            return List.of(Finding.proved(
                    Defect.UNUSED_ROW,
                    Fault.at(
                            Place.of(table.path()),
                            "no rule reads this table, so no input can reach its rows",
                            "Add a rule with Row(table == \"" + table.name()
                                    + "\"), or move the file out of the list's folder.")));
        }
        return unused.stream()
                .map(line -> Finding.proved(Defect.UNUSED_ROW, faultOf(table, line)))
                .toList();
    }

    private Fault faultOf(RuleTable table, RuleTable.Line line) {
        String key = line.cell(table.columns().get(0));
        Set<String> words = new TreeSet<>();
        for (RuleModel rule : model.models()) {
            for (FactPattern pattern : rule.patterns()) {
                if (pattern.type() == FactType.ROW && pattern.candidates().contains(table.name())) {
                    pattern.conditions().stream()
                            .flatMap(condition -> condition.reads().stream())
                            .filter(read -> read.pattern() != pattern.index())
                            .forEach(read ->
                                    words.addAll(requireNonNullElse(read.field().valuesIn(model.list()), List.of())));
                }
            }
        }
        Optional<String> near = words.contains(key) ? Optional.empty() : Spelling.nearest(key, words);
        return Fault.at(
                line.place(),
                "no input within the list's validity can reach the row " + Text.quoted(key),
                near.map(word -> "Did you mean " + Text.quoted(word) + "?").orElse("Correct its cells, or remove it."));
    }
}
