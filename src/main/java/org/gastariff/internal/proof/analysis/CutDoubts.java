package org.gastariff.internal.proof.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.runtime.facts.Cutting;

/** Amounts are compared fact by fact, which says nothing of what two lists cut into other facts. */
record CutDoubts(FactAnalysis study, ListModel before, ListModel after, Amounts old, Amounts now, Region demanding) {
    private static final Set<Field> OF_A_PART = Set.of(Field.FIRST, Field.FIRST_IN_MONTH, Field.FLOW_QUANTITY);

    /** The kind is that of an event, and else empty. */
    List<String> about(String kind) {
        FactType type = study.space.type();
        Diagrams diagrams = study.space.diagrams();
        Region ofKind =
                kind.isEmpty() ? diagrams.all() : diagrams.where(study.space.field(Field.KIND), Exact.of(kind)::equals);
        Region settled = ofKind.and(old.settling.settled).and(now.settling.settled);
        var was = new Cutting(before, type, kind);
        var is = new Cutting(after, type, kind);
        List<String> doubted = new ArrayList<>();
        is.byCharge()
                .forEach((charge, cuts) -> was.byCharge().forEach((same, oldCuts) -> {
                    if (same.name().equals(charge.name()) && !cuts.areLike(oldCuts)) {
                        Region inFull = diagrams.where(now.of("", charge.name()), amount -> !amount.isSharedOut(type));
                        if (readsItsPart(was.behind(same).keySet().stream())
                                || readsItsPart(is.behind(charge).keySet().stream())
                                || study.find(settled.and(inFull.or(demanding.and(now.whereCharged(charge.name())))), 0)
                                        != null) {
                            doubted.add(charge.name());
                        }
                    }
                }));
        if (!is.finest().areLike(was.finest())
                && (refusesByPart(before, old, ofKind) || refusesByPart(after, now, ofKind))) {
            doubted.add("what they refuse");
        }
        return doubted.stream()
                .map(what -> "the lists cut a month on different days, and " + what + " may depend on that")
                .toList();
    }

    /** Any rule can be behind a gap or clash, and a refusal lapses where a rule overrides it. */
    private boolean refusesByPart(ListModel model, Amounts side, Region ofKind) {
        boolean stops =
                side.settling.stops.values().stream().anyMatch(where -> study.find(where.and(ofKind), 0) != null);
        List<Rule> refusing = side.settling.remarks.entrySet().stream()
                .filter(said -> said.getKey().kind().refuses()
                        && !said.getValue().and(ofKind).isNone())
                .map(said -> said.getKey().rule())
                .toList();
        return readsItsPart(model.rules().stream()
                .filter(rule ->
                        stops || refusing.contains(rule) || refusing.stream().anyMatch(rule::overrides))
                .map(model::modelOf)
                .filter(rule -> rule.subject().type() == study.space.type()));
    }

    private static boolean readsItsPart(Stream<RuleModel> rules) {
        return rules.flatMap(rule -> rule.reads().stream()).anyMatch(read -> OF_A_PART.contains(read.field()));
    }
}
