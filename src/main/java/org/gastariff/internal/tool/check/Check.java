package org.gastariff.internal.tool.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.gastariff.fault.Fault;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.Workers;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Sign;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.analysis.Defect;
import org.gastariff.internal.proof.analysis.Finding;
import org.gastariff.internal.proof.analysis.Proof;
import org.gastariff.internal.runtime.drools.Backend;
import org.gastariff.internal.runtime.engine.Engine;
import org.jspecify.annotations.Nullable;

/** Everything that can be found wrong with one list without a scenario. The proof is null if its rules do not load. */
public record Check(
        String list,
        int rules,
        List<Fault> faults,
        @Nullable Proof proof) {
    /** Some lists' checks, and the faults of lists that have none. */
    public record All(List<Check> lists, List<Fault> faults) {}

    /** A list that does not load leaves the others to be checked. {@code wanted} chooses lists by id. */
    public static All of(List<ListFiles> folders, Predicate<String> wanted, Backend backend, int threads) {
        List<Fault> faults = new ArrayList<>();
        List<PriceList> lists = new ArrayList<>();
        for (ListFiles folder : folders) {
            try {
                lists.add(Descriptor.read(folder));
            } catch (RuleException malformed) {
                faults.addAll(malformed.faults());
            }
        }
        List<Fault> conflicts = Catalog.conflictsAmong(lists);
        faults.addAll(conflicts);
        Engine together = conflicts.isEmpty() ? Engine.ofRead(lists, backend) : null;
        List<Check> each = Workers.runAll(
                lists.stream()
                        .filter(list -> wanted.test(list.id()))
                        .<Supplier<Check>>map(list ->
                                () -> of(together != null ? together : Engine.ofRead(List.of(list), backend), list))
                        .toList(),
                threads);
        each.forEach(check -> faults.addAll(check.faults));
        return new All(each, faults.stream().sorted().toList());
    }

    public static Check of(Engine engine, PriceList list) {
        try {
            ListModel model = engine.rulebook(list).model();
            Proof proof = Proof.of(engine, list);
            List<Fault> faults = new ArrayList<>(clausesWithoutRule(model));
            proof.findings().stream().filter(Finding::isFault).forEach(finding -> faults.add(finding.fault()));
            faults.addAll(TwoSpellings.in(model));
            faults.addAll(seemingPowers(model));
            faults.addAll(readingsThatCannotShow(model));
            faults.addAll(Outliers.among(proof.figures(), model));
            faults.addAll(GroupedDigits.in(model, proof.figures()));
            return new Check(
                    list.id(),
                    model.rules().size(),
                    faults.stream()
                            .map(fault -> fault.code().isEmpty() ? FaultKind.RULE_SLIP.of(fault) : fault)
                            .distinct()
                            .sorted()
                            .toList(),
                    proof);
        } catch (RuleException broken) {
            return new Check(list.id(), 0, broken.faults(), null);
        }
    }

    private static List<Fault> seemingPowers(ListModel model) {
        return model.models().stream()
                .flatMap(rule -> rule.conditions().stream()
                        .flatMap(condition -> condition.values().stream())
                        .filter(value -> value instanceof Value.Computed computed && computed.sign() == Sign.BIT_XOR)
                        .map(value -> rule.fault(
                                value.at(), "^ combines bits, and is no power", "Write a square as days * days.")))
                .toList();
    }

    public static List<Fault> clausesWithoutRule(ListModel model) {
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

    private static List<Fault> readingsThatCannotShow(ListModel model) {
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

    /** What is neither proved nor shown, each with its reason. */
    public List<Fault> doubts() {
        return proof == null
                ? List.of()
                : proof.findings().stream()
                        .filter(finding -> !finding.isFault())
                        .map(Finding::fault)
                        .distinct()
                        .sorted()
                        .toList();
    }

    /** In a few words. */
    public String answerTo(Defect defect) {
        if (proof == null) {
            return "not checked";
        }
        List<Finding> findings = proof.about(defect);
        long found = findings.stream().filter(Finding::isFault).count();
        if (found > 0) {
            return found + " found";
        }
        return findings.isEmpty() ? "none, proved" : "not proved";
    }
}
