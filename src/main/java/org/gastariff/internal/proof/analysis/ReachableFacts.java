package org.gastariff.internal.proof.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Undecided;
import org.jspecify.annotations.Nullable;

/** The facts that the rules about one type can meet: those of the input, and for bookings also daily contracts. */
final class ReachableFacts {
    /** Rules' firings on one sort of fact, and where in its study that sort is fired. */
    record Part(FactAnalysis study, Firings firings, Region within) {
        Matching matching() {
            return firings.matching;
        }
    }

    final List<Part> parts = new ArrayList<>();

    /** Why there may be further parts, if there may. */
    private @Nullable Undecided incomplete;

    ReachableFacts(FactType type, Map<FactType, FactAnalysis> studies, Map<FactType, Undecided> beyond) {
        for (FactType source :
                type == FactType.CAPACITY ? List.of(type, FactType.EXCESS, FactType.EVENT) : List.of(type)) {
            FactAnalysis study = studies.get(source);
            incomplete = beyond.getOrDefault(source, incomplete);
            if (study != null) {
                study.settling().contexts.forEach((context, within) -> {
                    if (context.firings().matching.type() == type) {
                        parts.add(new Part(study, context.firings(), within));
                    }
                });
            }
        }
    }

    /** Whether the test holds in some part. False is a proof; it throws Undecided rather than guess. */
    boolean anywhere(Predicate<Part> test) {
        Undecided doubt = incomplete;
        for (Part part : parts) {
            try {
                if (test.test(part)) {
                    return true;
                }
            } catch (Undecided open) {
                doubt = open;
            }
        }
        if (doubt != null) {
            throw doubt;
        }
        return false;
    }

    /** Whether some input lies in the region that the function gives for a part. */
    boolean has(Function<Part, Region> region) {
        return anywhere(part -> part.study.find(part.within.and(region.apply(part)), 0) != null);
    }
}
