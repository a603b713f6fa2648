package org.gastariff.internal.tool.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.gastariff.fault.Fault;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.Workers;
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
import org.gastariff.internal.tool.units.UnitCheck;
import org.jspecify.annotations.Nullable;

/** Everything that can be found wrong with one list without a scenario. The proof and units are null if its rules do not load. */
public record Check(
        String list,
        int rules,
        List<Fault> faults,
        @Nullable Proof proof,
        @Nullable UnitCheck units) {
    private static final String NOT_CHECKED = "not checked";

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
            List<Fault> faults = new ArrayList<>(UnusedDeclarations.clausesIn(model));
            proof.findings().stream().filter(Finding::isFault).forEach(finding -> faults.add(finding.fault()));
            var units = new UnitCheck(model, proof);
            faults.addAll(units.misfits());
            faults.addAll(TwoSpellings.in(model));
            faults.addAll(seemingPowers(model));
            faults.addAll(UnusedDeclarations.readingsIn(model));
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
                    proof,
                    units);
        } catch (RuleException broken) {
            return new Check(list.id(), 0, broken.faults(), null, null);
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

    /** What the author should know, although it fails no check. */
    public List<Fault> advice() {
        return units == null ? List.of() : units.advice();
    }

    /** Each question with its answer in a few words. */
    public Map<String, String> answers() {
        Map<String, String> answers = new LinkedHashMap<>();
        for (Defect defect : Defect.values()) {
            answers.put(defect.heading(), proof == null ? NOT_CHECKED : answerFrom(proof.about(defect)));
        }
        answers.put(
                "unit misfits",
                units == null ? NOT_CHECKED : answer(units.misfits().size(), units.isComplete(), "unchecked"));
        return answers;
    }

    private static String answerFrom(List<Finding> findings) {
        return answer(findings.stream().filter(Finding::isFault).count(), findings.isEmpty(), "not proved");
    }

    private static String answer(long found, boolean complete, String otherwise) {
        return found > 0 ? found + " found" : complete ? "none, proved" : otherwise;
    }
}
