package org.gastariff.internal.tool.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.gastariff.fault.Fault;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.PriceList;

/** The clauses and readings of list.yaml that no rule uses. */
public final class UnusedDeclarations {
    private UnusedDeclarations() {}

    public static List<Fault> clausesIn(ListModel model) {
        PriceList list = model.list();
        Set<String> unpriced = new HashSet<>(list.clauses().keySet());
        model.rules().forEach(rule -> unpriced.remove(rule.clause()));
        return faultsAt(
                list,
                "clauses",
                unpriced,
                id -> new BadValue(
                        "the clause " + id + " is declared, but no rule prices it",
                        "Write a rule with @clause(\"" + id + "\"), or remove the clause."));
    }

    static List<Fault> readingsIn(ListModel model) {
        Set<String> unseen = new HashSet<>(model.list().readings().keySet());
        unseen.removeAll(model.generalReadings().keySet());
        model.rules().forEach(rule -> rule.readings().forEach(reading -> unseen.remove(reading.id())));
        return faultsAt(
                model.list(),
                "readings",
                unseen,
                id -> new BadValue(
                        "the reading " + id + " is attached to no rule, so no explanation can show it",
                        "Add @reading(\"" + id + "\") to the rules that it decides, or give it a shown-on."));
    }

    private static List<Fault> faultsAt(
            PriceList list, String section, Set<String> ids, Function<String, BadValue> problem) {
        return ids.isEmpty()
                ? List.of()
                : Yaml.parse(list.descriptor().file(), list.files().text(ListFiles.DESCRIPTOR))
                        .entriesOf(section)
                        .entrySet()
                        .stream()
                        .filter(entry -> ids.contains(entry.getKey()))
                        .map(entry -> problem.apply(entry.getKey())
                                .at(entry.getValue().place()))
                        .toList();
    }
}
