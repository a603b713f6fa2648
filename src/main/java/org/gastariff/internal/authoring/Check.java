package org.gastariff.internal.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.Workers;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.drl.Backend;
import org.gastariff.internal.drl.Rulebook;
import org.gastariff.internal.engine.Engine;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.PriceList;

/**
 * Everything that can be found wrong with rules without a scenario.
 *
 * @param tried the number of sample facts that were priced
 */
public record Check(List<Fault> faults, int lists, int rules, long tried) {
    /** A list that does not load leaves the others to be checked. {@code wanted} chooses lists by id. */
    public static Check of(List<ListFiles> folders, Predicate<String> wanted, Backend backend, int threads) {
        List<Fault> faults = new ArrayList<>();
        List<PriceList> lists = new ArrayList<>();
        for (ListFiles folder : folders) {
            try {
                lists.add(Descriptor.read(folder));
            } catch (RuleException malformed) {
                faults.addAll(malformed.faults());
            }
        }
        faults.addAll(Catalog.conflictsAmong(lists));
        List<Check> each = Workers.runAll(
                lists.stream()
                        .filter(list -> wanted.test(list.id()))
                        .<Supplier<Check>>map(list -> () -> of(Engine.of(List.of(list.files()), backend), list.id()))
                        .toList(),
                threads);
        each.forEach(check -> faults.addAll(check.faults));
        return new Check(
                faults.stream().sorted().toList(),
                each.size(),
                each.stream().mapToInt(Check::rules).sum(),
                each.stream().mapToLong(Check::tried).sum());
    }

    public static Check of(Engine engine, String listId) {
        PriceList list = engine.catalog().list(listId);
        try {
            Rulebook rules = engine.rulebook(list);
            Sweep.Findings swept = Sweep.of(engine, rules);
            return new Check(
                    Stream.concat(clausesWithoutRule(rules).stream(), swept.faults().stream())
                            .toList(),
                    1,
                    rules.rules().size(),
                    swept.tried());
        } catch (RuleException broken) {
            return new Check(broken.faults(), 1, 0, 0);
        }
    }

    public static List<Fault> clausesWithoutRule(Rulebook rules) {
        PriceList list = rules.list();
        Yaml descriptor = Yaml.parse(list.descriptor().file(), list.files().text(ListFiles.DESCRIPTOR));
        return descriptor.entriesOf("clauses").entrySet().stream()
                .filter(clause ->
                        rules.rules().stream().noneMatch(rule -> rule.clause().equals(clause.getKey())))
                .map(clause -> Fault.at(
                        clause.getValue().place(),
                        "the clause " + clause.getKey() + " is declared, but no rule prices it",
                        "Write a rule with @clause(\"" + clause.getKey() + "\"), or remove the clause."))
                .toList();
    }
}
