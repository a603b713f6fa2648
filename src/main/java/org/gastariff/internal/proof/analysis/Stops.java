package org.gastariff.internal.proof.analysis;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gastariff.fault.Fault;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Sample;
import org.gastariff.internal.proof.regions.Search;
import org.gastariff.internal.proof.regions.Undecided;
import org.gastariff.internal.proof.space.Space;
import org.gastariff.internal.runtime.facts.Needs;
import org.gastariff.internal.runtime.pricing.Stop;

/** Finds the gaps, clashes and failures of one type of fact, each with a witness. */
final class Stops {
    private static final int TRIES_FOR_A_RISK = 150;
    private static final int SAMPLES = 300;
    private static final int MOST_WITNESSED = 200;

    private final Witnesses witnesses;
    private final PriceList list;
    private final List<Finding> findings;
    private final Set<Fault> known = new HashSet<>();

    /** The names of the rules of which a failure has been shown. */
    private final Set<String> failing = new HashSet<>();

    Stops(Witnesses witnesses, PriceList list, List<Finding> findings) {
        this.witnesses = witnesses;
        this.list = list;
        this.findings = findings;
    }

    void findIn(FactAnalysis study) {
        study.settling().stops.forEach((stop, region) -> {
            try {
                if (known.size() >= MOST_WITNESSED) {
                    throw new Undecided("there are too many other faults");
                }
                Witnesses.Seen seen = witnesses.show(
                        study,
                        region,
                        shown -> shown.fault() != null && Defect.of(shown.fault()) == Defect.of(stop.kind()));
                if (seen != null) {
                    add(seen);
                }
            } catch (Undecided open) {
                addOpen(stop, open);
            }
        });
    }

    /** Failures that depend on the figures are looked for in samples, in a study that tells all months and lengths apart. */
    void tryRisks(FactAnalysis study) {
        Region settled = study.settling().settled;
        study.settling().risks.forEach((risk, region) -> {
            try {
                // A refusal or stop in a later step does not prevent the failure.
                boolean possible = tryRisk(risk, study.space, region.and(settled));
                possible |= tryRisk(risk, study.space, region.minus(settled));
                if (possible && !failing.contains(risk.rule().name())) {
                    throw new Undecided("that depends on the input's figures, and none of " + TRIES_FOR_A_RISK
                            + " samples showed it");
                }
            } catch (Undecided open) {
                addOpen(Stop.failure(risk.rule(), risk.what()), open);
            }
        });
    }

    /** False if the region has no input. */
    private boolean tryRisk(Risk risk, Space space, Region region) {
        for (int variation = 0;
                variation < TRIES_FOR_A_RISK && !failing.contains(risk.rule().name());
                variation++) {
            if (!tryOne(space, region, variation)) {
                return false;
            }
        }
        return true;
    }

    private void addOpen(Stop stop, Undecided reason) {
        Rule rule = stop.rule();
        findings.add(Finding.open(
                Defect.of(stop.kind()),
                rule == null ? list.descriptor() : rule.source(),
                rule == null ? "" : rule.name(),
                "for some input " + stop.cause(),
                reason));
    }

    /** Where the rules are beyond proof, samples may still show a fault. */
    void sample(ListModel model, List<Operator> operators, FactType type, Undecided reason) {
        int before = findings.size();
        String sampled;
        try {
            Space space = Space.of(model, operators, type, Space.FOR_SAMPLES);
            new Needs(model, type).cuts().parameters().keySet().forEach(space.markets()::given);
            for (int variation = 0; variation < SAMPLES; variation++) {
                tryOne(space, space.diagrams().all(), variation);
            }
            sampled = ". " + SAMPLES + " samples showed " + Text.count(findings.size() - before, "fault");
        } catch (Undecided alsoBeyond) {
            sampled = ". No samples could be made";
        }
        for (Defect defect : List.of(Defect.GAP, Defect.CLASH, Defect.FAILURE)) {
            findings.add(Finding.open(
                    defect,
                    list.descriptor(),
                    "",
                    "the rules about " + type + " have " + defect.heading(),
                    new Undecided(reason.reason() + sampled)));
        }
    }

    /** False if the region has no input. */
    private boolean tryOne(Space space, Region region, int variation) {
        Sample sample = Search.inBoth(space.possible(), region, variation);
        Witnesses.Seen seen = sample == null ? null : witnesses.run(space.exampleOf(sample));
        if (seen != null && seen.fault() != null) {
            add(seen);
        }
        return sample != null;
    }

    private void add(Witnesses.Seen seen) {
        Fault fault = requireNonNull(seen.fault());
        Defect defect = Defect.of(fault);
        if (known.add(fault)) {
            findings.add(seen.asFinding(defect));
        }
        if (defect == Defect.FAILURE) {
            failing.add(fault.rule());
        }
    }
}
