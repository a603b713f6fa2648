package org.gastariff.internal.proof.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.gastariff.fault.Fault;
import org.gastariff.fault.RuleException;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Sample;
import org.gastariff.internal.proof.regions.Undecided;
import org.gastariff.internal.proof.space.Example;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.pricing.Worksheet;
import org.jspecify.annotations.Nullable;

/** Turns samples into input, has the engine cut that into facts, and has Drools fire on them. */
final class Witnesses {
    private static final int VARIATIONS = 12;

    /** What became of a sample's fact. The fact is null if the input did not make it. */
    record Seen(
            Example example,
            @Nullable Fact fact,
            Set<Rule> fired,
            @Nullable Fault fault) {
        /** The fault with the case that shows it. */
        Finding asFinding(Defect defect) {
            return new Finding(
                    defect,
                    Finding.Certainty.WITNESS,
                    requireNonNull(fact).meeting(requireNonNull(fault), example.circumstances()),
                    example);
        }
    }

    private final Engine engine;
    private final Rulebook rules;
    private final Set<Rule> fired = new HashSet<>();
    private final Map<FactAnalysis, List<Sample>> confirmed = new HashMap<>();
    private int count;

    Witnesses(Engine engine, Rulebook rules) {
        this.engine = engine;
        this.rules = rules;
    }

    /** How many inputs have been run. */
    int count() {
        return count;
    }

    boolean hasFired(Rule rule) {
        return fired.contains(rule);
    }

    /** Whether Drools has fired as the model says on an input in the region. */
    boolean hasConfirmed(FactAnalysis study, Region region) {
        return confirmed.getOrDefault(study, List.of()).stream().anyMatch(region::contains);
    }

    /**
     * An input in the region, on which Drools fired the rules that the model says and which shows what is wanted. Null
     * if it is proved that the region has no input. Throws Undecided otherwise.
     */
    @Nullable
    Seen show(FactAnalysis study, Region region, Predicate<Seen> wanted) {
        for (int variation = 0; variation < VARIATIONS; variation++) {
            Sample sample = study.find(region, variation);
            if (sample == null) {
                return null;
            }
            Seen seen = run(study.space.exampleOf(sample));
            if (seen.fact != null && agrees(study, sample, seen) && wanted.test(seen)) {
                confirmed.computeIfAbsent(study, unused -> new ArrayList<>()).add(sample);
                return seen;
            }
        }
        throw new Undecided(
                "the proof cannot rule it out, as it may rest on a remainder, a number read as text or a number that input cannot hold, and none of "
                        + VARIATIONS + " inputs showed it");
    }

    private static boolean agrees(FactAnalysis study, Sample sample, Seen seen) {
        Firings own = study.settling().contexts.keySet().iterator().next().firings();
        return own.failures.values().stream().anyMatch(where -> where.contains(sample))
                || seen.fired.equals(own.said.rules().stream()
                        .filter(rule -> own.said.whereSpeaking(rule).contains(sample))
                        .collect(toSet()));
    }

    /** The fact is settled apart from the others that its input makes, so that their faults cannot hide its own. */
    Seen run(Example example) {
        count++;
        List<Worksheet> sheets = new ArrayList<>();
        try {
            engine.start(example.fittedBy(engine).sources(), example.options())
                    .showing(sheets::add)
                    .summary();
        } catch (TariffException ofAnyFact) {
            // The sheets have been shown all the same.
        }
        List<Seen> cuts = sheets.stream()
                .filter(sheet -> example.isAbout(sheet.fact()))
                .map(sheet -> settleAlone(example, sheet))
                .toList();
        return cuts.stream()
                .filter(seen -> seen.fault != null)
                .findFirst()
                .or(() -> cuts.stream().findFirst())
                .orElse(new Seen(example, null, Set.of(), null));
    }

    private Seen settleAlone(Example example, Worksheet inTheRun) {
        Worksheet sheet = rules.newSheet(inTheRun.fact());
        sheet.skip(inTheRun.skipped());
        Fault fault = null;
        try {
            rules.fire(sheet);
            sheet.settle((kind, notice) -> {});
        } catch (TariffException stopped) {
            fault = stopped instanceof RuleException ? stopped.faults().get(0) : null;
        }
        fired.addAll(sheet.firedRules());
        sheet.contracts().forEach(contract -> fired.addAll(contract.firedRules()));
        return new Seen(example, sheet.fact(), Set.copyOf(sheet.firedRules()), fault);
    }
}
